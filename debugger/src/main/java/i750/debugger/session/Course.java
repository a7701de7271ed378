package i750.debugger.session;

import i750.debugger.history.Moment;
import i750.debugger.trace.Site;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.image.Origin;
import i750.simulator.chip.Display;
import i750.simulator.pb.Pb;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** How far a forward motion goes, if no breakpoint comes first. */
abstract class Course {
    private static final BitSet NO_STOPS = new BitSet();

    /** A line that takes longer than this is run at full speed to the words that may end it. */
    private static final int MOST_SINGLE_STEPS = 200;

    /** Called before each move. It gives the cycle by which that move must end. */
    long plan(Moment now) {
        return Long.MAX_VALUE;
    }

    /** The words before which a move must end. */
    BitSet stops() {
        return NO_STOPS;
    }

    /** Whether a move must end at each chip's event. */
    boolean needsEvents() {
        return false;
    }

    /** Called after each move. */
    abstract boolean isDone();

    /** How many macro frames to show at its end. */
    int depth() {
        return CallFrames.ALL_OPEN;
    }

    static Course endless() {
        return until(() -> false);
    }

    private static Course until(BooleanSupplier done) {
        return new Course() {
            @Override
            boolean isDone() {
                return done.getAsBoolean();
            }
        };
    }

    static Course oneStep() {
        return new Course() {
            @Override
            long plan(Moment now) {
                return now.cycle() + 1;
            }

            @Override
            boolean isDone() {
                return true;
            }
        };
    }

    /** One word or, in a packed block, as many as it takes for another line to begin. */
    static Course oneLine(Context context) {
        return new Course() {
            @Override
            long plan(Moment now) {
                return now.cycle() + 1;
            }

            @Override
            boolean isDone() {
                return !isWithinALine(context);
            }
        };
    }

    /** Whether the next word only goes on with lines that earlier words began. */
    static boolean isWithinALine(Context context) {
        return context.now().phase() == Moment.Phase.RUNNING
                && context.site().filter(site -> site.begins().isEmpty()).isPresent();
    }

    /** To the first moment in microcode at or after {@code cycle}, or to the end of the case. */
    static Course toCycle(Context context, long cycle) {
        return new Course() {
            @Override
            long plan(Moment now) {
                return cycle;
            }

            @Override
            boolean isDone() {
                Moment now = context.now();
                return (now.cycle() >= cycle && now.inMicrocode())
                        || context.debuggee.run().isFinished();
            }
        };
    }

    /** Until the displays have counted on. */
    static Course display(Context context, ToLongFunction<Display> counter) {
        return new Course() {
            private long last = count(context, counter);

            @Override
            boolean needsEvents() {
                return true;
            }

            @Override
            boolean isDone() {
                long before = last;
                last = count(context, counter);
                return last > before;
            }
        };
    }

    private static long count(Context context, ToLongFunction<Display> counter) {
        return context.board().displays().stream().mapToLong(counter).sum();
    }

    /** To the script's next command. A bare program has none, so it goes to its end. */
    static Course outOfCommand(Context context) {
        return until(() -> context.now().phase() == Moment.Phase.BEFORE);
    }

    /** Over the line that the frame at {@code depth} shows, with all the macros and subroutines that it calls. */
    static Course over(Context context, int depth) {
        List<Origin> path = context.path();
        boolean isCall = depth + 1 < path.size();
        Origin line = path.isEmpty()
                ? null
                : path.get(Math.min(depth, path.size() - 1)).wholeLine();
        Calls calls = context.calls();
        Pb pb = context.board().pb;
        return new Course() {
            /** The word of the call under way, and where it returns to. */
            private final BitSet stops = new BitSet();

            private int call;

            /** How many times that call is under way, since its routine may make it again. */
            private int open;

            private final String routine = routineAt(context, pb.pc);
            private int moves;
            private final BitSet exits = new BitSet();

            @Override
            long plan(Moment now) {
                if (calls.calls.get(pb.pc) && pb.jump == Pb.NO_JUMP && (open == 0 || pb.pc == call)) {
                    call = pb.pc;
                    open++;
                    stops.set(call);
                    stops.set(calls.resume(call));
                }
                if (++moves == MOST_SINGLE_STEPS) {
                    exits.or(turns(context, routine, line));
                }
                boolean runs = !exits.isEmpty()
                        && !exits.get(pb.pc)
                        && pb.jump == Pb.NO_JUMP
                        && routineAt(context, pb.pc).equals(routine);
                return open > 0 || runs ? Long.MAX_VALUE : now.cycle() + 1;
            }

            @Override
            BitSet stops() {
                return exits.isEmpty() ? stops : exits;
            }

            @Override
            boolean isDone() {
                if (context.now().phase() != Moment.Phase.RUNNING) {
                    return true;
                }
                if (open > 0 && pb.pc == calls.resume(call) && --open == 0) {
                    stops.clear();
                }
                return open == 0 && ((isCall && !context.debuggee.isAtNewWord()) || beginsALineOutside(context, line));
            }

            /** A macro that the next line calls stays closed. */
            @Override
            int depth() {
                List<Origin> now = context.path();
                int shared = 0;
                while (shared < Math.min(depth, now.size() - 1)
                        && now.get(shared).equals(path.get(shared))) {
                    shared++;
                }
                return shared;
            }
        };
    }

    /** The words at which a step over {@code line} of {@code routine} may end, or call, or leave the routine. */
    private static BitSet turns(Context context, String routine, @Nullable Origin line) {
        Calls calls = context.calls();
        BitSet turns = (BitSet) calls.calls.clone();
        calls.calls.stream().forEach(call -> turns.set(calls.resume(call)));
        for (int address = 0; address < Format.RAM_WORDS; address++) {
            Instruction word = context.board().pb.code.fetch(address);
            if (routineAt(context, address).equals(routine)
                    && (context.site(address)
                                    .map(site -> lineOutside(site, line).isPresent())
                                    .orElse(true)
                            || word.writes(Operand.PC)
                            || word.targets().stream()
                                    .anyMatch(next -> !routineAt(context, next).equals(routine)))) {
                turns.set(address);
            }
        }
        return turns;
    }

    private static String routineAt(Context context, int address) {
        return context.site(address).map(Site::routine).orElse("");
    }

    /** Whether the next word begins a line that is not part of what {@code caller} calls. That line is then shown. */
    private static boolean beginsALineOutside(Context context, @Nullable Origin caller) {
        Optional<Site> site = context.site();
        Optional<Origin> line = site.flatMap(word -> lineOutside(word, caller));
        line.ifPresent(context::focus);
        return line.isPresent() || site.isEmpty();
    }

    private static Optional<Origin> lineOutside(Site site, @Nullable Origin caller) {
        return site.begins().stream()
                .filter(line -> line.macros().stream()
                        .noneMatch(call -> call.site().wholeLine().equals(caller)))
                .findFirst();
    }

    /** Until the subroutine returns or, if it never does, the script's command ends. */
    static Course outOfRoutine(Context context) {
        Calls calls = context.calls();
        BitSet stops = (BitSet) calls.calls.clone();
        stops.or(calls.returns);
        Pb pb = context.board().pb;
        return new Course() {
            private int nesting;

            @Override
            long plan(Moment now) {
                if (nesting >= 0 && context.now().phase() == Moment.Phase.RUNNING) {
                    nesting += calls.calls.get(pb.pc) ? 1 : calls.returns.get(pb.pc) ? -1 : 0;
                }
                return nesting < 0 ? now.cycle() + 1 : Long.MAX_VALUE;
            }

            @Override
            BitSet stops() {
                return stops;
            }

            @Override
            boolean isDone() {
                return context.now().phase() == Moment.Phase.BEFORE || (nesting < 0 && pb.jump == Pb.NO_JUMP);
            }

            @Override
            int depth() {
                return 0;
            }
        };
    }
}
