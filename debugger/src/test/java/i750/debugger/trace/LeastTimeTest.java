package i750.debugger.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import i750.debugger.SessionBench;
import i750.debugger.session.Motion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With MEM_CMD at 0, a group of 8 bytes holds the bus for 6 cycles. */
class LeastTimeTest extends SessionBench {
    private Profile profile(String source, String setUp) {
        file("p.uc", source);
        start("s.host", "load p.uc\n" + setUp + "\nrun\n");
        go(Motion.Plain.CONTINUE);
        return ask(debugger -> debugger.profile(Long.MAX_VALUE));
    }

    @ParameterizedTest
    @CsvSource({
        "r1 = *in1, in1-c=1, 600, the processor",
        "r1 = *in1, in1-c=0, 1200, the bus",
        "r1 = *in1, in1-c=9, 2400, the bus",
        "*out1 = r1, out1-c=0x21, 2400, the bus",
        "'r1 = *in1, in1-lo = r2', in1-c=1, 4800, the bus",
        "r1 = *stat#, stat-c=0x0180, 78, the processor",
        "r1 = r2, r2=0, 0, the processor"
    })
    void eachGroupThatIsEnteredIsCharged(String word, String mode, long bus, String limit) {
        Profile profile = profile(
                "top: " + word + ", cnt--, if cnt != 0 goto top\nhalt\n",
                "vram 0 fill 0x100000 00\nset cnt=799 " + mode);
        assertThat(profile.bus().stream().mapToLong(Profile.BusUse::cycles).sum())
                .isEqualTo(bus);
        assertThat(profile.leastCycles()).isEqualTo(Math.max(800, bus));
        assertThat(profile.limit()).isEqualTo("set by " + limit);
    }

    @Test
    void eachLoopHasItsOwnLimit() {
        Profile profile = profile("""
                        cnt = r1
                think:  cnt--, if cnt != 0 goto think
                        cnt2 = 9
                rows:   cnt = 99
                copy:   *out1 = *in1, cnt--, if cnt != 0 goto copy
                        cnt2--, if cnt2 != 0 goto rows
                        halt
                """, "set r1=999");
        assertThat(profile.loads())
                .extracting(LoopLoad::name, LoopLoad::depth, LoopLoad::cycles, LoopLoad::busCycles)
                .containsExactly(
                        tuple("think", 0, 1000L, 0L),
                        tuple("rows", 0, 1020L, 3000L),
                        tuple("copy", 1, 1000L, 3000L),
                        tuple("(in no loop)", 0, 2L, 0L));
        assertThat(ProfileText.of(profile).replaceAll(" +", " "))
                .contains("at least 4,002 cycles (0.160 ms), set mostly by the bus", "1,000 49.5% 3,000 bus copy");
        assertThat(ProfileText.of(profile))
                .containsOnlyOnce("3 cycles per pass")
                .contains("p.uc:5  1 cycle per pass");

        // The last 250 cycles begin within the inner loop.
        assertThat(ask(debugger -> debugger.profile(250)).loads())
                .extracting(LoopLoad::name, LoopLoad::depth)
                .startsWith(tuple("rows", 0), tuple("copy", 1));
    }

    @Test
    void theDisplayAndRefreshLeaveLessOfTheBus() {
        Profile profile =
                profile("top: r1 = *in1, cnt--, if cnt != 0 goto top\nhalt\n", "db mode 640x480 grey8\nset cnt=59999");
        // A line of 794 cycles has 15 refresh cycles and at most one transfer, each of 4.
        assertThat(profile.leastCycles()).isBetween(90_000L * 794 / (794 - 60), 90_000L * 794 / (794 - 64));
    }
}
