package i750.compiler.emit;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Instr;
import i750.compiler.ir.Interval;
import i750.compiler.ir.Op;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The lines that end a basic block. The chip has no signed comparison, so one takes what the ranges allow. */
final class BranchLines {
    /** The text of a test that the flags of the operation before it may make needless. */
    static final String TEST = "alu = $0";

    static final String COUNT = "%0 = $0 - 1";

    static final String DOUBLE = "%0 = $0 + $0";

    private final Selection out;

    BranchLines(Selection out) {
        this.out = out;
    }

    Deed exit(BasicBlock block) {
        Instr exit = block.exit();
        return switch (exit.op) {
            case BRANCH -> branch(exit.in(0), block);
            case COUNT -> when("carry", COUNT, out.held(out.arg(exit.in(0)))).writing(out.home(exit));
            case SWITCH -> {
                String entries = exit.table.stream().map(way -> ", @" + way).collect(Collectors.joining());
                yield when("", "pc = $0 + @cases\nnop\n.table @cases" + entries, out.held(out.arg(exit.in(0))));
            }
            default -> when("", "");
        };
    }

    private Deed when(String condition, String text, Arg... inputs) {
        Deed deed = out.deed(Deed.Kind.EXIT, text).reading(inputs);
        deed.condition = condition;
        return deed;
    }

    private Deed branch(Instr test, BasicBlock block) {
        if (test.op == Op.AND
                && test.in(1).is(1)
                && out.users.getOrDefault(test, List.of()).size() == 1) {
            return when("lsb", "r0 = $0", out.arg(test.in(0)));
        }
        if (!test.op.compares()) {
            return when("!zero", TEST, out.held(out.arg(test)));
        }
        if (test.inputs().size() == 4) {
            Deed deed = wide(test, block);
            return deed.reading(out.pair(test.in(0), test.in(2))).reading(out.arg(test.in(1)), out.arg(test.in(3)));
        }
        Instr x = test.in(0);
        Instr y = test.in(1);
        if (y.is(0) && test.op != Op.BELOW) {
            // The carry of x - 1 tells whether x is zero, and that of x + x whether it is negative.
            boolean isZero = test.op == Op.EQUAL;
            Instr byProduct = isZero ? differenceAfter(block, x, out.draft.procedure.constant(1)) : doubling(block);
            if (byProduct != null) {
                out.claim(byProduct);
                return when(isZero ? "!carry" : "carry", isZero ? COUNT : DOUBLE, out.arg(x))
                        .writing(out.home(byProduct));
            }
            return when(test.op == Op.EQUAL ? "zero" : "sign", TEST, out.held(out.arg(x)));
        }
        boolean adds = y.isConstant() && y.value > 0x10000 - ArithmeticLines.LITERALS;
        Instr difference = differenceAfter(block, x, y);
        String first = (difference == null ? "alu" : "%0") + (adds ? " = $0 + $1" : " = $0 - $1");
        Arg[] inputs = out.pair(x, adds ? out.draft.procedure.constant(-y.value) : y);
        Deed deed = test.op == Op.LESS
                ? signed(first, out.ranges.of(x, block), out.ranges.of(y, block), "$0", "$1", y.isFloating())
                : when(test.op == Op.EQUAL ? "zero" : below(test), first);
        if (difference != null) {
            out.claim(difference);
            deed.writing(out.home(difference)).lateInputs = deed.text.equals(first) ? List.of() : List.of(0, 1);
        }
        return deed.reading(inputs);
    }

    /** A loop that walks down an array may step to before its start, and so to before word 0. That still counts as below. */
    private static String below(Instr test) {
        return test.value == 1 ? "sign" : "!carry";
    }

    /** For a block that tests the sign of x: its x + x, if that can wait for the test. */
    @Nullable
    Instr doubling(BasicBlock block) {
        Instr test = block.exit().op == Op.BRANCH ? block.exit().in(0) : block.exit();
        if (test.op != Op.LESS || !test.in(1).is(0) || test.in(0).isFloating()) {
            return null;
        }
        Instr x = test.in(0);
        return block.body.stream()
                .filter(instr -> ArithmeticLines.gives(instr, true, x, x)
                        && isOfWords(x)
                        && out.users.getOrDefault(instr, List.of()).stream()
                                .allMatch(user -> user.block() != block || user.op == Op.PHI))
                .findFirst()
                .orElse(null);
    }

    private boolean isOfWords(Instr value) {
        return out.users.getOrDefault(value, List.of()).stream()
                .noneMatch(user -> user.op == Op.SUB_HIGH || user.op == Op.ADD_HIGH);
    }

    /** The x - y that one of the ways on needs, which the comparison may as well give. */
    private @Nullable Instr differenceAfter(BasicBlock block, Instr x, Instr y) {
        return block.next.stream()
                .flatMap(next -> next.body.stream())
                .filter(instr -> ArithmeticLines.gives(instr, false, x, y) && !x.isFloating() && isOfWords(x))
                .findFirst()
                .orElse(null);
    }

    private Deed wide(Instr test, BasicBlock block) {
        String text = "alu = $0 - $1\nalu = $2 - $3 - borrow";
        if (test.op == Op.BELOW_LONG) {
            return when("!carry", text);
        }
        Interval other = out.ranges.of(test.in(3), block);
        return signed(
                text,
                out.ranges.of(test.in(1), block),
                other.or(Interval.between(other.low(), other.high() + 1L)),
                "$2",
                "$3",
                test.in(3).isFloating());
    }

    /** After {@code text} has subtracted y from x. If that overflowed, x and y have different signs, and x is less if it is negative. */
    private Deed signed(String text, Interval xRange, Interval yRange, String x, String y, boolean isFixed) {
        if (xRange.subtractsSafely(yRange)) {
            return when("sign", text);
        }
        if (yRange.isNatural() || yRange.high() < 0) {
            return when("sign", text + "\nalu = alu " + (yRange.isNatural() ? "| " : "& ") + x);
        }
        if (xRange.isNatural() && !isFixed) {
            return when("sign", text + "\nalu = alu & ~" + y);
        }
        return when("sign", text + "\nif !overflow goto @signed\nalu = ~alu\n@signed:");
    }
}
