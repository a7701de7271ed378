package i750.host.driver;

import static i750.isa.registers.KagaRegisters.GCSR;
import static i750.isa.registers.KagaRegisters.KMSEL;
import static i750.isa.registers.KagaRegisters.MCTR;
import static i750.isa.registers.KagaRegisters.MMOD;
import static i750.isa.registers.KagaRegisters.NCTR;
import static i750.isa.registers.KagaRegisters.NMOD;
import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.registers.DbRegisters;
import i750.simulator.db.DisplayDriver;
import i750.simulator.db.DisplayMode;
import i750.simulator.db.PixelFormat;
import i750.simulator.db.RegisterList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenlockTest {
    private final Rig rig = new Rig();

    @Test
    void synthesizes() {
        rig.write(GCSR, 0x6809);
        assertThat(rig.read(GCSR)).isEqualTo(0x6801);
        assertThat(rig.board.db.clockHertz()).as("from the reset values").isEqualTo(10_000_000);
        rig.write(NMOD, 0x31E);
        rig.write(MMOD, 0x7DC);
        assertThat(rig.board.db.clockHertz()).isEqualTo(25_175_000);
        rig.write(MMOD, 0x7DD);
        assertThat(rig.board.db.clockHertz()).as("bit 0 is ignored").isEqualTo(25_175_000);
    }

    @ParameterizedTest
    @CsvSource({"0x08609, 25175000", "0x20609, 25175000", "0x46E09, 12587413"})
    void locksToLinesWhateverNmodIs(int gcsr, long hertz) {
        rig.board.db.setBoardClock(1_000_000);
        rig.write(NMOD, 0);
        rig.write(MMOD, 0x31E);
        rig.write(GCSR, gcsr);
        rig.runMs(1);
        assertThat(rig.board.db.clockHertz()).isEqualTo(hertz);
        assertThat(rig.reports).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 10000000", "1, 30000000", "2, 10000000", "3, 16934400",
        "4, 15000000", "5, 10000000", "6, 25175000", "7, 25000000"
    })
    void aClockIsSelectedOnlyWithUdbc(int selection, long hertz) {
        rig.board.db.setBoardClock(1_000_000);
        rig.write(NMOD, 8);
        rig.write(MMOD, 28);
        rig.write(GCSR, selection);
        assertThat(rig.board.db.clockHertz()).isEqualTo(1_000_000);
        rig.board.write(GCSR.address(), 1, selection | 8);
        rig.write(GCSR, selection ^ 7);
        assertThat(rig.board.db.clockHertz()).isEqualTo(hertz);
    }

    /** The loop divides 10 MHz by 800, and multiplies that by 2,014. */
    @ParameterizedTest
    @CsvSource({"0, 3147", "0x400, 1250"})
    void withHrenTheDividedReferenceEndsEachLine(int hren, int count) {
        DisplayMode mode = DisplayMode.of(640, 480, PixelFormat.GREY8);
        new DisplayDriver(rig.board.bus, rig.board.db, mode).start(DisplayDriver.LIST, mode.bitmapAt(0));
        RegisterList list = mode.registers();
        list.set(DbRegisters.MISC, list.get(DbRegisters.MISC) | DbRegisters.GENLOCK.mask())
                .write(rig.board.bus, DisplayDriver.LIST);
        ClockDriver.synthesize(rig.board, 25_175_000);
        rig.write(GCSR, rig.read(GCSR) | hren);
        rig.runMs(2);
        long lines = rig.board.db.lines();
        rig.runMs(100);
        assertThat(rig.board.db.lines() - lines).isEqualTo(count);
        assertThat(rig.reports)
                .anyMatch(text -> text.contains(hren == 0 ? "set HREN and VREN" : "reset at 12500.00 Hz"));
    }

    @Test
    void theCountersCount() {
        rig.write(NMOD, 98);
        rig.write(MMOD, 298);
        rig.board.run(325);
        assertThat(rig.read(NCTR)).isEqualTo(130 % 100);
        assertThat(rig.read(MCTR)).isEqualTo(390 % 300);
    }

    @ParameterizedTest
    @CsvSource({"6, 0x200, NMOD: 6 is below 8", "0x200, 7, MMOD: 7 is below 8", "8, 58, 60.000 MHz"})
    void aLoopThatCannotLockIsReported(int nmod, int mmod, String message) {
        rig.write(GCSR, 0x6809);
        rig.board.write(NMOD.address(), 4, nmod | mmod << 16);
        rig.runMs(1);
        assertThat(rig.reports).singleElement().asString().contains(message);
        assertThat(rig.board.db.clockHertz()).isEqualTo(10_000_000);
    }

    @Test
    void theProcessorStaysAt25Megahertz() {
        rig.write(GCSR, 0xF0);
        assertThat(rig.reports).isEmpty();
        rig.write(GCSR, 0xB0);
        assertThat(rig.reports).singleElement().asString().contains("PBC", "16934400 Hz");
    }

    @ParameterizedTest
    @CsvSource({"25175000, 25175000", "12500000, 12500000", "14318180, 14318182", "50000000, 50000000"})
    void theDriverFindsTheNearestFrequency(int wanted, long made) {
        rig.board.db.setBoardClock(1_000_000);
        ClockDriver.synthesize(rig.board, wanted);
        assertThat(rig.board.db.clockHertz()).isEqualTo(made);
    }

    @Test
    void registersRepeatAndTheStrapIsReadOnly() {
        rig.board.write(0xFBFFF5, 1, 0xFF);
        assertThat(rig.read(KMSEL)).isEqualTo(7);
    }
}
