package i750.debugger.trace;

import i750.host.script.Run;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.simulator.board.Board;
import i750.simulator.bus.Master;
import i750.simulator.pb.Interpreter;
import i750.simulator.pb.Pb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts how often each word runs, over one run or several. */
public final class Profiler {
    /** Past this many, words with no source share their address's count, or endless rewriting would fill the memory. */
    private static final int MOST_COUNTS = 1 << 16;

    private record Key(
            @Nullable Site site, int address, @Nullable Instruction instruction) {}

    private static final class Count {
        final Instruction instruction;
        long runs;
        long taken;

        Count(Instruction instruction) {
            this.instruction = instruction;
        }
    }

    private final SourceMap sources;
    private final Map<Key, Count> counts = new LinkedHashMap<>();
    private final Map<Master, Profile.BusUse> bus = new HashMap<>();
    private long cycles;

    /** The count for each address, which is good while {@link #found} there equals {@link #stamp}. */
    private final Count[] byAddress = new Count[Format.RAM_WORDS];

    private final long[] found = new long[Format.RAM_WORDS];
    private long stamp;
    private long codeVersion;
    private int place;

    public Profiler(SourceMap sources) {
        this.sources = sources;
    }

    /** Starts a stretch of {@code run}. */
    public void begin(Run run) {
        stamp++;
        account(run.board(), -1);
    }

    public void end(Run run) {
        account(run.board(), 1);
    }

    /** Counts the word that is about to run. */
    void count(Run run) {
        Pb pb = run.board().pb;
        Count count = at(run, pb.pc);
        count.runs++;
        count.taken += pb.taken(count.instruction);
    }

    /** Lists the word at {@code pc} as reached, with no cycle: it is a {@code halt}. */
    void reach(Run run) {
        at(run, run.board().pb.pc);
    }

    /** An engine that counts what it runs, as {@link i750.simulator.pb.Engine#run} describes. */
    public void run(Run run, long untilExecuted) {
        Interpreter interpreter = run.board().interpreter;
        do {
            count(run);
            interpreter.step();
        } while (interpreter.mayGoOn(untilExecuted));
    }

    public Profile profile() {
        List<Profile.Word> words = new ArrayList<>();
        counts.forEach((key, count) ->
                words.add(new Profile.Word(key.site(), key.address(), count.instruction, count.runs, count.taken)));
        return new Profile(
                cycles,
                words,
                sources.loops(),
                Arrays.stream(Master.values())
                        .map(master -> bus.getOrDefault(master, new Profile.BusUse(master, 0, 0)))
                        .toList());
    }

    private Count at(Run run, int address) {
        Pb pb = run.board().pb;
        if (codeVersion != pb.code.version() || place != run.place()) {
            codeVersion = pb.code.version();
            place = run.place();
            stamp++;
        }
        if (found[address] != stamp) {
            found[address] = stamp;
            Instruction word = pb.code.fetch(address);
            Site site = sources.at(run, address).orElse(null);
            boolean apart = site == null && counts.size() < MOST_COUNTS;
            byAddress[address] =
                    counts.computeIfAbsent(new Key(site, address, apart ? word : null), unused -> new Count(word));
        }
        return byAddress[address];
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
