/** What editors ask of an assembly. It is worked out only when they do. */
@NullMarked
package i750.assembler.index;

import org.jspecify.annotations.NullMarked;
