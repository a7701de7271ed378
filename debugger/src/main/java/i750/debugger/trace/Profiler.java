package i750.debugger.trace;

import i750.host.script.Run;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.image.Program;
import i750.simulator.board.Board;
import i750.simulator.bus.Master;
import i750.simulator.pb.Engine;
import i750.simulator.pb.Pb;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Counts how often each word runs, where it leads and its bus time, over one run or several. */
public final class Profiler {
    /** Past this many, words with no source share their address's count, or endless rewriting would fill the memory. */
    private static final int MOST_COUNTS = 1 << 16;

    /** However much the other masters ask for, the processor is taken to get this much of the bus. */
    private static final double LEAST_FREE_SHARE = 0.01;

    private record Key(
            @Nullable Site site, int address, @Nullable Instruction instruction) {}

    private final SourceMap sources;
    private final Map<Key, WordCount> counts = new LinkedHashMap<>();
    private final Map<Master, Profile.BusUse> bus = new HashMap<>();
    private long cycles;

    /** The count for each address, which is good while {@link #found} there equals {@link #stamp}. */
    private final WordCount[] byAddress = new WordCount[Format.RAM_WORDS];

    private final long[] found = new long[Format.RAM_WORDS];
    private long stamp;

    public Profiler(SourceMap sources) {
        this.sources = sources;
    }

    /** Starts a stretch of {@code run}. */
    public Counting begin(Run run) {
        return new Counting(run.board(), run::programs, run::place);
    }

    /** Starts a stretch of a board that runs {@code program} with no script. */
    public Counting begin(Board board, Program program) {
        return new Counting(board, () -> List.of(program), () -> 0);
    }

    public Profile profile() {
        List<Profile.BusUse> uses = Arrays.stream(Master.values())
                .map(master -> bus.getOrDefault(master, new Profile.BusUse(master, 0, 0)))
                .toList();
        long others = uses.stream()
                .filter(use -> use.master() != Master.PB)
                .mapToLong(Profile.BusUse::cycles)
                .sum();
        double freeShare = Math.max(LEAST_FREE_SHARE, 1 - (double) others / Math.max(1, cycles));
        return new Profile(
                cycles,
                counts.values().stream().map(WordCount::summary).toList(),
                uses,
                LoopFinder.among(counts.values(), sources.loops(), freeShare));
    }

    /** Until it is closed, it is the board's engine, and counts what it interprets. */
    public final class Counting implements Engine, AutoCloseable {
        private final Board board;
        private final Pb pb;
        private final Engine usual;
        private final Supplier<List<Program>> programs;

        /** A number that changes whenever the programs may. */
        private final IntSupplier stage;

        private List<Program> loaded = List.of();
        private int loadedStage = -1;
        private long codeVersion;

        /** The last word counted, and where it led. The host may since have moved {@code pc}. */
        private @Nullable WordCount previous;

        private int expected;

        /** The last word that can have used the bus, and the processor's bus time before it ran. */
        private @Nullable WordCount busUser;

        private long busBefore;

        private Counting(Board board, Supplier<List<Program>> programs, IntSupplier stage) {
            this.board = board;
            this.pb = board.pb;
            this.programs = programs;
            this.stage = stage;
            usual = board.engine;
            board.engine = this;
            account(board, -1);
        }

        @Override
        public void run(long untilExecuted) {
            do {
                count();
                board.interpreter.step();
            } while (board.interpreter.mayGoOn(untilExecuted));
        }

        /** Counts the word that is about to run. */
        void count() {
            WordCount word = reach();
            int taken = pb.taken(word.instruction);
            word.runs++;
            word.taken += taken;
            if (previous != null && expected == pb.pc) {
                previous.ledTo(word);
            }
            previous = word;
            expected = pb.jump != Pb.NO_JUMP ? pb.jump : word.instruction.next() & ~taken;
            if (word.streams) {
                chargeBus();
                busUser = word;
            }
        }

        /** Lists the word at {@code pc}. A {@code halt} is reached in this way, with no cycle. */
        WordCount reach() {
            if (loadedStage != stage.getAsInt()) {
                loadedStage = stage.getAsInt();
                loaded = programs.get();
                stamp++;
            }
            if (codeVersion != pb.code.version()) {
                codeVersion = pb.code.version();
                stamp++;
            }
            int address = pb.pc;
            if (found[address] != stamp) {
                found[address] = stamp;
                Instruction word = pb.code.fetch(address);
                Site site = sources.at(loaded, pb.code, address).orElse(null);
                boolean apart = site == null && counts.size() < MOST_COUNTS;
                byAddress[address] = counts.computeIfAbsent(
                        new Key(site, address, apart ? word : null),
                        unused -> new WordCount(site, address, word, counts.size()));
            }
            return byAddress[address];
        }

        private void chargeBus() {
            long now = board.vscga.busTime().cycles(Master.PB);
            if (busUser != null) {
                busUser.busCycles += now - busBefore;
            }
            busBefore = now;
        }

        @Override
        public void close() {
            board.engine = usual;
            chargeBus();
            account(board, 1);
        }
    }

    private void account(Board board, int sign) {
        cycles += sign * board.clock.now;
        for (Master master : Master.values()) {
            bus.merge(
                    master,
                    new Profile.BusUse(
                            master,
                            sign * board.bus.bytes[master.index()],
                            sign * board.vscga.busTime().cycles(master)),
                    (x, y) -> new Profile.BusUse(master, x.bytes() + y.bytes(), x.cycles() + y.cycles()));
        }
    }
}
