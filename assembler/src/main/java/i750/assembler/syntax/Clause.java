package i750.assembler.syntax;

import i750.common.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of the things that a word does. */
public sealed interface Clause {
    Span span();

    /** Its expressions, from left to right. */
    List<Expr> parts();

    /**
     * {@code place = value via bus}, or a place alone, such as {@code cnt--} or {@code halt}.
     *
     * @param sign {@code =}, {@code <<=}, {@code >>=}, or empty if there is no value
     */
    record Action(
            Expr place,
            String sign,
            @Nullable Expr value,
            @Nullable Expr via,
            Span span) implements Clause {
        @Override
        public List<Expr> parts() {
            return present(place, value, via);
        }
    }

    record Jump(@Nullable Expr test, Expr target, @Nullable Expr otherwise, Span span) implements Clause {
        @Override
        public List<Expr> parts() {
            return present(test, target, otherwise);
        }
    }

    /** {@code keep cc} or {@code use cnt2}; {@code word} is in lower case. */
    record Option(String word, Expr subject, Span span) implements Clause {
        @Override
        public List<Expr> parts() {
            return List.of(subject);
        }
    }

    private static List<Expr> present(@Nullable Expr... parts) {
        List<Expr> present = new ArrayList<>();
        for (Expr part : parts) {
            if (part != null) {
                present.add(part);
            }
        }
        return present;
    }
}
