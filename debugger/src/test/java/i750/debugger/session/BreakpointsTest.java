package i750.debugger.session;

import static i750.debugger.session.Motion.Plain.CONTINUE;
import static i750.debugger.session.Motion.Plain.REVERSE;
import static i750.debugger.session.Motion.Plain.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import i750.debugger.SessionBench;
import i750.debugger.launch.Launch;
import i750.simulator.board.EngineChoice;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BreakpointsTest extends SessionBench {
    private static final String LOOP = """
                    cnt = 9
                    ; Ten passes.
            loop:   alu = r1 + 1
                    r1 = alu, *dram1++ = alu
                    *out1 = r1, cnt--, if cnt != 0 goto loop
                    halt
            """;

    /** What each stop shows, up to the end in the direction of {@code motion}. */
    private <T> List<T> stops(Motion motion, Function<Stop, T> look) {
        List<T> seen = new ArrayList<>();
        for (Stop stop = go(motion); !stop.breakpoints().isEmpty(); stop = go(motion == START ? CONTINUE : motion)) {
            seen.add(look.apply(stop));
        }
        return seen;
    }

    private List<Long> values(Motion motion, String expression) {
        return stops(motion, stop -> value(expression));
    }

    @Test
    void aCommentMovesToTheNextInstruction() {
        start("p.uc", LOOP);
        assertThat(set(at("p.uc", 2)).line().line()).isEqualTo(3);
        assertThatThrownBy(() -> set(at("p.uc", 7))).hasMessageContaining("no instruction");
        assertThatThrownBy(() -> set(at("other.uc", 1))).hasMessageContaining("other.uc");
        assertThatThrownBy(() -> set(new Trigger.Label("lop"))).hasMessageContaining("loop");
        assertThatThrownBy(() -> set(at("p.uc", 1), "r99 == 1", "", "")).hasMessageContaining("r99");
    }

    @Test
    void theFirstWordAndHaltAreHitOnce() {
        file("p.uc", LOOP);
        start("s.host", "load p.uc\nrun until loop\nrun\nrun 50 cycles\n");
        set(at("s.host", 1));
        set(at("p.uc", 1));
        set(at("p.uc", 6));
        set(new Trigger.Label("loop"), "r1 == 0", "", "");
        assertThat(stops(START, stop -> line())).containsExactly(1, 1, 3, 6);
        assertThat(stops(REVERSE, stop -> line())).containsExactly(6, 3, 1, 1);
    }

    @Test
    void conditionsCountsAndMessages() {
        start("p.uc", LOOP);
        set(new Trigger.Label("loop"), "r1 & 1", "% 2", "");
        set(at("p.uc", 5), "r1 > 8", "", "r1 is {r1}, {dram[r1 - 1] * 2}");
        assertThat(values(CONTINUE, "r1")).containsExactly(3L, 7L);
        assertThat(values(REVERSE, "r1")).containsExactly(7L, 3L);
        assertThat(printed).containsExactly("r1 is 9, 18", "r1 is 10, 20");
        assertThat(values(CONTINUE, "r1")).containsExactly(3L, 7L);
    }

    @Test
    void aLineCoversExpansionsAndCopiesInAnIncludeElsewhere() {
        file("lib/m.inc", ".macro mark N\nr2 = N\n.endm\n");
        start("project/p.uc", """
                        .include "../lib/m.inc"
                        mark 1
                        mark 2
                        cnt = 0
                again:  cnt--, if cnt == 0 goto shared
                        if zero goto never
                shared: alu = r1 + 1
                        r1 = alu, if cnt == 0 goto never
                        alu = r1 - 2
                        if !zero goto again
                        halt
                never:  halt
                """);
        assertThat(set(at("lib/m.inc", 2)).addresses()).hasSize(2);
        assertThat(set(at("project/p.uc", 7)).addresses()).hasSize(2);
        assertThat(stops(START, stop -> line())).containsExactly(2, 2, 7, 7);
    }

    @Test
    void aLineFollowsItsOverlay() {
        file("p.uc", """
                main: goto first
                done: halt
                .overlay one
                first: nop
                r1 = 1, goto done
                .overlay two
                second: nop
                r1 = 2, goto done
                """);
        start(
                "s.host",
                "load p.uc\noverlay one\nrun\noverlay two\nset pc=second\nrun\noverlay one\nset pc=first\nrun\n");
        set(at("p.uc", 7));
        assertThat(stops(CONTINUE, stop -> line() + ":" + value("r1"))).containsExactly("7:1");
        clear();
        set(new Trigger.Label("first"));
        assertThat(values(REVERSE, "r1")).containsExactly(2L, 0L);
    }

    @ParameterizedTest
    @EnumSource(EngineChoice.class)
    void aLabelCoversItsCopiesInOtherParts(EngineChoice engine) {
        file("p.uc", """
                main: if lsb goto first else goto second
                done: halt
                .overlay one
                first: r1 = 1
                @spin: cnt--, if cnt != 0 goto @spin else goto done
                .overlay two
                second: r1 = 2
                r2 = 2
                r3 = 2
                r4 = 2
                r5 = 2, goto done
                """);
        Path script = file("s.host", "load p.uc\noverlay one\nset r0=1\nrun\noverlay two\nset r0=0 pc=main\nrun\n");
        start(new Launch(script).engine(engine));
        assertThat(set(new Trigger.Label("done")).addresses()).hasSize(2);
        set(new Trigger.Label("first"));
        assertThat(stops(CONTINUE, stop -> line() + ":" + value("r1"))).containsExactly("4:0", "2:1", "2:2");
        assertThat(stops(REVERSE, stop -> line())).containsExactly(2, 2, 4);
        clear();
        assertThat(lineAfter(new Motion.Until(new Trigger.Label("first")))).isEqualTo(4);
        assertThat(ask(debugger -> debugger.disassemble(debugger.status().pc(), 1))
                        .get(0)
                        .label())
                .isEqualTo("first");
        assertThat(lineAfter(new Motion.Until(new Trigger.Label("done")))).isEqualTo(2);
        assertThat(value("r1")).isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource(EngineChoice.class)
    void watchesSeeEveryAccessBothWays(EngineChoice engine) {
        start(new Launch(file("p.uc", LOOP)).engine(engine));
        watch("dram[3], 2", false, true);
        watch("vram[13]", false, true);
        assertThat(stops(CONTINUE, stop -> value("cycles") + " " + stop.text().replaceFirst("word \\w+ ", "")))
                .containsExactly(
                        "12 wrote dram[0x003]: 0x0000 -> 0x0004",
                        "15 wrote dram[0x004]: 0x0000 -> 0x0005",
                        "22 wrote vram[0x00000D]: 0x00 -> 0x00");
        assertThat(values(REVERSE, "cycles")).containsExactly(21L, 14L, 11L);
        clear();
        watch("r1", true, false);
        assertThat(values(CONTINUE, "cycles")).hasSize(20).startsWith(2L, 4L, 5L);
        clear();
        watch("cnt", false, true);
        assertThat(values(REVERSE, "cnt")).containsExactly(0L, 1L, 2L, 3L, 4L, 5L, 6L, 7L, 8L, 9L, 0L);
    }

    @ParameterizedTest
    @CsvSource({
        "r1 = cc, r0, true, false",
        "r1 = cc, cnt, true, false",
        "r1 = cc, cnt2, false, false",
        "r1 = *in1, in1-c, true, false",
        "r1 = *in1, in1, true, true",
        "r1 = *stat#, *stat, true, false",
        "r1 = *stat#, *stat#, true, false",
        "in1-hi = 0, in1, false, false",
        "in1-lo = 0, in1-hi, true, false",
        "vu-hi = 0, vu, false, true",
        "r1 = pixint, pixint, true, false",
        "alu = r1 + r2, b, true, true"
    })
    void aWatchSeesWhatAWordTouchesWithoutNamingIt(String line, String name, boolean read, boolean written) {
        for (boolean writes : List.of(false, true)) {
            start("p.uc", "start: nop\n" + line + "\nhalt\n");
            watch(name, !writes, writes);
            assertThat(stops(CONTINUE, Stop::text)).hasSize((writes ? written : read) ? 1 : 0);
        }
    }

    /** Each line leaves every value as it was, so only the access can set the watch off. */
    @ParameterizedTest
    @CsvSource({
        "*dram1 = 0 via a, true, wrote",
        "*dram1 = 0 via b, true, wrote",
        "r1 = *dram1 via a, false, read",
        "r1 = *dram1 via b, false, read",
        "r1 = *dram1, true,",
        "*dram1 = 0, false,",
        "r1 = *dram2, false,"
    })
    void aDataWatchSeesEachEndOfEachBus(String line, boolean writes, String verb) {
        start("p.uc", "start: dram1 = 5\n" + line + "\nhalt\n");
        watch("dram[5]", !writes, writes);
        assertThat(stops(CONTINUE, stop -> stop.text().replaceFirst("word \\w+ (.*):.*", "$1")))
                .isEqualTo(verb == null ? List.of() : List.of(verb + " dram[0x005]"));
    }

    /** The host port has each operand at twice its A-bus code. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        write16 0xFE002C 9       | dram[0] | true  | the host wrote dram[0x000]: 0x0000 -> 0x0009
        dram 4 0 0               | dram[5] | true  | the host wrote dram[0x005]: 0x0000 -> 0x0000
        dram 3 0 0               | dram[5] | true  |
        expect read16 0xFE0004 32 | r0     | false | the host read r0: 0x0000
        expect read16 0xFE001A 0 | r5      | true  |
        write16 0xFE001A 0       | r5      | false |
        write16 0xFE001A 0       | r6      | true  |
        write16 0xFE002A 0       | pixint  | true  | the host wrote pixint
        write16 0xFE002A 0       | pixint  | false |
        expect read16 0xFE002A 0 | pixint  | false | the host read pixint
        expect read16 0xFE002A 0 | pixint  | true  |
        expect read16 0xFE0100 0 | PB_STATUS | false |
        """)
    void aWatchSeesJustTheHostsAccessesToItsPlace(String command, String place, boolean writes, String seen) {
        start("s.host", "set r1=0\n" + command + "\n");
        watch(place, !writes, writes);
        assertThat(stops(CONTINUE, Stop::text)).isEqualTo(seen == null ? List.of() : List.of(seen));
    }

    @ParameterizedTest
    @CsvSource({">= 3, 2 1 0", "> 3, 1 0", "<= 2, 4 3", "< 2, 4", "== 2, 3"})
    void aHitCountTakesEachComparison(String hits, String counts) {
        start("p.uc", "start: cnt = 4\nagain: cnt--, if cnt != 0 goto again\nhalt\n");
        set(new Trigger.Label("again"), "", hits, "");
        assertThat(stops(CONTINUE, stop -> "" + value("cnt"))).containsExactly(counts.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({"% 2, 1 3", "2, 3", "< 3, 3 4", "> 3, 0 1", "9,"})
    void goingBackStopsAtTheSameHitsAndUndoesTheirCount(String hits, String counts) {
        start("p.uc", "start: cnt = 4\nagain: cnt--, if cnt != 0 goto again\nnop\nhalt\n");
        set(new Trigger.Label("again"), "", hits, "");
        List<String> forwards = stops(CONTINUE, stop -> value("cnt") + " " + hits());
        List<String> backwards = new ArrayList<>(stops(REVERSE, stop -> value("cnt") + " " + hits()));
        assertThat(backwards.stream().map(stop -> stop.substring(0, 1)))
                .containsExactly(counts == null ? new String[0] : counts.split(" ", -1));
        Collections.reverse(backwards);
        assertThat(backwards).isEqualTo(forwards);
        assertThat(hits()).isZero();
        assertThat(stops(CONTINUE, stop -> value("cnt") + " " + hits())).isEqualTo(forwards);
    }

    private long hits() {
        return ask(Debugger::breakpoints).get(0).hits();
    }

    /** Each command writes zeros over zeros, so only the access can set the watch off. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    vram 0x0E fill 2 00 | vram[0x10], 4 |
    vram 0x0F fill 2 00 | vram[0x10], 4 | vram[0x000010]: 0x00 -> 0x00
    vram 0x13 fill 2 00 | vram[0x10], 4 | vram[0x000013]: 0x00 -> 0x00
    vram 0x14 fill 2 00 | vram[0x10], 4 |
    write16 0x12 0      | vram[0x10], 4 | vram16[0x000012]: 0x0000 -> 0x0000
    dram 3 0            | dram[4], 2    |
    dram 3 0 0          | dram[4], 2    | dram[0x004]: 0x0000 -> 0x0000
    dram 5 0 0          | dram[4], 2    | dram[0x005]: 0x0000 -> 0x0000
    dram 6 0            | dram[4], 2    |
    """)
    void aWatchedRangeEndsWhereItSays(String command, String place, String seen) {
        start("s.host", "set r1=0\n" + command + "\n");
        watch(place, false, true);
        assertThat(stops(CONTINUE, Stop::text)).isEqualTo(seen == null ? List.of() : List.of("the host wrote " + seen));
    }

    @Test
    void theProcessorSetsOffJustTheWordsOfAWatchedRange() {
        start("p.uc", "start: dram1 = 3\ncnt = 3\nagain: *dram1++ = 0 via b, cnt--, if cnt != 0 goto again\nhalt\n");
        watch("dram[4], 2", false, true);
        assertThat(values(CONTINUE, "dram1")).containsExactly(5L, 6L);
        assertThat(values(REVERSE, "dram1")).containsExactly(5L, 4L);
    }

    @Test
    void aWatchSeesAWordThatTheProgramStores() {
        start("s.host", """
                ucode 0 0x00200C0C0401 0x000000000002 0x000000000002 0x000000000003
                set mcode1=0x0020 mcode2=0x0024 mcode3=0x0003
                run
                """);
        watch("r1", false, true);
        assertThat(stops(CONTINUE, Stop::text)).containsExactly("word 0x002 wrote r1: 0x0000 -> 0x0000");
    }

    @Test
    void watchesSeeTheHostAndTheOtherMasters() {
        start("s.host", """
                set r5=0
                write16 0xFE001A 0
                dram 7 0
                expect read16 0xFE0102 1
                write16 MDSP 1
                db mode 128x120 grey8 at=0x1000
                run 1 field
                """);
        watch("r5", false, true);
        watch("dram[7]", false, true);
        watch("PB_STATUS", true, false);
        watch("MDSP", false, true);
        set(new Trigger.Watch(ask(debugger -> debugger.place("vram[0x1000]")), true, false), "", "1", "");
        assertThat(stops(CONTINUE, stop -> stop.text().replaceFirst(":.*", "")))
                .containsExactly(
                        "the host wrote r5",
                        "the host wrote r5",
                        "the host wrote dram[0x007]",
                        "the host read PB_STATUS",
                        "the host wrote MDSP",
                        "the display read vram[0x001000]");
    }

    @Test
    void editingTheRegisterListIsNoWriteOfARegister() {
        start("s.host", "db mode 128x120 grey8\nrun 1 field\ndb set DB_ALPHA=5\nrun 2 fields\n");
        watch("DB_ALPHA", false, true);
        assertThat(stops(CONTINUE, Stop::text)).containsExactly("the board wrote DB_ALPHA: 0x000000 -> 0x000005");
    }

    @Test
    void stopsOnInterruptsUnansweredAccessesAndFaults() {
        file("p.uc", "cnt = 1\nloop: int\nr1 = *in1, cnt--, if cnt != 0 goto loop\nhalt\n");
        start("s.host", "load p.uc\nset in1=0x800000\nrun\naudio boot\nwrite16 MDSP 0xFFFF\nrun 1 ms\n");
        set(Trigger.Event.INTERRUPT);
        set(Trigger.Event.UNANSWERED);
        assertThat(stops(CONTINUE, stop -> stop.breakpoints().get(0) + "@" + value("cycles")))
                .containsExactly("1@2", "2@3", "1@4", "2@5");
        assertThat(values(REVERSE, "cycles")).containsExactly(4L, 3L, 2L, 1L);
        clear();
        set(Trigger.Event.DEVICE_FAULT);
        assertThat(go(CONTINUE).text()).contains("MDSP");
        assertThat(ask(Debugger::breakpoints).get(0).hits()).isEqualTo(1);
    }
}
