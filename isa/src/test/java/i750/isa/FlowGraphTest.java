package i750.isa;

import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.FlowGraph.Cycle;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FlowGraphTest {
    /** The graph of steps such as {@code "01 12"}: from word 0 to 1, and from 1 to 2. */
    private static FlowGraph graph(String steps) {
        FlowGraph graph = new FlowGraph(8);
        for (String step : steps.split(" ", -1)) {
            graph.add(step.charAt(0) - '0', step.charAt(1) - '0');
        }
        return graph;
    }

    @Test
    void aStepIsKeptOnce() {
        FlowGraph graph = graph("01 02 01 31");
        assertThat(graph.successors(0)).containsExactly(1, 2);
        assertThat(graph.predecessors(1)).containsExactly(0, 3);
    }

    @Test
    void aWordReachesItselfOnlyThroughALoop() {
        FlowGraph graph = graph("01 12 23 32 41");
        BitSet one = BitSet.valueOf(new long[] {1 << 1});
        BitSet two = BitSet.valueOf(new long[] {1 << 2});
        assertThat(graph.reachedFrom(one)).hasToString("{2, 3}");
        assertThat(graph.leadingTo(one)).hasToString("{0, 4}");
        assertThat(graph.reachedFrom(two)).hasToString("{2, 3}");
    }

    @Test
    void loopsNestAndAreHeadedWhereTheyAreEntered() {
        assertThat(graph("02 12 23 34 43 41 45 55 67 76").cycles())
                .containsExactly(
                        new Cycle(2, List.of(1, 2, 3, 4), false),
                        new Cycle(3, List.of(3, 4), true),
                        new Cycle(5, List.of(5), true),
                        new Cycle(6, List.of(6, 7), true));
        assertThat(graph("01 02 13 23").cycles()).isEmpty();
    }

    @Test
    void aStepIntoAnEarlierLoopDoesNotJoinIt() {
        assertThat(graph("01 10 23 34 43 40").cycles())
                .containsExactly(new Cycle(0, List.of(0, 1), true), new Cycle(3, List.of(3, 4), true));
    }

    @Test
    void aStepFromAWordToItselfIsNoWayIn() {
        FlowGraph graph = graph("02 12 22 13 33 44");
        assertThat(IntStream.range(0, 5).filter(word -> graph.followsOnly(word, from -> from == 1)))
                .containsExactly(3);
    }
}
