/** What the board, scripts and debuggers ask of every chip. */
@NullMarked
package i750.simulator.chip;

import org.jspecify.annotations.NullMarked;
