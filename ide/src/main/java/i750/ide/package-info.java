/** The desktop IDE's window. {@link i750.ide.Ide} opens it. */
@NullMarked
package i750.ide;

import org.jspecify.annotations.NullMarked;
