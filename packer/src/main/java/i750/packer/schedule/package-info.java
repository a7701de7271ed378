/** Covers a block with paths, hottest first, and joins each to the words that are there already. */
@NullMarked
package i750.packer.schedule;

import org.jspecify.annotations.NullMarked;
