package i750.toolchain.flow;

import i750.isa.Numbers;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes routines in Graphviz's language, each in a box of its own. */
public final class DotGraph {
    private DotGraph() {}

    public static String of(List<Routine> routines) {
        StringBuilder out = new StringBuilder(
                "digraph microcode {\n    node [shape=box, fontname=monospace, fontsize=10];\n    edge [fontsize=10];\n");
        for (int number = 0; number < routines.size(); number++) {
            Routine routine = routines.get(number);
            out.append("    subgraph cluster_" + number + " {\n        labeljust=l;\n        label="
                    + quoted(facts(routine)) + ";\n");
            for (int at = 0; at < routine.blocks().size(); at++) {
                Routine.Block block = routine.blocks().get(at);
                out.append("        " + node(number, at) + " [label=" + quoted(lines(block))
                        + (block.loop().isEmpty() ? "" : ", penwidth=2") + "];\n");
                for (Routine.Edge edge : block.edges()) {
                    out.append("        " + node(number, at) + " -> " + node(number, edge.to())
                            + (edge.when().isEmpty() ? "" : " [label=\"" + edge.when() + "\"]") + ";\n");
                }
            }
            out.append("    }\n");
        }
        return out.append("}\n").toString();
    }

    private static String node(int routine, int block) {
        return "r" + routine + "_" + block;
    }

    private static Stream<String> facts(Routine routine) {
        return Stream.of(
                routine.name() + (routine.overlay().isEmpty() ? "" : ", in overlay " + routine.overlay()),
                "reads: " + list(routine.reads()),
                "writes: " + list(routine.writes()),
                "units: " + list(routine.units()),
                "called by: "
                        + list(routine.callers().stream()
                                .map(Routine.Call::routine)
                                .distinct()
                                .toList()));
    }

    private static String list(List<String> names) {
        return names.isEmpty() ? "none" : String.join(", ", names);
    }

    private static Stream<String> lines(Routine.Block block) {
        return Stream.concat(
                Stream.of(block.label().isEmpty() ? "" : block.label() + ":", block.loop())
                        .filter(line -> !line.isEmpty()),
                block.words().stream()
                        .map(word -> Numbers.digits(word.addresses().get(0), 9) + "  " + word.text()));
    }

    /** Lines set to the left, in which no character means anything to Graphviz. */
    private static String quoted(Stream<String> lines) {
        return lines.map(
                        line -> line.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + "\\l")
                .collect(Collectors.joining("", "\"", "\""));
    }
}
