/** The manual, inside the window. */
@NullMarked
package i750.ide.help;

import org.jspecify.annotations.NullMarked;
