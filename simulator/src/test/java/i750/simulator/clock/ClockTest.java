package i750.simulator.clock;

import static org.assertj.core.api.Assertions.assertThat;

import i750.simulator.board.Board;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClockTest {
    private final Board board = new Board();
    private final Clock clock = board.clock;
    private final List<String> events = new ArrayList<>();

    private Clock.Timer timer(String name) {
        return clock.timer(name, () -> events.add(name + " at " + clock.now + " after " + board.pb.executed));
    }

    @Test
    void eventsComeInOrderOfTimeAndThenOfMaking() {
        Clock.Timer first = timer("first");
        Clock.Timer second = timer("second");
        Clock.Timer cancelled = timer("cancelled");
        second.at(5);
        first.at(5);
        cancelled.at(2);
        cancelled.cancel();
        board.run(Clock.HERTZ * 3600);
        assertThat(events).containsExactly("first at 5 after 0", "second at 5 after 0");
    }

    @Test
    void anEventInsideATwoCycleWordKeepsItsOwnTime() {
        long writeMaddr = 1L << 37 | 0x03 << 18 | 100 << 9;
        board.pb.code.store(0, writeMaddr);
        board.pb.halted = false;
        timer("event").at(3);
        board.run(6);
        assertThat(events).containsExactly("event at 3 after 2");
    }
}
