package i750.host.timing;

import static i750.isa.registers.G332Registers.BACK_PORCH;
import static i750.isa.registers.G332Registers.BOOT;
import static i750.isa.registers.G332Registers.BROAD_PULSE;
import static i750.isa.registers.G332Registers.CONTROL_A;
import static i750.isa.registers.G332Registers.DEPTH;
import static i750.isa.registers.G332Registers.DISPLAY;
import static i750.isa.registers.G332Registers.ENABLE;
import static i750.isa.registers.G332Registers.HALF_SYNC;
import static i750.isa.registers.G332Registers.INTERLACE;
import static i750.isa.registers.G332Registers.INTERLEAVE;
import static i750.isa.registers.G332Registers.LINE_START;
import static i750.isa.registers.G332Registers.LINE_TIME;
import static i750.isa.registers.G332Registers.MASK;
import static i750.isa.registers.G332Registers.MEM_INIT;
import static i750.isa.registers.G332Registers.MULTIPLIER;
import static i750.isa.registers.G332Registers.PLL;
import static i750.isa.registers.G332Registers.SHORT_DISPLAY;
import static i750.isa.registers.G332Registers.TOP_OF_SCREEN;
import static i750.isa.registers.G332Registers.TRANSFER_DELAY;
import static i750.isa.registers.G332Registers.VBLANK;
import static i750.isa.registers.G332Registers.VDISPLAY;
import static i750.isa.registers.G332Registers.VPOST_EQUALISE;
import static i750.isa.registers.G332Registers.VPRE_EQUALISE;
import static i750.isa.registers.G332Registers.VSYNC;
import static i750.simulator.g332.ScreenDescription.MAX_DOT_CLOCK;
import static i750.simulator.g332.ScreenDescription.MIN_BACK_PORCH;
import static i750.simulator.g332.ScreenDescription.UNIT;

import i750.isa.registers.Register;
import i750.simulator.bus.Bus;
import i750.simulator.g332.G332;
import i750.simulator.g332.ScreenDescription;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** The crystal and registers that make one mode on the G332. */
public final class G332Timing {
    private static final List<Integer> DEPTHS = List.of(1, 2, 4, 8, 15, 16);
    private static final int MIN_LEAD = 2 * 2 + MIN_BACK_PORCH;
    /** The data sheet's floor for the transfer delay, which ShortDisplay must match. */
    private static final int MIN_DELAY = 4;

    private static final int USUAL_DELAY = 10;
    /** The data sheet does not explain LineStart; this is what the BSD drivers write. */
    private static final int USUAL_LINE_START = 0x10;

    private static final int VRAM_ROW_BITS = 512 * 32;
    private static final long FASTEST_1990_PART = 110_000_000;

    /** A crystal and the PLL's multiplier, which is 0 if the crystal is the dot clock. */
    private record Source(long crystal, int multiplier) {
        /** The nearest that a given crystal comes to {@code hertz}. */
        static Source nearest(long crystal, double hertz) {
            if (crystal < ScreenDescription.MIN_PLL_INPUT
                    || crystal > ScreenDescription.MAX_PLL_INPUT
                    || hertz < 1.3 * crystal) {
                return new Source(crystal, 0);
            }
            long most = Math.min(ScreenDescription.MAX_MULTIPLIER, MAX_DOT_CLOCK / crystal);
            return new Source(crystal, (int)
                    Math.max(ScreenDescription.MIN_MULTIPLIER, Math.min(most, Math.round(hertz / crystal))));
        }

        /** A crystal cut for {@code hertz}. */
        static Source exact(long hertz) {
            int multiplier = (int) (hertz / G332.DEFAULT_CLOCK_IN);
            return multiplier < ScreenDescription.MIN_MULTIPLIER
                    ? new Source(hertz, 0)
                    : new Source(hertz / multiplier, multiplier);
        }

        long hertz() {
            return crystal * Math.max(1, multiplier);
        }

        boolean isWithin(double hertz, double below, double above) {
            return hertz() >= hertz * (1 - below) && hertz() <= hertz * (1 + above);
        }

        String describe() {
            return Summary.megahertz(hertz())
                    + (multiplier == 0
                            ? ", without the PLL"
                            : " (" + Summary.megahertz(crystal) + " x " + multiplier + ")");
        }
    }

    private final Mode mode;
    private final int bits;
    private final Source source;
    private final Map<Register, Integer> registers = new LinkedHashMap<>();

    /**
     * Works out {@code mode}, with the given crystal, or else the board's own if that will do.
     *
     * @throws ImpossibleMode if the chip cannot make it
     */
    public static G332Timing of(Mode mode, int bits, OptionalLong crystal) {
        if (!DEPTHS.contains(bits)) {
            throw new ImpossibleMode("a pixel has 1, 2, 4, 8, 15 or 16 bits, not " + bits);
        }
        if (mode.width() % UNIT != 0) {
            throw new ImpossibleMode("the width must be a multiple of the screen unit, which is 4 pixels");
        }
        if (mode.interlaced() && mode.height() % 2 == 0) {
            throw new ImpossibleMode(
                    "an interlaced frame must show an odd number of lines, such as " + (mode.height() - 1));
        }
        G332Timing timing = mode instanceof Mode.Size size
                ? choose(size, bits, crystal)
                : follow((Mode.Modeline) mode, bits, crystal);
        if (timing.source.crystal() < G332.MIN_CLOCK_IN || timing.source.crystal() > MAX_DOT_CLOCK) {
            throw new ImpossibleMode("the crystal would run at " + Summary.megahertz(timing.source.crystal())
                    + ", but the board takes 0.1 to 135 MHz");
        }
        new ScreenDescription(timing::get, timing.source.crystal()).check().ifPresent(breach -> {
            throw new ImpossibleMode(breach.register().name() + ": " + breach.rule());
        });
        return timing;
    }

    private static G332Timing follow(Mode.Modeline line, int bits, OptionalLong crystal) {
        if (line.hertz() > MAX_DOT_CLOCK) {
            throw tooFast(line.hertz());
        }
        Source source = Source.nearest(crystal.orElse(G332.DEFAULT_CLOCK_IN), (double) line.hertz());
        if (crystal.isEmpty() && !source.isWithin((double) line.hertz(), 0.001, 0.001)) {
            source = Source.exact(line.hertz());
        } else if (!source.isWithin((double) line.hertz(), 0.1, 0.1)) {
            throw new ImpossibleMode("the nearest dot clock that this crystal gives is " + source.describe());
        }
        return new G332Timing(line, bits, source, line.across(), line.down());
    }

    private static G332Timing choose(Mode.Size mode, int bits, OptionalLong crystal) {
        int leastClocks = Totals.roundUp(
                Math.max(mode.width() + UNIT * (MIN_LEAD + 1), 2 * UNIT * (MIN_LEAD + MIN_DELAY + 1)), 2 * UNIT);
        int leastLines = mode.height() + 8;
        double slowest = mode.frameRate() * leastClocks * leastLines;
        if (slowest > MAX_DOT_CLOCK) {
            throw tooFast(Math.round(slowest));
        }
        int usualClocks = Totals.roundUp(Math.max(leastClocks, mode.width() * 5 / 4), 2 * UNIT);
        double usual = Math.min(MAX_DOT_CLOCK, mode.frameRate() * usualClocks * mode.usualLines());
        Source source = Source.nearest(crystal.orElse(G332.DEFAULT_CLOCK_IN), usual);
        Optional<Totals> totals = Totals.fit(mode, source.hertz(), 2 * UNIT, leastClocks, leastLines);
        if (crystal.isEmpty() && (!source.isWithin(usual, 0.1, 0.3) || source.hertz() < 1.02 * slowest)) {
            source = Source.exact(Math.round(usual));
            totals = Totals.fit(mode, source.hertz(), 2 * UNIT, leastClocks, leastLines);
        }
        if (totals.isEmpty()) {
            throw new ImpossibleMode("it needs a dot clock of at least " + Summary.megahertz(Math.round(slowest))
                    + ", and this crystal gives " + source.describe());
        }
        return new G332Timing(mode, bits, source, across(mode, totals.get()), down(mode, totals.get()));
    }

    /** Shares out a line's blanking so that the picture straddles the middle of the line, as the chip needs. */
    private static Mode.Axis across(Mode mode, Totals totals) {
        int line = totals.clocks() / UNIT;
        int shown = mode.width() / UNIT;
        int least = Math.max(MIN_LEAD, line / 2 - shown + 1);
        int lead = Math.max(least, Math.min((line - shown) * 7 / 8, line / 2 - MIN_DELAY - 1));
        int sync = 2 * Math.max(2, Math.min(line / 22, (lead - MIN_BACK_PORCH) / 2));
        return new Mode.Axis(mode.width(), UNIT * (line - shown - lead), UNIT * sync, UNIT * (lead - sync));
    }

    private static Mode.Axis down(Mode mode, Totals totals) {
        int blank = totals.lines() - mode.height();
        int sync = Math.max(2, Math.min(blank / 4, mode.interlaced() ? 6 : 3));
        return new Mode.Axis(mode.height(), sync, sync, blank - 2 * sync);
    }

    private static ImpossibleMode tooFast(long hertz) {
        return new ImpossibleMode(String.format(
                Locale.ROOT,
                "it needs a dot clock of at least %.1f MHz, but the fastest G332 is rated for 135 MHz",
                hertz / 1e6));
    }

    private G332Timing(Mode mode, int bits, Source source, Mode.Axis across, Mode.Axis down) {
        this.mode = mode;
        this.bits = bits;
        this.source = source;
        int line = 2 * Math.round(across.total() / (2f * UNIT));
        int halfSync = Math.round(across.sync() / (2f * UNIT));
        int lead = Math.round((float) (across.sync() + across.back()) / UNIT);
        int shortDisplay = line / 2 - lead - 1;
        int delay = Math.max(2, Math.min(USUAL_DELAY, shortDisplay));
        int halves = mode.interlaced() ? 1 : 2;
        int equalise = Math.max(2, Math.min(halves * down.sync(), halves * down.back() - 2));
        boolean trueColour = bits > 8;
        registers.put(BOOT, source.multiplier() == 0 ? 0 : (int) (PLL.mask() | MULTIPLIER.of(source.multiplier())));
        registers.put(HALF_SYNC, halfSync);
        registers.put(BACK_PORCH, lead - 2 * halfSync);
        registers.put(DISPLAY, across.shown() / UNIT);
        registers.put(SHORT_DISPLAY, Math.max(2, shortDisplay));
        registers.put(BROAD_PULSE, Math.max(2, line / 2 - 2 * halfSync));
        registers.put(VSYNC, halves * down.sync());
        registers.put(VPRE_EQUALISE, halves * down.front());
        registers.put(VPOST_EQUALISE, equalise);
        registers.put(VBLANK, halves * down.back() - equalise);
        registers.put(VDISPLAY, halves * down.shown());
        registers.put(LINE_TIME, line);
        registers.put(LINE_START, USUAL_LINE_START);
        registers.put(MEM_INIT, VRAM_ROW_BITS / Math.min(8, bits) / UNIT - delay);
        registers.put(TRANSFER_DELAY, delay);
        registers.put(MASK, 0xFFFFFF);
        registers.put(TOP_OF_SCREEN, 0);
        registers.put(CONTROL_A, (int) (ENABLE.mask()
                | INTERLACE.of(mode.interlaced() ? 1 : 0)
                | INTERLEAVE.of(trueColour ? 1 : 0)
                | DEPTH.of(DEPTHS.indexOf(bits))));
    }

    private int get(Register register) {
        return registers.getOrDefault(register, 0);
    }

    public long crystal() {
        return source.crystal();
    }

    /** The registers, in the order in which they are written after a reset. */
    public Map<Register, Integer> registers() {
        return Collections.unmodifiableMap(registers);
    }

    /** The lines of a host script that starts the mode. */
    public List<String> script() {
        int halfLines = get(VSYNC) + get(VPRE_EQUALISE) + get(VPOST_EQUALISE) + get(VBLANK) + get(VDISPLAY);
        Totals totals = new Totals(UNIT * get(LINE_TIME), mode.interlaced() ? halfLines : halfLines / 2);
        List<String> lines = new ArrayList<>(Summary.of("G332", mode, bits, source.describe(), source.hertz(), totals));
        if (source.hertz() > FASTEST_1990_PART) {
            lines.add("# This needs the 135 MHz part.");
        }
        long bytes = (long) mode.width() * mode.height() * (bits == 15 ? 16 : bits) / 8;
        lines.add("# The picture is the first " + bytes + " bytes of VRAM"
                + (bytes > Bus.DEFAULT_VRAM ? ", which is more than the board has by default." : "."));
        lines.add("# It is black until the palette is written; `g332 ramp` fills that with greys.");
        lines.add("g332 reset");
        lines.add("g332 clock " + source.crystal());
        registers.forEach((register, value) -> lines.add(
                String.format(Locale.ROOT, "write32 0x%06X 0x%06X  # %s", register.address(), value, register.name())));
        return lines;
    }
}
