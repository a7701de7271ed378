package i750.linker;

import static i750.assembler.object.Linkage.NO_WORD;

import i750.assembler.object.CodeWord;
import i750.assembler.object.Flow;
import i750.assembler.object.Linkage;
import i750.assembler.object.Linkage.Defined;
import i750.assembler.object.Symbol;
import i750.assembler.object.Target;
import i750.assembler.object.Value;
import i750.isa.image.Image;
import i750.isa.image.Origin;
import i750.linker.place.Demand;
import i750.linker.place.Pair;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;

/** Turns the words' jumps, pins and tables into a demand on the RAM from each part: the resident one and the overlays. */
final class PlacementPlan {
    /** A table's part, and its number among that part's tables. */
    record TablePlace(int part, int index) {}

    private static final class Part {
        final List<Integer> words = new ArrayList<>();
        final Map<Integer, Integer> pins = new LinkedHashMap<>();
        final Set<Pair> pairs = new LinkedHashSet<>();
        final Map<List<Integer>, Integer> tables = new LinkedHashMap<>();
    }

    private final Linkage program;
    private final int capacity;
    private final Faults faults;
    private final LinkValues constants;
    private final Map<String, Integer> overlays = new LinkedHashMap<>();
    private final List<Part> parts = new ArrayList<>(List.of(new Part()));
    private final Set<Integer> raw = new HashSet<>();
    private final List<Successor> successors = new ArrayList<>();
    private final Map<Defined, TablePlace> tables = new HashMap<>();

    PlacementPlan(Linkage program, int capacity, Faults faults) {
        this.program = program;
        this.capacity = capacity;
        this.faults = faults;
        constants = new LinkValues(program, faults, unused -> OptionalLong.empty());
        for (Defined defined : program.symbols()) {
            if (defined.symbol().definition() instanceof Symbol.Overlay) {
                addOverlay(defined.symbol().name(), defined.symbol().origin());
            }
        }
        for (int number = 0; number < program.size(); number++) {
            addWord(number);
        }
        List<Integer> resident = parts.get(Image.RESIDENT).words;
        if (resident.remove(Integer.valueOf(program.entry()))) {
            resident.add(0, program.entry());
        }
        for (int number = 0; number < program.size(); number++) {
            successors.add(resolve(number));
        }
        for (Defined defined : program.symbols()) {
            if (defined.symbol().definition() instanceof Symbol.Table table) {
                addTable(defined, table);
            }
        }
        for (Part overlay : parts.subList(1, parts.size())) {
            overlay.pins.forEach((address, word) -> clash(parts.get(Image.RESIDENT), address, word));
        }
    }

    /** The names of overlays 1, 2 and so on. */
    List<String> overlays() {
        return List.copyOf(overlays.keySet());
    }

    int overlayNumber(String name) {
        return Objects.requireNonNull(overlays.get(name));
    }

    /** The part that word {@code number} was written in. */
    int partOf(int number) {
        String overlay = program.word(number).overlay();
        return overlay == null ? Image.RESIDENT : overlayNumber(overlay);
    }

    List<Demand> demands() {
        return parts.stream()
                .map(part -> new Demand(
                        part.words, part.pins, List.copyOf(part.pairs), List.copyOf(part.tables.keySet()), raw))
                .toList();
    }

    Successor successor(int number) {
        return successors.get(number);
    }

    TablePlace table(Defined table) {
        return Objects.requireNonNull(tables.get(table));
    }

    private void addOverlay(String name, Origin origin) {
        if (overlays.putIfAbsent(name, parts.size()) == null) {
            parts.add(new Part());
        }
        if (overlays.size() > Image.MOST_OVERLAYS) {
            faults.add(origin, "the program has more than the limit of " + Image.MOST_OVERLAYS + " overlays");
            faults.stopIfAny();
        }
    }

    private void addWord(int number) {
        CodeWord word = program.word(number);
        if (word.overlay() != null) {
            addOverlay(word.overlay(), word.origin());
        }
        Part part = parts.get(partOf(number));
        part.words.add(number);
        if (word.flow() instanceof Flow.Raw) {
            raw.add(number);
        }
        if (word.pin() != null && inRange(word.pin(), word.origin())) {
            pin(part, word.pin(), number);
        }
    }

    private void pin(Part part, int address, int number) {
        clash(part, address, number);
        part.pins.putIfAbsent(address, number);
    }

    private void clash(Part part, int address, int number) {
        Integer other = part.pins.get(address);
        if (other != null && other != number) {
            faults.add(program.word(number)
                    .origin()
                    .error("two instructions want address " + Faults.address(address))
                    .withHelp("change or remove the .org, or the branch to a fixed address, that puts one there")
                    .withNote(program.word(other).origin().span(), "the other is here"));
        }
    }

    private boolean inRange(long address, Origin origin) {
        boolean inside = address >= 0 && address < capacity;
        if (!inside) {
            faults.add(
                    origin,
                    "address " + Faults.address(address) + " is outside the microcode RAM, which ends at "
                            + Faults.address(capacity - 1));
        }
        return inside;
    }

    private Successor resolve(int number) {
        Flow flow = program.word(number).flow();
        if (flow instanceof Flow.Jump jump) {
            return resolve(number, jump.target());
        }
        if (flow instanceof Flow.Branch branch) {
            return branch(number, resolve(number, branch.whenTrue()), resolve(number, branch.whenFalse()));
        }
        return new Successor.Untouched();
    }

    /** A word or a fixed address; untouched after a fault. */
    private Successor resolve(int from, Target target) {
        Origin origin = target instanceof Target.Label label
                ? label.origin()
                : program.word(from).origin();
        int to = program.wordAt(from, target);
        if (to != NO_WORD) {
            if (partOf(from) != Image.RESIDENT && partOf(to) != Image.RESIDENT && partOf(from) != partOf(to)) {
                faults.add(origin.error("overlay " + program.word(from).overlay() + " cannot jump into overlay "
                                + program.word(to).overlay() + ": they are never loaded together")
                        .withHelp("go through resident code that loads the other overlay"));
            }
            return new Successor.Word(to);
        }
        OptionalLong address = OptionalLong.empty();
        if (target instanceof Target.Address fixed) {
            address = OptionalLong.of(fixed.address());
        } else if (target instanceof Target.Label label) {
            address = constants.of(program.owner(from), new Value.Name(label.symbol(), origin), origin);
            if (address.isEmpty()) {
                faults.add(
                        origin, "a jump needs a code label or a fixed address, and " + label.symbol() + " is neither");
            }
        }
        return address.isPresent() && inRange(address.getAsLong(), origin)
                ? new Successor.Fixed((int) address.getAsLong())
                : new Successor.Untouched();
    }

    private Successor branch(int from, Successor whenTrue, Successor whenFalse) {
        boolean oddAddress = whenTrue instanceof Successor.Fixed fixed && fixed.address() % 2 == 1;
        if ((whenTrue.equals(whenFalse) && !oddAddress) || whenTrue instanceof Successor.Untouched) {
            return whenTrue;
        }
        if (whenTrue instanceof Successor.Word even && whenFalse instanceof Successor.Word odd) {
            int part = partOfPair(from, even.number(), odd.number());
            Pair pair = new Pair(even.number(), odd.number());
            parts.get(part).pairs.add(pair);
            return new Successor.Paired(part, pair);
        }
        Part part = parts.get(partOf(from));
        if (whenTrue instanceof Successor.Fixed even && even.address() % 2 == 0) {
            Successor.Fixed odd = new Successor.Fixed(even.address() + 1);
            if (whenFalse instanceof Successor.Word word) {
                pin(part, odd.address(), word.number());
                return odd;
            }
            if (whenFalse.equals(odd)) {
                return odd;
            }
        }
        if (whenTrue instanceof Successor.Word word
                && whenFalse instanceof Successor.Fixed odd
                && odd.address() % 2 == 1) {
            pin(part, odd.address() - 1, word.number());
            return odd;
        }
        if (!(whenFalse instanceof Successor.Untouched)) {
            faults.add(program.word(from)
                    .origin()
                    .error("this branch cannot reach its fixed address: the processor goes to an even address when"
                            + " the tested bit is set, and to the odd one after it when it is clear")
                    .withHelp("branch to labels, and the linker pairs them"));
        }
        return new Successor.Untouched();
    }

    /** A pair stands in an overlay only if that overlay is sure to be loaded whichever way the branch goes. */
    private int partOfPair(int from, int even, int odd) {
        if (partOf(even) == partOf(odd)) {
            return partOf(even);
        }
        return partOf(from);
    }

    private void addTable(Defined defined, Symbol.Table table) {
        List<Integer> entries = new ArrayList<>();
        for (Target.Label entry : table.entries()) {
            int word = program.wordNamed(defined.object(), entry.symbol());
            if (word == NO_WORD) {
                faults.add(entry.origin(), "a table lists code labels, and " + entry.symbol() + " is not one");
            } else {
                entries.add(word);
            }
        }
        List<Integer> homes = entries.stream().map(this::partOf).distinct().toList();
        int part = homes.size() == 1 ? homes.get(0) : Image.RESIDENT;
        Map<List<Integer>, Integer> its = parts.get(part).tables;
        Integer same = its.putIfAbsent(entries, its.size());
        tables.put(defined, new TablePlace(part, same != null ? same : its.size() - 1));
    }
}
