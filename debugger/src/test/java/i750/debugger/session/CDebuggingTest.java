package i750.debugger.session;

import static i750.debugger.session.Motion.Plain.BACK_OVER;
import static i750.debugger.session.Motion.Plain.CONTINUE;
import static i750.debugger.session.Motion.Plain.INTO;
import static i750.debugger.session.Motion.Plain.OUT;
import static i750.debugger.session.Motion.Plain.OVER;
import static i750.debugger.session.Motion.Plain.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import i750.debugger.SessionBench;
import i750.debugger.trace.Coverage;
import i750.debugger.trace.SourceMap;
import i750.toolchain.build.Builder;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CDebuggingTest extends SessionBench {
    private static final String PROGRAM = """
            struct point { int x; char c; long far; const char *name; };
            struct point origin = {-1, 'a', 70000, "zero"};
            int table[4] = {1, 2, 3, 4}, n = 3; volatile int seen;
            static int twice(int a) {
                return seen = a + a;
            }
            int fact(int k) {
                if (k < 2)
                    return 1;
                int rest = fact(k - 1);
                return k * rest;
            }
            static int sum(const int *p, int count) {
                int total = 0;
                for (int i = 0; i < count; i++) {
                    int each = twice(p[i]) + 1;
                    total += each;
                }
                return total;
            }
            int main(void) {
                struct point *q = &origin;
                int s = sum(table, n);
                q->x = fact(n);
                return s + q->x;
            }
            """;

    private void start(String level) {
        file("i750.toml", "optimise = \"" + level + "\"");
        start("p.c", PROGRAM);
    }

    private List<String> backtrace() {
        return ask(Debugger::frames).stream()
                .map(frame -> frame.name() + ":" + frame.line().line())
                .toList();
    }

    private List<String> locals(int frame) {
        return ask(debugger -> debugger.scope(frame, false).locals()).stream()
                .map(local -> local.name() + " = " + local.text())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "s", "2"})
    void aBacktraceHasEachCallWhetherItIsInlinedOrRecursive(String level) {
        start(level);
        int first = set(new Trigger.Label("twice")).id();
        go(START);
        assertThat(backtrace()).containsExactly("twice:5", "sum:16", "main:23");
        ask(debugger -> {
            debugger.remove(first);
            return first;
        });
        set(at("p.c", 9));
        go(CONTINUE);
        assertThat(backtrace()).containsExactly("fact:9", "fact:10", "fact:10", "main:24");
    }

    @ParameterizedTest
    @CsvSource({"0, 16", "0, 17", "2, 16", "2, 17", "2, 5", "s, 16"})
    void aBreakpointStopsOnceAPass(String level, int line) {
        start(level);
        set(at("p.c", line));
        List<Integer> shown = new ArrayList<>();
        for (Stop stop = go(START); !stop.breakpoints().isEmpty(); stop = go(CONTINUE)) {
            shown.add(line());
        }
        assertThat(shown).containsExactly(line, line, line);
    }

    @Test
    void withoutOptimisationEachFrameHasAllItsVariables() {
        start("0");
        set(at("p.c", 17), "i == 2 && p[i] == 3", "", "");
        set(at("p.c", 9));
        go(START);
        assertThat(locals(0)).endsWith("count = 3", "total = 8", "i = 2", "each = 7");
        go(CONTINUE);
        assertThat(List.of(locals(0).get(0), locals(1).get(0), locals(2).get(0)))
                .containsExactly("k = 1", "k = 2", "k = 3");
        assertThat(locals(3)).contains("s = 15");
        List<SourceValue> members = ask(debugger -> debugger.scope(3, false).parts("q"));
        assertThat(members)
                .extracting(part -> part.type() + " " + part.expression())
                .containsExactly("int q->x", "char q->c", "long q->far", "const char * q->name");
    }

    @Test
    void expressionsAreC() {
        start("0");
        go(new Motion.Until(at("p.c", 5)));
        assertThat(shown("origin")).matches("\\{x = -1, c = 97 'a', far = 70000, name = 0x\\w+ \"zero\"}");
        assertThat(shown("table")).isEqualTo("{1, 2, 3, 4}");
        assertThat(value("*(table + 2) * 10 + (&table[3] - table) + origin.name[1] - 'e'"))
                .isEqualTo(33);
        assertThat(value("sizeof origin * 10 + sizeof(table[9999])")).isEqualTo(51);
        assertThat(shown("a")).isEqualTo("1");
        assertThat(value("dram[&n] + $pc - pc")).isEqualTo(3);
        assertThat(value("a == 0 && table[9999]")).isZero();
        assertThatThrownBy(() -> value("table[9999]")).hasMessageContaining("outside data RAM");
        assertThatThrownBy(() -> value("origin.fra"))
                .hasMessageContaining("no member fra")
                .hasMessageContaining("far");
        assertThatThrownBy(() -> value("a +")).hasMessageContaining("ends too soon");
        Place watched = ask(debugger -> debugger.place("origin.far"));
        assertThat(watched).isEqualTo(new Place.Data((int) value("&origin") + 2, 2));
        ask(debugger -> debugger.scope(0, false).assign("a", "100"));
        ask(debugger -> debugger.assign("origin.far", "-origin.far"));
        go(CONTINUE);
        assertThat(List.of(value("r0"), value("origin.far"))).containsExactly(15L + 198 + 6, -70000L);
    }

    @Test
    void aCountMakesAnArrayAndANameMustBeInScope() {
        start("0");
        go(new Motion.Until(at("p.c", 16)));
        assertThat(List.of(shown("*p@2"), shown("table[1] @ n"), shown("*table@count")))
                .containsExactly("{1, 2}", "{2, 3, 4}", "{1, 2, 3}");
        assertThatThrownBy(() -> shown("*p@600")).hasMessageContaining("where data RAM ends");
        for (String expression : List.of("q->x", "rest + 1", "total + k", "a.x")) {
            assertThatThrownBy(() -> value(expression)).hasMessageMatching("(q|rest|k|a) is not in scope here");
        }
        assertThatThrownBy(() -> watch("rest", false, true)).hasMessage("rest is not in scope here");
        assertThat(value("a + 0")).isEqualTo(value("$a"));
    }

    @Test
    void enumerationsGoByName() {
        file("i750.toml", "optimise = \"0\"");
        start("p.c", """
            typedef enum { RED, GREEN = 5, BLUE } colour;
            const colour all[3] = {BLUE, RED, 9};
            int main(void) {
                enum { RED = -2 } own = RED;
                for (int i = 0; i < 3; i++)
                    own += all[i] == GREEN;
                return own;
            }
            """);
        set(at("p.c", 6), "all[i] != BLUE", "", "");
        go(START);
        assertThat(List.of(shown("i"), shown("all"), shown("own"), shown("RED * GREEN")))
                .containsExactly("1", "{BLUE (6), RED (0), 9}", "RED (-2)", "-10");
    }

    @ParameterizedTest
    @ValueSource(strings = {"s", "2"})
    void aWordThatALoopHoldsBackIsNotReadFromMemoryByAnyName(String level) {
        file("i750.toml", "optimise = \"" + level + "\"");
        start("p.c", """
            int n = 4, sums[2], total, *aim = &total;
            int main(void) {
                for (int i = 0, k = n & 1; i < n; i++) {
                    sums[k] += 1;
                    total += n / (i + 1) + 10;
                }
            }
            """);
        List<Long> totals = List.of(0L, 14L, 26L, 37L, 48L);
        int checked = 0;
        for (Stop stop = go(Motion.Plain.INSTRUCTION);
                stop.reason() == Stop.Reason.STEP;
                stop = go(Motion.Plain.INSTRUCTION)) {
            List<CallFrame> frames = ask(Debugger::frames);
            String i = ask(debugger -> debugger.scope(frames.size() - 1, false).locals()).stream()
                    .filter(local -> local.name().equals("i"))
                    .map(SourceValue::text)
                    .findFirst()
                    .orElse("");
            if (i.matches("[0-3]")) {
                int pass = Integer.parseInt(i);
                assertThat(shown("sums[0]")).isIn(CObject.UNSETTLED, "" + pass, "" + (pass + 1));
                assertThat(shown("*aim")).isIn(CObject.UNSETTLED, "" + totals.get(pass), "" + totals.get(pass + 1));
                checked++;
            }
        }
        assertThat(checked).isPositive();
    }

    @Test
    void stepsGoByStatementsBothWays() {
        start("0");
        go(new Motion.Until(at("p.c", 23)));
        List<Integer> lines = new ArrayList<>();
        for (Motion motion : List.of(OVER, BACK_OVER, INTO, OVER, OVER, OVER, BACK_OVER, OUT, OVER, OVER)) {
            go(motion);
            lines.add(line());
        }
        assertThat(lines).containsExactly(24, 23, 14, 15, 16, 17, 16, 23, 24, 25);
    }

    @Test
    void aStepGoesOverALongInlinedCallAndTheCallsInIt() {
        start("p.c", """
            #include <i750.h>
            int n = 300;
            static void fill(void) {
                for (int i = 0; i < n; i++)
                    out1(i / n);
            }
            int main(void) {
                fill();
                out2(1);
            }
            """);
        assertThat(line()).isEqualTo(8);
        assertThat(lineAfter(OVER)).isEqualTo(9);
        assertThat(value("out1")).isEqualTo(600);
    }

    @Test
    void stepsBackRetraceStepsIn() {
        start("0");
        go(new Motion.Until(at("p.c", 24)));
        List<Long> cycles = new ArrayList<>();
        // These go through calls, and through the routine that multiplies.
        for (int steps = 0; steps < 12; steps++) {
            cycles.add(0, value("cycles"));
            go(INTO);
        }
        for (long cycle : cycles) {
            go(Motion.Plain.BACK_INTO);
            assertThat(value("cycles")).isEqualTo(cycle);
        }
    }

    @Test
    void aStepBackOverAnInlinedCallStopsAtABreakpointInIt() {
        start("p.c", """
        #include <i750.h>
        int n = 9, shades[4] = {20, 90, 160, 240};
        static int shade(int x) {
            int d = x * n;
            return shades[d & 3];
        }
        int main(void) {
            for (int x = 0; x < 99; x++)
                out1(shade(x));
        }
        """);
        set(at("p.c", 5));
        go(START);
        go(CONTINUE);
        long hit = value("cycles");
        go(OUT);
        go(INTO);
        while (value("cycles") > hit) {
            go(BACK_OVER);
        }
        assertThat(value("cycles")).isEqualTo(hit);
    }

    @Test
    void optimisedVariablesAreFoundInCallersAndAsConstants() {
        start("2");
        set(at("p.c", 9));
        go(START);
        assertThat(List.of(locals(1).get(0), locals(2).get(0))).containsExactly("k = 2", "k = 3");
        List<SourceValue> members = ask(debugger -> debugger.scope(3, false).parts("q"));
        assertThat(members.get(0).text()).isEqualTo("-1");
        assertThat(locals(3)).contains("s = 15");
    }

    @Test
    void aGlobalThatALoopKeepsInARegisterIsNotReadFromMemory() {
        start("p.c", """
            #include <i750.h>
            int total = 100, n = 5;
            int main(void) {
                for (int i = 0; i < n; i++) {
                    out1(total);
                    total += 3;
                }
            }
            """);
        set(at("p.c", 5));
        List<String> totals = new ArrayList<>();
        for (Stop stop = go(START); !stop.breakpoints().isEmpty(); stop = go(CONTINUE)) {
            totals.add(shown("total"));
        }
        assertThat(totals).containsExactly("100", "103", "106", "109", "112");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "2"})
    void coverageCountsLinesAndFunctionsInlinedOrNot(String level) {
        start(level);
        go(START);
        Coverage coverage = new Coverage(new SourceMap());
        coverage.include(Builder.build(List.of(folder.resolve("p.c"))).programOrThrow());
        assertThat(coverage.lcov(ask(debugger -> debugger.profile(10_000)), file -> true)
                        .lines())
                .contains(
                        "DA:5,3",
                        "DA:8,3",
                        "DA:10,2",
                        "DA:17,3",
                        "DA:25,1",
                        "DA:26,1",
                        "FNDA:3,twice",
                        "FNH:4",
                        "FNDA:3,fact")
                .doesNotContain("DA:7,0");
    }

    @Test
    void aWayOutForErrorsHidesNoFrame() {
        start("p.uc", """
            start:  r10 = @back, goto outer
            @back:  halt
            outer:  r9 = @back, goto inner
            @back:  pc = r10
                    nop
            inner:  alu = 1
                    if zero goto fail
                    r1 = 1
                    r2 = 2
                    pc = r9
                    nop
            fail:   pc = r10
                    nop
            """);
        go(new Motion.Until(at("p.uc", 6)));
        assertThat(backtrace()).containsExactly("inner:6", "outer:3", "start:1");
    }

    @Test
    void subroutinesOfMicrocodeAreFramesToo() {
        start("p.uc", """
                start:  dram4 = 100
                        r15 = @back, goto outer
                @back:  halt
                outer:  *dram4++ = r15
                        r15 = @back, goto inner
                @back:  null = *dram4--
                        pc = *dram4
                        nop
                inner:  cnt = 3
                @loop:  cnt--, if cnt != 0 goto @loop
                        pc = r15
                        nop
                """);
        for (int line : List.of(10, 12)) {
            go(new Motion.Until(at("p.uc", line)));
            assertThat(backtrace()).containsExactly("inner:" + line, "outer:5", "start:2");
        }
        go(new Motion.Until(at("p.uc", 3)));
        assertThat(backtrace()).containsExactly("start:3");
    }
}
