/** What the assembler hands to the checker and the linker: words with no addresses yet, and no syntax. */
@NullMarked
package i750.assembler.object;

import org.jspecify.annotations.NullMarked;
