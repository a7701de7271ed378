package i750.assembler.object;

import i750.isa.image.Origin;

/** A constant expression. It is a {@link Constant} unless it depends on a name whose value only the linker knows. */
public sealed interface Value {
    record Constant(long value) implements Value {}

    /** A symbol of this object or, failing that, a global one. {@code origin} is where it is used. */
    record Name(String symbol, Origin origin) implements Value {}

    record Unary(UnaryOperator operator, Value operand) implements Value {}

    record Binary(BinaryOperator operator, Value left, Value right) implements Value {}

    /** C's {@code ?:}. */
    record Choice(Value condition, Value whenTrue, Value whenFalse) implements Value {}
}
