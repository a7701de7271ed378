package i750.toolchain.flow;

import i750.common.text.Span;
import java.util.List;
import java.util.stream.Stream;

/**
 * The words that can run from one entry until they return or halt, not counting those of the routines that they call.
 *
 * @param overlay the name of its overlay; empty if it is resident
 * @param blocks the first is the entry's
 * @param reads what it, or a routine that it calls, may read before writing it
 * @param writes what it, or a routine that it calls, may write
 */
public record Routine(
        String name,
        String overlay,
        List<Block> blocks,
        List<String> reads,
        List<String> writes,
        List<String> units,
        List<Call> callers) {

    /** One instruction, with the address of each copy. {@code calls} is the routine that it calls, or empty. */
    public record Word(List<Integer> addresses, String text, Span source, String calls) {}

    /**
     * Words that run one after another.
     *
     * @param label the first word's label; empty if it has none
     * @param loop the cost of the loop that starts here, such as {@code 3 cycles per pass}; otherwise empty
     */
    public record Block(String label, String loop, List<Word> words, List<Edge> edges) {}

    /**
     * A way on to the block with this index.
     *
     * @param when {@code true} or {@code false} for the test as the last word's text has it; {@code computed}; or empty
     */
    public record Edge(int to, String when) {}

    /** A word of {@code routine} that calls this one. */
    public record Call(String routine, Span source) {}

    public Stream<Word> words() {
        return blocks.stream().flatMap(block -> block.words().stream());
    }
}
