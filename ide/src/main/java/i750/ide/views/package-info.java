/** The views of the machine. */
@NullMarked
package i750.ide.views;

import org.jspecify.annotations.NullMarked;
