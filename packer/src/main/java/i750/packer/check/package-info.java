/**
 * The check that a block's words do what its steps do. It shares only the model with the packer, and trusts nothing in a
 * packing but its words. {@link i750.packer.check.PackingCheck} says how it works, and what it cannot catch.
 */
@NullMarked
package i750.packer.check;

import org.jspecify.annotations.NullMarked;
