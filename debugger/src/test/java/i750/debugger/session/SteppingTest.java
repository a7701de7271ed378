package i750.debugger.session;

import static i750.debugger.session.Motion.Plain.BACK;
import static i750.debugger.session.Motion.Plain.BACK_OVER;
import static i750.debugger.session.Motion.Plain.CONTINUE;
import static i750.debugger.session.Motion.Plain.FIELD;
import static i750.debugger.session.Motion.Plain.INSTRUCTION;
import static i750.debugger.session.Motion.Plain.INTO;
import static i750.debugger.session.Motion.Plain.OUT;
import static i750.debugger.session.Motion.Plain.OVER;
import static i750.debugger.session.Motion.Plain.SCAN_LINE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import i750.common.text.InputException;
import i750.debugger.SessionBench;
import i750.debugger.launch.Launch;
import i750.debugger.trace.Change;
import i750.debugger.trace.Profile;
import i750.debugger.trace.StepEffects;
import i750.isa.image.BinFile;
import i750.isa.image.Image;
import i750.toolchain.build.Builder;
import i750.toolchain.build.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteppingTest extends SessionBench {
    private static final String CALLS = """
                    .macro bump X
                    alu = X + 1
                    X = alu
                    .endm
                    .macro twice X
                    bump X
                    bump X
                    .endm
            main:   twice r1
                    r15 = back, goto outer
            back:   bump r2
                    halt
            outer:  r14 = @on, goto inner
            @on:    pc = r15
                    nop
            inner:  cnt = 200
            @spin:  cnt--, if cnt != 0 goto @spin
                    pc = r14
                    r3 = 7
            """;

    @Test
    void callsAreKnownByTheirShapeInCodeWithNoSource() throws IOException {
        Path source = file("p.uc", """
            start:  r15 = 40
                    r14 = @on, goto @on
            @on:    r1 = 30, goto @far
            @back:  halt
            @far:   r15 = @back, goto twice
                    nop
            twice:  r14 = @inner, goto once
                    nop
            @inner: pc = r15
                    nop
            once:   pc = r14
                    r2 = 7
            """);
        Image image = Builder.build(List.of(source)).programOrThrow().image();
        start(new Launch(Files.write(folder.resolve("bare.bin"), BinFile.write(image))));
        List<Long> places = new ArrayList<>();
        for (Motion motion : List.of(OVER, OVER, OVER, INTO, INTO)) {
            go(motion);
            places.add(value("pc"));
        }
        assertThat(places).containsExactly(1L, 2L, 4L, 6L, 10L);
        assertThat(ask(Debugger::frames)).extracting(CallFrame::address).containsExactly(10, 6, 4);
        go(OUT);
        assertThat(value("pc")).isEqualTo(8);
        go(new Motion.ToCycle(4));
        go(OVER);
        assertThat(List.of(value("pc"), value("r2"))).containsExactly(8L, 7L);
    }

    @Test
    void stepsOverMacrosAndCalls() {
        start("calls.uc", CALLS);
        assertThat(line()).isEqualTo(9);
        assertThat(lineAfter(OVER)).isEqualTo(10);
        assertThat(value("r1")).isEqualTo(2);
        assertThat(lineAfter(BACK_OVER)).isEqualTo(9);
        assertThat(value("cycles")).isZero();
        go(OVER);
        assertThat(lineAfter(OVER)).isEqualTo(11);
        assertThat(value("r3")).isEqualTo(7);
        assertThat(lineAfter(OVER)).isEqualTo(12);
        assertThat(go(OVER).reason()).isEqualTo(Stop.Reason.FINISHED);
    }

    @Test
    void stepsIntoAndOutOfMacrosAndCalls() {
        start("calls.uc", CALLS);
        assertThat(lineAfter(INTO)).isEqualTo(6);
        assertThat(lineAfter(INTO)).isEqualTo(2);
        assertThat(value("cycles")).isZero();
        assertThat(ask(Debugger::frames))
                .extracting(CallFrame::name)
                .containsExactly("macro bump", "macro twice", "main");
        assertThat(lineAfter(OUT)).isEqualTo(7);
        assertThat(lineAfter(OUT)).isEqualTo(10);
        assertThat(lineAfter(INTO)).isEqualTo(13);
        assertThat(lineAfter(OUT)).isEqualTo(11);
        assertThat(lineAfter(BACK)).isEqualTo(15);
        go(new Motion.ToCycle(50));
        assertThat(lineAfter(OUT)).isEqualTo(14);
        assertThat(lineAfter(new Motion.Until(at("calls.uc", 12)))).isEqualTo(12);
    }

    @Test
    void explainsAStep() {
        start("one.uc", """
                r1 = 300
                dram1 = 9
                *dram1++ = r1 via a, *out1 = 5, alu = r1 - 5
                if carry goto on
                nop
                on: halt
                """);
        go(new Motion.ToCycle(2));
        StepEffects foreseen = ask(Debugger::nextStep).orElseThrow().effects();
        go(INSTRUCTION);
        StepEffects effects = ask(Debugger::lastStep).orElseThrow().effects();
        assertThat(effects).isEqualTo(foreseen);
        assertThat(effects.execution().aText()).isEqualTo("0x012C r1 -> *dram1++, a");
        assertThat(effects.execution().bText()).isEqualTo("0x0005 literal -> *out1, b");
        assertThat(effects.execution().aluText()).isEqualTo("a - b = 0x0127 (a 0x012C, b 0x0005), flags carry");
        assertThat(effects.changes())
                .containsExactlyInAnyOrder(
                        new Change("a", 16, 0, 300),
                        new Change("b", 16, 0, 5),
                        new Change("alu", 16, 0, 295),
                        new Change("flags", 16, 0, 2),
                        new Change("dram1", 16, 9, 10),
                        new Change("out1", 32, 0, 2),
                        new Change("dram[0x009]", 16, 0, 300),
                        new Change("vram16[0x000000]", 16, 0, 5));
        go(INSTRUCTION);
        assertThat(ask(Debugger::lastStep).orElseThrow().effects().execution().branchText())
                .startsWith("carry is true");
        assertThat(ask((Debugger debugger) -> debugger.recent(9)))
                .extracting(step -> step.line().line())
                .containsExactly(1, 2, 3, 4);
    }

    @Test
    void walksAScriptThroughItsCasesAndFailures() {
        file("p.uc", "r1 = 4\nhalt\n");
        start("s.host", "test one\nload p.uc\nrun\nexpect r1=5\ntest two\nset r2=1\nrun until int\n");
        assertThat(lineAfter(OVER)).isEqualTo(3);
        go(INTO);
        assertThat(ask(Debugger::frames))
                .extracting(frame -> frame.line().line())
                .containsExactly(1, 3);
        Stop stop = go(CONTINUE);
        assertThat(stop.reason()).isEqualTo(Stop.Reason.FAILURE);
        assertThat(line()).isEqualTo(4);
        assertThat(go(CONTINUE).text()).contains("cannot end");
        assertThat(value("r1 + r2")).isEqualTo(1);
        assertThat(go(Motion.Plain.REVERSE).reason()).isEqualTo(Stop.Reason.BEGINNING);
        assertThat(go(CONTINUE)).isEqualTo(stop);
    }

    @ParameterizedTest
    @CsvSource({"print r1, 1", "list load 0, 1", "set pc=spin, 0", "run 9 cycles, 0", "run 1 field, 0"})
    void runUntilGoesRoundAgainOnlyIfPcHasNotMovedSinceTheLast(String between, long cycles) {
        file("p.uc", "spin: alu = r1 + 1, goto spin\n");
        start("s.host", "load p.uc\ndb mode 128x120 grey8\nrun until spin\n" + between + "\nrun until spin\n");
        go(new Motion.Until(at("s.host", 5)));
        long before = value("cycles");
        assertThat(go(CONTINUE).reason()).isEqualTo(Stop.Reason.FINISHED);
        assertThat(value("cycles") - before).isEqualTo(cycles);
    }

    @Test
    void stepsByScanLineAndField() {
        start("s.host", "db mode 128x120 grey8\nrun 3 fields\n");
        go(FIELD);
        long lines = ask(Debugger::screens).get(0).lines();
        assertThat(ask(Debugger::screens).get(0).fields()).isEqualTo(1);
        go(SCAN_LINE);
        assertThat(ask(Debugger::screens).get(0).lines()).isEqualTo(lines + 1);
        go(BACK);
        assertThat(ask(Debugger::screens).get(0).lines()).isEqualTo(lines);
    }

    @Test
    void answersAndPausesInAnEndlessLoop() {
        start("spin.uc", "spin: alu = r1 + 1, r1 = alu, goto spin\n");
        CompletableFuture<Stop> running = session.go(CONTINUE);
        while (value("cycles") < 1_000_000) {
            assertThat(ask(Debugger::lastStep)).isPresent();
        }
        session.pause();
        assertThat(Session.await(running).reason()).isEqualTo(Stop.Reason.PAUSE);
        assertThat(value("r1")).isEqualTo(value("(cycles / 2) & 0xFFFF"));
    }

    @Test
    void slowMotionWaitsBetweenWords() {
        start("spin.uc", "spin: alu = r1 + 1, goto spin\n");
        session.pace(0.001);
        CompletableFuture<Stop> running = session.go(CONTINUE);
        for (int i = 0; i < 20; i++) {
            assertThat(value("cycles")).isEqualTo(1);
        }
        set(at("spin.uc", 1), "cycles == 500", "", "");
        session.pace(Double.POSITIVE_INFINITY);
        assertThat(Session.await(running).moment().cycle()).isEqualTo(500);
    }

    @Test
    void lookingChangesNothing() {
        file("p.uc", "null = *stat, int\nr1 = *in1\nr2 = pixint\nhalt\n");
        start("s.host", "load p.uc\nvram 0 bytes 1234ABCD\nrun\n");
        go(new Motion.ToCycle(1));
        byte[] before = ask(Debugger::snapshot);
        assertThat(value("*in1")).isEqualTo(0x3412);
        assertThat(value("vram16[0xFE0100]")).isEqualTo(0x2000);
        ask(Debugger::registers);
        ask(Debugger::nextStep);
        ask(debugger -> debugger.recent(5));
        ask(debugger -> debugger.profile(100));
        ask(debugger -> debugger.whoWrote(debugger.place("vram[1]")));
        ask(debugger -> debugger.read(Space.BUS, 0xF40000, 0xC0000));
        assertThat(ask(Debugger::snapshot)).isEqualTo(before);
    }

    @Test
    void expressionsKnowRegistersSymbolsAndMemory() {
        start("p.uc", ".reg sum, r3\n.equ K, 10\n.data\n.dw 1\nvalues: .dw 7, 8\n.code\nmain: nop\n@end: halt\n");
        ask(debugger -> debugger.assign("sum", "-2"));
        ask(debugger -> debugger.assign("vram32[K]", "0x11223344"));
        ask(debugger -> debugger.assign("carry", "1"));
        assertThat(value("R3 + dram[values + 1] * K")).isEqualTo(0xFFFE + 80);
        assertThat(value("vram[K + 1] + flags + in1-lo + (@end == main + 1)")).isEqualTo(0x33 + 2 + 1);
        assertThatThrownBy(() -> value("valuse")).hasMessageContaining("values");
        assertThatThrownBy(() -> value("dram[512]")).isInstanceOf(DebugException.class);
        assertThatThrownBy(() -> value("1 / 0")).isInstanceOf(DebugException.class);
        assertThatThrownBy(() -> ask(debugger -> debugger.assign("r1", "65536")))
                .hasMessageContaining("16 bits");
    }

    @Test
    void profilesThePast() {
        start("calls.uc", CALLS);
        go(CONTINUE);
        Profile profile = ask(debugger -> debugger.profile(1000));
        assertThat(profile.routines().get(0)).isEqualTo(new Profile.Routine("inner", 204));
        assertThat(profile.lines(true))
                .filteredOn(line -> line.span().line() == 9)
                .extracting(Profile.Line::cycles)
                .containsExactly(4L);
        assertThat(ask((Debugger debugger) -> debugger.profile(10)).busy()).isEqualTo(10);
    }

    @Test
    void debugsARawDumpInItsDisassembly() throws IOException {
        Path dump = Files.write(folder.resolve("dump.bin"), HexFormat.of().parseHex("20002400010A000000000100"));
        start(new Launch(dump));
        assertThat(ask(Debugger::frames)).containsExactly(new CallFrame("0x000", null, 0));
        assertThat(ask((Debugger debugger) -> debugger.disassemble(0, 2)))
                .extracting(line -> line.text())
                .containsExactly("r1 = 5", "halt");
        Files.write(dump, new byte[7]);
        assertThatThrownBy(() -> start(new Launch(dump))).isInstanceOf(InputException.class);
    }

    @Test
    void debugsUnsavedText() {
        Path source = file("p.uc", "r1 = 1\nhalt\n");
        Path script = folder.resolve("new.host");
        start(new Launch(script)
                .sources(Sources.withBuffers(Map.of(source, "r1 = 2\nhalt\n", script, "load p.uc\nrun\n"))));
        go(CONTINUE);
        assertThat(value("r1")).isEqualTo(2);
        assertThat(ask((Debugger debugger) -> debugger.source(source.toString()))
                        .orElseThrow()
                        .line(1))
                .isEqualTo("r1 = 2");
    }
}
