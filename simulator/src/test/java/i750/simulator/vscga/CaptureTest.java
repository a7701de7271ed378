package i750.simulator.vscga;

import static i750.isa.registers.VscgaRegisters.CAP_CST;
import static i750.isa.registers.VscgaRegisters.CM_CST;
import static i750.isa.registers.VscgaRegisters.MASK_EVEN;
import static i750.isa.registers.VscgaRegisters.MEM_CMD;
import static i750.isa.registers.VscgaRegisters.SCSI_STATUS;
import static i750.isa.registers.VscgaRegisters.VU_EVEN;
import static i750.isa.registers.VscgaRegisters.VU_ODD;
import static i750.isa.registers.VscgaRegisters.VU_PITCH;
import static i750.isa.registers.VscgaRegisters.Y_EVEN;
import static i750.isa.registers.VscgaRegisters.Y_ODD;
import static i750.testing.States.differences;
import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.registers.VscgaRegisters.Pointer;
import i750.simulator.bus.Master;
import i750.simulator.camera.Standard;
import i750.simulator.state.Checkpoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaptureTest {
    private static final int Y = 0x10000;
    private static final int VU = 0x20000;
    private static final int MASK = 0x30000;

    /** CM_CST for 32x60, without a format. */
    private static final int SMALL = 0x0820;

    private static final int NO_MASK = 0x0004;

    private final Bench bench = new Bench();

    @TempDir
    Path folder;

    /** Y is 100 + x, U is 40 + x / 4 and V is 200 + x / 4; lines are 32 bytes apart. */
    private void smallPicture() throws IOException {
        bench.show(folder.resolve("c.y4m"), 32, 1, 1, (frame, plane, x, y) -> switch (plane) {
            case 0 -> 100 + x;
            case 1 -> 40 + x / 4;
            default -> 200 + x / 4;
        });
        bench.write(Y_EVEN, 0x02000000 | Y).write(VU_EVEN, 0x02000000 | VU).write(CAP_CST, NO_MASK);
    }

    private void start(CaptureFormat format, int width, int height) {
        CaptureSetup setup = CaptureSetup.of(format, width, height).orElseThrow();
        setup.registers(0, 0x1C0000, false).forEach(bench::write);
    }

    @Test
    void theErratasInterleavedFrame() throws IOException {
        bench.show(
                folder.resolve("c.y4m"),
                640,
                480,
                1,
                (frame, plane, x, y) -> plane == 0 ? x + 3 * y : 90 * plane + x / 4 + y / 8 + 7 * (y % 2));
        bench.write(Y_EVEN, 0x48100000).write(Y_ODD, 0x48100400);
        bench.write(VU_EVEN, 0x47180000).write(VU_ODD, 0x47180200);
        bench.write(VU_PITCH, 0x20).write(CAP_CST, 0x080E).write(CM_CST, 0x0282);
        bench.runFields(2);

        assertThat(bench.at(0x100400)).isEqualTo(3);
        assertThat(bench.at(0x177E7F)).isEqualTo((639 + 3 * 479) & 0xFF);
        assertThat(bench.at(0x180200)).isEqualTo(187);
        assertThat(bench.at(0x180300)).isEqualTo(97);
        assertThat(bench.at(0x18EE9F)).isEqualTo((187 + 159 + 59) & 0xFF);
        assertThat(bench.at(0x18EF9F)).isEqualTo((97 + 159 + 59) & 0xFF);
        assertThat(bench.bytes(0x177E80, 0x8180)).containsOnly(0);
        assertThat(bench.bytes(0x18EFA0, 0x1000)).containsOnly(0);
        assertThat(bench.reports).isEmpty();
    }

    @Test
    void withoutLsbTheOddFieldOverwritesTheEven() throws IOException {
        bench.show(folder.resolve("c.y4m"), 1, 480, 1, (frame, plane, x, y) -> 1 + y % 2);
        bench.write(Y_EVEN, 0x08100000)
                .write(Y_ODD, 0x08100400)
                .write(CAP_CST, NO_MASK)
                .write(CM_CST, 0x0281);
        bench.runFields(2);
        assertThat(bench.at(0x100000)).isEqualTo(2);
        assertThat(bench.at(0x100400)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"Y8, 240, 0", "YVU9, 240, 4", "YVU10, 288, 2", "YVU12, 120, 1", "YVU9, 72, 4", "ALTERNATE, 60, 2"})
    void storesTheMeanOfEachBlockOfChroma(CaptureFormat format, int height, int lines) throws IOException {
        Bench.Samples samples = (frame, plane, x, y) -> plane == 0 ? x ^ y : 30 * plane + 2 * x + 4 * (y % 8);
        bench.show(folder.resolve("c.y4m"), 48, height, 1, samples);
        start(format, 48, height);
        bench.runFields(2);

        byte[] wanted = new byte[bench.board.bus.vram.length];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < 48; x++) {
                wanted[64 * y + x] = (byte) samples.at(0, 0, x, y);
                if (lines > 0 && x % 4 == 0 && y % lines == 0) {
                    int u = samples.at(0, 1, x, y) + 3 + 2 * (lines - 1);
                    wanted[0x1C0000 + 32 * (y / lines) + x / 4] = (byte) (u + 30);
                    wanted[0x1C0010 + 32 * (y / lines) + x / 4] = (byte) u;
                }
            }
        }
        assertThat(Arrays.mismatch(bench.board.bus.vram, wanted)).isEqualTo(-1);
        assertThat(bench.reports).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"YVU24, 480, 81, 240, 90", "RGB24, 60, 254, 0, 0"})
    void a24BitPictureTakesSixFields(CaptureFormat format, int height, int first, int second, int third)
            throws IOException {
        bench.show(folder.resolve("c.y4m"), 1, 1, 1, (frame, plane, x, y) -> new int[] {81, 90, 240}[plane]);
        Arrays.fill(bench.board.bus.vram, (byte) 7);
        start(format, 16, height);
        bench.runFields(100);
        int size = 16 * height;
        assertThat(bench.board.vscga.fields()).isEqualTo(6);
        assertThat(bench.bytes(0, size)).containsOnly(first);
        assertThat(bench.bytes(size, size)).containsOnly(second);
        assertThat(bench.bytes(2 * size, size)).containsOnly(third);
        assertThat(bench.bytes(3 * size, size)).containsOnly(7);
        assertThat(bench.read(CM_CST) & 7).isZero();
    }

    @Test
    void withoutVudFourVAlternateWithFourU() throws IOException {
        smallPicture();
        bench.write(VU_PITCH, 9).write(CM_CST, SMALL | 4).runFields(1);
        assertThat(bench.bytes(VU, 17))
                .containsExactly(200, 201, 202, 203, 40, 41, 42, 43, 204, 205, 206, 207, 44, 45, 46, 47, 0);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 00112233", "8, 0, 00001111", "8, 3, 01111222", "8, 2, 00111122", "8, 1, 00011112"})
    void theInputMaskPicksBlocks(int size, int mod, String rows) throws IOException {
        smallPicture();
        for (int row = 0; row < 4; row++) {
            bench.board.write(MASK + 8 * row, 1, 1 << row);
        }
        bench.write(MASK_EVEN, MASK | mod << 28).write(CAP_CST, 0x0800 | size).write(VU_PITCH, 1);
        bench.write(CM_CST, SMALL | 4).runFields(1);
        for (int y = 0; y < 8; y++) {
            int block = rows.charAt(y) - '0';
            for (int x = 0; x < 32; x++) {
                assertThat(bench.at(Y + 32 * y + x)).isEqualTo(x / 4 == block ? 100 + x : 0);
                assertThat(bench.at(VU + 32 * y + x / 4)).isEqualTo(x / 4 == block ? 200 + block : 0);
                assertThat(bench.at(VU + 32 * y + 8 + x / 4)).isEqualTo(x / 4 == block ? 40 + block : 0);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 2", "1, 4", "2, 8", "3, 8"})
    void aMaskBurstHasTwoFourOrEightWords(int off, int words) throws IOException {
        smallPicture();
        bench.write(MASK_EVEN, MASK | Pointer.OFF.of(off)).write(CAP_CST, 0).write(CM_CST, SMALL | 1);
        bench.board.run(Standard.NTSC.lineStart(20) + 5);
        assertThat(bench.board.vscga.busTime().cycles(Master.CAPTURE)).isEqualTo(2 + 2 * words + 2 + 2 * 8);
    }

    @Test
    void writePerBitKeepsOtherBitsFromTheNextField() throws IOException {
        smallPicture();
        bench.write(Y_ODD, 0x02000000 | VU).write(MEM_CMD, 0xFE0000).write(CM_CST, SMALL | 1);
        bench.words(Y, 0x00000101);
        bench.words(VU, 0x00000101);
        bench.board.run(10);
        bench.write(CAP_CST, NO_MASK | 0x10).runFields(2);
        assertThat(bench.bytes(Y, 4)).containsExactly(100, 101, 102, 103);
        assertThat(bench.bytes(VU, 4)).containsExactly(101, 101, 102, 102);
        assertThat(bench.read(VU_PITCH)).isEqualTo(0xFE00);
    }

    @ParameterizedTest
    @CsvSource({"0x82000000, 0x0004, 0x80", "0x02000000, 0x1004, 0x80", "0x02000000, 0x0004, 0"})
    void tranAndUpmShowTheProgress(long pointer, int modes, int moved) throws IOException {
        smallPicture();
        bench.write(Y_EVEN, pointer | Y).write(CAP_CST, modes).write(CM_CST, SMALL | 1);
        bench.board.run(Standard.NTSC.lineStart(20 + 4 * 4) + 5);
        assertThat(bench.read(Y_EVEN)).isEqualTo((int) pointer | Y | moved);
        assertThat(bench.read(CAP_CST)).as("RDY, V-G, HTIM and E/O#").isEqualTo(0x6401 | modes);
        bench.board.run(200);
        assertThat(bench.read(CAP_CST)).isEqualTo(0x4001 | modes);
    }

    @Test
    void anOffAboveNineCountsAsNine() throws IOException {
        smallPicture();
        bench.write(Y_EVEN, 0x0F100000).write(CM_CST, SMALL | 1).runFields(1);
        assertThat(bench.at(0x100000 + 59 * 4096)).isEqualTo(100);
    }

    @Test
    void onlyReadingTheScsiStatusClearsTheInterrupt() throws IOException {
        smallPicture();
        bench.write(CAP_CST, NO_MASK | 2).write(CM_CST, SMALL | 1).board.run(1000);
        assertThat(bench.read(CAP_CST) & 0x8001).isEqualTo(0x8001);
        assertThat(bench.write(CAP_CST, 0x8006).read(CAP_CST) & 0x8000).isZero();
        bench.board.read(SCSI_STATUS.address(), 1);
        assertThat(bench.board.vscga.isInterrupting()).isTrue();
        assertThat(bench.read(SCSI_STATUS)).isEqualTo(0x4000);
        assertThat(bench.board.vscga.isInterrupting()).isFalse();

        bench.board.run(Standard.NTSC.lineStart(263));
        assertThat(bench.read(CAP_CST) & 0x8001).isEqualTo(0x8000);
        bench.read(SCSI_STATUS);
        assertThat(bench.read(CAP_CST) & 0x8000).isZero();
    }

    @ParameterizedTest
    @CsvSource({"0x0821, 600", "0x0829, 500"})
    void fieldsComeAtTheStandardsRate(int command, int fields) throws IOException {
        smallPicture();
        bench.write(CM_CST, command).board.run(250_250_000);
        assertThat(bench.board.vscga.fields()).isEqualTo(fields);
    }

    @Test
    void aClipAdvancesAFrameEveryTwoFieldsAndRepeats() throws IOException {
        bench.show(folder.resolve("c.y4m"), 1, 1, 3, (frame, plane, x, y) -> 50 + frame);
        start(CaptureFormat.Y8, 16, 60);
        assertThat(IntStream.range(0, 8).map(field -> {
                    bench.runFields(1);
                    return bench.at(0);
                }))
                .containsExactly(50, 50, 51, 51, 52, 52, 50, 50);
    }

    @Test
    void slowMemoryOverrunsAWideLineWithOneMessage() throws IOException {
        smallPicture();
        bench.write(MEM_CMD, 0x8C);
        start(CaptureFormat.YVU12, 768, 240);
        bench.runFields(4);
        assertThat(bench.read(CAP_CST) & 0x3E0).as("OR and ORVU").isEqualTo(0x060);
        assertThat(bench.at(767)).isEqualTo(131);
        assertThat(bench.at(0x1C0000)).isEqualTo(200);
        assertThat(bench.at(0x1C0000 + 191)).isZero();
        assertThat(bench.messages())
                .singleElement()
                .asString()
                .startsWith("VSCGA CAP_CST_OR: capture overrun: a line needs 1732 cycles of the bus and has 1588")
                .endsWith("at 1.271 ms (cycle 31778)");

        bench.write(MEM_CMD, 0x0C).write(CAP_CST, 0x0824).runFields(2);
        assertThat(bench.read(CAP_CST) & 0x3E0).isZero();
    }

    @ParameterizedTest
    @CsvSource({"150, 0x2A0, 0x4", "400, 0x320, 0"})
    void displayTransfersTakeTheBusFirst(int transfersALine, int flags, int modes) throws IOException {
        smallPicture();
        start(CaptureFormat.Y8, 768, 240);
        bench.write(MEM_CMD, 0x0C).write(CAP_CST, modes).board.run(1000);
        bench.board.bus.blocks[Master.DISPLAY.index()] += 20L * transfersALine;
        bench.board.run(Standard.NTSC.lineStart(20));
        assertThat(bench.read(CAP_CST) & 0x3E0).isEqualTo(flags);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0x0001 | 4 | 0x02010000 | CM_CST: nothing is captured: WIDTH gives 0 pixels
            0x0311 | 4 | 0x02010000 | CM_CST: nothing is captured: WIDTH gives 784 pixels
            0x0C21 | 4 | 0x02010000 | SHRINK is 3
            0x0821 | 0 | 0x02010000 | the input mask at MASK_EVEN has no bit set
            0x0821 | 4 | 0x01010000 | Y_EVEN: a line of 32 bytes from offset 0 wraps round
            0x0821 | 4 | 0x02400000 | nothing answers at 0x400000
            """)
    void explainsAMistake(int command, int modes, int pointer, String message) throws IOException {
        smallPicture();
        bench.write(Y_EVEN, pointer)
                .write(CAP_CST, modes)
                .write(CM_CST, command)
                .runFields(1);
        assertThat(bench.messages()).singleElement().asString().contains(message);
    }

    @Test
    void aMissingCameraGivesBlackAndSaysSo() throws IOException {
        start(CaptureFormat.Y8, 16, 60);
        bench.runFields(2);
        assertThat(bench.at(0)).isEqualTo(16);

        bench.show(folder.resolve("c.y4m"), 1, 1, 2, (frame, plane, x, y) -> 99);
        bench.runFields(1);
        assertThat(bench.at(0)).isEqualTo(99);
        Files.delete(folder.resolve("c.y4m"));
        bench.runFields(4);
        assertThat(bench.at(0)).isEqualTo(16);
        assertThat(bench.messages()).hasSize(2);
        assertThat(bench.messages().get(0)).contains("no camera is connected");
        assertThat(bench.messages().get(1)).contains("the file was removed");
    }

    @Test
    void aStateSavedInMidFieldGoesOnTheSameOnAnotherBoard() throws IOException {
        bench.show(folder.resolve("c.y4m"), 9, 7, 5, (frame, plane, x, y) -> 31 * frame + 17 * plane + x * y);
        start(CaptureFormat.YVU9, 64, 480);
        bench.board.run(1_000_000);
        Bench other = new Bench();
        Checkpoint.of(bench.board, null).restore(other.board);
        bench.board.run(900_000);
        other.board.run(900_000);
        assertThat(differences(
                        Checkpoint.of(other.board, null).fields(),
                        Checkpoint.of(bench.board, null).fields()))
                .isEmpty();
    }
}
