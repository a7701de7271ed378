package i750.debugger.trace;

import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Numbers;
import i750.isa.Operand;
import i750.simulator.board.Board;
import i750.simulator.bus.Master;
import i750.simulator.bus.Watcher;
import i750.simulator.pb.Engine;
import i750.simulator.pb.Operands;
import i750.simulator.pb.Pb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Explains one step of a board, by running it on the interpreter and comparing before with after. */
public final class Observer {
    /** One step lists at most this many accesses to the bus. */
    private static final int MOST_TRANSFERS = 256;

    private final Board board;
    private final Pb pb;
    private final List<Cell> cells;
    private final long[] values;
    private final int[] data = new int[Format.RAM_WORDS];
    private final long[] code = new long[Format.RAM_WORDS];
    private long codeVersion = -1;

    private final List<Transfer> transfers = new ArrayList<>();
    private final List<Long> overwritten = new ArrayList<>();
    private @Nullable Execution execution;

    /** It reports changes of {@code cells}, and of the memories. */
    public Observer(Board board, List<Cell> cells) {
        this.board = board;
        this.pb = board.pb;
        this.cells = cells.stream().filter(cell -> !cell.isView()).toList();
        this.values = new long[this.cells.size()];
    }

    /** Runs {@code step}, which moves the board on by one word or cycle, or carries out one command. */
    public StepEffects observe(Runnable step) {
        note();
        Engine engine = board.engine;
        Watcher watcher = board.bus.watcher;
        long cycle = board.clock.now;
        long executed = pb.executed;
        int address = pb.pc;
        board.engine = unused -> execute();
        board.bus.watcher = this::access;
        try {
            step.run();
        } finally {
            board.engine = engine;
            board.bus.watcher = watcher;
        }
        if (execution == null && pb.executed != executed) {
            execution = passOfHalt(address);
        }
        return new StepEffects(execution, changes(cycle), transfers);
    }

    private void note() {
        execution = null;
        transfers.clear();
        overwritten.clear();
        for (int i = 0; i < values.length; i++) {
            values[i] = cells.get(i).value();
        }
        System.arraycopy(pb.data, 0, data, 0, data.length);
        if (codeVersion != pb.code.version()) {
            codeVersion = pb.code.version();
            Arrays.setAll(code, pb.code::word);
        }
    }

    private void execute() {
        int address = pb.pc;
        Format format = pb.code.format();
        long word = pb.code.word(address);
        Instruction instruction = pb.code.fetch(address);
        boolean taken = pb.taken(instruction) != 0;
        boolean jumped = pb.jump != Pb.NO_JUMP;
        board.interpreter.step();
        execution = new Execution(
                address,
                format,
                word,
                instruction,
                board.interpreter.aBus(),
                board.interpreter.bBus(),
                pb.a,
                pb.b,
                pb.get(Operand.ALU),
                pb.flags,
                taken,
                jumped,
                pb.pc);
    }

    /** A pass of {@code halt}, for which the board calls no engine. */
    private Execution passOfHalt(int address) {
        int idle = Operands.FLOATING;
        int result = pb.get(Operand.ALU);
        return new Execution(
                address,
                pb.code.format(),
                pb.code.word(address),
                pb.code.fetch(address),
                idle,
                idle,
                pb.a,
                pb.b,
                result,
                pb.flags,
                false,
                false,
                address);
    }

    private void access(Master master, int address, int length, boolean write) {
        if (transfers.size() < MOST_TRANSFERS) {
            transfers.add(new Transfer(master, address, length, write));
            overwritten.add(write && isCell(address, length) ? board.bus.peek(address, length) : 0);
        }
    }

    private boolean isCell(int address, int length) {
        return (length == 1 || length == 2 || length == 4) && address + length <= board.bus.vram.length;
    }

    private List<Change> changes(long began) {
        List<Change> changes = new ArrayList<>();
        compareRegisters(began, changes);
        compareRams(changes);
        compareVram(changes);
        return changes;
    }

    private void compareRegisters(long began, List<Change> changes) {
        // Other chips' counters run all the time, so their registers are listed only when something has reached them.
        boolean reached = board.clock.now == began
                || transfers.stream()
                        .anyMatch(access -> access.master() != Master.PB || access.address() >= board.bus.vram.length);
        for (int i = 0; i < values.length; i++) {
            Cell cell = cells.get(i);
            long value = cell.value();
            if (value != values[i] && (reached || Cells.isProcessors(cell.group()))) {
                changes.add(new Change(cell.name(), cell.location().bits(), values[i], value));
            }
        }
    }

    private void compareRams(List<Change> changes) {
        for (int at = Arrays.mismatch(data, pb.data); at >= 0 && at < data.length; at++) {
            if (data[at] != pb.data[at]) {
                changes.add(new Change(Numbers.dataCell(at), 16, data[at], pb.data[at]));
            }
        }
        for (int at = 0; codeVersion != pb.code.version() && at < code.length; at++) {
            if (code[at] != pb.code.word(at)) {
                changes.add(new Change("ucode[" + Numbers.word(at) + "]", 48, code[at], pb.code.word(at)));
            }
        }
    }

    private void compareVram(List<Change> changes) {
        for (int i = 0; i < transfers.size(); i++) {
            Transfer transfer = transfers.get(i);
            int bits = 8 * transfer.length();
            if (transfer.write() && isCell(transfer.address(), transfer.length())) {
                long value = board.bus.peek(transfer.address(), transfer.length());
                String name = Numbers.memoryCell(transfer.address(), transfer.length());
                if (value != overwritten.get(i)) {
                    changes.add(new Change(name, bits, overwritten.get(i), value));
                }
            }
        }
    }
}
