package i750.compiler.check;

import i750.common.text.InputException;
import i750.compiler.syntax.COperator;
import i750.compiler.syntax.CWarning;
import i750.compiler.syntax.Complaints;
import i750.compiler.tree.CExpr;
import i750.compiler.tree.CExpr.Constant;
import i750.compiler.tree.CType;
import i750.compiler.tree.CType.Whole;
import i750.isa.image.Origin;

/** Conversions and operators: their rules, and their results where the operands are constants. */
final class Arithmetics {
    private final Complaints complaints;

    Arithmetics(Complaints complaints) {
        this.complaints = complaints;
    }

    static InputException longLong(Origin origin) {
        return Complaints.error(
                origin,
                "long long is not supported",
                "the widest type is long, of 32 bits; a decimal constant above 2147483647 needs a U");
    }

    static boolean isObject(CExpr expression) {
        return expression instanceof CExpr.Selected selected
                ? isObject(selected.structure())
                : expression instanceof CExpr.Named
                        || expression instanceof CExpr.Pointed
                        || expression instanceof CExpr.Built;
    }

    /** What an expression gives as an operand: an object is read, and an array or a function becomes a pointer. */
    static CExpr value(CExpr expression) {
        CType type = expression.type();
        if (type instanceof CType.Array || type instanceof CType.Callable) {
            return address(expression, type instanceof CType.Array array ? array.element() : type, expression.origin());
        }
        if (!type.isVoid() && !type.isComplete()) {
            throw Complaints.error(expression.origin(), type.spelling() + " has not been defined");
        }
        return isObject(expression) || expression instanceof CExpr.Selected
                ? new CExpr.Converted(type.bare(), expression.origin(), expression)
                : expression;
    }

    static CExpr address(CExpr object, CType target, Origin origin) {
        CType type = new CType.Pointer(target);
        if (object instanceof CExpr.Pointed pointed) {
            return cast(pointed.pointer(), type, origin);
        }
        if (object instanceof CExpr.Selected selected) {
            return moved(
                    address(selected.structure(), target, origin),
                    new Constant(Whole.INT, origin, selected.offset()),
                    origin);
        }
        return new CExpr.AddressOf(type, origin, object);
    }

    private static CExpr moved(CExpr pointer, CExpr words, Origin origin) {
        return pointer instanceof Constant base && words instanceof Constant step
                ? new Constant(pointer.type(), origin, Whole.UNSIGNED.wrap(base.value() + step.value()))
                : new CExpr.Moved(pointer.type(), origin, pointer, words);
    }

    /** A conversion between scalars, or to {@code void}. */
    static CExpr cast(CExpr operand, CType type, Origin origin) {
        if (operand instanceof Constant constant && type.isScalar()) {
            return new Constant(type.bare(), origin, type.whole().wrap(constant.value()));
        }
        if (type.whole().bits() > 32) {
            throw longLong(origin);
        }
        return operand.type().equals(type.bare()) ? operand : new CExpr.Converted(type.bare(), origin, operand);
    }

    static CExpr scalar(CExpr operand) {
        if (!operand.type().isScalar()) {
            throw Complaints.error(
                    operand.origin(),
                    "this needs a number or a pointer, not " + operand.type().spelling());
        }
        return operand;
    }

    static CExpr promoted(CExpr operand) {
        if (!operand.type().isInteger()) {
            throw Complaints.error(
                    operand.origin(),
                    "this needs an integer, not " + operand.type().spelling());
        }
        return cast(operand, operand.type().whole().promoted(), operand.origin());
    }

    private static boolean isNull(CExpr operand) {
        return operand instanceof Constant constant
                && constant.value() == 0
                && (operand.type().isInteger() || operand.type().pointee().equals(CType.Nothing.VOID));
    }

    /** The conversion of an assignment, an argument, a result or an initialiser. */
    CExpr assignable(CExpr operand, CType target) {
        CType from = operand.type();
        CType to = target.bare();
        Origin origin = operand.origin();
        if (!from.isScalar() || !to.isScalar()) {
            if (!from.equals(to) || from.isVoid()) {
                throw Complaints.error(
                        origin, "this is " + from.spelling() + ", where " + to.spelling() + " is needed");
            }
            return operand;
        }
        if (operand instanceof Constant constant && from.isInteger() && to.isInteger() && to != Whole.BOOL) {
            long value = constant.value();
            int bits = to.whole().bits();
            // A mask such as ~0x80u has every higher bit set.
            long signed = value << -from.whole().bits() >> -from.whole().bits();
            boolean isLost = value >> bits != 0
                    && value >> (bits - 1) != -1
                    && (from.whole().isSigned() || signed >> bits != -1);
            // 0x8000 is unsigned, and means its bits; 40000 is a long, and means a number.
            boolean changesSign = bits == 16
                    && from.whole().isSigned()
                    && to.whole().isSigned()
                    && to.whole().wrap(value) != value;
            if (isLost || changesSign) {
                complaints.add(CWarning.WIDE_CONSTANT.at(
                        origin,
                        value + " does not fit " + to.spelling() + ", and becomes "
                                + to.whole().wrap(value),
                        bits == 16 ? "int has 16 bits here: use long" : null));
            }
        }
        boolean fits = to.isPointer()
                ? isNull(operand) || (from.isPointer() && mayPoint(from.pointee(), to.pointee()))
                : from.isInteger() || to == Whole.BOOL;
        if (!fits) {
            complaints.add(CWarning.POINTER_TYPE.at(
                    origin,
                    "this is " + from.spelling() + ", where " + to.spelling() + " is needed",
                    "cast it, if that is meant"));
        }
        return cast(operand, to, origin);
    }

    private static boolean mayPoint(CType from, CType to) {
        boolean isAlike = from.isVoid()
                || to.isVoid()
                || Compatibility.holds(
                        from.bare().qualified(to.qualifiers()), to.bare().qualified(to.qualifiers()))
                || (from.isInteger()
                        && to.isInteger()
                        && from.whole().bits() == 8
                        && to.whole().bits() == 8);
        return isAlike && to.qualifiers().containsAll(from.qualifiers());
    }

    CExpr binary(COperator operator, CExpr left, CExpr right, Origin origin) {
        boolean hasPointer = left.type().isPointer() || right.type().isPointer();
        if (hasPointer && operator.compares()) {
            if (scalar(left).type().isPointer() != scalar(right).type().isPointer()
                    && !isNull(left)
                    && !isNull(right)) {
                complaints.add(CWarning.POINTER_TYPE.at(
                        origin, "this compares a pointer with an integer", "cast it, if that is meant"));
            }
            CType type = left.type().isPointer() ? left.type() : right.type();
            return operated(operator, cast(left, type, origin), cast(right, type, origin), origin);
        }
        if (hasPointer && (operator == COperator.ADD || operator == COperator.SUBTRACT)) {
            return operator == COperator.ADD && !left.type().isPointer()
                    ? stepped(operator, right, left, origin)
                    : stepped(operator, left, right, origin);
        }
        CExpr x = promoted(left);
        CExpr y = promoted(right);
        if (operator.isShift()) {
            int bits = x.type().whole().bits();
            if (y instanceof Constant count && (count.value() < 0 || count.value() >= bits)) {
                complaints.add(CWarning.WIDE_SHIFT.at(
                        origin,
                        "this shifts " + x.type().spelling() + ", which has " + bits + " bits, by " + count.value(),
                        bits == 16 && count.value() > 0
                                ? "make what is shifted a long first: 1L << 16, (long) x << 16"
                                : null));
                return sequence(x, new Constant(x.type(), origin, 0), origin);
            }
            return operated(operator, x, cast(y, Whole.INT, y.origin()), origin);
        }
        if (operator.compares()) {
            checkReach(left, y);
            checkReach(right, x);
        }
        CType type = x.type().whole().common(y.type().whole());
        return operated(operator, cast(x, type, origin), cast(y, type, origin), origin);
    }

    /** Warns of a limit that a narrow value never comes to, as in {@code i < 40000}. */
    private void checkReach(CExpr value, CExpr limit) {
        Whole type = value.type().whole();
        if (!(value instanceof Constant)
                && (type.bits() == 8 || type.bits() == 16)
                && limit instanceof Constant constant
                && limit.type().whole().bits() > type.bits()
                && limit.type().whole().isSigned()
                && type.wrap(constant.value()) != constant.value()) {
            complaints.add(CWarning.WIDE_CONSTANT.at(
                    limit.origin(),
                    "no " + type.spelling() + " reaches " + constant.value()
                            + ", so the comparison always gives the same",
                    type.bits() == 16 ? "int has 16 bits here: use long" : "use int"));
        }
    }

    private static CExpr sequence(CExpr first, CExpr second, Origin origin) {
        return first instanceof Constant ? second : new CExpr.Sequence(second.type(), origin, first, second);
    }

    /** A pointer plus or minus an integer, or less a pointer. */
    private CExpr stepped(COperator operator, CExpr pointer, CExpr other, Origin origin) {
        if (!pointer.type().isPointer()) {
            throw Complaints.error(
                    origin,
                    "a pointer cannot be subtracted from " + pointer.type().spelling());
        }
        CType target = pointer.type().pointee();
        if (!target.isComplete() && !target.isVoid()) {
            throw Complaints.error(
                    origin, "the size of " + target.spelling() + " is unknown, so a pointer to it cannot move");
        }
        int size = target.isVoid() ? 1 : target.size();
        if (operator == COperator.SUBTRACT && other.type().isPointer()) {
            if (other.type().pointee().size() != target.size()) {
                throw Complaints.error(
                        origin,
                        other.type().spelling() + " cannot be subtracted from "
                                + pointer.type().spelling());
            }
            CExpr words = operated(operator, cast(pointer, Whole.INT, origin), cast(other, Whole.INT, origin), origin);
            // The division is exact, so a shift will do even for a negative distance.
            CExpr halved = operated(
                    COperator.RIGHT,
                    words,
                    new Constant(Whole.INT, origin, Integer.numberOfTrailingZeros(Math.max(size, 1))),
                    origin);
            return operated(
                    COperator.DIVIDE,
                    halved,
                    new Constant(Whole.INT, origin, Math.max(size, 1) / Integer.lowestOneBit(Math.max(size, 1))),
                    origin);
        }
        CExpr count = cast(promoted(other), Whole.INT, origin);
        int scale = operator == COperator.ADD ? size : -size;
        CExpr words = count instanceof Constant constant
                ? new Constant(Whole.INT, origin, Whole.INT.wrap(constant.value() * scale))
                : new CExpr.Operated(
                        Whole.INT, origin, COperator.MULTIPLY, count, new Constant(Whole.INT, origin, scale));
        return moved(pointer, words, origin);
    }

    private CExpr operated(COperator operator, CExpr left, CExpr right, Origin origin) {
        Whole type = left.type().whole();
        Whole result = operator.compares() ? Whole.INT : type;
        if (operator.divides() && right instanceof Constant divisor && divisor.value() == 0) {
            complaints.add(CWarning.DIVISION_BY_ZERO.at(origin, "this divides by zero", null));
        } else if (left instanceof Constant x && right instanceof Constant y) {
            long exact = operator.apply(x.value(), y.value(), !type.isSigned());
            long value = result.wrap(exact);
            boolean isLost = operator == COperator.LEFT
                    ? type.isSigned() && exact != value && exact >> type.bits() != 0
                    : exact != value && (type.isSigned() || (operator == COperator.MULTIPLY && type.bits() == 16));
            if (isLost) {
                complaints.add(CWarning.WIDE_CONSTANT.at(
                        origin,
                        exact + " does not fit " + type.spelling() + ", and becomes " + value,
                        type.bits() == 16 ? "int has 16 bits here: make one operand a long, as in 320L * 240" : null));
            }
            return new Constant(result, origin, value);
        }
        if (type.bits() > 32) {
            throw longLong(origin);
        }
        return new CExpr.Operated(result, origin, operator, left, right);
    }

    /** 1 or 0. */
    CExpr truth(CExpr operand) {
        return binary(
                COperator.UNEQUAL, scalar(operand), new Constant(Whole.INT, operand.origin(), 0), operand.origin());
    }

    CExpr choice(CExpr test, CExpr yes, CExpr no, Origin origin) {
        CType type = joint(yes, no, origin);
        CExpr first = type.isScalar() || type.isVoid() ? cast(yes, type, yes.origin()) : yes;
        CExpr second = type.isScalar() || type.isVoid() ? cast(no, type, no.origin()) : no;
        if (scalar(test) instanceof Constant constant) {
            return constant.value() != 0 ? first : second;
        }
        if (type.whole().bits() > 32) {
            throw longLong(origin);
        }
        return new CExpr.Chosen(type, origin, test, first, second);
    }

    private CType joint(CExpr yes, CExpr no, Origin origin) {
        CType x = yes.type();
        CType y = no.type();
        if (x.isInteger() && y.isInteger()) {
            return x.whole().common(y.whole());
        }
        if (x.equals(y) || x.isVoid() || y.isVoid()) {
            return y.isVoid() ? y : x;
        }
        if (!x.isScalar() || !y.isScalar()) {
            throw Complaints.error(origin, "one arm is " + x.spelling() + " and the other " + y.spelling());
        }
        if ((isNull(yes) && y.isPointer()) || (isNull(no) && x.isPointer())) {
            return isNull(yes) && y.isPointer() ? y : x;
        }
        CType target = null;
        if (x.isPointer() && y.isPointer()) {
            CType one = x.pointee().qualified(y.pointee().qualifiers());
            CType other = y.pointee().qualified(x.pointee().qualifiers());
            target = one.isVoid() ? one : other.isVoid() ? other : Compatibility.composite(one, other);
        }
        if (target == null) {
            complaints.add(CWarning.POINTER_TYPE.at(
                    origin, "one arm is " + x.spelling() + " and the other " + y.spelling(), null));
        }
        return new CType.Pointer(target == null ? CType.Nothing.VOID : target);
    }
}
