/** A program's routines: their flow graphs, what they read and write, and who calls them. */
@NullMarked
package i750.toolchain.flow;

import org.jspecify.annotations.NullMarked;
