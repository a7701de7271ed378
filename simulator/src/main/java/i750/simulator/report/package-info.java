/** What the board says when a program gets something wrong. */
@NullMarked
package i750.simulator.report;

import org.jspecify.annotations.NullMarked;
