package i750.simulator.g332;

import static i750.isa.registers.G332Registers.BACK_PORCH;
import static i750.isa.registers.G332Registers.BOOT;
import static i750.isa.registers.G332Registers.BROAD_PULSE;
import static i750.isa.registers.G332Registers.CONTROL_A;
import static i750.isa.registers.G332Registers.DISPLAY;
import static i750.isa.registers.G332Registers.HALF_SYNC;
import static i750.isa.registers.G332Registers.LINE_START;
import static i750.isa.registers.G332Registers.LINE_TIME;
import static i750.isa.registers.G332Registers.SHORT_DISPLAY;
import static i750.isa.registers.G332Registers.TRANSFER_DELAY;
import static i750.isa.registers.G332Registers.VBLANK;
import static i750.isa.registers.G332Registers.VDISPLAY;
import static i750.isa.registers.G332Registers.VPOST_EQUALISE;
import static i750.isa.registers.G332Registers.VPRE_EQUALISE;
import static i750.isa.registers.G332Registers.VSYNC;

import i750.isa.registers.G332Registers;
import i750.isa.registers.Register;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** The raster that a set of G332 registers describes, and the data sheet's rules for it. */
public final class ScreenDescription {
    /** Pixels in a screen unit. */
    public static final int UNIT = 4;

    public static final int MIN_MULTIPLIER = 5;
    public static final int MAX_MULTIPLIER = 31;
    public static final long MIN_PLL_INPUT = 5_000_000;
    public static final long MAX_PLL_INPUT = 10_000_000;
    /** The rating of the fastest part. */
    public static final long MAX_DOT_CLOCK = 135_000_000;

    public static final int MIN_BACK_PORCH = 17;
    /** The simulator's own limit on a picture's width and height. */
    private static final int MAX_SIDE = 2048;

    /** The least {@link #lead} of parameters that are all above 1. With less, there is taken to be no raster. */
    private static final int MIN_LEAD = 2 * 2 + 2;

    /**
     * A rule that is broken.
     *
     * @param stops whether no picture can be made
     */
    public record Breach(Register register, String rule, boolean stops) {}

    private final ToIntFunction<Register> registers;
    private final long clockIn;

    public ScreenDescription(ToIntFunction<Register> registers, long clockIn) {
        this.registers = registers;
        this.clockIn = clockIn;
    }

    long dotClock() {
        return usesPll() ? clockIn * multiplier() : clockIn;
    }

    boolean interlaced() {
        return G332Registers.INTERLACE.get(get(CONTROL_A)) != 0;
    }

    public int width() {
        return UNIT * get(DISPLAY);
    }

    public int height() {
        return interlaced() ? get(VDISPLAY) : get(VDISPLAY) / 2;
    }

    long halfLinePixels() {
        return (long) UNIT * get(LINE_TIME) / 2;
    }

    /** The half line of a field at which its sync, with which it begins, is over. */
    int syncEnd() {
        return get(VSYNC);
    }

    int pictureStart() {
        return syncEnd() + get(VPOST_EQUALISE) + get(VBLANK);
    }

    int pictureEnd() {
        return pictureStart() + get(VDISPLAY);
    }

    int fieldHalfLines() {
        return pictureEnd() + get(VPRE_EQUALISE);
    }

    /** The gravest rule that is broken. One wrong value often breaks several, and that is the one to mend. */
    public Optional<Breach> check() {
        return checkClock().or(this::checkShape).or(this::checkMargins);
    }

    Optional<Breach> checkClock() {
        if (usesPll() && multiplier() < MIN_MULTIPLIER) {
            return stop(BOOT, "the PLL multiplier is %d, but must be 5 to 31", multiplier());
        }
        if (usesPll() && (clockIn < MIN_PLL_INPUT || clockIn > MAX_PLL_INPUT)) {
            return stop(BOOT, "the PLL needs an input of 5 to 10 MHz, but has %.3f MHz", clockIn / 1e6);
        }
        if (G332Registers.SLAVE.get(get(CONTROL_A)) != 0) {
            return stop(CONTROL_A, "slave mode (bit 3) waits for external sync, and this board supplies none");
        }
        return Optional.empty();
    }

    private Optional<Breach> checkShape() {
        for (Register register : new Register[] {DISPLAY, VDISPLAY, LINE_TIME}) {
            if (get(register) <= 1) {
                return tooSmall(register, true);
            }
        }
        if (get(LINE_TIME) <= lead() + get(DISPLAY)) {
            return stop(
                    LINE_TIME,
                    "LineTime is %d, but must exceed 2 x HalfSync + BackPorch + Display, which is %d",
                    get(LINE_TIME),
                    lead() + get(DISPLAY));
        }
        if (width() > MAX_SIDE || height() > MAX_SIDE) {
            return stop(
                    width() > MAX_SIDE ? DISPLAY : VDISPLAY,
                    "the picture is %dx%d, but the simulator's limit is %dx%d",
                    width(),
                    height(),
                    MAX_SIDE,
                    MAX_SIDE);
        }
        for (Register register : G332Registers.TIMING) {
            if (get(register) <= 1 && !register.equals(LINE_START)) {
                return tooSmall(register, lead() < MIN_LEAD);
            }
        }
        return Optional.empty();
    }

    private Optional<Breach> checkMargins() {
        int half = get(LINE_TIME) / 2;
        if (dotClock() > MAX_DOT_CLOCK) {
            return warn(BOOT, "the dot clock is %.3f MHz, but the fastest G332 is rated for 135 MHz", dotClock() / 1e6);
        }
        if (get(LINE_TIME) % 2 != 0) {
            return warn(LINE_TIME, "LineTime is %d, but must be even", get(LINE_TIME));
        }
        if (half <= lead() || half >= lead() + get(DISPLAY)) {
            return warn(
                    LINE_TIME,
                    "LineTime / 2 is %d, but must lie between 2 x HalfSync + BackPorch (%d) and that plus Display (%d)",
                    half,
                    lead(),
                    lead() + get(DISPLAY));
        }
        if (get(VDISPLAY) % 2 != (interlaced() ? 1 : 0)) {
            return interlaced()
                    ? warn(VDISPLAY, "an interlaced frame must show an odd number of lines, not %d", get(VDISPLAY))
                    : warn(VDISPLAY, "VDisplay is %d half lines, but a frame must show whole lines", get(VDISPLAY));
        }
        if (get(BACK_PORCH) < MIN_BACK_PORCH) {
            return warn(BACK_PORCH, "BackPorch is %d, but must exceed 16 screen units (64 pixels)", get(BACK_PORCH));
        }
        if (get(TRANSFER_DELAY) >= get(BACK_PORCH)) {
            return warn(
                    TRANSFER_DELAY,
                    "TransferDelay is %d, but must be less than BackPorch, which is %d",
                    get(TRANSFER_DELAY),
                    get(BACK_PORCH));
        }
        if (get(SHORT_DISPLAY) >= half - lead()) {
            return warn(
                    SHORT_DISPLAY,
                    "ShortDisplay is %d, but must be less than LineTime / 2 - (2 x HalfSync + BackPorch), which is %d",
                    get(SHORT_DISPLAY),
                    half - lead());
        }
        if (get(TRANSFER_DELAY) > get(SHORT_DISPLAY)) {
            return warn(
                    TRANSFER_DELAY,
                    "TransferDelay is %d, but must not exceed ShortDisplay, which is %d",
                    get(TRANSFER_DELAY),
                    get(SHORT_DISPLAY));
        }
        if (get(BROAD_PULSE) >= half) {
            return warn(
                    BROAD_PULSE,
                    "BroadPulse is %d, but must be less than LineTime / 2, which is %d",
                    get(BROAD_PULSE),
                    half);
        }
        return Optional.empty();
    }

    /** Screen units from the start of a line to its picture. */
    private int lead() {
        return 2 * get(HALF_SYNC) + get(BACK_PORCH);
    }

    private boolean usesPll() {
        return G332Registers.PLL.get(get(BOOT)) != 0;
    }

    private int multiplier() {
        return G332Registers.MULTIPLIER.get(get(BOOT));
    }

    private int get(Register register) {
        return registers.applyAsInt(register);
    }

    private Optional<Breach> tooSmall(Register register, boolean stops) {
        String rule = "it is " + get(register) + ", but every timing parameter must be greater than 1";
        return Optional.of(new Breach(register, rule, stops));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static Optional<Breach> stop(Register register, String rule, Object... values) {
        return Optional.of(new Breach(register, String.format(Locale.ROOT, rule, values), true));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static Optional<Breach> warn(Register register, String rule, Object... values) {
        return Optional.of(new Breach(register, String.format(Locale.ROOT, rule, values), false));
    }
}
