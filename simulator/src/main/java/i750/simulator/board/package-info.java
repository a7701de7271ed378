/** The card: it wires the chips to one bus and one clock, and moves time on. */
@NullMarked
package i750.simulator.board;

import org.jspecify.annotations.NullMarked;
