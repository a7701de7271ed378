package i750.assembler.syntax;

import i750.isa.Operand;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How source writes the barrel shifter's three destinations. */
public final class Shifts {
    private static final List<String> SIGNS = List.of("<<", ">>", ">>>");
    private static final List<Operand> SHIFTERS = List.of(Operand.SHIFT_L, Operand.SHIFT_R, Operand.SHIFT_RL);

    private Shifts() {}

    /** The destination that computes {@code expr}, or null if that is not a shift. */
    public static @Nullable Operand shifter(Expr expr) {
        return expr instanceof Expr.Infix infix && SIGNS.contains(infix.operator())
                ? SHIFTERS.get(SIGNS.indexOf(infix.operator()))
                : null;
    }

    public static String sign(Operand shifter) {
        return SIGNS.get(SHIFTERS.indexOf(shifter));
    }
}
