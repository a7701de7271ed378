package i750.assembler.object;

import java.util.OptionalLong;

/** Works out values, for the assembler and the linker alike. A subclass says what the names stand for. */
public abstract class Calculator {
    /** The number that {@code name} stands for, or nothing if that is not known. */
    protected abstract OptionalLong named(Value.Name name, int depth);

    /** Whether to look into a part that lies {@code depth} operators and names deep. If not, it is not known. */
    protected abstract boolean mayEnter(int depth);

    /** The result of {@code binary}, if that is known without its operands. */
    protected OptionalLong shortcut(Value.Binary binary) {
        return OptionalLong.empty();
    }

    /**
     * The number that {@code value} comes to, or nothing if it needs a name that is not known. As in C, the parts that
     * {@code ?:}, {@code &&} and {@code ||} pass over are not needed.
     *
     * @throws ArithmeticException with a message for the user, if there is no 64-bit result
     */
    public final OptionalLong of(Value value, int depth) {
        if (value instanceof Value.Constant constant) {
            return OptionalLong.of(constant.value());
        }
        if (!mayEnter(depth)) {
            return OptionalLong.empty();
        }
        if (value instanceof Value.Name name) {
            return named(name, depth);
        }
        if (value instanceof Value.Unary unary) {
            OptionalLong x = of(unary.operand(), depth + 1);
            return x.isEmpty() ? x : OptionalLong.of(unary.operator().apply(x.getAsLong()));
        }
        if (value instanceof Value.Choice choice) {
            OptionalLong test = of(choice.condition(), depth + 1);
            return test.isEmpty()
                    ? test
                    : of(test.getAsLong() != 0 ? choice.whenTrue() : choice.whenFalse(), depth + 1);
        }
        Value.Binary binary = (Value.Binary) value;
        OptionalLong known = shortcut(binary);
        if (known.isPresent()) {
            return known;
        }
        OptionalLong x = of(binary.left(), depth + 1);
        if (x.isEmpty()) {
            return x;
        }
        OptionalLong y = binary.operator().isDecidedBy(x.getAsLong()) ? x : of(binary.right(), depth + 1);
        return y.isEmpty() ? y : OptionalLong.of(binary.operator().apply(x.getAsLong(), y.getAsLong()));
    }
}
