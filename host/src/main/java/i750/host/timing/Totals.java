package i750.host.timing;

import java.util.Optional;

/** The length of a line in clocks and of a frame in lines, blanking included. */
record Totals(int clocks, int lines) {
    private static final double CLOSE_ENOUGH = 0.0005;

    /**
     * The totals that bring a fixed clock nearest to the wanted rate, with as usual a number of lines as will do.
     *
     * @param step what the length of a line must be a multiple of
     */
    static Optional<Totals> fit(Mode.Size mode, long hertz, int step, int leastClocks, int leastLines) {
        int usual = Math.max(leastLines, mode.usualLines());
        Optional<Totals> best = Optional.empty();
        double bestError = 0.02;
        for (int i = 0; i <= 2 * Math.max(24, usual - leastLines) && bestError > CLOSE_ENOUGH; i++) {
            int lines = usual + (i % 2 == 0 ? -i / 2 : (i + 1) / 2);
            double exact = hertz / mode.frameRate() / lines;
            int clocks = Math.max(roundUp(leastClocks, step), step * (int) Math.round(exact / step));
            double error = Math.abs(exact / clocks - 1);
            if (lines >= leastLines && (!mode.interlaced() || lines % 2 != 0) && error < bestError) {
                best = Optional.of(new Totals(clocks, lines));
                bestError = error;
            }
        }
        return best;
    }

    static int roundUp(int value, int step) {
        return (value + step - 1) / step * step;
    }
}
