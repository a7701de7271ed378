package i750.simulator.db;

import i750.isa.registers.Chip;
import i750.isa.registers.DbRegisters;
import i750.isa.registers.Register;
import i750.media.Picture;
import i750.simulator.chip.Display;
import i750.simulator.chip.Wiring;
import i750.simulator.clock.Clock;
import i750.simulator.pb.Pb;
import i750.simulator.state.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The chip as the board sees it: its clock and reset pins, and its picture. It has no address on the bus. */
public final class Db implements Display {
    /** A clock outside these bounds is taken as the nearer one. */
    public static final long SLOWEST_CLOCK = 100_000;

    public static final long FASTEST_CLOCK = 100_000_000;

    /** The clocks that the data sheet allows. */
    public static final long SLOWEST_RATED_CLOCK = 7_000_000;

    public static final long FASTEST_RATED_CLOCK = 28_000_000;

    /** The fewest lines a second that keep VRAM refreshed. */
    public static final int SLOWEST_LINE_RATE = 4000;

    /** The most T-cycles in a pixel. */
    public static final int LONGEST_PIXEL = 14;

    private static final String TITLE = "82750DB";
    private static final long DEFAULT_CLOCK = 25_175_000;

    /** The second line of every field loads a list. */
    private static final int LIST_LINE = 1;

    /** After a reset, VODD takes 16 T-cycles and REGX 256, before the first word. */
    private static final int RESET_DOTS = 16 + 256;

    /** The T-cycles that a word takes at the transfer rate that a reset selects. */
    private static final int RESET_WORD_DOTS = 3;

    private static final String NEVER_STARTED = "its RESETB# pin has not been pulsed: "
            + "point vptr at a register list and use `db reset`, or use `db mode`";

    private final Wiring wiring;
    private final LoadedRegisters registers = new LoadedRegisters();
    private final WorkingPointers pointers;
    private final ListLoader loader;
    private final Chroma chroma;
    private final FrameAssembler screen;
    private final SyncGenerator beam;
    private final List<Runnable> listeners = new ArrayList<>();
    private Keyer keyer = scan -> null;

    private Supplier<Resets> resetPins = () -> Resets.NONE;

    /** The resets that the chip obeys. It looks at its pins as each line starts. */
    private Resets resets = Resets.NONE;

    private Timing timing = Timing.of(registers);
    private PixelMode mode = PixelMode.of(registers);
    private int decodedVersion;

    private long boardClock = DEFAULT_CLOCK;
    private long selectedClock;

    /** Whether the clock or the resets have changed since the rules were last checked. */
    private boolean clockIsNew;

    private String whyStopped = NEVER_STARTED;
    private long fields;
    private long lines;

    public Db(Wiring wiring, Pb pb) {
        this.wiring = wiring;
        pointers = new WorkingPointers(pb);
        loader = new ListLoader(wiring.bus(), registers, this::report);
        chroma = new Chroma(wiring.bus(), pointers);
        screen = new FrameAssembler(wiring.bus(), registers, chroma);
        beam = new SyncGenerator(wiring.clock(), DEFAULT_CLOCK, new Sequence());
    }

    /** Pulses RESETB#. The first list is loaded at once, and the first field starts when that would have ended. */
    public void reset() {
        stop("it is held in reset (RESETB#)");
        registers.reset();
        pointers.startField(false, false);
        int words = load(ListLoader.FIRST_LIMIT);
        if (words > 0) {
            beam.start(RESET_DOTS + RESET_WORD_DOTS * words);
        }
    }

    /** Connects HRESET# and VRESET#, which act only under genlock. */
    public void connectResets(Supplier<Resets> pins) {
        resetPins = pins;
    }

    /** Sets the clock that the board gives the chip while no program has selected one. */
    public void setBoardClock(long hertz) {
        boardClock = hertz;
        selectClock(selectedClock);
    }

    /** Selects a clock as a program does, or with 0 goes back to the board's. */
    public void selectClock(long hertz) {
        selectedClock = hertz;
        beam.setHertz(Math.max(SLOWEST_CLOCK, Math.min(FASTEST_CLOCK, hertz == 0 ? boardClock : hertz)));
        clockIsNew = true;
        decode();
    }

    /** An entry of the CLUT: U or blue in bits 23:16, V or red in 15:8, and Y or green in 7:0. */
    public int paletteEntry(int index) {
        return registers.clut[index];
    }

    public long clockHertz() {
        return beam.hertz();
    }

    public void setKeyer(Keyer keyer) {
        this.keyer = keyer;
    }

    /** The last finished frame as it left the chip, with its alpha and border; null if it had no picture. */
    public @Nullable Scan scan() {
        return screen.scan();
    }

    /** Loads the next list, and gives its length, or 0 if the chip has stopped. */
    private int load(int limit) {
        ListLoader.Result result = loader.load(pointers.nextList(), limit);
        if (result instanceof ListLoader.Refused refused) {
            pointers.shutDown();
            screen.blackOut(keyer);
            fail(refused.problem());
        }
        return result instanceof ListLoader.Loaded loaded && accept() ? loaded.words() : 0;
    }

    /** Takes up a change of registers or clock, and says whether there is still a raster. */
    private boolean accept() {
        if (decodedVersion == registers.version && !clockIsNew) {
            return true;
        }
        clockIsNew = false;
        Chroma.Mode before = mode.chroma();
        resets = obeyedResets();
        decode();
        if (!mode.chroma().equals(before)) {
            chroma.stop();
        }

        Optional<Problem> impossible = RegisterRules.noRaster(registers, timing);
        impossible.ifPresentOrElse(
                this::fail,
                () -> RegisterRules.check(registers, timing, beam.hertz()).forEach(this::report));
        return impossible.isEmpty();
    }

    private Resets obeyedResets() {
        return registers.has(DbRegisters.MISC, DbRegisters.GENLOCK) ? resetPins.get() : Resets.NONE;
    }

    private void decode() {
        decodedVersion = registers.version;
        timing = Timing.of(registers, resets, beam.hertz());
        mode = PixelMode.of(registers);
    }

    private void fail(Problem problem) {
        report(new Problem(problem.register(), problem.message() + "; the display stops until the next reset"));
        stop("it stopped at " + Clock.describe(wiring.clock().now) + ": " + problem.text());
    }

    private void stop(String why) {
        whyStopped = why;
        beam.stop();
        screen.abandon();
    }

    private void report(Problem problem) {
        wiring.reports().device(TITLE, problem.register(), problem.message());
    }

    /** What the chip does at each point of the raster. */
    private final class Sequence implements SyncGenerator.Events {
        @Override
        public Timing timing() {
            return timing;
        }

        @Override
        public Resets resets() {
            return resets;
        }

        @Override
        public void fieldStarts() {
            pointers.startField(beam.even, timing.interlaced());
            chroma.stop();
            if (!beam.even) {
                screen.abandon();
            }
        }

        @Override
        public void lineStarts() {
            Resets obeyed = obeyedResets();
            if (!obeyed.equals(resets)) {
                resets = obeyed;
                clockIsNew = true;
                decode();
            }
            lines++;
            if (beam.line >= 0) {
                screen.surround(timing, mode, beam.line, beam.even);
            }
            if (timing.refreshes(beam.line)) {
                pointers.refresh();
            }
        }

        @Override
        public void lineMark() {
            pointers.countLine();
        }

        @Override
        public void formatLoad() {
            pointers.formatLoad();
        }

        @Override
        public void transfers() {
            int words = 0;
            if (beam.line == LIST_LINE || beam.line == timing.listLine()) {
                words = load(ListLoader.LIMIT);
                if (words == 0) {
                    return;
                }
            }
            int line = beam.line + 1;
            int top = timing.top();
            boolean fetchedChroma = false;
            if (mode.chroma().samples() > 0 && line >= top - Chroma.LEAD && line < timing.bottom()) {
                fetchedChroma = chroma.transfer(mode.chroma(), line - top);
            } else {
                chroma.stop();
            }
            if (timing.shows(line)) {
                if (words > 0) {
                    checkListTime(words, fetchedChroma);
                }
                int address = pointers.nextLine(mode.lineReplicate() && (line - top) % 2 == 0);
                if (!screen.draw(timing, mode, line, beam.even, address)) {
                    report(Problem.of(
                            DbRegisters.ACTIVE_STOP,
                            "the simulator keeps only %d rows of %d pixels",
                            Scan.LIMIT,
                            Scan.LIMIT));
                }
            }
        }

        private void checkListTime(int words, boolean withChroma) {
            int needed = mode.transferDots(words) + (withChroma ? mode.chromaDots() : 0) + mode.transferDots(0);
            int spare = timing.spareDots();
            if (needed > spare) {
                report(Problem.of(
                        DbRegisters.REGX,
                        "the list on line %d and the next line's %s take %d T-cycles, but only %d lie between active lines; a real chip would cut them short",
                        beam.line,
                        withChroma ? "VU and bitmap transfers" : "transfer",
                        needed,
                        spare));
            }
        }

        @Override
        public void fieldEnds(boolean even) {
            fields++;
            if (timing.interlaced() && !even) {
                return;
            }
            if (screen.finish(timing, keyer)) {
                listeners.forEach(Runnable::run);
            } else {
                RegisterRules.noPicture(registers, timing).ifPresent(Db.this::report);
            }
        }
    }

    @Override
    public String title() {
        return TITLE;
    }

    @Override
    public boolean isRunning() {
        return beam.running;
    }

    @Override
    public String whyStopped() {
        return whyStopped;
    }

    @Override
    public String whyNoFrame() {
        return RegisterRules.noPicture(registers, timing)
                .filter(problem -> isRunning())
                .map(Problem::text)
                .orElseGet(Display.super::whyNoFrame);
    }

    @Override
    public long fields() {
        return fields;
    }

    @Override
    public long lines() {
        return lines;
    }

    @Override
    public boolean inVerticalSync() {
        return beam.running && Timing.within(beam.halfLine, timing.syncStart(), timing.syncStop());
    }

    @Override
    public @Nullable Picture frame() {
        return screen.picture();
    }

    @Override
    public int white() {
        return screen.isKeyed() || registers.has(DbRegisters.MISC, DbRegisters.BYPASS_MATRIX) ? 255 : Matrix.WHITE;
    }

    @Override
    public Rate frameRate() {
        if (resets.endFields()) {
            return new Rate(resets.fields().numerator(), resets.fields().denominator() * (timing.interlaced() ? 2 : 1));
        }
        long lines = timing.interlaced() ? timing.halfLines() : timing.lines();
        return new Rate(beam.hertz(), Math.max(1, lines * timing.dots()));
    }

    @Override
    public OptionalInt addressOf(int x, int y) {
        return screen.addressOf(x, y);
    }

    @Override
    public void onFrame(Runnable listener) {
        listeners.add(listener);
    }

    @Override
    public Chip chip() {
        return DbRegisters.CHIP;
    }

    @Override
    public long peek(Register register) {
        return registers.get(register);
    }

    /** Loads one register as a list would. The list in VRAM is not changed, and is loaded again in the next field. */
    @Override
    public void poke(Register register, long value) {
        registers.load(register.address(), (int) value);
        if (beam.running) {
            accept();
        } else {
            decode();
        }
    }

    @Override
    public void state(State state) {
        state.part("registers", registers);
        state.part("pointers", pointers);
        state.part("chroma", chroma);
        state.part("screen", screen);
        state.part("beam", beam);
        boardClock = state.of("boardClock", boardClock);
        selectedClock = state.of("selectedClock", selectedClock);
        whyStopped = state.of("whyStopped", whyStopped);
        fields = state.of("fields", fields);
        lines = state.of("lines", lines);
        clockIsNew = state.of("clockIsNew", clockIsNew);
        resets = resets.through(state);
        if (state.isRestoring()) {
            decode();
        }
    }
}
