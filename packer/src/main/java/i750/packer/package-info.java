/** Turns a block of steps into words. {@link i750.packer.Packer} is the way in. */
@NullMarked
package i750.packer;

import org.jspecify.annotations.NullMarked;
