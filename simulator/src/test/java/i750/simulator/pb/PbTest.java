package i750.simulator.pb;

import static i750.testing.States.differences;
import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.Field;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.Port;
import i750.isa.image.Image;
import i750.isa.registers.PbRegisters;
import i750.simulator.board.Board;
import i750.simulator.report.Report;
import i750.simulator.state.Checkpoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the scripts in {@code conformance/} cannot see: the interfaces that the debugger and the compiler use. */
class PbTest {
    private final Board board = new Board();
    private final Pb pb = board.pb;

    /** Runs a ring of eight empty words, and gives the number executed so far. */
    private long runRing(long untilExecuted, long untilCycle) {
        for (int address = 0; address < 8; address++) {
            pb.code.store(address, (address + 1) % 8);
        }
        board.clock.limit = untilCycle;
        board.interpreter.run(untilExecuted);
        return pb.executed;
    }

    @Test
    void aRunEndsAtItsCountItsCycleOrAMark() {
        assertThat(runRing(3, 100)).isEqualTo(3);
        assertThat(runRing(100, 5)).isEqualTo(5);
        board.stops.add(2);
        assertThat(runRing(100, 100)).isEqualTo(10);
    }

    @Test
    void aMarkStaysUntilEveryOwnerHasRemovedIt() {
        Stops stops = board.stops;
        List<Long> versions = new ArrayList<>(List.of(stops.version()));
        stops.add(2);
        versions.add(stops.version());
        stops.add(2);
        stops.remove(2);
        versions.add(stops.version());
        assertThat(stops.has(2)).isTrue();
        stops.remove(2);
        versions.add(stops.version());
        assertThat(stops.has(2)).isFalse();
        assertThat(versions).doesNotHaveDuplicates();
    }

    @Test
    void theInterpreterShowsWhatTheBusesCarried() {
        pb.put(Operand.R1, 11);
        pb.put(Operand.R2, 22);
        pb.code.store(0, 0x0A << 24 | 0x09 << 12);
        board.interpreter.step();
        assertThat(List.of(board.interpreter.aBus(), board.interpreter.bBus())).containsExactly(11, 22);
    }

    @Test
    void thePaInterruptBitInterruptsAndEndsARunThatAwaitsIt() {
        pb.code.setFormat(Format.PA);
        pb.code.store(0, Format.PA.bits(Field.INT).set(0, 1));
        board.clock.limit = 100;
        board.interpreter.run(5);
        assertThat(pb.interrupts.flags).isEqualTo(Interrupts.MICROCODE);
        assertThat(pb.interrupts.count).isEqualTo(1);
        board.stops.afterInterrupt = false;
        board.clock.limit = 100;
        board.interpreter.run(5);
        assertThat(pb.interrupts.count).isEqualTo(5);
    }

    @Test
    void eachEnableLetsThroughItsOwnFlag() {
        List<Integer> flagBits = List.of(13, 14, 15, 12, 10, 9);
        for (int enable = 0; enable < flagBits.size(); enable++) {
            pb.interrupts.enables = 1 << enable;
            pb.interrupts.flags = 1 << flagBits.get(enable);
            assertThat(pb.interrupts.isRequested()).isTrue();
            pb.interrupts.flags ^= 0xFFFF;
            assertThat(pb.interrupts.isRequested()).isFalse();
        }
    }

    @Test
    void readingProfTogglesThePinAndPeekingDoesNot() {
        board.operands.read(Operand.PROF);
        board.operands.peek(Operand.PROF);
        assertThat(pb.profile).isTrue();
        board.operands.read(Operand.PROF);
        assertThat(pb.profile).isFalse();
    }

    @Test
    void peekingGivesWhatAReadWouldAndChangesNothing() {
        List<Operand> sources = Arrays.stream(Operand.values())
                .filter(each -> Port.A_SOURCE.has(Format.PB, each) || Port.B_SOURCE.has(Format.PB, each))
                .toList();
        for (int control : new int[] {0, 1, Decoder.READ_MODE, Decoder.WRITE_MODE}) {
            for (Operand source : sources) {
                busy(control);
                Checkpoint before = Checkpoint.of(pb, null);
                int peeked = board.operands.peek(source);
                assertThat(differences(Checkpoint.of(pb, null).fields(), before.fields()))
                        .as("%s", source)
                        .isEmpty();
                assertThat(board.operands.read(source)).as("%s", source).isEqualTo(peeked);
            }
        }
    }

    /** Gives every unit something to deliver. */
    private void busy(int control) {
        board.write(0x100, 4, 0x9ABC5677);
        Arrays.setAll(pb.data, address -> 1000 + address);
        Arrays.fill(pb.decoder.table, 4);
        for (int number = 0; number < 4; number++) {
            pb.put(Operand.pointer(number), 10 * number + 5);
        }
        pb.in1.pointer = 0x101;
        pb.in2.pointer = 0x102;
        pb.decoder.start(0x100);
        pb.put(Operand.IN1_C, control);
        pb.put(Operand.IN2_C, control);
        pb.put(Operand.STAT_C, control);
        pb.interpolator.write(0, 0x1122);
        pb.interpolator.write(0, 0x3344);
    }

    @Test
    void theDecodersIndexIsLoadedOnlyInATableMode() {
        board.operands.write(Operand.STAT_C, Decoder.WRITE_MODE | 3);
        board.operands.write(Operand.STAT_C, 5);
        assertThat(pb.decoder.index).isEqualTo(3);
    }

    @Test
    void aCodeThatNeverEndsIsFatalUnlessItIsOnlyPeekedAt() {
        List<Report> reports = new ArrayList<>();
        board.reports.listen(reports::add);
        pb.put(Operand.STAT_C, Decoder.POLARITY);
        pb.decoder.table[0] = 4;
        pb.decoder.start(0x1000);
        assertThat(board.operands.peek(Operand.STAT_LAST)).isEqualTo(3);
        assertThat(reports).isEmpty();
        assertThat(board.operands.read(Operand.STAT_LAST)).isEqualTo(3);
        assertThat(pb.decoder.position).isEqualTo(8 * 0x1000 + 65536);
        assertThat(reports).singleElement().satisfies(report -> {
            assertThat(report.kind()).isEqualTo(Report.Kind.FATAL);
            assertThat(report.message()).startsWith("the code that starts at 0x001000 never ends");
        });
    }

    @Test
    void aPackedReadOfTheLastResultHasAHighByteOfZero() {
        Arrays.fill(pb.interpolator.queue, 0x55);
        pb.interpolator.write(0, 0x1122);
        pb.interpolator.write(0, 0x3344);
        assertThat(pb.interpolator.read(Interpolator.PACK)).isEqualTo(0x0022);
    }

    @Test
    void onlyAStoreThatChangesAWordCounts() {
        long before = pb.code.version();
        pb.code.store(3, 0);
        pb.code.setFormat(Format.PB);
        assertThat(pb.code.version()).isEqualTo(before);
        pb.code.store(3, 7);
        pb.code.store(3, 7);
        assertThat(List.of(pb.code.changes(3), pb.code.changes(4))).containsExactly(1L, 0L);
        long stored = pb.code.version();
        pb.code.setFormat(Format.PA);
        assertThat(List.of(before, stored, pb.code.version())).doesNotHaveDuplicates();
    }

    @Test
    void aWordChangesTheCalmVersionUntilItIsRestless() {
        for (int word = 1; word <= 6; word++) {
            long before = pb.code.calmVersion();
            assertThat(pb.code.store(3, word)).isTrue();
            assertThat(pb.code.store(3, word)).isFalse();
            assertThat(pb.code.calmVersion() > before).isEqualTo(word <= 4);
            assertThat(pb.code.isRestless(3)).isEqualTo(word >= 4);
        }
        long before = pb.code.calmVersion();
        pb.code.setFormat(Format.PA);
        assertThat(pb.code.calmVersion()).isGreaterThan(before);
    }

    @Test
    void aWordIsDecodedAgainInANewFormat() {
        pb.code.store(0, 0x105);
        assertThat(pb.code.fetch(0).next()).isEqualTo(0x105);
        pb.code.setFormat(Format.PA);
        assertThat(pb.code.fetch(0).next()).isEqualTo(0x05);
    }

    @Test
    void anImageLoadsItsResidentPartAndThenAnOverlay() {
        Image image = new Image(
                Format.PA,
                4,
                List.of(
                        new Image.Segment(Image.Memory.CODE, 0, 4, List.of(11L, 12L)),
                        new Image.Segment(Image.Memory.DATA, 0, 7, List.of(21L, 22L)),
                        new Image.Segment(Image.Memory.CODE, 1, 5, List.of(31L))));
        pb.load(image);
        assertThat(pb.code.format()).isEqualTo(Format.PA);
        assertThat(pb.pc).isEqualTo(4);
        assertThat(List.of(pb.code.word(4), pb.code.word(5))).containsExactly(11L, 12L);
        assertThat(Arrays.copyOfRange(pb.data, 6, 10)).containsExactly(0, 21, 22, 0);
        pb.load(image, 1);
        assertThat(List.of(pb.code.word(4), pb.code.word(5))).containsExactly(11L, 31L);
    }

    @Test
    void aCopyBringsBackEveryUnit() {
        HostPort port = new HostPort(pb, board.clock);
        int refresh = PbRegisters.POINTERS.address() + 2 * 25;
        busy(0);
        pb.code.store(0, 9);
        pb.put(Operand.R7, 77);
        pb.interrupts.raise(Interrupts.ODD_FIELD);
        port.write(refresh, 2, 99);

        Board other = new Board();
        HostPort otherPort = new HostPort(other.pb, other.clock);
        assertThat(other.pb.code.fetch(0).next()).isZero();
        Checkpoint.of(port, null).restore(otherPort);
        assertThat(other.pb.code.fetch(0).next()).isEqualTo(9);
        assertThat(other.pb.get(Operand.R7)).isEqualTo(77);
        assertThat(other.pb.interrupts.flags).isEqualTo(Interrupts.ODD_FIELD);
        assertThat(otherPort.read(refresh, 2)).isEqualTo(99);
        for (Operand source : List.of(Operand.AT_DRAM1, Operand.PIXINT)) {
            assertThat(other.operands.read(source)).isEqualTo(board.operands.read(source));
        }
        assertThat(other.pb.decoder.address()).isEqualTo(0x100);
        assertThat(other.pb.decoder.table).containsOnly(4);
    }

    @Test
    void aCopyBringsBackTheFormat() {
        Checkpoint fresh = Checkpoint.of(pb, null);
        pb.code.setFormat(Format.PA);
        fresh.restore(pb);
        assertThat(pb.code.format()).isEqualTo(Format.PB);
    }

    @Test
    void theDecoderTakesEachByteFromTheBusOnceAndPeekingTakesNone() {
        pb.put(Operand.STAT_C, Decoder.FIXED_MODE | 16 << 8);
        board.operands.peek(Operand.STAT_LAST);
        assertThat(Arrays.stream(board.bus.bytes).sum()).isZero();
        for (int code = 0; code < 4; code++) {
            board.operands.read(Operand.STAT_LAST);
        }
        assertThat(pb.decoder.position).isEqualTo(20);
        assertThat(Arrays.stream(board.bus.bytes).sum()).isEqualTo(3);
    }
}
