/** Lays source out in the one house style, without changing what it assembles to. */
@NullMarked
package i750.assembler.format;

import org.jspecify.annotations.NullMarked;
