package i750.simulator.pb;

import static i750.simulator.pb.DecodedWord.UNIT;

import i750.isa.AluOp;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.simulator.clock.Clock;

/** The reference engine. {@link #execute} follows the eight steps of an instruction in {@code docs/processor.md}. */
public final class Interpreter implements Engine {
    private final Pb pb;
    private final int[] registers;
    private final Operands operands;
    private final Clock clock;
    private final Stops stops;

    private int lastA;
    private int lastB;

    public Interpreter(Pb pb, Clock clock, Stops stops) {
        this.pb = pb;
        this.registers = pb.registers;
        this.operands = new Operands(pb);
        this.clock = clock;
        this.stops = stops;
    }

    @Override
    public void run(long untilExecuted) {
        // This is mayGoOn, without the tests that cannot hold: only a word that goes to itself can be a halt.
        Microcode code = pb.code;
        boolean marked = !stops.isEmpty();
        DecodedWord word = code.decoded(pb.pc);
        long left = untilExecuted - pb.executed;
        int next;
        do {
            next = execute(word);
            word = code.decoded(next);
        } while (--left > 0
                && clock.now < clock.limit
                && !(marked && stops.has(next))
                && !(word.next == next && pb.isAtHalt()));
    }

    /** Whether an engine may start the next word, by the rules of {@link Engine#run}. */
    public boolean mayGoOn(long untilExecuted) {
        return pb.executed < untilExecuted && clock.now < clock.limit && !stops.has(pb.pc) && !pb.isAtHalt();
    }

    /** Executes the word at {@code pc}. */
    public void step() {
        execute(pb.code.decoded(pb.pc));
    }

    /** Gives the address of the next word. */
    private int execute(DecodedWord decoded) {
        Instruction word = decoded.instruction;
        int next = choose(decoded);

        long noted = decoded.usesDataRam ? operands.notePointers() : 0;
        int aBus = readA(decoded, noted);
        int bBus = readB(decoded, noted, aBus);
        write(decoded.aDestination, word.aDestination(), aBus, noted, bBus);
        write(decoded.bDestination, word.bDestination(), bBus, noted, bBus);
        if (word.decrements()) {
            registers[decoded.counter] = (registers[decoded.counter] - 1) & 0xFFFF;
        }
        if (word.latchesA()) {
            pb.a = aBus;
        }
        if (word.latchesB()) {
            pb.b = bBus;
        }
        if (decoded.isUnusual) {
            finishUnusual(word);
        } else if (word.operation() != AluOp.NONE) {
            Alu.run(pb, word.operation());
        }

        pb.pc = next;
        pb.executed++;
        clock.now++;
        lastA = aBus;
        lastB = bBus;
        return next;
    }

    private int choose(DecodedWord decoded) {
        int jump = pb.jump;
        if (jump != Pb.NO_JUMP) {
            pb.jump = Pb.NO_JUMP;
            return jump;
        }
        boolean taken =
                decoded.condition != 0 && (pb.conditionsFor(registers[decoded.counter]) & decoded.condition) != 0;
        return taken ? decoded.next & ~1 : decoded.next;
    }

    private int readA(DecodedWord decoded, long noted) {
        if (decoded.aSource != UNIT) {
            return decoded.aSource >= 0 ? registers[decoded.aSource] : decoded.aConstant;
        }
        return operands.read(decoded.instruction.aSource(), noted, decoded.instruction.counter());
    }

    /** A source that both buses name is read once. */
    private int readB(DecodedWord decoded, long noted, int aBus) {
        if (decoded.bSource != UNIT) {
            return decoded.bSource >= 0 ? registers[decoded.bSource] : decoded.bConstant;
        }
        Instruction word = decoded.instruction;
        return word.bSource() == word.aSource() ? aBus : operands.read(word.bSource(), noted, word.counter());
    }

    private void write(int index, Operand destination, int value, long noted, int bBus) {
        if (index >= 0) {
            registers[index] = value;
        } else if (index == UNIT) {
            operands.write(destination, value, noted, bBus);
        }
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

    private void finishUnusual(Instruction word) {
        shiftR0(word);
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
        clock.now += word.cycles() - 1;
    }
}
