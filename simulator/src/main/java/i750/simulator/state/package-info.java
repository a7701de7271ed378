/** One walk over the board's plain data, which saves it, restores it or compares it. */
@NullMarked
package i750.simulator.state;

import org.jspecify.annotations.NullMarked;
