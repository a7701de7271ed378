package i750.debugger.session;

import static i750.debugger.session.Motion.Plain.CONTINUE;
import static i750.debugger.session.Motion.Plain.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import i750.debugger.SessionBench;
import i750.debugger.launch.Launch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a name means to the debugger: as a value, as something to assign to, and as a place to watch. */
class NamesTest extends SessionBench {
    private static final String PROGRAM = """
            .reg total, r3
            main: dram2 = table
            total = 9
            halt
            .data
            .org 20
            table: .space 4
            """;

    @ParameterizedTest
    @CsvSource({"carry, 2", "overflow, 4", "sign, 8", "zero, 16"})
    void aFlagIsOneBitOfTheFlags(String flag, int bit) {
        start("p.uc", PROGRAM);
        ask(debugger -> debugger.assign(flag, "1"));
        assertThat(value("flags")).isEqualTo(bit);
        assertThat(value(flag)).isOne();
        ask(debugger -> debugger.assign("flags", "30"));
        ask(debugger -> debugger.assign(flag, "0"));
        assertThat(value("flags")).isEqualTo(30 - bit);
        assertThat(value(flag)).isZero();
    }

    @Test
    void aPlaceIsARegisterALabelOrWhereAPointerPoints() {
        start("p.uc", PROGRAM);
        go(CONTINUE);
        assertThat(place("total")).isEqualTo(new Place.Register("r3"));
        assertThat(place("zero")).isEqualTo(new Place.Register("flags"));
        assertThat(place("table")).isEqualTo(new Place.Data(20, 1));
        assertThat(place("table, 3")).isEqualTo(new Place.Data(20, 3));
        assertThat(place("*dram2")).isEqualTo(new Place.Data(20, 1));
        assertThatThrownBy(() -> place("total, 2")).hasMessageContaining("a register takes no count");
        assertThatThrownBy(() -> place("totle")).hasMessageContaining("totle");
        assertThatThrownBy(() -> place("main")).hasMessageContaining("main");
    }

    @ParameterizedTest
    @ValueSource(strings = {"total", "table", "table, 3", "vram[0x100]", "vram16[0x100], 3"})
    void aPlaceIsReadBackFromItsText(String text) {
        start("p.uc", PROGRAM);
        assertThat(place(place(text).text())).isEqualTo(place(text));
    }

    @ParameterizedTest
    @CsvSource({"table, DATA", "dram2, DATA", "total, BUS", "main, BUS"})
    void onlyDataLabelsAndPointersPointIntoDataRam(String name, Space space) {
        start("p.uc", PROGRAM);
        assertThat(ask((Debugger debugger) -> debugger.spaceOf(name))).isEqualTo(space);
    }

    @ParameterizedTest
    @CsvSource({"DATA, 1024", "CODE, 3072"})
    void bytesWrittenToAMemoryLeaveTheRestOfTheirWords(Space space, int end) {
        start("p.uc", PROGRAM);
        tell(debugger -> debugger.write(space, end - 8, new byte[] {1, 2, 3, 4, 5, 6, 7, 8}));
        tell(debugger -> debugger.write(space, end - 7, new byte[] {-2, -3}));
        byte[] bytes = ask(debugger -> debugger.read(space, end - 8, 8));
        assertThat(bytes).containsExactly(1, -2, -3, 4, 5, 6, 7, 8);
        assertThatThrownBy(() -> ask(debugger -> debugger.read(space, end - 8, 9)))
                .hasMessageContaining("past the end");
    }

    @Test
    void everyKindOfNameIsOffered() {
        start("p.uc", PROGRAM);
        assertThat(ask(Debugger::names)).contains("total", "table", "main", "in1-lo");
    }

    @Test
    void whereFilesNameARegisterDifferentlyThePresentOneDecides() {
        file("first.uc", ".extern next\n.reg total, r1\ntotal = 1\nr2 = 2\ngoto next\n");
        file("second.uc", ".global next\n.reg total, r2\nnext: r3 = total\nhalt\n");
        start(new Launch(file("i750.toml", "sources = [\"first.uc\", \"second.uc\"]")));
        set(at("first.uc", 5));
        set(at("second.uc", 3));
        go(START);
        assertThat(value("total")).isEqualTo(1);
        go(CONTINUE);
        assertThat(value("total")).isEqualTo(2);
    }

    @Test
    void anEmptyOrEndlessExpressionIsRefused() {
        start("p.uc", PROGRAM);
        assertThatThrownBy(() -> value(" ")).hasMessageContaining("an expression is missing");
        assertThat(value("7" + " ".repeat(4095))).isEqualTo(7);
        assertThatThrownBy(() -> value("7" + " ".repeat(4096))).hasMessageContaining("at most 4,096 characters");
    }
}
