package i750.simulator.jit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides what each node takes the control registers to be, and lifts the tests of that out of loops. */
final class ControlAssumptions {
    private ControlAssumptions() {}

    static void assign(List<WordNode> nodes, Observations profile) {
        Map<WordNode, List<WordNode>> forwards = new HashMap<>();
        Map<WordNode, List<WordNode>> backwards = new HashMap<>();
        for (WordNode node : nodes) {
            forwards.put(node, node.next);
            backwards.put(node, new ArrayList<>());
            for (Control control : Control.ALL) {
                node.settings[control.index()] =
                        node.uses(control) ? profile.setting(node.address, control) : Observations.VARIES;
            }
        }
        for (WordNode node : nodes) {
            for (WordNode after : node.next) {
                backwards.getOrDefault(after, new ArrayList<>()).add(node);
            }
        }
        for (Control control : Control.ALL) {
            for (WordNode node : nodes) {
                if (node.guards(control)) {
                    Set<WordNode> loop = reach(node, control, forwards);
                    loop.retainAll(reach(node, control, backwards));
                    assure(loop, control, node.setting(control));
                }
            }
        }
    }

    /** The nodes that can be reached from {@code start} by way of words that do not change {@code control}. */
    private static Set<WordNode> reach(WordNode start, Control control, Map<WordNode, List<WordNode>> edges) {
        Set<WordNode> reached = new HashSet<>();
        Deque<WordNode> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            for (WordNode node : edges.getOrDefault(open.remove(), List.of())) {
                if (node.member && !node.changes(control) && reached.add(node)) {
                    open.add(node);
                }
            }
        }
        return reached;
    }

    private static void assure(Set<WordNode> loop, Control control, int setting) {
        for (WordNode node : loop) {
            if (node.uses(control) && node.setting(control) != setting) {
                return;
            }
        }
        for (WordNode node : loop) {
            node.settings[control.index()] = setting;
            node.assured |= control.bit();
        }
    }
}
