package i750.packer.model;

import i750.isa.Operand;

/** What a step reads or writes. */
public sealed interface Datum {
    /**
     * A register, unit or data RAM word, whichever buses reach it. {@link Operand#NULL} reads 0xFFFF and discards what is
     * written. Never one of the B bus's literals, a shifter destination or {@code maddr}, nor a read of {@code pc} or
     * {@code mcodeN}.
     */
    record Fixed(Operand operand) implements Datum {}

    /** The block's {@code .var} with this index in {@link Block#variables}. */
    record Var(int index) implements Datum {}

    /** An ALU latch. A move can write it, and only {@link Step#operation} reads it. */
    enum Latch implements Datum {
        A,
        B
    }

    /** A number from 0 to 0xFFFF. */
    record Constant(int value) implements Datum {}

    /**
     * A constant that only the linker knows. Equal ids are equal values.
     *
     * @param wide it may need all 16 bits; otherwise it fits the format's literal, as an address does
     */
    record Linked(int id, boolean wide) implements Datum {}

    /** The address of a data RAM word that the packer spills to. Only the packer makes these. */
    record Spill(int slot) implements Datum {}

    /** One byte of a wide constant, as a number from 0 to 255. Only the packer makes these. */
    record LinkedByte(int id, boolean high) implements Datum {}

    static Datum of(Operand operand) {
        return new Fixed(operand);
    }

    default boolean is(Operand operand) {
        return this instanceof Fixed fixed && fixed.operand() == operand;
    }
}
