/** A linked program, where each of its words came from, and their file formats. */
@NullMarked
package i750.isa.image;

import org.jspecify.annotations.NullMarked;
