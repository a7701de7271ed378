/** The board's one timeline, counted in cycles of the 82750PB. */
@NullMarked
package i750.simulator.clock;

import org.jspecify.annotations.NullMarked;
