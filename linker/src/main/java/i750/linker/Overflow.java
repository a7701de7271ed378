package i750.linker;

import i750.assembler.object.Linkage;
import i750.assembler.object.Linkage.Defined;
import i750.assembler.object.Symbol;
import i750.common.text.Diagnostic;
import i750.common.text.Span;
import i750.isa.image.Origin;
import i750.linker.place.Demand;
import i750.linker.place.Placement;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Explains a part that does not fit: by how much, and which routines and copies take the room. */
final class Overflow {
    private static final int MOST_ROUTINES = 8;
    private static final int MOST_COPIED = 5;

    /** The words from one ordinary label to the next. */
    private static final class Routine {
        final String name;
        final Origin origin;
        int words;
        int copies;

        Routine(String name, Origin origin) {
            this.name = name;
            this.origin = origin;
        }
    }

    private Overflow() {}

    /**
     * The error for {@code demand}.
     *
     * @param what the part, as the message names it
     * @param room the words that other parts leave it
     */
    static Diagnostic explain(Linkage program, Demand demand, String what, int room, int capacity) {
        SortedMap<Integer, Integer> places = new TreeMap<>(Placement.placesWanted(demand, capacity));
        int needed = places.values().stream().mapToInt(count -> count).sum();
        int copies = needed - places.size();
        String size = "it needs " + needed + " (" + places.size() + " instructions and " + copies(copies) + ") and "
                + (room == capacity ? "the microcode RAM has " + capacity : "the other parts leave " + room);
        List<Routine> routines = routines(program, places);
        Origin where = routines.get(0).origin;
        Diagnostic error = needed > room
                ? Diagnostic.error(where.span(), what + " does not fit by " + Faults.words(needed - room) + ": " + size)
                        .withHelp("shorten the largest routines, or move some into overlays")
                : Diagnostic.error(
                                where.span(),
                                what + " does not fit: " + size + ", but the free words are too scattered for its"
                                        + " tables and pairs of branch targets")
                        .withHelp("move or remove an .org");
        for (Routine routine : routines.subList(0, Math.min(routines.size(), MOST_ROUTINES))) {
            error = error.withNote(
                    routine.origin.span(),
                    routine.name + " takes " + Faults.words(routine.words)
                            + (routine.copies == 0 ? "" : ", with " + copies(routine.copies)));
        }
        if (routines.size() > MOST_ROUTINES) {
            String others = routines.stream()
                    .skip(MOST_ROUTINES)
                    .map(routine -> routine.name + " " + routine.words)
                    .collect(Collectors.joining(", "));
            error = error.withNote(Span.wholeFile(where.span().file()), "the others take: " + others);
        }
        List<Map.Entry<Integer, Integer>> copied = places.entrySet().stream()
                .filter(word -> word.getValue() > 1)
                .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
                .limit(MOST_COPIED)
                .toList();
        for (Map.Entry<Integer, Integer> word : copied) {
            error = error.withNote(
                    program.word(word.getKey()).origin().span(),
                    "this instruction has " + copies(word.getValue() - 1) + ", for different branches or tables");
        }
        return error;
    }

    /** The routines that have words in {@code places}, largest first. */
    private static List<Routine> routines(Linkage program, Map<Integer, Integer> places) {
        NavigableMap<Integer, Routine> starts = new TreeMap<>();
        for (Defined defined : program.symbols()) {
            Symbol symbol = defined.symbol();
            if (symbol.definition() instanceof Symbol.Code && !symbol.name().contains("@")) {
                starts.putIfAbsent(
                        program.wordNamed(defined.object(), symbol.name()),
                        new Routine(symbol.name(), symbol.origin()));
            }
        }
        for (int number = 0; number < program.size(); number++) {
            if (number == 0
                    || program.owner(number) != program.owner(number - 1)
                    || !Objects.equals(
                            program.word(number).overlay(),
                            program.word(number - 1).overlay())) {
                starts.putIfAbsent(
                        number,
                        new Routine("the code from here", program.word(number).origin()));
            }
        }
        places.forEach((word, count) -> {
            Routine routine = Objects.requireNonNull(starts.floorEntry(word)).getValue();
            routine.words += count;
            routine.copies += count - 1;
        });
        return starts.values().stream()
                .filter(routine -> routine.words > 0)
                .sorted(Comparator.comparingInt(routine -> -routine.words))
                .toList();
    }

    private static String copies(int count) {
        return count + (count == 1 ? " copy" : " copies");
    }
}
