package i750.simulator.vscga;

import static i750.isa.registers.VscgaRegisters.SCSI_ADDRESS;
import static i750.isa.registers.VscgaRegisters.SCSI_CHAIN;
import static i750.isa.registers.VscgaRegisters.SCSI_COMMAND;
import static i750.isa.registers.VscgaRegisters.SCSI_COUNT;
import static i750.isa.registers.VscgaRegisters.SCSI_DATA;
import static i750.isa.registers.VscgaRegisters.SCSI_DMA;
import static i750.isa.registers.VscgaRegisters.SCSI_GENERAL;
import static i750.isa.registers.VscgaRegisters.SCSI_STATE;
import static i750.isa.registers.VscgaRegisters.SCSI_STATUS;
import static i750.testing.States.differences;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import i750.isa.registers.Register;
import i750.isa.registers.VscgaRegisters;
import i750.simulator.cdrom.CdRomDriver;
import i750.simulator.state.Checkpoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScsiTest {
    private static final int ENBC = 0x800;
    private static final int EWGR = 0x020;
    private static final int SEL = 0x010;
    private static final int ATN = 0x040;
    private static final int ACK = 0x100;

    /** BSY and REQ. */
    private static final int ASKING = 0x28;

    private static final int SECTOR_CYCLES = 333_333;

    private final Bench bench = new Bench();
    private final CdRomDriver driver = new CdRomDriver(bench.board.bus);

    /** 300 sectors, the last of them short. */
    private final byte[] image = new byte[300 * 2048 - 100];

    @TempDir
    Path folder;

    @BeforeEach
    void insertADisc() throws IOException {
        new Random(1).nextBytes(image);
        bench.board.cdRom.insert(Files.write(folder.resolve("disc"), image));
    }

    private int signals() {
        return bench.board.read(SCSI_STATUS.address(), 1);
    }

    private void pulse(int steady, int signal) {
        bench.write(SCSI_COMMAND, steady | signal).write(SCSI_COMMAND, steady);
    }

    private void put(int value) {
        bench.write(SCSI_GENERAL, value);
        pulse(ENBC | EWGR, ACK);
    }

    private void send(String command) {
        bench.write(SCSI_GENERAL, 1);
        pulse(ENBC | EWGR, SEL);
        for (byte next : HexFormat.of().parseHex(command)) {
            assertThat(signals()).isEqualTo(ASKING | 4);
            put(next);
        }
    }

    /** Every byte that the target sends until the bus is free: its data, its status and its message. */
    private String drain() {
        StringBuilder text = new StringBuilder();
        while ((signals() & 0x21) == 0x21) {
            text.append((signals() & 4) != 0 ? " " : "");
            text.append(HexFormat.of().toHexDigits((byte) bench.read(SCSI_DATA)));
            pulse(ENBC, ACK);
        }
        return text.toString().strip();
    }

    private byte[] disc(int offset, int length) {
        return Arrays.copyOfRange(image, offset, offset + length);
    }

    private long await() {
        long start = bench.board.clock.now;
        while (!driver.isDone()) {
            bench.board.advance(Long.MAX_VALUE, Long.MAX_VALUE, false);
        }
        driver.finish();
        return bench.board.clock.now - start;
    }

    @ParameterizedTest
    @CsvSource({"624, 1", "625, 0"})
    void aResetLastsTwentyFiveMicroseconds(int cycles, int messages) {
        bench.board.run(1000);
        bench.write(SCSI_COMMAND, VscgaRegisters.Command.RST.mask()).board.run(cycles);
        bench.write(SCSI_COMMAND, 0);
        assertThat(bench.messages()).hasSize(messages).allMatch(text -> text.contains("RST was held for 624 cycles"));
    }

    @Test
    void theErratasChain() {
        send("080000050200");
        bench.words(0x1000, 0xFFFFF800, 0x00020000, 0, 0xFFFFFEE0, 0x00020800, 7);
        bench.write(SCSI_CHAIN, 0x1000).write(SCSI_DMA, 0xC000).write(SCSI_STATE, 0x80);
        bench.board.run(3 * SECTOR_CYCLES);

        assertThat(bench.bytes(0x20000, 2048)).isEqualTo(disc(5 * 2048, 2048));
        assertThat(bench.bytes(0x20800, 2048)).containsOnly(0);
        assertThat(List.of(SCSI_CHAIN, SCSI_COUNT, SCSI_ADDRESS, SCSI_DMA))
                .map(bench::read)
                .containsExactly(0x1018, 0xFF000000, 0x20920, 7);
        assertThat(bench.board.vscga.isInterrupting()).isTrue();
        assertThat(bench.read(SCSI_STATUS)).isEqualTo(0x3000 | ASKING | 1);
        assertThat(bench.read(SCSI_STATUS)).isEqualTo(0x2000 | ASKING | 1);
        assertThat((byte) bench.read(SCSI_DATA)).isEqualTo(image[2048 * 6 + 288]);
        assertThat(bench.reports).isEmpty();
    }

    @Test
    void blocksMayEndOnHalfAWordAndCrossSectors() {
        send("080000000200");
        bench.words(0, -6, 0x10000, 0, -4090, 0x20002, 0xFC);
        bench.write(SCSI_DMA, 0xC000).write(SCSI_STATE, 0x80).board.run(SECTOR_CYCLES + 10_000);
        assertThat(bench.read(SCSI_STATE)).as("two bytes held").isEqualTo(4);
        assertThat(bench.read(SCSI_COUNT)).isEqualTo(-2050);
        bench.board.run(SECTOR_CYCLES);
        assertThat(bench.bytes(0x10000, 8)).isEqualTo(Arrays.copyOf(disc(0, 6), 8));
        assertThat(bench.bytes(0x20002, 4092)).isEqualTo(Arrays.copyOf(disc(6, 4090), 4092));
        assertThat(bench.read(SCSI_DMA)).isEqualTo(0xFC);
        assertThat(bench.board.vscga.isInterrupting()).isFalse();
        assertThat(drain()).isEqualTo("00 00");
    }

    @Test
    void selfTestNeedsNoTarget() {
        bench.words(0, -20, 0x100, 4);
        bench.write(SCSI_DMA, 0xC000).write(SCSI_STATE, 0xC0);
        assertThat(bench.read(SCSI_STATE)).as("BRQ has won").isEqualTo(0x1101);
        bench.board.run(100);
        assertThat(bench.at(0x100)).as("without IRQ").isZero();
        bench.write(SCSI_STATE, 0xE0).board.run(100);
        assertThat(bench.bytes(0x100, 21)).asHexString().isEqualTo("010204081020408000010204081020408000010200");
        assertThat(bench.read(SCSI_STATUS)).isEqualTo(0x2140);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            000000000000             | 00 00                  | 0000
            120000000c00             | 058002021f00000069373530 00 00 | 0000
            25000000000000000000     | 0000012b00000800 00 00 | 0000
            0b00012b0000             | 00 00                  | 0000
            2b000000012b00000000     | 00 00                  | 0000
            28000000000000000000     | 00 00                  | 0000
            0b00012c0000             | 02 00                  | 0521
            0800002d0000             | 02 00                  | 0521
            2800ffffffff00000100     | 02 00                  | 0521
            002000000000             | 02 00                  | 0525
            0a0000000100             | 02 00                  | 0520
            a80000000000000000010000 | 02 00                  | 0520
            """)
    void answersACommandAndThenSaysWhy(String command, String answer, String sense) {
        send(command);
        assertThat(drain()).isEqualTo(answer);
        assertThat(signals()).isZero();
        send("03000000ff00");
        assertThat(drain())
                .isEqualTo("7000" + sense.substring(0, 2) + "000000000a00000000" + sense.substring(2)
                        + "0000000000 00 00");
    }

    @Test
    void reqFollowsTheHandshakeAndTheDisc() {
        send("080000010100");
        assertThat(signals()).isEqualTo(0x09);
        bench.board.run(SECTOR_CYCLES - 1);
        assertThat(signals()).isEqualTo(0x09);
        bench.board.run(1);
        assertThat(signals()).isEqualTo(ASKING | 1);
        bench.write(SCSI_COMMAND, ENBC | ACK);
        assertThat(signals()).isEqualTo(0x09);
        bench.write(SCSI_COMMAND, ENBC);
        assertThat(drain()).isEqualTo(HexFormat.of().formatHex(disc(2049, 2047)) + " 00 00");
    }

    @Test
    void theEndOfTheDataIsAPhaseMismatch() {
        send("080000000100");
        bench.write(SCSI_COMMAND, ENBC | 8 | 1).write(SCSI_COUNT, -4096).write(SCSI_DMA, 0x8004);
        bench.write(SCSI_STATE, 0x80).board.run(SECTOR_CYCLES - 1);
        assertThat(bench.board.vscga.isInterrupting()).isFalse();
        bench.board.run(10);
        assertThat(bench.read(SCSI_STATUS)).isEqualTo(0x2800 | ASKING | 5);
        bench.board.run(10_000);
        assertThat(bench.board.vscga.isInterrupting()).isFalse();
    }

    @Test
    void attentionAsksForMessages() {
        bench.write(SCSI_GENERAL, 0x81);
        pulse(ENBC | EWGR | ATN, SEL);
        assertThat(signals()).isEqualTo(ASKING | 6);
        put(0x80);
        assertThat(signals()).isEqualTo(ASKING | 4);
        pulse(ENBC | EWGR | ATN, ACK);
        put(0x05);
        assertThat(drain()).as("MESSAGE REJECT").isEqualTo("07");
        pulse(ENBC | EWGR | ATN, ACK);
        bench.write(SCSI_GENERAL, 0x06);
        pulse(ENBC | EWGR | 0x8000, ACK);
        assertThat(bench.read(SCSI_STATUS)).as("LOBI, after ABORT").isEqualTo(0x0400);
    }

    @Test
    void rstResetsTheTargetAndRgaTheRegisters() {
        send("080000000100");
        bench.write(SCSI_CHAIN, -1).write(SCSI_STATE, 0x80);
        assertThat(bench.read(SCSI_CHAIN)).isEqualTo(0xFFFFFF);
        bench.write(SCSI_COMMAND, 0x1000);
        assertThat(bench.read(SCSI_CHAIN)).isZero();
        assertThat(bench.read(SCSI_STATUS)).isEqualTo(0x09);
        assertThat(bench.write(SCSI_COMMAND, 0x80).read(SCSI_STATUS)).isEqualTo(0x80);
        assertThat(bench.read(SCSI_COMMAND)).isZero();
    }

    @Test
    void explainsMistakesThatWouldHang() {
        pulse(0, SEL);
        bench.write(SCSI_GENERAL, 4);
        pulse(ENBC | EWGR, SEL);
        send("");
        pulse(ENBC, ACK);
        assertThat(bench.reports)
                .map(report -> report.subject())
                .containsExactly("SCSI_COMMAND_ENBC", "SCSI_GENERAL", "SCSI_COMMAND_EWGR");
    }

    @Test
    void theDriverReadsAtTheDrivesSpeed() {
        driver.startRead(225, 75, 0x1000);
        assertThat(await()).isEqualTo(25_000_000);
        assertThat(bench.bytes(0x1000, 75 * 2048)).isEqualTo(disc(225 * 2048, 75 * 2048));

        bench.board.cdRom.setSpeed(600 * 1024);
        driver.startRead(0, 300, 0);
        assertThat(await()).isEqualTo(25_000_000);
        assertThat(bench.bytes(0, image.length)).isEqualTo(image);
        assertThat(bench.reports).isEmpty();
    }

    @Test
    void theDriverGivesTheDrivesReason() throws IOException {
        CdRomDriver empty = new CdRomDriver(new Bench().board.bus);
        empty.startRead(0, 1, 0);
        assertThatThrownBy(empty::finish).hasMessageContaining("no disc");
        driver.startRead(299, 2, 0);
        assertThatThrownBy(this::await).hasMessageContaining("past the end");
        Files.delete(folder.resolve("disc"));
        driver.startRead(0, 1, 0);
        assertThatThrownBy(this::await).hasMessageContaining("cannot be read");
    }

    @Test
    void aStateSavedInMidReadGoesOnTheSameOnAnotherBoard() {
        driver.startRead(30, 5, 0);
        bench.board.run(2 * SECTOR_CYCLES + 100);
        Bench other = new Bench();
        Checkpoint.of(bench.board, null).restore(other.board);
        bench.board.run(4 * SECTOR_CYCLES);
        other.board.run(4 * SECTOR_CYCLES);
        assertThat(differences(
                        Checkpoint.of(other.board, null).fields(),
                        Checkpoint.of(bench.board, null).fields()))
                .isEmpty();
        assertThat(other.bytes(0, 5 * 2048)).isEqualTo(disc(30 * 2048, 5 * 2048));
    }

    /** Half of the values point at the chip itself, so that DMA and capture write their own registers. */
    @Test
    void randomRegistersNeverCrashAndAlwaysReplay() {
        Random random = new Random(4);
        List<Register> registers = VscgaRegisters.CHIP.registers();
        for (int round = 0; round < 60; round++) {
            bench.write(SCSI_COMMAND, 0x80).write(SCSI_COMMAND, 0x1000).write(VscgaRegisters.CM_CST, 0);
            driver.startRead(random.nextInt(200), 1 + random.nextInt(8), 0);
            for (int i = 0; i < 12; i++) {
                Register register = registers.get(random.nextInt(registers.size()));
                int inward = (random.nextInt() << 24)
                        | registers.get(random.nextInt(registers.size())).address();
                bench.write(register, random.nextBoolean() && register.bits() == 32 ? inward : random.nextInt());
                bench.board.run(random.nextInt(60_000));
            }
            Checkpoint before = Checkpoint.of(bench.board, null);
            bench.board.run(100_000);
            Checkpoint after = Checkpoint.of(bench.board, null);
            before.restore(bench.board);
            bench.board.run(100_000);
            assertThat(differences(Checkpoint.of(bench.board, null).fields(), after.fields()))
                    .isEmpty();
        }
    }
}
