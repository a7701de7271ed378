/** One line's clauses to one word: what each clause needs, who gets which bus, and why not when none fits. */
@NullMarked
package i750.assembler.encode;

import org.jspecify.annotations.NullMarked;
