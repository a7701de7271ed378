package i750.debugger.session;

import static i750.debugger.session.Motion.Plain.BACK_OVER;
import static i750.debugger.session.Motion.Plain.CONTINUE;
import static i750.debugger.session.Motion.Plain.OVER;
import static org.assertj.core.api.Assertions.assertThat;

import i750.debugger.SessionBench;
import org.junit.jupiter.api.Test;

/** Where each motion stops, and the reason that it gives. */
class StopsTest extends SessionBench {
    private static final String PROGRAM = "r1 = 1\nr2 = 2\nint\nr3 = 3\nr4 = 4\nhalt\n";

    @Test
    void eachKindOfTriggerHasItsReason() {
        start("p.uc", PROGRAM);
        watch("r2", false, true);
        set(Trigger.Event.INTERRUPT);
        set(at("p.uc", 5));
        assertThat(go(CONTINUE).reason()).isEqualTo(Stop.Reason.WATCHPOINT);
        assertThat(go(CONTINUE).reason()).isEqualTo(Stop.Reason.EVENT);
        assertThat(go(CONTINUE).reason()).isEqualTo(Stop.Reason.BREAKPOINT);
        assertThat(go(CONTINUE).reason()).isEqualTo(Stop.Reason.FINISHED);
    }

    @Test
    void goingToALineOrAMomentIsAStep() {
        start("p.uc", PROGRAM);
        Stop there = go(new Motion.Until(at("p.uc", 4)));
        assertThat(there.reason()).isEqualTo(Stop.Reason.STEP);
        assertThat(there.moment().cycle()).isEqualTo(3);
        go(CONTINUE);
        assertThat(go(new Motion.To(there.moment())).reason()).isEqualTo(Stop.Reason.STEP);
        assertThat(line()).isEqualTo(4);
    }

    @Test
    void theWayToACycleEndsAtAFailureOnlyTheFirstTime() {
        file("p.uc", PROGRAM);
        start("s.host", "load p.uc\nstep 2\nexpect r2=7\nrun\n");
        Stop failure = go(new Motion.ToCycle(4));
        assertThat(failure.reason()).isEqualTo(Stop.Reason.FAILURE);
        assertThat(failure.text()).contains("r2");
        assertThat(go(new Motion.ToCycle(4)).moment().cycle()).isEqualTo(4);
        go(new Motion.ToCycle(1));
        assertThat(go(new Motion.ToCycle(4)).reason()).isEqualTo(Stop.Reason.STEP);
        assertThat(go(new Motion.ToCycle(100)).reason()).isEqualTo(Stop.Reason.FINISHED);
    }

    @Test
    void goingBackOverACommandUndoesAllItsWords() {
        file("p.uc", PROGRAM);
        start("s.host", "load p.uc\nset r5=5\nrun\nset r6=6\n");
        go(OVER);
        go(OVER);
        assertThat(lineAfter(OVER)).isEqualTo(4);
        Stop stop = go(BACK_OVER);
        assertThat(stop.reason()).isEqualTo(Stop.Reason.STEP);
        assertThat(stop.moment().cycle()).isZero();
        assertThat(line()).isEqualTo(3);
        assertThat(go(BACK_OVER).reason()).isEqualTo(Stop.Reason.STEP);
        assertThat(line()).isEqualTo(2);
        assertThat(value("r5")).isZero();
    }
}
