package i750.debugger.session;

import static i750.debugger.session.Motion.Plain.CONTINUE;
import static i750.debugger.session.Motion.Plain.INSTRUCTION;
import static i750.debugger.session.Motion.Plain.INTO;
import static i750.debugger.session.Motion.Plain.START;
import static org.assertj.core.api.Assertions.assertThat;

import i750.debugger.SessionBench;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds what the debugger shows of random C programs to their true values. {@code -Dseeds=N} tries more. */
class TrueValuesTest extends SessionBench {
    private static final int FIRST = Integer.getInteger("first", 8);
    private static final int SEEDS = Integer.getInteger("seeds", 2);

    /** Its program has a step that is delayed until between the two stores of a {@code long}. */
    private static final int SPLIT_LONG = 24;

    /** The numbers that one frame shows, and the line that it is at. */
    private record Shown(int line, Map<String, OptionalLong> values) {
        boolean agreesWith(Map<String, Long> truth) {
            return truth.entrySet().stream()
                    .allMatch(each -> values.getOrDefault(each.getKey(), OptionalLong.empty())
                                    .orElse(each.getValue())
                            == each.getValue());
        }
    }

    private final List<String> faults = new ArrayList<>();
    private int asked;
    private int answered;

    @ParameterizedTest
    @ValueSource(strings = {"0", "s", "2"})
    void aValueIsTrueOrOptimisedOut(String level) {
        file("i750.toml", "optimise = \"" + level + "\"");
        for (long seed : LongStream.concat(LongStream.range(FIRST, FIRST + SEEDS), LongStream.of(SPLIT_LONG))
                .toArray()) {
            KnownProgram program = new KnownProgram(seed);
            start("p.c", program.text());
            atBreakpoints(program, level.equals("0"));
            if (level.equals("0")) {
                stepping(program);
            } else {
                atEveryWord(program);
            }
            assertThat(faults).as("seed %d:%n%s", seed, program.text()).isEmpty();
        }
        assertThat(answered)
                .isGreaterThanOrEqualTo(level.equals("0") ? asked : asked / 10)
                .isPositive();
    }

    /** A line that stops as often as it runs must show each time's own values. Without optimisation, every statement does. */
    private void atBreakpoints(KnownProgram program, boolean isPlain) {
        for (int line : new TreeSet<>(program.truth.keySet())) {
            clear();
            go(new Motion.ToCycle(0));
            if (set(at("p.c", line)).line() == null) {
                continue;
            }
            List<Shown> stops = new ArrayList<>();
            for (Stop stop = go(START); !stop.breakpoints().isEmpty(); stop = go(CONTINUE)) {
                List<Shown> frames = ask(TrueValuesTest::frames);
                stops.add(frames.get(0));
                check(frames.get(0), program.truth.get(frames.get(0).line));
                frames.stream().skip(1).forEach(caller -> check(caller, program.during(caller.line)));
            }
            stops.removeIf(stop -> stop.line != line);
            List<Map<String, Long>> times = program.truth.get(line);
            boolean isLoop = program.isLoop(line);
            if (!isLoop && stops.size() == times.size()) {
                Map<Integer, Shown> taken = new HashMap<>();
                for (int time = 0; time < times.size(); time++) {
                    if (isPlain) {
                        check(stops.get(time), times.subList(time, time + 1));
                    } else if (!takesATime(stops.get(time), times, taken, new HashSet<>())) {
                        faults.add(stops + " are not, in any order, " + times);
                    }
                }
            } else if (!isLoop && isPlain) {
                faults.add("line " + line + " stopped " + stops.size() + " times, and ran " + times.size());
            }
        }
        clear();
    }

    /** Finds {@code stop} a time of its own, moving others on if need be. The passes of an unrolled loop come in any order. */
    private static boolean takesATime(
            Shown stop, List<Map<String, Long>> times, Map<Integer, Shown> taken, Set<Integer> tried) {
        for (int time = 0; time < times.size(); time++) {
            if (stop.agreesWith(times.get(time)) && !taken.containsKey(time)) {
                taken.put(time, stop);
                return true;
            }
        }
        for (int time = 0; time < times.size(); time++) {
            if (stop.agreesWith(times.get(time))
                    && tried.add(time)
                    && takesATime(taken.get(time), times, taken, tried)) {
                taken.put(time, stop);
                return true;
            }
        }
        return false;
    }

    /** Without optimisation, steps come to each statement as often as it runs. */
    private void stepping(KnownProgram program) {
        List<Integer> visited = new ArrayList<>();
        for (Stop stop = go(new Motion.ToCycle(0)); stop.reason() == Stop.Reason.STEP; stop = go(INTO)) {
            visited.add(line());
        }
        program.truth.forEach((line, times) -> {
            if (!program.isLoop(line) && Collections.frequency(visited, line) != times.size()) {
                faults.add("line " + line + " ran " + times.size() + " times, but the steps were " + visited);
            }
        });
    }

    private void atEveryWord(KnownProgram program) {
        for (Stop stop = go(new Motion.ToCycle(0)); stop.reason() == Stop.Reason.STEP; stop = go(INSTRUCTION)) {
            for (Shown frame : ask(TrueValuesTest::frames)) {
                check(frame, program.during(frame.line));
            }
        }
    }

    /** Work may be done for a line that then never runs, and so has no true values. */
    private void check(Shown frame, List<Map<String, Long>> times) {
        if (times == null) {
            return;
        }
        Map<String, Long> truth =
                times.stream().filter(frame::agreesWith).findFirst().orElse(null);
        if (truth == null) {
            faults.add(frame + " is none of " + times.subList(0, Math.min(6, times.size())));
            return;
        }
        asked += truth.size();
        answered += (int) truth.keySet().stream()
                .filter(name ->
                        frame.values.getOrDefault(name, OptionalLong.empty()).isPresent())
                .count();
    }

    private static List<Shown> frames(Debugger debugger) {
        List<Shown> shown = new ArrayList<>();
        List<CallFrame> frames = debugger.frames();
        for (int number = 0; number < frames.size(); number++) {
            FrameScope scope = debugger.scope(number, false);
            Map<String, OptionalLong> values = new HashMap<>();
            collect(scope, scope.locals(), values);
            collect(scope, scope.globals(), values);
            shown.add(new Shown(
                    frames.get(number).line() == null
                            ? 0
                            : frames.get(number).line().line(),
                    values));
        }
        return shown;
    }

    private static void collect(FrameScope scope, List<SourceValue> variables, Map<String, OptionalLong> values) {
        for (SourceValue variable : variables) {
            values.put(variable.expression(), variable.number());
            if (variable.opens()) {
                collect(scope, scope.parts(variable.expression()), values);
            }
        }
    }
}
