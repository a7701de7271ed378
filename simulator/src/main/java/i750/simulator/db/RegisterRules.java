package i750.simulator.db;

import static i750.isa.registers.DbRegisters.ACTIVE_START;
import static i750.isa.registers.DbRegisters.ACTIVE_STOP;
import static i750.isa.registers.DbRegisters.BASE;
import static i750.isa.registers.DbRegisters.GENERAL;
import static i750.isa.registers.DbRegisters.MISC;
import static i750.isa.registers.DbRegisters.PIXEL;

import i750.isa.registers.DbRegisters;
import i750.isa.registers.Register;
import i750.simulator.clock.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What the data sheet asks of the registers. The chip corrects nothing, so these are all that warns a programmer. */
final class RegisterRules {
    private static final int SHORTEST_LINE = 20;
    private static final int SHORTEST_FIELD = 4;

    /** The PB's cycles that a refresh request ties it up for. */
    private static final int REFRESH_CYCLES = 8;

    private static final List<Register> HORIZONTAL_POSITIONS = List.of(
            DbRegisters.REGX,
            DbRegisters.HLIN,
            DbRegisters.DFL,
            ACTIVE_START,
            DbRegisters.BLANK_START,
            DbRegisters.BLANK_STOP,
            DbRegisters.SYNC_STOP);

    private final LoadedRegisters registers;
    private final Timing timing;
    private final PixelMode mode;
    private final List<Problem> problems = new ArrayList<>();

    private RegisterRules(LoadedRegisters registers, Timing timing) {
        this.registers = registers;
        this.timing = timing;
        this.mode = PixelMode.of(registers);
    }

    /** Why these registers make no raster at all, if they do not. */
    static Optional<Problem> noRaster(LoadedRegisters registers, Timing timing) {
        if (timing.dots() >= SHORTEST_LINE && 2 * timing.lines() >= SHORTEST_FIELD) {
            return Optional.empty();
        }
        return Optional.of(Problem.of(
                BASE,
                "impossible timing: a line has %d T-cycles and a field %d half lines, but they need %d and %d%s",
                timing.dots(),
                timing.halfLines(),
                SHORTEST_LINE,
                SHORTEST_FIELD,
                registers.has(MISC, DbRegisters.ENABLE)
                        ? ""
                        : " (the list was read as an 82750DA's, because it does not set DB_MISC_ENABLE)"));
    }

    /** Why a field under these registers has no pixel in it, if it has none. */
    static Optional<Problem> noPicture(LoadedRegisters registers, Timing timing) {
        RegisterRules rules = new RegisterRules(registers, timing);
        rules.picture();
        return rules.problems.stream().findFirst();
    }

    /** Every other rule that they break, with a clock of {@code hertz}. */
    static List<Problem> check(LoadedRegisters registers, Timing timing, long hertz) {
        RegisterRules rules = new RegisterRules(registers, timing);
        rules.clock(hertz);
        rules.controls();
        rules.positions();
        if (noPicture(registers, timing).isEmpty()) {
            rules.activeRegion();
            rules.blanking();
            rules.bandwidth();
            rules.refresh(hertz);
        }
        return rules.problems;
    }

    private void picture() {
        Timing.Position start = timing.activeStart();
        Timing.Position stop = timing.activeStop();
        require(mode.bytes() != 0, PIXEL, "there is no picture, because DEPTH is not 1, 2 or 4");
        require(mode.halves() != 0, PIXEL, "there is no picture, because TIME is no code for a pixel time");
        require(
                stop.dot() > start.dot() && stop.line() > start.line(),
                ACTIVE_STOP,
                "there is no picture, because it stops (T-cycle %d, line %d) no later than it starts (%d, %d)",
                stop.dot(),
                stop.line(),
                start.dot(),
                start.line());
        require(
                start.dot() < timing.dots() && timing.top() < timing.lines(),
                ACTIVE_START,
                "there is no picture, because it starts (T-cycle %d, line %d + 5) outside the raster of %d by %d",
                start.dot(),
                start.line(),
                timing.dots(),
                timing.lines());
    }

    private void clock(long hertz) {
        if (hertz < Db.SLOWEST_RATED_CLOCK || hertz > Db.FASTEST_RATED_CLOCK) {
            problems.add(new Problem(
                    "FREQIN",
                    String.format(Locale.ROOT, "the clock is %.3f MHz, and the chip takes 7 to 28", hertz / 1e6)));
        }
        require(
                hertz / timing.dots() >= Db.SLOWEST_LINE_RATE,
                BASE,
                "the line rate is %d Hz, and VRAM refresh needs at least %d",
                hertz / timing.dots(),
                Db.SLOWEST_LINE_RATE);
    }

    private void controls() {
        require(registers.get(MISC, DbRegisters.TRANSFER) != 3, MISC, "TRANSFER is 3, which selects no rate");
        require(
                !registers.has(MISC, DbRegisters.DIGITIZE),
                MISC,
                "DIGITIZE is set, but this board captures through the VSCGA and the bit does nothing");
        require(!registers.has(GENERAL, DbRegisters.SYNC_TEST), GENERAL, "SYNC_TEST must be clear");
        require(
                !registers.has(MISC, DbRegisters.ENABLE) || registers.get(GENERAL, DbRegisters.VBLEN) >= 2,
                GENERAL,
                "VBLEN must be at least 2, or the PB may miss the codes sent to it");
        require(
                mode.doubles() || !mode.interpolates(),
                GENERAL,
                "Y interpolation needs a whole pixel time of at least 2 T-cycles, and is left out");
        require(
                mode.readDelay() >= requestDots(),
                PIXEL,
                "SCLK_DELAY is %d T-cycles, so reading starts before the request for the data, which VBLEN holds for %d, is over",
                mode.readDelay(),
                requestDots());
    }

    /** How long a code is held on the VBUS. */
    private int requestDots() {
        return registers.get(GENERAL, DbRegisters.VBLEN);
    }

    private void positions() {
        boolean loadsFormat = timing.formatLoad().line() < timing.lines();
        for (Register register : HORIZONTAL_POSITIONS) {
            boolean used = registers.wasLoaded(register) && (loadsFormat || !register.equals(DbRegisters.DFL));
            require(
                    !used || registers.get(register, DbRegisters.DOT) != 0,
                    register,
                    "a horizontal position of 0 is not allowed; the line's total, %d, stands for it",
                    timing.dots());
        }
        String late = "T-cycle %d is past the line's end, so %s";
        require(timing.markDot() <= timing.dots(), DbRegisters.HLIN, late, timing.markDot(), "lcnt never counts");
        int formatDot = timing.formatLoad().dot();
        require(!loadsFormat || formatDot <= timing.dots(), DbRegisters.DFL, late, formatDot, "DFL is never sent");
        require(
                timing.refreshDot() <= timing.dots(),
                DbRegisters.REGX,
                late,
                timing.refreshDot(),
                "VRAM is never refreshed");
    }

    /** The requests of an active line are for V or U, if it needs them, and then for the bitmap. */
    private void refresh(long hertz) {
        int busy = (int) ((REFRESH_CYCLES * hertz + Clock.HERTZ - 1) / Clock.HERTZ);
        for (int request : new int[] {timing.transferDot(), timing.transferDot() + mode.chromaDots()}) {
            int after = Math.floorMod(request - timing.refreshDot(), timing.dots());
            boolean collides = after < busy || timing.dots() - after < requestDots();
            if (collides && timing.refreshDot() <= timing.dots()) {
                problems.add(Problem.of(
                        DbRegisters.REGX,
                        "refresh at T-cycle %d ties the PB up for %d, and so collides with the transfer request at T-cycle %d",
                        timing.refreshDot(),
                        busy,
                        request % timing.dots()));
                return;
            }
        }
    }

    private void activeRegion() {
        Timing.Position stop = timing.activeStop();
        require(
                stop.dot() <= timing.dots() && timing.bottom() <= timing.lines(),
                ACTIVE_STOP,
                "the picture stops (T-cycle %d, line %d + 5) outside the raster of %d by %d, and is cut off",
                stop.dot(),
                stop.line(),
                timing.dots(),
                timing.lines());
        require(
                2 * timing.activeDots() % mode.halves() == 0,
                ACTIVE_STOP,
                "the active width of %d T-cycles is not a whole number of pixels of %.1f",
                timing.activeDots(),
                mode.halves() / 2.0);
    }

    private void blanking() {
        int left = timing.activeStart().dot();
        int top = timing.top();
        int bottom = Math.min(timing.bottom(), timing.lines());
        Timing.Position start = timing.blankStart();
        Timing.Position stop = timing.blankStop();
        boolean startsBlank = Timing.within(left, start.dot(), stop.dot()) || timing.blanks(2 * top);
        boolean endsBlank = (start.dot() > left && start.dot() < left + timing.activeDots())
                || (start.line() + 1 > 2 * top && start.line() + 1 < 2 * bottom);
        String overlap = "blanking overlaps the active region, so a monitor would hide some of the picture";
        require(!startsBlank, DbRegisters.BLANK_STOP, overlap);
        require(startsBlank || !endsBlank, DbRegisters.BLANK_START, overlap);
    }

    private void bandwidth() {
        require(
                mode.bytes() * mode.wordDots() <= 2 * mode.halves(),
                PIXEL,
                "pixels of %d bytes every %.1f T-cycles need a faster DB_MISC_TRANSFER than a word in %d",
                mode.bytes(),
                mode.halves() / 2.0,
                mode.wordDots());
        int needed = mode.chromaDots() + mode.transferDots(0);
        int spare = timing.spareDots();
        require(
                needed <= spare,
                PIXEL,
                "a line's transfers take %d T-cycles, but only %d lie between active lines",
                needed,
                spare);
    }

    private void require(boolean holds, Register register, String format, Object... arguments) {
        if (!holds) {
            problems.add(Problem.of(register, format, arguments));
        }
    }
}
