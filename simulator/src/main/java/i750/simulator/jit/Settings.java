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
final class Settings {
    private Settings() {}

    static void assign(List<Node> nodes, Profile profile) {
        Map<Node, List<Node>> forwards = new HashMap<>();
        Map<Node, List<Node>> backwards = new HashMap<>();
        for (Node node : nodes) {
            forwards.put(node, node.next);
            backwards.put(node, new ArrayList<>());
            for (Control control : Control.values()) {
                node.settings[control.index()] =
                        control.governs(node.word) ? profile.setting(node.address, control) : Profile.VARIES;
            }
        }
        for (Node node : nodes) {
            for (Node after : node.next) {
                backwards.getOrDefault(after, new ArrayList<>()).add(node);
            }
        }
        for (Control control : Control.values()) {
            for (Node node : nodes) {
                if (node.guards(control)) {
                    Set<Node> loop = reach(node, control, forwards);
                    loop.retainAll(reach(node, control, backwards));
                    assure(loop, control, node.setting(control));
                }
            }
        }
    }

    /** The nodes that can be reached from {@code start} by way of words that do not change {@code control}. */
    private static Set<Node> reach(Node start, Control control, Map<Node, List<Node>> edges) {
        Set<Node> reached = new HashSet<>();
        Deque<Node> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            for (Node node : edges.getOrDefault(open.remove(), List.of())) {
                if (node.member && !control.isChangedBy(node.word) && reached.add(node)) {
                    open.add(node);
                }
            }
        }
        return reached;
    }

    private static void assure(Set<Node> loop, Control control, int setting) {
        for (Node node : loop) {
            if (control.governs(node.word) && node.setting(control) != setting) {
                return;
            }
        }
        for (Node node : loop) {
            node.settings[control.index()] = setting;
            node.assured |= 1 << control.index();
        }
    }
}
