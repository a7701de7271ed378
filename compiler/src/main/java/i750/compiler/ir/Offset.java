package i750.compiler.ir;

import org.jspecify.annotations.Nullable;

/** A value as the sum of a computed part, an address and a constant. Either of the first two may be missing. */
public record Offset(@Nullable Instr base, @Nullable Addressable symbol, int words) {
    public static Offset of(Instr value) {
        if (value.op == Op.ADDRESS || value.isConstant()) {
            return new Offset(null, value.target, value.signed());
        }
        if (value.op == Op.ADD || value.op == Op.INDEX) {
            int fixed = value.in(0).op == Op.ADDRESS
                    ? 0
                    : value.in(1).isConstant() || value.in(1).op == Op.ADDRESS ? 1 : -1;
            if (fixed >= 0) {
                Offset rest = of(value.in(1 - fixed));
                Offset part = of(value.in(fixed));
                if (rest.symbol == null || part.symbol == null) {
                    return new Offset(rest.base, rest.symbol == null ? part.symbol : rest.symbol, (short)
                            (rest.words + part.words));
                }
            }
        }
        return new Offset(value, null, 0);
    }

    /** Whether the two differ by a known amount. */
    public boolean hasBaseOf(Offset other) {
        return base == other.base && symbol == other.symbol;
    }
}
