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

/** Works out the initialiser of an object that lasts for the whole run. */
final class StaticValues {
    private StaticValues() {}

    static List<Datum> words(List<CExpr.Part> parts, int size) {
        List<Datum> words = new ArrayList<>(Collections.nCopies(size, new Datum(null, 0)));
        for (CExpr.Part part : parts) {
            List<Datum> value = words(part.value());
            for (int i = 0; i < value.size(); i++) {
                words.set(part.offset() + i, value.get(i));
            }
        }
        return words;
    }

    private static List<Datum> words(CExpr value) {
        if (value instanceof CExpr.Constant constant) {
            Datum low = new Datum(null, (int) constant.value() & 0xFFFF);
            return value.type().size() == 1
                    ? List.of(low)
                    : List.of(low, new Datum(null, (int) (constant.value() >> 16) & 0xFFFF));
        }
        if (value instanceof CExpr.Converted read && read.operand() instanceof CExpr.Named named) {
            Entity entity = named.entity();
            if (entity.contents != null
                    && (entity.name.isEmpty() || entity.type.isConst())
                    && !entity.type.holds("volatile")) {
                return entity.contents;
            }
        }
        Datum address = address(value);
        return value.type() == CType.Whole.BOOL
                ? List.of(new Datum(null, 1))
                : value.type().size() == 1 ? List.of(address) : List.of(address, new Datum(null, 0));
    }

    private static Datum address(CExpr value) {
        if (value instanceof CExpr.AddressOf address
                && address.object() instanceof CExpr.Named named
                && named.entity().home != Entity.Home.AUTOMATIC) {
            return new Datum(named.entity(), 0);
        }
        if (value instanceof CExpr.Converted cast
                && !Arithmetics.isObject(cast.operand())
                && cast.type().whole().bits() != 8) {
            return address(cast.operand());
        }
        if (value instanceof CExpr.Moved moved && moved.words() instanceof CExpr.Constant words) {
            Datum base = address(moved.pointer());
            return new Datum(base.base(), base.value() + (int) words.value());
        }
        if (value instanceof CExpr.Operated sum
                && sum.right() instanceof CExpr.Constant step
                && sum.type().size() == 1
                && (sum.operator() == COperator.ADD || sum.operator() == COperator.SUBTRACT)) {
            Datum base = address(sum.left());
            return new Datum(base.base(), (short) sum.operator().apply(base.value(), step.value(), false));
        }
        throw Complaints.error(
                value.origin(),
                "this is not a constant",
                "a static object is loaded as data: assign to it in a function instead");
    }
}
