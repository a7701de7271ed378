package i750.compiler.emit;

import i750.compiler.ir.Instr;
import i750.compiler.ir.Op;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of the ALU's and the shifter's operations. */
final class ArithmeticLines {
    /** The constants that a word can hold are below this. */
    static final int LITERALS = 512;

    private final Selection out;

    ArithmeticLines(Selection out) {
        this.out = out;
    }

    void select(Instr instr) {
        Instr x = instr.in(0);
        Instr y = instr.in(Math.min(1, instr.inputs().size() - 1));
        Instr high = instr.op == Op.ADD_HIGH || instr.op == Op.SUB_HIGH ? instr : highOf(instr);
        if (high != null) {
            wide(high, high == instr ? lowOf(high) : instr);
            return;
        }
        out.claim(instr);
        switch (instr.op) {
            case ADD, INDEX -> {
                boolean subtracts = y.isConstant() && y.value > 0x10000 - LITERALS;
                alu(instr, subtracts ? "$0 - $1" : "$0 + $1", x, subtracts ? constant(-y.value) : y);
            }
            case SUB -> alu(instr, x.is(0) && !y.isFloating() ? "-$1" : "$0 - $1", x, y);
            case AND -> {
                if (isComplement(x) || isComplement(y)) {
                    alu(instr, "$0 & ~$1", isComplement(y) ? x : y, (isComplement(y) ? y : x).in(0));
                } else {
                    boolean inverts = y.isConstant() && y.value >= 0x10000 - LITERALS;
                    alu(instr, inverts ? "$0 & ~$1" : "$0 & $1", x, inverts ? constant(~y.value) : y);
                }
            }
            case ADD_AND_ONE -> alu(instr, "$0 + $1 + 1", x, y);
            case OR -> alu(instr, "$0 | $1", x, y);
            case XOR -> alu(instr, y.is(-1) ? "~$0" : "$0 ^ $1", x, y);
            case ADD_BYTES -> alu(instr, "$0 +] $1", x, y);
            case SUB_BYTES -> alu(instr, "$0 -] $1", x, y);
            case LEFT -> shift(instr, "<<");
            // With the sign, the r0 shifter can do it too.
            case RIGHT -> shift(instr, out.ranges.of(x, instr.block()).isNatural() ? ">>" : ">>>");
            case RIGHT_SIGNED -> shift(instr, ">>");
            case SWAP ->
                out.add(out.deed(Deed.Kind.QUIET, "r0 = swap($0)\n%0 = r0")
                        .writing(out.home(instr))
                        .reading(out.arg(x)));
            default -> throw new IllegalStateException(instr.op.name());
        }
    }

    private Instr constant(int value) {
        return out.draft.procedure.constant(value);
    }

    private static boolean isComplement(Instr value) {
        return value.op == Op.XOR && value.in(1).is(-1) && !value.in(0).isFloating();
    }

    private void alu(Instr instr, String text, Instr x, Instr y) {
        out.add(out.deed(Deed.Kind.ALU, "%0 = " + text).writing(out.home(instr)).reading(out.pair(x, y)));
    }

    private void shift(Instr instr, String operator) {
        out.add(out.deed(Deed.Kind.QUIET, "%0 = $0 " + operator + " $1")
                .writing(out.home(instr))
                .reading(out.pair(instr.in(0), instr.in(1))));
    }

    /** Whether {@code low} gives x + y or x - y. */
    static boolean gives(Instr low, boolean isSum, Instr x, Instr y) {
        if (!isSum) {
            return low.op == Op.SUB
                    ? low.inputs().equals(List.of(x, y))
                    : y.isConstant()
                            && low.op == Op.ADD
                            && low.in(0) == x
                            && low.in(1).is(-y.value);
        }
        return low.op == Op.ADD
                ? low.inputs().equals(List.of(x, y)) || low.inputs().equals(List.of(y, x))
                : x == y && low.op == Op.LEFT && low.in(0) == x && low.in(1).is(1);
    }

    private boolean arePaired(Instr low, Instr high) {
        return (high.op == Op.ADD_HIGH || high.op == Op.SUB_HIGH)
                && low.block() == high.block()
                && !out.isClaimed(low)
                && !out.isClaimed(high)
                && gives(low, high.op == Op.ADD_HIGH, high.in(0), high.in(2));
    }

    private List<Instr> sharingAnInput(Instr instr, int otherIndex) {
        return out.users.getOrDefault(instr.in(instr.in(0).isFloating() ? otherIndex : 0), List.of());
    }

    /** The high word of the sum whose low word is {@code low}, if its inputs are ready too. */
    private @Nullable Instr highOf(Instr low) {
        if (low.op != Op.ADD && low.op != Op.SUB && low.op != Op.LEFT) {
            return null;
        }
        List<Instr> body = low.block().body;
        return sharingAnInput(low, 1).stream()
                .filter(high -> arePaired(low, high))
                .filter(high -> high.inputs().stream().allMatch(input -> body.indexOf(input) < body.indexOf(low)))
                .findFirst()
                .orElse(null);
    }

    private @Nullable Instr lowOf(Instr high) {
        return sharingAnInput(high, 2).stream()
                .filter(low -> arePaired(low, high))
                .findFirst()
                .orElse(null);
    }

    private void wide(Instr high, @Nullable Instr low) {
        boolean isSum = high.op == Op.ADD_HIGH;
        Instr otherLow = high.in(2);
        Instr otherHigh = high.in(3);
        if (isSum && otherLow.isConstant() && otherHigh.isConstant() && otherHigh.signed() < 0 && !otherLow.is(0)) {
            isSum = false;
            otherLow = constant(-otherLow.value);
            otherHigh = constant(~otherHigh.value);
        }
        // Adding a negative constant leaves the carry that subtracting its opposite does.
        boolean addsLow = isSum && !(otherLow.isConstant() && otherLow.value > 0x10000 - LITERALS);
        otherLow = isSum && !addsLow ? constant(-otherLow.value) : otherLow;
        Deed deed = out.deed(
                Deed.Kind.ALU,
                (low == null ? "alu" : "%0")
                        + (addsLow ? " = $0 + $1\n" : " = $0 - $1\n")
                        + (low == null ? "%0" : "%1")
                        + (isSum ? " = $2 + $3 + carry" : " = $2 - $3 - borrow"));
        deed.reading(out.pair(high.in(0), otherLow)).reading(out.arg(high.in(1)), out.arg(otherHigh));
        if (low != null) {
            out.claim(low);
            deed.writing(out.home(low)).lateInputs = List.of(2, 3);
        }
        out.claim(high);
        out.add(deed.writing(out.home(high)));
    }
}
