package i750.debugger.trace;

import i750.host.script.Run;
import i750.simulator.board.Board;
import i750.simulator.chip.Display;
import i750.simulator.clock.Clock;
import i750.simulator.pb.Alu;
import i750.simulator.pb.Pb;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A Value Change Dump (IEEE 1364). During a cycle the buses show what its word puts on them, and the registers what
 * they held when it began. Cases follow one another in time.
 */
public final class VcdLog implements CycleLog {
    private static final long NANOS = 1_000_000_000 / Clock.HERTZ;

    /** The value of a bus that nothing drives or reads. */
    private static final long IDLE = -1;

    /** A bus is read after its cycle's word has run, and a register before. */
    private record Signal(String scope, String name, int bits, boolean isBus, LongSupplier reader) {
        boolean isRegister() {
            return !isBus;
        }
    }

    private final Consumer<CharSequence> out;
    private final StringBuilder text = new StringBuilder();
    private final List<Signal> signals = new ArrayList<>();
    private long[] values = new long[0];
    private long[] written = new long[0];
    private @Nullable Execution execution;

    /** The cycles of the cases before this one, and the cycle after the last one that was written. */
    private long earlier;

    private long next = -1;
    private long time = -1;
    private boolean open;

    public VcdLog(Consumer<CharSequence> out) {
        this.out = out;
    }

    @Override
    public void begin(Run run, String title) {
        signals.clear();
        connect(run.board());
        if (values.length == 0) {
            values = new long[signals.size()];
            written = new long[signals.size()];
            declare();
        }
    }

    private void connect(Board board) {
        Pb pb = board.pb;
        addBus("a_bus", 16, () -> execution != null && execution.usesA() ? execution.aBus() : IDLE);
        addBus("b_bus", 16, () -> execution != null && execution.usesB() ? execution.bBus() : IDLE);
        addBus("taken", 1, () -> execution != null && execution.taken() ? 1 : 0);
        add("pb", "pc", 9, () -> pb.pc);
        add("pb", "word", 48, () -> pb.code.word(pb.pc));
        add("pb", "halted", 1, () -> pb.halted ? 1 : 0);
        add("pb", "irq", 1, () -> pb.interrupts.isRequested() ? 1 : 0);
        add("pb", "irq_flags", 16, () -> pb.interrupts.flags);
        add("pb", "prof", 1, () -> pb.profile ? 1 : 0);
        for (int flag : List.of(Alu.CARRY, Alu.OVERFLOW, Alu.SIGN, Alu.ZERO)) {
            add("pb", Execution.flagNames(flag), 1, () -> (pb.flags & flag) != 0 ? 1 : 0);
        }
        for (Cell cell : new Cells(board).processor()) {
            if (!cell.isView() && !cell.name().equals("flags")) {
                add("pb", cell.name().replace('-', '_'), cell.location().bits(), cell.reader());
            }
        }
        for (Display display : board.displays()) {
            String scope = "display_" + display.id();
            long[] lines = {display.lines()};
            add(scope, "vsync", 1, () -> display.inVerticalSync() ? 1 : 0);
            add(scope, "hsync", 1, () -> {
                boolean ended = display.lines() != lines[0] && board.clock.now + earlier == next;
                lines[0] = display.lines();
                return ended ? 1 : 0;
            });
            add(scope, "fields", 32, () -> display.fields() & 0xFFFF_FFFFL);
        }
    }

    private void add(String scope, String name, int bits, LongSupplier reader) {
        signals.add(new Signal(scope, name, bits, false, reader));
    }

    private void addBus(String name, int bits, LongSupplier reader) {
        signals.add(new Signal("pb", name, bits, true, reader));
    }

    private void declare() {
        text.append("$version i750 $end\n$timescale 1 ns $end\n$scope module board $end\n");
        String scope = null;
        for (int i = 0; i < signals.size(); i++) {
            Signal signal = signals.get(i);
            if (!Objects.equals(scope, signal.scope())) {
                text.append(scope == null ? "" : "$upscope $end\n");
                scope = signal.scope();
                text.append("$scope module ").append(scope).append(" $end\n");
            }
            text.append("$var wire ").append(signal.bits()).append(' ');
            code(i).append(' ').append(signal.name());
            text.append(signal.bits() > 1 ? " [" + (signal.bits() - 1) + ":0]" : "")
                    .append(" $end\n");
        }
        text.append("$upscope $end\n$upscope $end\n$enddefinitions $end\n");
        flush();
    }

    @Override
    public void before(Run run, long cycle) {
        sample(Signal::isRegister);
    }

    @Override
    public void after(Run run, long cycle, int cycles, StepEffects effects) {
        execution = effects.execution();
        sample(Signal::isBus);
        write(earlier + cycle);
        next = earlier + cycle + cycles;
        open = true;
        if (next == earlier + run.board().clock.now) {
            // What the word leaves shows at the end of the range, if no cycle follows.
            execution = null;
            sample(signal -> signal.scope().equals("pb"));
        }
    }

    @Override
    public void end(Run run) {
        if (open || time < 0) {
            if (!open) {
                sample(signal -> true);
            }
            write(open ? next : earlier);
        }
        open = false;
        earlier += run.board().clock.now;
    }

    private void sample(Predicate<Signal> wanted) {
        for (int i = 0; i < values.length; i++) {
            if (wanted.test(signals.get(i))) {
                values[i] = signals.get(i).reader().getAsLong();
            }
        }
    }

    private void write(long cycle) {
        boolean isFirst = time < 0;
        if (cycle != time) {
            text.append('#').append(cycle * NANOS).append(isFirst ? "\n$dumpvars\n" : "\n");
            time = cycle;
        }
        for (int i = 0; i < values.length; i++) {
            if (isFirst || values[i] != written[i]) {
                written[i] = values[i];
                if (signals.get(i).bits() == 1) {
                    text.append(values[i]);
                } else {
                    text.append('b')
                            .append(values[i] == IDLE ? "z" : Long.toBinaryString(values[i]))
                            .append(' ');
                }
                code(i).append('\n');
            }
        }
        text.append(isFirst ? "$end\n" : "");
        flush();
    }

    /** Appends a signal's short name, in letters so that no reader takes it for a keyword or a time. */
    private StringBuilder code(int index) {
        return text.append((char) ('a' + index / 26)).append((char) ('a' + index % 26));
    }

    private void flush() {
        out.accept(text);
        text.setLength(0);
    }
}
