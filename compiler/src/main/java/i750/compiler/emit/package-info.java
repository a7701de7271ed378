/** The intermediate form to source text: lines, calls, counters and pointers. The packer does the rest. */
@NullMarked
package i750.compiler.emit;

import org.jspecify.annotations.NullMarked;
