/** One path through the steps as tasks on values, with no registers: what must be done, and in what order. */
@NullMarked
package i750.packer.trace;

import org.jspecify.annotations.NullMarked;
