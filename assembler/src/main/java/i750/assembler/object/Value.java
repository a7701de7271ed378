package i750.assembler.object;

import i750.isa.image.Origin;
import java.util.function.BiConsumer;

/** A constant expression. It is a {@link Constant} unless it depends on a name whose value only the linker knows. */
public sealed interface Value {
    record Constant(long value) implements Value {}

    /** A symbol of this object or, failing that, a global one. {@code origin} is where it is used. */
    record Name(String symbol, Origin origin) implements Value {}

    record Unary(UnaryOperator operator, Value operand) implements Value {}

    record Binary(BinaryOperator operator, Value left, Value right) implements Value {}

    /** C's {@code ?:}. */
    record Choice(Value condition, Value whenTrue, Value whenFalse) implements Value {}

    /** Gives {@code use} each name in the expression, and where it stands. */
    default void forEachName(BiConsumer<String, Origin> use) {
        if (this instanceof Name name) {
            use.accept(name.symbol(), name.origin());
        } else if (this instanceof Unary unary) {
            unary.operand().forEachName(use);
        } else if (this instanceof Binary binary) {
            binary.left().forEachName(use);
            binary.right().forEachName(use);
        } else if (this instanceof Choice choice) {
            choice.condition().forEachName(use);
            choice.whenTrue().forEachName(use);
            choice.whenFalse().forEachName(use);
        }
    }
}
