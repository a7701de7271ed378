package i750.simulator.pb;

import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.effects.Footprint;
import i750.isa.effects.Part;
import i750.isa.effects.PartSet;
import i750.isa.effects.StreamUnit;
import i750.simulator.board.Board;
import i750.simulator.board.EngineChoice;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the account of what a word reads and writes to the interpreter, on random words in random states. */
class FootprintHoldsTest {
    private static final int WORDS = 4000;

    /** Every FIFO points into this much VRAM, with room to spare for the decoder. */
    private static final int WINDOW = 256;

    private final Board board = new Board(EngineChoice.INTERPRETER);
    private final Pb pb = board.pb;

    /** A state's parts, and where the word that led to it went. */
    private record Snapshot(Map<Part, long[]> parts, int next) {}

    @ParameterizedTest
    @EnumSource
    void aWordChangesOnlyWhatItWritesAndDependsOnlyOnItsInputs(Format format) {
        SplittableRandom random = new SplittableRandom(750);
        pb.code.setFormat(format);
        for (int i = 0; i < WORDS; i++) {
            long word = random.nextLong() & Format.WORD_MASK;
            Instruction instruction = Instruction.decode(format, word);
            if (aimsAndUses(instruction, StreamUnit.OUT1) || aimsAndUses(instruction, StreamUnit.OUT2)) {
                continue;
            }
            Footprint footprint = Footprint.of(instruction);
            long seed = random.nextLong();
            long otherSeed = random.nextLong();

            Snapshot before = start(word, part -> seed);
            Snapshot after = step();
            // A memory that is written is the same in both, as the word leaves most of it alone.
            PartSet same = footprint.inputs().or(footprint.writes().without(footprint.replaces()));
            start(word, part -> same.has(part) ? seed : otherSeed);
            Snapshot otherAfter = step();

            assertThat(otherAfter.next).as("where %s goes", instruction).isEqualTo(after.next);
            for (Part part : Part.values()) {
                boolean written = footprint.writes(part);
                if (part != Part.CODE_RAM || !written) {
                    long[] expected = (written ? otherAfter : before).parts.get(part);
                    if (!Arrays.equals(after.parts.get(part), expected)) {
                        assertThat(after.parts.get(part))
                                .as("%s after %s", part, instruction)
                                .isEqualTo(expected);
                    }
                }
            }
            if (footprint.writes(Part.CODE_RAM)) {
                int address = board.interpreter.aBus() & Pb.ADDRESS_MASK;
                assertThat(otherAfter.parts.get(Part.CODE_RAM)[address])
                        .isEqualTo(after.parts.get(Part.CODE_RAM)[address]);
            }
        }
    }

    /** Such a word can write to any device, whose answer is no part of the account. */
    private static boolean aimsAndUses(Instruction word, StreamUnit fifo) {
        return word.aDestination() == fifo.high && fifo.hasPort(word.bDestination());
    }

    private Snapshot start(long word, ToLongFunction<Part> seeds) {
        for (Part part : Part.values()) {
            fill(
                    part,
                    new SplittableRandom(seeds.applyAsLong(part) + part.name().hashCode()));
        }
        pb.code.store(pb.pc, word);
        return snapshot();
    }

    private Snapshot step() {
        board.interpreter.step();
        return snapshot();
    }

    private void fill(Part part, SplittableRandom random) {
        switch (part) {
            case A -> pb.a = value(random);
            case B -> pb.b = value(random);
            case FLAGS -> pb.flags = random.nextInt() & Alu.FLAGS;
            case IN1 -> pb.in1.pointer = random.nextInt(WINDOW - 8);
            case IN2 -> pb.in2.pointer = random.nextInt(WINDOW - 8);
            case OUT1 -> pb.out1.pointer = random.nextInt(WINDOW - 8);
            case OUT2 -> pb.out2.pointer = random.nextInt(WINDOW - 8);
            case STAT -> {
                pb.decoder.position = random.nextInt(WINDOW * 4);
                pb.decoder.ahead = random.nextBoolean() ? Decoder.NOTHING_AHEAD : value(random);
            }
            case STAT_TABLE -> {
                Arrays.setAll(pb.decoder.table, unused -> random.nextInt(256));
                pb.decoder.index = random.nextInt(Decoder.ENTRIES);
            }
            case INTERPOLATOR -> {
                Interpolator unit = pb.interpolator;
                Arrays.setAll(unit.queue, unused -> random.nextInt(256));
                unit.head = random.nextInt(Interpolator.QUEUE);
                unit.count = random.nextInt(Interpolator.QUEUE);
                unit.top = random.nextBoolean() ? Interpolator.NONE : value(random);
                unit.lastTop = value(random);
                unit.lastBottom = value(random);
            }
            case PC -> pb.goTo(random.nextInt());
            case CODE_RAM -> {
                for (int address = 0; address < Format.RAM_WORDS; address++) {
                    pb.code.store(address, random.nextLong() & Format.WORD_MASK);
                }
            }
            case DATA_RAM -> Arrays.setAll(pb.data, unused -> random.nextInt(0x10000));
            case MEMORY -> {
                for (int address = 0; address < WINDOW; address++) {
                    board.bus.vram[address] = (byte) random.nextInt();
                }
            }
            case INTERRUPT -> {
                pb.interrupts.flags = random.nextBoolean() ? Interrupts.MICROCODE : 0;
                pb.interrupts.count = random.nextInt(100);
            }
            case PROFILE -> pb.profile = random.nextBoolean();
            case DRAM1, DRAM2, DRAM3, DRAM4 -> pb.put(operand(part), random.nextInt(Format.RAM_WORDS));
            default -> pb.put(operand(part), value(random));
        }
    }

    private Snapshot snapshot() {
        Map<Part, long[]> parts = new EnumMap<>(Part.class);
        for (Part part : Part.values()) {
            parts.put(part, contents(part));
        }
        return new Snapshot(parts, pb.pc);
    }

    private long[] contents(Part part) {
        Interpolator unit = pb.interpolator;
        return switch (part) {
            case A -> new long[] {pb.a};
            case B -> new long[] {pb.b};
            case FLAGS -> new long[] {pb.flags};
            case IN1 -> new long[] {pb.in1.pointer};
            case IN2 -> new long[] {pb.in2.pointer};
            case OUT1 -> new long[] {pb.out1.pointer};
            case OUT2 -> new long[] {pb.out2.pointer};
            case STAT -> new long[] {pb.decoder.position, pb.decoder.ahead};
            case STAT_TABLE -> new long[] {Arrays.hashCode(pb.decoder.table), pb.decoder.index};
            case INTERPOLATOR ->
                new long[] {
                    Arrays.hashCode(
                            IntStream.range(0, unit.count).map(unit::queued).toArray()),
                    unit.head,
                    unit.count,
                    unit.top,
                    unit.lastTop,
                    unit.lastBottom
                };
            case PC -> new long[] {pb.jump};
            case CODE_RAM -> {
                long[] words = new long[Format.RAM_WORDS];
                Arrays.setAll(words, pb.code::word);
                yield words;
            }
            case DATA_RAM -> new long[] {Arrays.hashCode(pb.data)};
            case MEMORY -> new long[] {Arrays.hashCode(Arrays.copyOf(board.bus.vram, WINDOW))};
            case INTERRUPT -> new long[] {pb.interrupts.flags, pb.interrupts.count};
            case PROFILE -> new long[] {pb.profile ? 1 : 0};
            default -> new long[] {pb.get(operand(part))};
        };
    }

    /** Often 0, which the counters' test and the zero flag need. */
    private static int value(SplittableRandom random) {
        return random.nextInt(4) == 0 ? 0 : random.nextInt(0x10000);
    }

    private static Operand operand(Part part) {
        return Operand.named(part.name()).orElseThrow();
    }
}
