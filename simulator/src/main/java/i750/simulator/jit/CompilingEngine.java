package i750.simulator.jit;

import i750.simulator.bus.Bus;
import i750.simulator.clock.Clock;
import i750.simulator.pb.Engine;
import i750.simulator.pb.Interpreter;
import i750.simulator.pb.Pb;
import i750.simulator.pb.Stops;
import org.jspecify.annotations.Nullable;

/** The engine that compiles. Until a board has run for a while it is the interpreter, and costs nothing more. */
public final class CompilingEngine implements Engine {
    /** The instructions left to the plain interpreter when compiled code is found not to pay. It doubles each time in a row. */
    private static final int SHORTEST_REST = 400_000;

    private static final int LONGEST_REST = 64 * SHORTEST_REST;

    private final BoundBoard board;
    private final Interpreter interpreter;
    private final Policy policy;

    /** How many more instructions are interpreted with no profile. */
    private long cold;

    private int rest;
    private long restEnd;

    @Nullable
    Dispatcher dispatcher;

    CompilingEngine(BoundBoard board, Policy policy) {
        this.board = board;
        this.interpreter = new Interpreter(board.pb, board.clock, board.stops);
        this.policy = policy;
        this.cold = policy.cold();
    }

    /** An engine that compiles the code that proves hot. */
    public static CompilingEngine whenHot(Pb pb, Clock clock, Bus bus, Stops stops) {
        return new CompilingEngine(new BoundBoard(pb, clock, bus, stops), Policy.AUTO);
    }

    /** An engine that compiles code the first time that it runs, and again with a profile if it goes on. */
    public static CompilingEngine atOnce(Pb pb, Clock clock, Bus bus, Stops stops) {
        return new CompilingEngine(new BoundBoard(pb, clock, bus, stops), Policy.EAGER);
    }

    @Override
    public void run(long untilExecuted) {
        if (cold > 0) {
            long before = board.pb.executed;
            interpreter.run(Math.min(untilExecuted, before + cold));
            cold -= board.pb.executed - before;
            return;
        }
        if (dispatcher == null) {
            dispatcher = new Dispatcher(board, interpreter, policy);
        }
        dispatcher.run(untilExecuted);
        if (dispatcher.isThrashing()) {
            boolean again = board.pb.executed - restEnd < SHORTEST_REST;
            rest = Math.max(SHORTEST_REST, again ? Math.min(LONGEST_REST, 2 * rest) : 0);
            cold = rest;
            restEnd = board.pb.executed + rest;
        }
    }
}
