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
import i750.debugger.trace.Profile;
import i750.debugger.trace.SourceMap;
import i750.toolchain.build.Builder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Debugging packed blocks. What is true of any packing is tested with the packer's own, and the rest in order. */
class PackedLinesTest extends SessionBench {
    private static final String LOOP = """
                    .pack r8, r9, r10, r11
                    .var count, `sign`, __own
            start:  cnt = 4
                    count = r1
            @loop:  count = count + 1
                    `sign` = count & 1
                    if zero goto @even
                    r2 = r2 + count
            @even:  *out1 = count + `sign`
                    cnt--, if cnt != 0 goto @loop
                    alu = count
                    if !zero goto @done
                    r3 = count ^ 5
            @done:  call twice, r15
                    r5 = r4
                    halt
            twice:  r4 = r2 + r2
                    r4 = r4 + 1
                    return r15
                    .endpack
            """;

    private void startInOrder() {
        file("i750.toml", "pack = false");
        start("p.uc", LOOP);
    }

    @ParameterizedTest
    @CsvSource({"4, 1", "5, 5", "6, 5", "7, 5", "8, 3", "9, 5", "10, 5", "11, 1", "13, 0", "14, 1", "17, 1"})
    void aBreakpointStopsOnceAPassAndShowsItsLine(int line, int passes) {
        start("p.uc", LOOP);
        set(at("p.uc", line));
        List<Integer> shown = new ArrayList<>();
        for (Stop stop = go(START); !stop.breakpoints().isEmpty(); stop = go(CONTINUE)) {
            shown.add(line());
        }
        assertThat(shown).isEqualTo(Collections.nCopies(passes, line));
    }

    @Test
    void variablesAreShownAndUsedByName() {
        startInOrder();
        assertThat(ask(Debugger::variables)).extracting(BlockVariable::home).containsExactly("nowhere", "nowhere");
        assertThatThrownBy(() -> value("count")).hasMessageContaining("count is in no register");
        set(at("p.uc", 9), "count == 3", "", "");
        go(START);
        assertThat(ask(Debugger::variables))
                .extracting(variable ->
                        variable.expression() + " " + variable.value().getAsLong())
                .containsExactly("count 3", "`sign` 1");
        assertThat(value("`sign` + 10 * sign")).isEqualTo(1);
        ask(debugger -> debugger.assign("count", "count + 10"));
        go(CONTINUE);
        assertThat(value("r2")).isEqualTo(1 + 3 + 15);
    }

    @Test
    void stepsGoByLinesAndOverCalls() {
        startInOrder();
        go(new Motion.Until(at("p.uc", 5)));
        assertThat(linesAfter(OVER, INTO, OVER, OVER, BACK_OVER)).containsExactly(6, 7, 8, 9, 8);
        go(new Motion.Until(at("p.uc", 14)));
        assertThat(linesAfter(INTO, OVER, OUT)).containsExactly(17, 18, 15);
        go(new Motion.ToCycle(0));
        go(new Motion.Until(at("p.uc", 14)));
        assertThat(linesAfter(OVER)).containsExactly(15);
    }

    private List<Integer> linesAfter(Motion... motions) {
        List<Integer> lines = new ArrayList<>();
        for (Motion motion : motions) {
            go(motion);
            lines.add(line());
        }
        return lines;
    }

    @Test
    void coverageCountsLinesAsTheyWouldRunInOrder() {
        start("p.uc", LOOP);
        go(START);
        Profile profile = ask(debugger -> debugger.profile(1000));
        Coverage coverage = new Coverage(new SourceMap());
        coverage.include(Builder.build(List.of(folder.resolve("p.uc"))).programOrThrow());
        assertThat(coverage.lcov(profile, file -> true).lines())
                .contains(
                        "DA:3,1", "DA:4,1", "DA:5,5", "DA:6,5", "DA:8,3", "DA:9,5", "DA:11,1", "DA:13,0", "DA:14,1",
                        "DA:18,1")
                .contains("BRDA:7,0,0,2", "BRDA:7,0,1,3", "BRDA:10,0,0,1", "BRDA:10,0,1,4");
        assertThat(profile.lines(false).stream().mapToLong(Profile.Line::cycles).sum())
                .isEqualTo(profile.busy());
        assertThat(profile.lines(false)).extracting(line -> line.span().line()).contains(5, 8, 9);
    }
}
