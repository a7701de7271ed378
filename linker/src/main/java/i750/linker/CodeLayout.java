package i750.linker;

import i750.assembler.object.CodeWord;
import i750.assembler.object.Flow;
import i750.assembler.object.Linkage;
import i750.assembler.object.Linkage.Defined;
import i750.common.text.Diagnostic;
import i750.isa.image.DebugInfo;
import i750.isa.image.Image;
import i750.linker.place.Demand;
import i750.linker.place.Placement;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Where every instruction and its copies stand. The resident part goes first; each overlay gets what it leaves. */
final class CodeLayout {
    private final Linkage program;
    private final PlacementPlan plan;
    private final List<Placement> parts = new ArrayList<>();

    /** For each word, its places: first the one that its labels name. */
    private final List<List<DebugInfo.Word>> places = new ArrayList<>();

    CodeLayout(Linkage program, PlacementPlan plan, int capacity, Faults faults) {
        this.program = program;
        this.plan = plan;
        List<Demand> demands = plan.demands();
        List<String> overlays = plan.overlays();
        BitSet blocked = new BitSet();
        demands.stream().skip(1).forEach(overlay -> overlay.pins().keySet().forEach(blocked::set));
        demands.get(Image.RESIDENT).pins().keySet().forEach(blocked::clear);
        for (int part = 0; part < demands.size(); part++) {
            Optional<Placement> placed = Placement.of(demands.get(part), capacity, blocked);
            placed.ifPresent(parts::add);
            if (placed.isEmpty()) {
                String what = part != Image.RESIDENT
                        ? "overlay " + overlays.get(part - 1)
                        : overlays.isEmpty() ? "the program" : "the resident part";
                faults.add(
                        Overflow.explain(program, demands.get(part), what, capacity - blocked.cardinality(), capacity)
                                .about(Diagnostic.Code.NO_ROOM, what));
            }
            if (part == Image.RESIDENT) {
                if (placed.isEmpty()) {
                    return;
                }
                blocked.clear();
                blocked.or(placed.get().taken());
            }
        }
        if (parts.size() == demands.size()) {
            gatherPlaces(faults);
        }
    }

    /** The address that a label of word {@code number} has. */
    int address(int number) {
        return places.get(number).get(0).address();
    }

    List<DebugInfo.Word> places(int number) {
        return places.get(number);
    }

    int tableStart(Defined table) {
        PlacementPlan.TablePlace place = plan.table(table);
        return parts.get(place.part()).tableStart(place.index());
    }

    /** The NADDR of word {@code number}, which is not raw, where it stands at {@code address}. */
    int next(int number, int address) {
        Successor successor = plan.successor(number);
        if (successor instanceof Successor.Word word) {
            return word.number() == number ? address : address(word.number());
        }
        if (successor instanceof Successor.Paired paired) {
            return parts.get(paired.part()).address(paired.pair()) + 1;
        }
        return ((Successor.Fixed) successor).address();
    }

    private void gatherPlaces(Faults faults) {
        for (int number = 0; number < program.size(); number++) {
            CodeWord word = program.word(number);
            int part = plan.partOf(number);
            int address = word.pin() != null
                    ? word.pin()
                    : parts.get(part).addresses(number).get(0);
            places.add(new ArrayList<>(List.of(new DebugInfo.Word(part, address, false, word.origin()))));
        }
        for (int part = 0; part < parts.size(); part++) {
            for (int address : parts.get(part).taken().stream().toArray()) {
                int number = parts.get(part).wordAt(address);
                CodeWord word = program.word(number);
                if (part == plan.partOf(number) && address == address(number)) {
                    continue;
                }
                places.get(number).add(new DebugInfo.Word(part, address, true, word.origin()));
                if (word.flow() instanceof Flow.Raw) {
                    faults.add(word.origin()
                            .error("a raw word is never copied, but branches, tables or its .org want this one at"
                                    + " more than one address")
                            .withHelp("write it as an instruction, or branch to a line that jumps to it"));
                }
            }
        }
    }
}
