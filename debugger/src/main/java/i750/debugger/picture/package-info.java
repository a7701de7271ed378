/** Finds the pictures that lie in the board's memory. */
@NullMarked
package i750.debugger.picture;

import org.jspecify.annotations.NullMarked;
