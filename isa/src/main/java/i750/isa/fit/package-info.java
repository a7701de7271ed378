/** Which clauses fit in one word, and on which buses. It knows nothing of how they are written. */
@NullMarked
package i750.isa.fit;

import org.jspecify.annotations.NullMarked;
