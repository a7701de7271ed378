package i750.assembler.encode;

import i750.assembler.object.Value;
import i750.isa.Format;
import i750.isa.Operand;

/** What a clause reads: the X or Y of the manual. */
sealed interface Input {
    int LARGEST_B_LITERAL = 7;

    /** Whether it can drive {@code bus}. */
    boolean fits(Bus bus, Format format);

    /** Whether one read serves both. */
    boolean sameAs(Input other);

    /** Its name in a message. */
    String text();

    record Read(Operand operand) implements Input {
        @Override
        public boolean fits(Bus bus, Format format) {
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

    /** A constant within the A bus's range, or one that only the linker knows. */
    record Literal(Value value, String text) implements Input {
        @Override
        public boolean fits(Bus bus, Format format) {
            return bus == Bus.A || (value instanceof Value.Constant known && known.value() <= LARGEST_B_LITERAL);
        }

        @Override
        public boolean sameAs(Input other) {
            return other instanceof Literal literal && same(value, literal.value);
        }

        /** Compares values, and not where they were written. */
        private static boolean same(Value x, Value y) {
            if (x instanceof Value.Constant one) {
                return y instanceof Value.Constant two && one.value() == two.value();
            }
            if (x instanceof Value.Name one) {
                return y instanceof Value.Name two && one.symbol().equals(two.symbol());
            }
            if (x instanceof Value.Unary one) {
                return y instanceof Value.Unary two
                        && one.operator() == two.operator()
                        && same(one.operand(), two.operand());
            }
            if (x instanceof Value.Binary one) {
                return y instanceof Value.Binary two
                        && one.operator() == two.operator()
                        && same(one.left(), two.left())
                        && same(one.right(), two.right());
            }
            return x instanceof Value.Choice one
                    && y instanceof Value.Choice two
                    && same(one.condition(), two.condition())
                    && same(one.whenTrue(), two.whenTrue())
                    && same(one.whenFalse(), two.whenFalse());
        }
    }

    /** The latch that {@code bus} feeds. Only the ALU reads it. */
    record Latch(Bus bus) implements Input {
        @Override
        public boolean fits(Bus any, Format format) {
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
