/** Starting, moving and testing programs, and the controls for that. */
@NullMarked
package i750.ide.run;

import org.jspecify.annotations.NullMarked;
