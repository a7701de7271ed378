package i750.simulator.jit;

import static i750.testing.States.differences;
import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.Operand;
import i750.simulator.board.Board;
import i750.simulator.bus.Master;
import i750.simulator.bus.Watcher;
import i750.simulator.clock.Clock;
import i750.simulator.report.Report;
import i750.simulator.state.Checkpoint;
import i750.simulator.state.Stateful;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** A board on each engine. All that is done is done to both, and each logs what others could see of it. */
final class Twins {
    final Board reference = new Board();
    final Board compiled = new Board();
    final CompilingEngine engine;

    /** Whether a fault ended the last run. */
    boolean fatal;

    private final List<Object> referenceLog = new ArrayList<>();
    private final List<Object> compiledLog = new ArrayList<>();

    Twins(Policy policy) {
        reference.engine = reference.interpreter;
        engine = new CompilingEngine(new BoundBoard(compiled.pb, compiled.clock, compiled.bus, compiled.stops), policy);
        compiled.engine = engine;
        each(board -> board.reports.listen(report -> {
            log(board).add(report);
            fatal |= report.kind() == Report.Kind.FATAL;
        }));
    }

    int compilations() {
        return engine.dispatcher == null ? 0 : engine.dispatcher.compilations;
    }

    long compiledInstructions() {
        return engine.dispatcher == null ? 0 : engine.dispatcher.compiledInstructions;
    }

    void each(Consumer<Board> action) {
        action.accept(reference);
        action.accept(compiled);
    }

    void write(Operand destination, int value) {
        each(board -> board.operands.write(destination, value));
    }

    /** Adds a device that, at uneven times, looks at the processor and changes a register and a byte of VRAM. */
    void addDevice(int period) {
        each(board -> {
            Clock.Timer[] timer = new Clock.Timer[1];
            timer[0] = board.clock.timer("device", () -> {
                int seen = Arrays.hashCode(board.pb.registers) + board.pb.flags;
                log(board).add(List.of(board.clock.now, board.pb.executed, board.pb.pc, seen));
                board.pb.put(Operand.LCNT, seen);
                board.bus.write(Master.CAPTURE, board.pb.in1.pointer & 0xFFFF, 1, seen);
                timer[0].after(1 + Math.floorMod(seen, period));
            });
            timer[0].after(period);
        });
    }

    void watch(int from, int to) {
        each(board -> board.bus.watcher = new Watcher() {
            @Override
            public void access(Master master, int address, int length, boolean write) {
                if (concerns(address, length, write)) {
                    log(board).add(List.of(master, address, length, write, board.clock.now, board.pb.pc));
                }
            }

            @Override
            public boolean concerns(int address, int length, boolean write) {
                return address < to && address + length > from;
            }
        });
    }

    /** Runs for so many cycles or instructions, whichever ends first, logging each interrupt and marked address. */
    void run(long cycles, long instructions) {
        each(board -> {
            long untilCycle = board.clock.now + cycles;
            long untilExecuted = board.pb.executed + instructions;
            fatal = false;
            while (board.clock.now < untilCycle && board.pb.executed < untilExecuted && !fatal) {
                long interrupts = board.pb.interrupts.count;
                board.advance(untilCycle, untilExecuted, true);
                boolean marked = board.stops.has(board.pb.pc) && !board.pb.isAtHalt();
                if (marked || (board.stops.afterInterrupt && board.pb.interrupts.count != interrupts)) {
                    log(board).add(List.of(board.clock.now, board.pb.pc));
                }
            }
        });
    }

    void assertSameProcessor(String what) {
        assertSame(what, reference.pb, compiled.pb);
        assertSame(what, reference.clock, compiled.clock);
        assertSame(what, reference.bus, compiled.bus);
        assertThat(compiledLog).as(what).isEqualTo(referenceLog);
        each(board -> log(board).clear());
    }

    void assertSameBoard(String what) {
        assertSameProcessor(what);
        assertSame(what, reference, compiled);
    }

    private static void assertSame(String what, Stateful expected, Stateful actual) {
        assertThat(differences(
                        Checkpoint.of(actual, null).fields(),
                        Checkpoint.of(expected, null).fields()))
                .as(what)
                .isEmpty();
    }

    private List<Object> log(Board board) {
        return board == reference ? referenceLog : compiledLog;
    }
}
