/** The host's side of playing Indeo 2 and JPEG: it moves bytes and keeps time, and the board does the rest. */
@NullMarked
package i750.toolchain.play;

import org.jspecify.annotations.NullMarked;
