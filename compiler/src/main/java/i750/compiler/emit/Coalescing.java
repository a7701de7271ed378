package i750.compiler.emit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/** Gives one home to values that are copied to one another, where their lives do not overlap. */
final class Coalescing {
    private Coalescing() {}

    static void run(ProcedureDraft draft) {
        BitSet[] conflicts = new Lifetimes(draft).conflicts();
        Home[] merged = draft.homes.toArray(Home[]::new);
        UnaryOperator<Home> current = home -> {
            Home found = home;
            while (merged[found.number] != found) {
                found = merged[found.number];
            }
            return found;
        };
        List<Stretch> busiest = new ArrayList<>(draft.stretches);
        busiest.sort(Comparator.comparingDouble(stretch -> -stretch.frequency));
        // Copies between phis first, which keeps a variable in one home round its loop; then other copies; then the
        // steps of a walk or a count, which have to stay in one home.
        for (int round = 0; round < 3; round++) {
            for (Deed deed :
                    busiest.stream().flatMap(stretch -> stretch.deeds.stream()).toList()) {
                for (Home input : deed.outputs.isEmpty() ? List.<Home>of() : deed.homesRead()) {
                    Home x = current.apply(deed.outputs.get(0));
                    Home y = current.apply(input);
                    boolean isWanted = round < 2
                            ? deed.kind == Deed.Kind.COPY && (round == 1 || input.isJoined)
                            : x.kind != Home.Kind.PLAIN;
                    if (isWanted
                            && x != y
                            && x.kind == y.kind
                            && x.kind != Home.Kind.REGISTER
                            && !conflicts[x.number].get(y.number)) {
                        merged[y.number] = x;
                        x.variable = x.variable == null ? y.variable : x.variable;
                        x.role = x.role.isEmpty() ? y.role : x.role;
                        conflicts[x.number].or(conflicts[y.number]);
                        conflicts[y.number].stream().forEach(other -> conflicts[other].set(x.number));
                    }
                }
            }
        }
        for (Stretch stretch : draft.stretches) {
            for (Deed deed : stretch.deeds) {
                deed.outputs.replaceAll(current);
                deed.held.replaceAll((word, place) -> place instanceof Home home ? current.apply(home) : place);
                deed.inputs.replaceAll(input -> input instanceof Home home ? current.apply(home) : input);
            }
            stretch.deeds.removeIf(deed -> deed.kind == Deed.Kind.COPY && deed.outputs.get(0) == deed.inputs.get(0));
        }
        copyBeforeBranches(draft);
    }

    /** A copy on the way back round a loop goes before the branch, if the way out does not mind. The loop is then one stretch. */
    private static void copyBeforeBranches(ProcedureDraft draft) {
        Lifetimes lifetimes = new Lifetimes(draft);
        for (Stretch edge : draft.stretches) {
            Stretch from = edge.previous.size() == 1 ? edge.previous.get(0) : edge;
            if (from.next.size() != 2
                    || from == edge
                    || edge.next.size() != 1
                    || draft.stretches.indexOf(edge.next.get(0)) > draft.stretches.indexOf(from)) {
                continue;
            }
            BitSet elsewhere = lifetimes.atStart(from.next.get(1 - from.next.indexOf(edge)));
            Deed exit = from.exit();
            List<Deed> copies = edge.deeds.subList(0, edge.deeds.size() - 1);
            boolean isSafe = copies.stream()
                    .allMatch(copy -> copy.kind == Deed.Kind.COPY
                            && !elsewhere.get(copy.outputs.get(0).number)
                            && !exit.inputs.contains(copy.outputs.get(0))
                            && exit.outputs.stream()
                                    .noneMatch(
                                            output -> copy.inputs.contains(output) || copy.outputs.contains(output)));
            if (isSafe && !copies.isEmpty()) {
                for (Deed copy : copies) {
                    exit.held.values().removeIf(copy.outputs::contains);
                    copy.held.clear();
                }
                copies.forEach(from::addBeforeExit);
                copies.clear();
                lifetimes = new Lifetimes(draft);
            }
        }
    }
}
