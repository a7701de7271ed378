/** Packed blocks: from lines to the packer's steps, and from its words into the object. */
@NullMarked
package i750.assembler.pack;

import org.jspecify.annotations.NullMarked;
