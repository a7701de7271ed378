package i750.assembler.object;

import i750.isa.Operand;

/**
 * A word's read or write of a register by a {@code .reg} name.
 *
 * @param name as a symbol's; a name that was defined as another name is that one
 */
public record NamedAccess(String name, Operand register, boolean written) {}
