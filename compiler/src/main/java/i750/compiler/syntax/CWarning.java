package i750.compiler.syntax;

import i750.common.text.Diagnostic;
import i750.isa.image.Origin;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Everything that the compiler warns of. Each is on unless it is turned off. */
public enum CWarning {
    WIDE_CONSTANT(
            "A constant, or arithmetic on constants, does not fit its type or what it is compared with: `int` has 16 bits."),
    WIDE_SHIFT("A shift's count is negative, or as large as the width of what it shifts."),
    WORD_SIZE("An integer's `sizeof` is multiplied by 8 or `CHAR_BIT`, though it counts words of 16 bits."),
    OUT_OF_BOUNDS("A constant index is outside its array, or a constant pointer outside data RAM."),
    UNSET_VARIABLE("A variable is read that some path has not set."),
    FIFO_ORDER("One expression uses a FIFO twice, and C gives the two no order."),
    MISSING_RETURN("A function that returns a value can reach its end without one."),
    POINTER_TYPE("A pointer becomes an integer or a pointer of another type, or the reverse, without a cast."),
    DIVISION_BY_ZERO("A divisor is the constant 0."),
    DIRECTIVE("A `#warning`, or text after a directive that takes none.");

    private final String summary;

    CWarning(String summary) {
        this.summary = summary;
    }

    /** The name, as in {@code -Wname}. */
    public String spelling() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** What it means, in a sentence of Markdown. */
    public String summary() {
        return summary;
    }

    public Diagnostic at(Origin origin, String message, @Nullable String help) {
        return origin.explain(
                Diagnostic.warning(spelling(), origin.span(), message).withHelp(help));
    }
}
