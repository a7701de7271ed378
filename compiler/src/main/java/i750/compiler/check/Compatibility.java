package i750.compiler.check;

import i750.compiler.tree.CType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** When two types count as the same. */
public final class Compatibility {
    private Compatibility() {}

    static boolean holds(CType x, CType y) {
        return composite(x, y) != null;
    }

    /** All that {@code x} and {@code y} say of one type, or null if they disagree. */
    static @Nullable CType composite(CType x, CType y) {
        if (x.equals(y)) {
            return x;
        }
        if (x instanceof CType.Array one && y instanceof CType.Array other) {
            CType element = composite(one.element(), other.element());
            boolean agree = one.length() == other.length() || one.length() < 0 || other.length() < 0;
            return element == null || !agree ? null : new CType.Array(element, Math.max(one.length(), other.length()));
        }
        if (!x.qualifiers().equals(y.qualifiers())) {
            return null;
        }
        if (x.isPointer() && y.isPointer()) {
            CType target = composite(x.pointee(), y.pointee());
            return target == null ? null : new CType.Pointer(target).qualified(x.qualifiers());
        }
        if (x instanceof CType.Callable one && y instanceof CType.Callable other) {
            return callable(one, other);
        }
        return x.bare().equals(y.bare()) ? x : null;
    }

    private static @Nullable CType callable(CType.Callable x, CType.Callable y) {
        CType result = composite(x.result(), y.result());
        if (result == null) {
            return null;
        }
        if (!x.hasPrototype() || !y.hasPrototype()) {
            CType.Callable fuller = x.hasPrototype() ? x : y;
            boolean isNarrow = fuller.parameters().stream()
                    .anyMatch(type -> type.isInteger() && type.whole().bits() < 16);
            return isNarrow ? null : fuller;
        }
        if (x.parameters().size() != y.parameters().size() || x.isVariadic() != y.isVariadic()) {
            return null;
        }
        List<CType> parameters = new ArrayList<>();
        for (int i = 0; i < x.parameters().size(); i++) {
            CType parameter = composite(x.parameters().get(i), y.parameters().get(i));
            if (parameter == null) {
                return null;
            }
            parameters.add(parameter);
        }
        return new CType.Callable(result, parameters, true, x.isVariadic());
    }

    /** Whether two files agree on how an object or a function is laid out. Each has structures of its own. */
    public static boolean acrossFiles(CType x, CType y) {
        if (x instanceof CType.Callable one && y instanceof CType.Callable other) {
            return acrossFiles(one.result(), other.result())
                    && (!one.hasPrototype()
                            || !other.hasPrototype()
                            || sizes(one).equals(sizes(other)));
        }
        if (x instanceof CType.Array one && y instanceof CType.Array other) {
            return acrossFiles(one.element(), other.element())
                    && (!x.isComplete() || !y.isComplete() || x.size() == y.size());
        }
        return x.bare().getClass() == y.bare().getClass()
                && (!x.isComplete()
                        || !y.isComplete()
                        || (x.size() == y.size()
                                && x.whole().bits() == y.whole().bits()));
    }

    private static List<Integer> sizes(CType.Callable function) {
        return function.parameters().stream().map(CType::size).toList();
    }
}
