package i750.simulator.db;

import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.registers.DbRegisters;
import i750.simulator.clock.Clock;
import i750.simulator.pb.Interrupts;
import i750.simulator.state.Checkpoint;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A wrong list gives one message, which names the register. */
class MistakesTest {
    private static final int[] GOOD = Arrays.copyOf(WorkedExamplesTest.VIDEO, WorkedExamplesTest.VIDEO.length - 2);

    private final Bench bench = new Bench();

    private void write(int... more) {
        int[] words = Arrays.copyOf(GOOD, GOOD.length + more.length);
        System.arraycopy(more, 0, words, GOOD.length, more.length);
        RegisterList.write(bench.board.bus, Bench.LIST, words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "5620C000 | DB_BASE: impossible timing",
                "5600013D | DB_BASE: impossible timing",
                "5620CFFF | DB_BASE: the line rate is 3073 Hz",
                "4F010254 | DB_ACTIVE_STOP: there is no picture",
                "4F100054 | DB_ACTIVE_STOP: there is no picture",
                "4E104054 4F200254 | DB_ACTIVE_START: there is no picture",
                "45193418 | DB_PIXEL: there is no picture, because DEPTH",
                "450FF418 | DB_PIXEL: there is no picture, because TIME",
                "4F110254 5220B25C 53029001 52029001 | DB_ACTIVE_STOP: the picture stops",
                "4F100253 | DB_ACTIVE_STOP: the active width of 511",
                "53029060 | DB_BLANK_STOP: blanking overlaps",
                "5220825C | DB_BLANK_START: blanking overlaps",
                "43240800 45213418 49FFF064 | DB_PIXEL: pixels of 4 bytes",
                "4509347F | DB_PIXEL: a line's transfers take 272 T-cycles, but only 124",
                "433C0800 | DB_MISC: TRANSFER is 3",
                "43340C00 | DB_MISC: DIGITIZE",
                "4400E41D | DB_GENERAL: SYNC_TEST",
                "44000000 | DB_GENERAL: VBLEN",
                "4400F01D 45087418 | DB_GENERAL: Y interpolation",
                "4A00027D | DB_HLIN: T-cycle 637 is past",
                "4A000000 | DB_HLIN: a horizontal position of 0 is not allowed; the line's total, 636,",
                "4B00A000 | DB_DFL: a horizontal position of 0",
                "4B00A27D | DB_DFL: T-cycle 637 is past the line's end, so DFL is never sent",
                "45093406 | DB_PIXEL: SCLK_DELAY is 6 T-cycles",
                "49FFF27D | DB_REGX: T-cycle 637 is past the line's end, so VRAM is never refreshed",
                "49FFF251 | DB_REGX: refresh at T-cycle 593 ties the PB up for 9, and so collides with the transfer request at T-cycle 596",
                "49FFF25A | DB_REGX: refresh at T-cycle 602",
                "49FFF002 | DB_REGX: refresh at T-cycle 2 ties the PB up for 9, and so collides with the transfer request at T-cycle 2",
                "49040028 45093420 | DB_REGX: the list on line 64 and the next line's VU and bitmap transfers take 141",
                "60000001 | DB_STOP: the word 0x60000001 at 0x10005C is ignored",
                "49040028 4509342E 40000000 40000000 40000000 40000000 40000000 40000000 | DB_REGX: the list on line 64"
            })
    void aBrokenRuleIsReportedOnce(String words, String message) {
        write(Bench.hex(words));
        bench.db.reset();
        bench.fields(3);
        assertThat(bench.messages())
                .singleElement()
                .asString()
                .startsWith("82750DB " + message)
                .contains(" ms (cycle");
    }

    @Test
    void aClockOutsideTheSheetsRangeIsReported() {
        bench.start(40_000_000, WorkedExamplesTest.VIDEO);
        assertThat(bench.messages()).singleElement().asString().startsWith("82750DB FREQIN: the clock is 40.000 MHz");
    }

    @Test
    void aClockSetJustBeforeTheStateIsSavedIsStillReported() {
        bench.start(10_000_000, WorkedExamplesTest.VIDEO);
        bench.fields(1);
        bench.db.setBoardClock(40_000_000);
        Bench restored = new Bench();
        Checkpoint.of(bench.board, null).restore(restored.board);
        bench.fields(1);
        restored.fields(1);
        assertThat(bench.messages()).singleElement().asString().startsWith("82750DB FREQIN");
        assertThat(restored.messages()).isEqualTo(bench.messages());
    }

    @Test
    void aBadChecksumLoadsNothingAndShutsDownUntilAReset() {
        write();
        bench.db.reset();
        bench.fields(1);
        assertThat(bench.frame().pixel(0, 0)).isNotZero();
        bench.store(Bench.LIST + 32, 0x48123456);
        bench.fields(1);
        assertThat(bench.messages()).singleElement().asString().contains("0x100000", "checksum 0xA8C00D5D");
        assertThat(bench.db.peek(DbRegisters.BORDER_COLOUR)).isEqualTo(0x808010);
        assertThat(bench.board.pb.interrupts.flags & Interrupts.SHUTDOWN).isNotZero();
        assertThat(bench.db.whyStopped()).contains("checksum");
        assertThat(bench.frame().pixels()).containsOnly(0);
        assertThat(bench.scan().raster().pixels()).containsOnly(0);
        assertThat(bench.db.addressOf(0, 0)).isEmpty();
        bench.board.run(10_000);
        assertThat(bench.board.clock.nextEvent()).isEqualTo(Clock.NEVER);
        write();
        bench.db.reset();
        assertThat(bench.db.isRunning()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"85, true", "86, false"})
    void theFirstListHasAtMost85Words(int words, boolean starts) {
        write(new int[words - WorkedExamplesTest.VIDEO.length]);
        bench.db.reset();
        assertThat(bench.db.isRunning()).isEqualTo(starts);
        assertThat(bench.messages()).hasSize(starts ? 0 : 1).allMatch(text -> text.contains("85 words"));
    }

    @Test
    void aListThatDoesNotBeginWithMiscSaysWhyItWasMisread() {
        RegisterList.write(bench.board.bus, Bench.LIST, Arrays.copyOfRange(GOOD, 1, GOOD.length));
        bench.db.reset();
        assertThat(bench.db.isRunning()).isFalse();
        assertThat(bench.db.whyStopped()).contains("82750DA", "DB_MISC_ENABLE");
    }
}
