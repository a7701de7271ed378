package i750.host.timing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The comments that open a printed script. */
final class Summary {
    private Summary() {}

    /** What is reached with lines of {@code totals} at {@code hertz}, which {@code clock} describes. */
    static List<String> of(String chip, Mode wanted, int bits, String clock, long hertz, Totals totals) {
        double lineRate = (double) hertz / totals.clocks();
        double rate = lineRate / totals.lines() * (wanted.interlaced() ? 2 : 1);
        List<String> lines = new ArrayList<>();
        lines.add(String.format(
                Locale.ROOT,
                "# %s: %dx%d%s, %d bit%s a pixel",
                chip,
                wanted.width(),
                wanted.height(),
                wanted.interlaced() ? " interlaced" : "",
                bits,
                bits == 1 ? "" : "s"));
        lines.add("# Clock:      " + clock);
        lines.add(String.format(Locale.ROOT, "# Line rate:  %.2f Hz (%d clocks a line)", lineRate, totals.clocks()));
        lines.add(String.format(
                Locale.ROOT,
                "# %s rate: %.4f Hz (%d lines a frame; %.4f Hz was asked for)",
                wanted.interlaced() ? "Field" : "Frame",
                rate,
                totals.lines(),
                wanted.rate()));
        return lines;
    }

    static String megahertz(long hertz) {
        return BigDecimal.valueOf(hertz, 6).stripTrailingZeros().toPlainString() + " MHz";
    }
}
