package i750.simulator.pb;

import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.Operand;
import i750.isa.effects.StreamUnit;
import i750.simulator.board.Board;
import i750.simulator.state.Checkpoint;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The 8-byte groups, which the units work out now and then, against a count made access by access. */
class GroupCountTest {
    private static final int NONE = -1;

    private final Random random = new Random(1);
    private Board board = new Board();

    @ParameterizedTest
    @CsvSource({"IN1, IN1", "IN2, IN2", "OUT1, OUT1", "OUT2, OUT2"})
    void aFifoCountsEachGroupThatItEnters(StreamUnit unit, Operand port) {
        board.operands.write(unit.high, 1);
        board.operands.write(unit.starter, 0x8000);
        long expected = 0;
        int held = NONE;
        for (int step = 0; step < 3000; step++) {
            int choice = random.nextInt(200);
            if (choice < 20) {
                board.operands.write(unit.control, random.nextInt(0x40));
            } else if (choice < 40) {
                board.operands.write(unit.starter, 0x8000 + random.nextInt(24));
                held = NONE;
            } else if (choice == 40) {
                moveToANewBoard();
            } else {
                int group = fifo(unit).pointer >>> 3;
                expected += group == held ? 0 : 1;
                held = group;
                access(unit, port);
            }
            assertThat(unit.isOutput() ? board.pb.groupsWritten() : board.pb.groupsRead())
                    .as("after step %d", step)
                    .isEqualTo(expected);
        }
    }

    @Test
    void theDecoderCountsEachGroupThatItTakesABitFrom() {
        random.nextBytes(board.bus.vram);
        long expected = 0;
        long held = NONE;
        for (int step = 0; step < 3000; step++) {
            if (random.nextInt(40) == 0) {
                board.operands.write(Operand.STAT_LO, random.nextInt(64));
                held = NONE;
            } else {
                long bit = board.pb.decoder.position;
                board.operands.read(Operand.STAT_LAST);
                for (; bit < board.pb.decoder.position; bit++) {
                    expected += bit >> 6 == held ? 0 : 1;
                    held = bit >> 6;
                }
            }
            assertThat(board.pb.groupsRead()).as("after step %d", step).isEqualTo(expected);
        }
    }

    private void moveToANewBoard() {
        Checkpoint present = Checkpoint.of(board, null);
        board = new Board();
        present.restore(board);
    }

    private void access(StreamUnit unit, Operand port) {
        if (unit.isOutput()) {
            board.operands.write(port, 0);
        } else {
            board.operands.read(port);
        }
    }

    private Fifo fifo(StreamUnit unit) {
        return switch (unit) {
            case IN1 -> board.pb.in1;
            case IN2 -> board.pb.in2;
            case OUT1 -> board.pb.out1;
            default -> board.pb.out2;
        };
    }
}
