/** The {@code i750} command: one class for each subcommand, and nothing that another front end would need. */
@NullMarked
package i750.cli;

import org.jspecify.annotations.NullMarked;
