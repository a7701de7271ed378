package i750.host.timing;

import static i750.simulator.db.Db.FASTEST_RATED_CLOCK;
import static i750.simulator.db.Db.LONGEST_PIXEL;
import static i750.simulator.db.Db.SLOWEST_LINE_RATE;
import static i750.simulator.db.Db.SLOWEST_RATED_CLOCK;

import i750.simulator.db.Bitmap;
import i750.simulator.db.DisplayDriver;
import i750.simulator.db.DisplayMode;
import i750.simulator.db.PixelFormat;
import i750.simulator.db.Raster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.Collectors;

/** The clock and register list that make one mode on the 82750DB. */
public final class DbTiming {
    /** T-cycles that hold the sync, the pipeline's delay and a line's transfer. */
    private static final int LEAST_BLANK = 40;

    private static final int LEAST_BLANK_LINES = 8;
    private static final int WORDS_A_LINE = 6;

    private final Mode mode;
    private final int bits;
    private final DisplayMode display;

    private DbTiming(Mode mode, int bits, DisplayMode display) {
        this.mode = mode;
        this.bits = bits;
        this.display = display;
    }

    /**
     * Works out {@code mode}, with the given clock, or else one that suits it.
     *
     * @throws ImpossibleMode if the chip cannot make it
     */
    public static DbTiming of(Mode mode, int bits, OptionalLong clock) {
        PixelFormat format = switch (bits) {
            case 8 -> PixelFormat.GREY8;
            case 16 -> PixelFormat.RGB16;
            case 32 -> PixelFormat.RGB32;
            default -> throw new ImpossibleMode("a pixel has 8, 16 or 32 bits, not " + bits);
        };
        if (mode.interlaced() && mode.height() % 2 != 0) {
            throw new ImpossibleMode("an interlaced picture needs an even height");
        }
        Raster raster = mode instanceof Mode.Size size ? choose(size, clock) : follow((Mode.Modeline) mode, clock);
        DisplayMode display;
        try {
            display = new DisplayMode(raster, mode.width(), mode.height(), format);
        } catch (IllegalArgumentException e) {
            throw new ImpossibleMode(String.valueOf(e.getMessage()));
        }
        display.problems().stream().findFirst().ifPresent(problem -> {
            throw new ImpossibleMode(problem.text());
        });
        return new DbTiming(mode, bits, display);
    }

    private static Raster follow(Mode.Modeline line, OptionalLong clock) {
        if (line.interlaced() && line.down().total() % 2 == 0) {
            throw new ImpossibleMode("the chip interlaces only a frame with an odd total of lines");
        }
        int time = pixelTime(
                clock.isPresent()
                        ? Math.rint((double) clock.getAsLong() / line.hertz())
                        : Math.ceil((double) SLOWEST_RATED_CLOCK / line.hertz()));
        long hertz = clock.orElse(line.hertz() * time);
        if (Math.abs((double) hertz / time / line.hertz() - 1) > 0.1) {
            throw new ImpossibleMode(
                    "a pixel lasts 1 to 14 whole clocks, so the nearest pixel rate that this clock gives is "
                            + Summary.megahertz(hertz / time));
        }
        Mode.Axis pixels = line.across();
        Mode.Axis across = new Mode.Axis(
                time * pixels.shown(),
                time * pixels.front() + time * pixels.total() % 2,
                time * pixels.sync(),
                time * pixels.back());
        return raster(hertz, across, line.down(), line.interlaced());
    }

    private static Raster choose(Mode.Size mode, OptionalLong clock) {
        int fields = mode.interlaced() ? 2 : 1;
        int leastLines = Math.max(
                mode.height() + fields * LEAST_BLANK_LINES, (int) (1.03 * SLOWEST_LINE_RATE / mode.frameRate()) + 1);
        int lines = Math.max(leastLines, mode.usualLines()) | (fields - 1);
        double usual = 1.25 * mode.width() * lines * mode.frameRate();
        int time = pixelTime(
                clock.isPresent()
                        ? Math.floor(1.05 * clock.getAsLong() / usual)
                        : Math.ceil(SLOWEST_RATED_CLOCK / usual));
        int shown = time * mode.width();
        int dots = Totals.roundUp(shown + Math.max(2 * LEAST_BLANK, shown / 4), 2);
        long hertz = clock.orElse(Math.max(
                SLOWEST_RATED_CLOCK, Math.min(FASTEST_RATED_CLOCK, Math.round(mode.frameRate() * dots * lines))));
        Totals totals = Totals.fit(mode, hertz, 2, shown + LEAST_BLANK, leastLines)
                .orElseThrow(() -> new ImpossibleMode(String.format(
                        Locale.ROOT,
                        "it needs a clock of at least %.1f MHz, but %s",
                        mode.frameRate() * (mode.width() + LEAST_BLANK) * leastLines / 1e6,
                        clock.isPresent() ? "has " + Summary.megahertz(hertz) : "the chip takes 7 to 28 MHz")));
        int blank = totals.clocks() - shown;
        int lead = Math.min(blank * 7 / 8, Math.max(LEAST_BLANK, totals.clocks() / 5));
        int sync = Math.max(2, Math.min(lead / 2, totals.clocks() / 13));
        int blankLines = totals.lines() - mode.height();
        int front = fields * Math.max(1, Math.min(3, blankLines / 8));
        int syncLines = fields * 3;
        return raster(
                hertz,
                new Mode.Axis(shown, blank - lead, sync, lead - sync),
                new Mode.Axis(mode.height(), front, syncLines, blankLines - front - syncLines),
                mode.interlaced());
    }

    private static int pixelTime(double clocks) {
        return (int) Math.max(1, Math.min(LONGEST_PIXEL, clocks));
    }

    private static Raster raster(long hertz, Mode.Axis across, Mode.Axis down, boolean interlaced) {
        int halves = interlaced ? 1 : 2;
        int left = across.sync() + across.back();
        int top = halves * (down.sync() + down.back()) / 2;
        return new Raster(
                hertz,
                across.total(),
                halves * down.total(),
                across.sync(),
                left,
                left + across.shown(),
                halves * down.sync(),
                top,
                top + halves * down.shown() / 2);
    }

    /** The lines of a host script that starts the mode. */
    public List<String> script() {
        Raster raster = display.raster();
        String clock = Summary.megahertz(raster.hertz()) + ", " + display.pixelTime() + " to a pixel";
        Totals totals = new Totals(raster.dots(), raster.interlaced() ? raster.halfLines() : raster.halfLines() / 2);
        List<String> lines = new ArrayList<>(Summary.of("82750DB", mode, bits, clock, raster.hertz(), totals));
        Bitmap bitmap = display.bitmapAt(0);
        int list = DisplayDriver.LIST;
        lines.add(String.format(
                Locale.ROOT,
                "# The picture is the first %d bytes of VRAM, as %s, with rows %d bytes apart.",
                display.bytes(),
                display.format().name().toLowerCase(Locale.ROOT),
                bitmap.pitch()));
        if (display.bytes() > list) {
            lines.add("# That overlaps the register list, which must be moved, and may need more VRAM.");
        }
        lines.add("db clock " + raster.hertz());
        int[] words = display.registers().words();
        for (int i = 0; i < words.length; i += WORDS_A_LINE) {
            lines.add(String.format(Locale.ROOT, "write32 0x%06X", list + 4 * i)
                    + Arrays.stream(words, i, Math.min(words.length, i + WORDS_A_LINE))
                            .mapToObj(word -> String.format(Locale.ROOT, " 0x%08X", word))
                            .collect(Collectors.joining()));
        }
        int second = raster.interlaced() ? bitmap.pitch() : 0;
        lines.add(String.format(
                Locale.ROOT,
                "set vptr=0x%06X vpitch=0 yodd=0 yeven=%d ypitch=%d",
                list,
                second,
                bitmap.pitch() + second));
        lines.add("db reset");
        return lines;
    }
}
