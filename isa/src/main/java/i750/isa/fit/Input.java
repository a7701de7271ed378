package i750.isa.fit;

import i750.isa.DataBus;
import i750.isa.Format;
import i750.isa.Operand;

/** What a clause reads: the X or Y of the manual. */
public sealed interface Input {
    int LARGEST_B_CONSTANT = 7;

    /** Whether it can drive {@code bus}. */
    boolean fits(DataBus bus, Format format);

    /** Whether one read serves both. */
    boolean sameAs(Input other);

    /** Its name in a message. */
    String text();

    /** Whether on the A bus it takes the bits that hold a condition. */
    default boolean isLiteral() {
        return this instanceof Constant || this instanceof Linked;
    }

    /** An operand. The B bus's 0 to 7 are {@link Constant}s. */
    record Read(Operand operand) implements Input {
        @Override
        public boolean fits(DataBus bus, Format format) {
            return bus.source.has(format, operand);
        }

        @Override
        public boolean sameAs(Input other) {
            return other instanceof Read read && read.operand == operand;
        }

        @Override
        public String text() {
            return operand.spelling();
        }
    }

    record Constant(int value) implements Input {
        @Override
        public boolean fits(DataBus bus, Format format) {
            return value >= 0 && value <= (bus == DataBus.A ? format.maxLiteral() : LARGEST_B_CONSTANT);
        }

        @Override
        public boolean sameAs(Input other) {
            return other instanceof Constant constant && constant.value == value;
        }

        @Override
        public String text() {
            return Integer.toString(value);
        }
    }

    /** A constant that only the linker knows, in its user's own terms. It is encoded as 0. */
    non-sealed interface Linked extends Input {
        @Override
        default boolean fits(DataBus bus, Format format) {
            return bus == DataBus.A;
        }
    }

    /** A value of a packed block, which has no home until the block is packed. */
    record Variable(int index, String text) implements Input {
        @Override
        public boolean fits(DataBus any, Format format) {
            return true;
        }

        @Override
        public boolean sameAs(Input other) {
            return other instanceof Variable variable && variable.index == index;
        }
    }

    /** What the latch of {@code bus} holds already, or gets from another clause. Only the ALU reads it. */
    record Latch(DataBus bus) implements Input {
        @Override
        public boolean fits(DataBus any, Format format) {
            return false;
        }

        @Override
        public boolean sameAs(Input other) {
            return false;
        }

        @Override
        public String text() {
            return bus.latch;
        }
    }
}
