/** Works out the display chips' registers for a wanted mode. */
@NullMarked
package i750.host.timing;

import org.jspecify.annotations.NullMarked;
