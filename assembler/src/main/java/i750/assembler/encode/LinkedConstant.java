package i750.assembler.encode;

import i750.assembler.object.Value;
import i750.isa.fit.Input;

/** A constant that only the linker knows, and how it was written. */
public record LinkedConstant(Value value, String text) implements Input.Linked {
    @Override
    public boolean sameAs(Input other) {
        return other instanceof LinkedConstant linked && same(value, linked.value);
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
