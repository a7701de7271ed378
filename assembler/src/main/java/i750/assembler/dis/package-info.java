/** Words back to source. */
@NullMarked
package i750.assembler.dis;

import org.jspecify.annotations.NullMarked;
