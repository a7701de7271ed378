package i750.host.script;

import i750.simulator.clock.Clock;
import i750.simulator.pb.Pb;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * What a command that takes board time waits for.
 *
 * @param what it completes "the program did not …"
 * @param stops the microcode addresses at which {@code reached} has to be asked
 * @param untilCycle when it will be reached, if that is known; it is then not held to the cycle limit
 * @param untilExecuted likewise in instructions; the processor then runs whatever its halt bit says
 */
record Goal(String what, BooleanSupplier reached, List<Integer> stops, long untilCycle, long untilExecuted) {
    /** A goal that only a chip's event, an {@code int} or reaching {@code halt} can bring. */
    Goal(String what, BooleanSupplier reached) {
        this(what, reached, List.of(), Clock.NEVER, Long.MAX_VALUE);
    }

    /** A goal that can also come on reaching one of these words. */
    static Goal atWords(String what, BooleanSupplier reached, List<Integer> addresses) {
        return new Goal(what, reached, addresses, Clock.NEVER, Long.MAX_VALUE);
    }

    static Goal cycle(Clock clock, long cycle) {
        return new Goal("finish", () -> clock.now >= cycle, List.of(), cycle, Long.MAX_VALUE);
    }

    static Goal executed(Pb pb, long instructions) {
        return new Goal("finish", () -> pb.executed >= instructions, List.of(), Clock.NEVER, instructions);
    }

    boolean isForced() {
        return untilExecuted != Long.MAX_VALUE;
    }

    boolean isLimited() {
        return untilCycle == Clock.NEVER && !isForced();
    }
}
