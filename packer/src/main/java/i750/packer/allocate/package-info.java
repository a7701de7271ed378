/** Plain packing: gives each variable a register or a data RAM word, and splits each step until it is words. */
@NullMarked
package i750.packer.allocate;

import org.jspecify.annotations.NullMarked;
