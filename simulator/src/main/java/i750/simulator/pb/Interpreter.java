package i750.simulator.pb;

import i750.isa.Instruction;
import i750.isa.Operand;
import i750.simulator.clock.Clock;

/** The reference engine. {@link #step} follows the eight steps of an instruction in {@code docs/processor.md}. */
public final class Interpreter implements Engine {
    private final Pb pb;
    private final Operands operands;
    private final Clock clock;
    private final Stops stops;

    private int lastA;
    private int lastB;

    public Interpreter(Pb pb, Clock clock, Stops stops) {
        this.pb = pb;
        this.operands = new Operands(pb);
        this.clock = clock;
        this.stops = stops;
    }

    @Override
    public void run(long untilExecuted) {
        do {
            step();
        } while (mayGoOn(untilExecuted));
    }

    /** Whether an engine may start the next word, by the rules of {@link Engine#run}. */
    public boolean mayGoOn(long untilExecuted) {
        return pb.executed < untilExecuted && clock.now < clock.limit && !stops.has(pb.pc) && !pb.isAtHalt();
    }

    /** Executes the word at {@code pc}. */
    public void step() {
        Instruction word = pb.code.fetch(pb.pc);
        Operand counter = word.counter();

        int taken = pb.taken(word);
        int next = pb.jump != Pb.NO_JUMP ? pb.jump : word.next() & ~taken;
        pb.jump = Pb.NO_JUMP;

        long noted = operands.notePointers();

        int aBus = word.hasLiteral() ? word.literal() : operands.read(word.aSource(), noted, counter);
        boolean shared = !word.hasLiteral() && word.bSource() == word.aSource();
        int bBus = shared ? aBus : operands.read(word.bSource(), noted, counter);

        operands.write(word.aDestination(), aBus, noted, bBus);
        operands.write(word.bDestination(), bBus, noted, bBus);

        if (word.decrements()) {
            pb.put(counter, pb.get(counter) - 1);
        }

        shiftR0(word);

        runAlu(word, aBus, bBus);

        pb.pc = next;
        pb.executed++;
        clock.now += word.cycles();
        lastA = aBus;
        lastB = bBus;
    }

    /** What the A bus carried in this interpreter's last step. */
    public int aBus() {
        return lastA;
    }

    public int bBus() {
        return lastB;
    }

    private void shiftR0(Instruction word) {
        int r0 = pb.get(Operand.R0);
        switch (word.r0Shift()) {
            case NONE -> {}
            case RIGHT -> pb.put(Operand.R0, (short) r0 >> 1);
            case LEFT -> pb.put(Operand.R0, r0 << 1);
            case SWAP -> pb.put(Operand.R0, word.writes(Operand.R0) ? r0 << 8 | r0 >> 8 : r0);
        }
    }

    private void runAlu(Instruction word, int aBus, int bBus) {
        if (word.latchesA()) {
            pb.a = aBus;
        }
        if (word.latchesB()) {
            pb.b = bBus;
        }
        int flags = pb.flags;
        Alu.run(pb, word.operation());
        if (word.keepsFlags()) {
            pb.flags = flags;
        }
        if (word.interruptBit()) {
            pb.interrupts.fromMicrocode();
        }
        if (word.interrupts() && stops.afterInterrupt) {
            clock.yieldProcessor();
        }
    }
}
