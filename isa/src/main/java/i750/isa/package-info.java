/** The 48-bit word: its fields, operands and operations as documented tables, and its encoding. */
@NullMarked
package i750.isa;

import org.jspecify.annotations.NullMarked;
