package i750.compiler;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What the compiler aims at. */
public enum Optimisation {
    /** Every variable is in memory, and nothing is inlined. */
    NONE("0", List.of(1.0)),
    SIZE("s", List.of(1.0)),
    /** Few cycles, and if the program does not fit, few words for more and more of it. */
    SPEED("2", List.of(0.0, 0.5, 0.8, 1.0));

    private final String spelling;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Double> smallShares;

    Optimisation(String spelling, List<Double> smallShares) {
        this.spelling = spelling;
        this.smallShares = smallShares;
    }

    public static Optional<Optimisation> spelt(String text) {
        return Arrays.stream(values())
                .filter(level -> level.spelling.equals(text))
                .findFirst();
    }

    /** What follows {@code -O}. */
    public String spelling() {
        return spelling;
    }

    /** For each attempt to fit the program: the share of it, coldest first, that is compiled for size. */
    public List<Double> smallShares() {
        return smallShares;
    }
}
