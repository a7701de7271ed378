package i750.assembler.encode;

import i750.assembler.expand.Term;
import i750.assembler.library.Library;
import i750.assembler.object.DataBlock;
import i750.assembler.syntax.Mistake;
import i750.common.text.Diagnostic;
import i750.isa.AluOp;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.fit.Input;
import i750.isa.fit.Ways;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A constant that no bus can carry. Its mistake advises the way to get it in the fewest cycles. */
record WideConstant(Term term, long value, Format format) {
    private static final int ALL_ONES = 0xFFFF;

    /** One clause that leaves a constant in {@code result}. */
    private record Recipe(Operand result, String expression) {
        String clause() {
            return result.spelling() + " = " + expression;
        }
    }

    /** As what is loaded into {@code destination}, or into the ALU's or shifter's result. */
    Mistake into(Operand destination) {
        for (Recipe recipe : recipes()) {
            if (recipe.result() == destination && bits() != ALL_ONES) {
                return rewriting(term, recipe.expression());
            }
        }
        return beside(null);
    }

    /** As the right input of {@code operation}, or either if it is symmetric, in the expression {@code whole}. */
    Mistake in(AluOp operation, Term whole, Input other, String otherText) {
        int negated = -bits() & ALL_ONES;
        int inverted = ~bits() & ALL_ONES;
        return switch (operation) {
            case A_PLUS_B ->
                bits() == format.maxLiteral() + 1
                        ? instead(
                                AluOp.A_PLUS_B_PLUS_1,
                                other,
                                bits() - 1,
                                whole,
                                otherText + " + " + (bits() - 1) + " + 1")
                        : instead(AluOp.A_MINUS_B, other, negated, whole, otherText + " - " + negated);
            case A_MINUS_B -> instead(AluOp.A_PLUS_B, other, negated, whole, otherText + " + " + negated);
            case A_AND_B -> instead(AluOp.A_AND_NOT_B, other, inverted, whole, otherText + " & ~" + inverted);
            case A_AND_NOT_B -> instead(AluOp.A_AND_B, other, inverted, whole, otherText + " & " + inverted);
            default -> beside(other);
        };
    }

    /** As an input of a clause whose {@code other} input must not be disturbed. */
    Mistake beside(@Nullable Input other) {
        String include = ", after .include \"" + Library.MACROS + "\"";
        if (!DataBlock.Cell.holds(value)) {
            return mistake(
                    "lo() and hi() take its 16-bit halves; to point a FIFO at it, call point_in1, point_in2, point_out1,"
                            + " point_out2 or point_stat" + include);
        }
        if (bits() == ALL_ONES) {
            return rewriting(term, Operand.NULL.spelling());
        }
        for (Recipe recipe : recipes()) {
            boolean disturbs = other instanceof Input.Latch
                    ? recipe.result() == Operand.ALU
                    : new Input.Read(recipe.result()).equals(other);
            if (!disturbs) {
                return mistake("put `" + recipe.clause() + "` on the line before, and write "
                        + recipe.result().spelling() + " here");
            }
        }
        return mistake("load it beforehand with `load16 DEST, " + term.text() + "`" + include);
    }

    private Mistake instead(AluOp operation, Input other, int constant, Term whole, String text) {
        boolean fits = DataBlock.Cell.holds(value)
                && !Ways.alu(format, operation, other, new Input.Constant(constant))
                        .isEmpty();
        return fits ? rewriting(whole, text) : beside(other);
    }

    /** The clauses that make the constant from those that fit, the plainest first. */
    private List<Recipe> recipes() {
        List<Recipe> recipes = new ArrayList<>();
        int wanted = bits();
        int high = wanted >> 8;
        int low = wanted & 0xFF;
        int zeros = Integer.numberOfTrailingZeros(wanted);
        int most = format.maxLiteral();
        offer(recipes, (-wanted & ALL_ONES) <= most, Operand.ALU, "-" + (-wanted & ALL_ONES));
        offer(recipes, (~wanted & ALL_ONES) <= most, Operand.ALU, "~" + (~wanted & ALL_ONES));
        offer(recipes, (low << 8 | high) <= most, Operand.R0, "swap(" + (low << 8 | high) + ")");
        offer(recipes, wanted - most <= 7, Operand.ALU, most + " + " + (wanted - most));
        offer(recipes, wanted - most == 8, Operand.ALU, most + " + 7 + 1");
        offer(recipes, high == 0x7F && low >= 0x7F, Operand.ALU, "null +] " + (low - 0x7F));
        if (format == Format.PB) {
            offer(recipes, wanted >> zeros <= 7, Operand.SHIFT, (wanted >> zeros) + " << " + zeros);
            offer(recipes, wanted == (ALL_ONES << zeros & ALL_ONES), Operand.SHIFT, "null << " + zeros);
            offer(recipes, (wanted & (wanted + 1)) == 0, Operand.SHIFT, "null >>> " + (16 - Integer.bitCount(wanted)));
            offer(recipes, high == 0x80 && low >= 0x80, Operand.ALU, (low - 0x80) + " -] 0");
            offer(recipes, high == 0x80 && low < 0x80 && low >= 0x79, Operand.ALU, "0 -] " + (0x80 - low));
        }
        return DataBlock.Cell.holds(value) ? recipes : List.of();
    }

    private static void offer(List<Recipe> recipes, boolean works, Operand result, String expression) {
        if (works) {
            recipes.add(new Recipe(result, expression));
        }
    }

    private int bits() {
        return (int) value & ALL_ONES;
    }

    /** Editors offer the change too, unless a macro's parameter is part of what it replaces. */
    private Mistake rewriting(Term replaced, String text) {
        Diagnostic error =
                mistake("write `" + text + "` for " + replaced.text()).diagnostic();
        boolean asWritten = replaced.text().equals(replaced.expr().span().text())
                && replaced.origin().macros().isEmpty();
        return new Mistake(
                asWritten
                        ? error.withFix(new Diagnostic.Fix(
                                "Change to " + text, replaced.expr().span(), text))
                        : error);
    }

    private Mistake mistake(String help) {
        return term.mistake(
                value + " does not fit on a bus: a constant is 0 to " + format.maxLiteral()
                        + (format == Format.PA ? " in PA format" : ""),
                help);
    }
}
