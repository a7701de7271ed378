package i750.compiler.check;

import i750.compiler.syntax.COperator;
import i750.compiler.syntax.Complaints;
import i750.compiler.tree.CExpr;
import i750.compiler.tree.CType;
import i750.compiler.tree.Entity;
import i750.compiler.tree.Entity.Datum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out the initialiser of an object that lasts for the whole run. */
final class StaticValues {
    private StaticValues() {}

    static List<Datum> words(List<CExpr.Part> parts, int size) {
        List<Datum> words = new ArrayList<>(Collections.nCopies(size, new Datum(null, 0)));
        for (CExpr.Part part : parts) {
            List<Datum> value = words(folded(part.value()));
            for (int i = 0; i < value.size(); i++) {
                words.set(part.offset() + i, value.get(i));
            }
        }
        return words;
    }

    /** As in gcc and clang, a const integer whose value is known counts as that value. */
    private static CExpr folded(CExpr value) {
        if (value instanceof CExpr.Converted read
                && read.operand() instanceof CExpr.Named named
                && named.type().isInteger()
                && read.type().isInteger()) {
            List<Datum> words = fixedContents(named.entity());
            return words == null || words.get(0).base() != null
                    ? value
                    : constant(
                            value,
                            words.get(0).value()
                                    | (long) words.get(words.size() - 1).value() << 16);
        }
        if (value instanceof CExpr.Converted cast
                && cast.type().isScalar()
                && folded(cast.operand()) instanceof CExpr.Constant known) {
            return constant(value, known.value());
        }
        if (value instanceof CExpr.Operated operated
                && folded(operated.left()) instanceof CExpr.Constant x
                && folded(operated.right()) instanceof CExpr.Constant y
                && !(operated.operator().divides() && y.value() == 0)) {
            return constant(
                    value,
                    operated.operator()
                            .apply(x.value(), y.value(), !x.type().whole().isSigned()));
        }
        return value instanceof CExpr.Chosen chosen && folded(chosen.test()) instanceof CExpr.Constant test
                ? folded(test.value() != 0 ? chosen.yes() : chosen.no())
                : value;
    }

    private static CExpr constant(CExpr place, long value) {
        return new CExpr.Constant(
                place.type(), place.origin(), place.type().whole().wrap(value));
    }

    private static @Nullable List<Datum> fixedContents(Entity entity) {
        return (entity.name.isEmpty() || entity.type.isConst()) && !entity.type.holds("volatile")
                ? entity.contents
                : null;
    }

    private static List<Datum> words(CExpr value) {
        if (value instanceof CExpr.Constant constant) {
            Datum low = new Datum(null, (int) constant.value() & 0xFFFF);
            return value.type().size() == 1
                    ? List.of(low)
                    : List.of(low, new Datum(null, (int) (constant.value() >> 16) & 0xFFFF));
        }
        if (value instanceof CExpr.Converted read && read.operand() instanceof CExpr.Named named) {
            List<Datum> contents = fixedContents(named.entity());
            if (contents != null) {
                return contents;
            }
        }
        Datum word = address(value);
        if (word.base() == null) {
            return words(constant(value, word.value()));
        }
        return value.type() == CType.Whole.BOOL
                ? List.of(new Datum(null, 1))
                : value.type().size() == 1 ? List.of(word) : List.of(word, new Datum(null, 0));
    }

    /** Besides what C asks for, this takes the distances between addresses and their comparisons, as gcc does. */
    private static Datum address(CExpr value) {
        if (value instanceof CExpr.AddressOf address
                && address.object() instanceof CExpr.Named named
                && named.entity().home != Entity.Home.AUTOMATIC) {
            return new Datum(named.entity(), 0);
        }
        if (value instanceof CExpr.Converted cast
                && !Arithmetics.isObject(cast.operand())
                && cast.type().whole().bits() != 8) {
            Datum word = address(cast.operand());
            return word.base() != null
                    ? word
                    : new Datum(null, (int) cast.operand().type().whole().wrap(word.value()));
        }
        if (value instanceof CExpr.Moved moved && folded(moved.words()) instanceof CExpr.Constant words) {
            Datum base = address(moved.pointer());
            return new Datum(base.base(), base.value() + (int) words.value());
        }
        if (value instanceof CExpr.Constant constant && value.type().size() == 1) {
            return new Datum(null, (int) constant.value());
        }
        if (value instanceof CExpr.Operated operated && operated.left().type().size() == 1) {
            Datum x = address(operated.left());
            Datum y = address(operated.right());
            COperator operator = operated.operator();
            if (x.base() != null && y.base() == null && y.value() == 0 && operator.compares()) {
                return new Datum(null, (int) operator.apply(1, 0, true));
            }
            boolean cancels =
                    x.base() == y.base() && (x.base() == null || operator == COperator.SUBTRACT || operator.compares());
            boolean moves = y.base() == null && (operator == COperator.ADD || operator == COperator.SUBTRACT);
            if ((cancels || moves) && !(operator.divides() && y.value() == 0)) {
                CType.Whole type = operated.left().type().whole();
                return new Datum(cancels ? null : x.base(), (short)
                        operator.apply(type.wrap(x.value()), type.wrap(y.value()), !type.isSigned()));
            }
        }
        throw Complaints.error(
                value.origin(),
                "this is not a constant",
                "a static object is loaded as data: assign to it in a function instead");
    }
}
