/** The words that a packing is made of, their order, and the facts about their loops. */
@NullMarked
package i750.packer.words;

import org.jspecify.annotations.NullMarked;
