/** What a word, and each part of its work, reads and writes. */
@NullMarked
package i750.isa.effects;

import org.jspecify.annotations.NullMarked;
