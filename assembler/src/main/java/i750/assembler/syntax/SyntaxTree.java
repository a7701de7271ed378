package i750.assembler.syntax;

import i750.common.text.Diagnostic;
import i750.common.text.Source;
import java.util.ArrayList;
import java.util.List;

/**
 * A parsed file, without its empty lines.
 *
 * @param errors mistakes in how blocks nest. A mistake within a line is that line's {@link Statement.Broken}.
 * @param closed whether every block has its end, so that no line is in a block that it was not meant for
 */
public record SyntaxTree(Source source, List<Node> nodes, List<Diagnostic> errors, boolean closed) {
    /** Every line of {@code nodes} in order, but for those that only divide or end a block. */
    public static List<Node.Line> lines(List<Node> nodes) {
        List<Node.Line> lines = new ArrayList<>();
        collect(nodes, lines);
        return lines;
    }

    private static void collect(List<Node> nodes, List<Node.Line> lines) {
        for (Node node : nodes) {
            lines.add(node.head());
            if (node instanceof Node.Block block) {
                collect(block.body(), lines);
                collect(block.otherwise(), lines);
            }
        }
    }
}
