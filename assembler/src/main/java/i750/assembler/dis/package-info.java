/** Words back to source, and finding them in other files. */
@NullMarked
package i750.assembler.dis;

import org.jspecify.annotations.NullMarked;
