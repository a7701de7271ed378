package i750.compiler.emit;

import i750.compiler.ir.Addressable;
import i750.compiler.ir.CallGraph;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.SourcePoint;
import i750.compiler.ir.Storage;
import i750.compiler.ir.WholeProgram;
import i750.compiler.syntax.CToken;
import i750.compiler.syntax.Complaints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the globals, and the frames. Procedures that are never active together share the words of theirs. */
final class DataText {
    static final int WORDS = 512;

    private final WholeProgram program;
    private final List<ProcedureDraft> drafts;
    private final Naming naming;
    /** Where each local lies: among the shared frames, or in its procedure's frame on the stack. */
    private final Map<Storage, Integer> offsets = new LinkedHashMap<>();

    private final Map<Procedure, Integer> ends = new HashMap<>();

    private @Nullable Storage pinned;

    /** @param drafts callees first */
    DataText(WholeProgram program, List<ProcedureDraft> drafts, CallGraph graph, Naming naming) {
        this.program = program;
        this.drafts = drafts;
        this.naming = naming;
        for (ProcedureDraft draft : drafts) {
            int offset = draft.recurses ? 0 : start(draft.procedure, graph);
            for (Storage local : draft.locals()) {
                naming.name(local, draft.procedure.name + "." + (local.name.isEmpty() ? "temporary" : local.name));
                offsets.put(local, offset);
                offset += local.size;
            }
            naming.name(draft.frameSize, draft.procedure.name + ".frame");
            draft.frameSize.isDefined = true;
        }
    }

    /** Puts at word 1 the global that loops index most. Adding 1 takes neither a bus nor a latch. */
    void pinBusiestTable() {
        Map<Deed, Double> sums = new LinkedHashMap<>();
        drafts.forEach(draft -> draft.stretches.forEach(stretch -> stretch.deeds.stream()
                .filter(deed -> deed.text.equals("%0 = $0 + $1") && stretch.frequency > 1 && tableOf(deed) != null)
                .forEach(deed -> sums.put(deed, stretch.frequency))));
        Map<Storage, Double> weights = new LinkedHashMap<>();
        sums.forEach((deed, frequency) -> weights.merge(tableOf(deed), frequency, Double::sum));
        if (!weights.isEmpty()) {
            pinned = Collections.max(weights.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            sums.keySet().stream()
                    .filter(deed -> tableOf(deed) == pinned)
                    .forEach(deed -> deed.inputs.set(1, Arg.Fixed.of(1)));
        }
    }

    private @Nullable Storage tableOf(Deed sum) {
        return sum.inputs.get(1) instanceof Arg.Fixed fixed
                        && fixed.number() == 0
                        && fixed.symbol() instanceof Storage table
                        && program.globals.contains(table)
                ? table
                : null;
    }

    /** The global that may end at the last word of data RAM. */
    @Nullable
    Storage last() {
        return unpinned().isEmpty() ? pinned : unpinned().get(unpinned().size() - 1);
    }

    private List<Storage> unpinned() {
        return program.globals.stream().filter(global -> global != pinned).toList();
    }

    private static int size(ProcedureDraft draft) {
        return draft.locals().stream().mapToInt(local -> local.size).sum();
    }

    /** A frame lies above those of all that its procedure may call. */
    private int start(Procedure procedure, CallGraph graph) {
        int start = 0;
        for (ProcedureDraft other : drafts) {
            if (!other.recurses && graph.reachedFrom(procedure).contains(other.procedure)) {
                Integer end = ends.get(other.procedure);
                if (end == null) {
                    end = start(other.procedure, graph) + size(other);
                    ends.put(other.procedure, end);
                }
                start = Math.max(start, end);
            }
        }
        return start;
    }

    void write(Page page, SourcePoint top) {
        List<Storage> shared = new ArrayList<>();
        for (ProcedureDraft draft : drafts) {
            if (draft.recurses) {
                if (size(draft) >= WORDS) {
                    throw Complaints.error(
                            draft.procedure.origin,
                            "the locals of " + draft.procedure.name + " take " + size(draft)
                                    + " words, and data RAM has " + WORDS);
                }
                page.statement(
                        ".equ " + naming.quoted(draft.frameSize.name) + ", " + size(draft), draft.procedure.point);
                draft.locals()
                        .forEach(local -> page.statement(
                                ".equ " + naming.quoted(local.name) + ", " + offsets.get(local), point(local)));
            } else {
                shared.addAll(draft.locals());
            }
        }
        int sharedWords = shared.stream()
                .mapToInt(local -> offset(local) + local.size)
                .max()
                .orElse(0);
        checkFit(shared, sharedWords);
        if (shared.isEmpty() && program.globals.isEmpty()) {
            return;
        }
        page.comment("", top);
        page.statement(".data", top);
        if (pinned != null) {
            page.statement(".org 0", top);
        }
        page.statement(".space 1                        ; No object is at address 0.", top);
        if (pinned != null) {
            write(page, pinned);
        }
        shared.sort(Comparator.comparingInt(this::offset));
        for (int i = 0; i < shared.size(); i++) {
            int words = (i + 1 < shared.size() ? offset(shared.get(i + 1)) : sharedWords) - offset(shared.get(i));
            page.label(naming.quoted(shared.get(i).name), point(shared.get(i)));
            page.statement(".space " + words, point(shared.get(i)));
        }
        unpinned().forEach(global -> write(page, global));
    }

    private int offset(Storage local) {
        return offsets.getOrDefault(local, 0);
    }

    static SourcePoint point(Addressable thing) {
        return new SourcePoint(CToken.written(thing.origin), "", null);
    }

    private void checkFit(List<Storage> shared, int sharedWords) {
        int total = 1
                + sharedWords
                + program.globals.stream().mapToInt(global -> global.size).sum();
        if (total > WORDS) {
            List<Storage> largest = Stream.concat(program.globals.stream(), shared.stream())
                    .sorted(Comparator.comparingInt(storage -> -storage.size))
                    .limit(8)
                    .toList();
            throw Complaints.error(
                    largest.get(0).origin,
                    "the data takes " + total + " words, " + (total - WORDS) + " more than data RAM has",
                    "the largest are "
                            + largest.stream()
                                    .map(storage -> storage.name + " (" + storage.size + ")")
                                    .collect(Collectors.joining(", "))
                            + "; word 0 is never used");
        }
    }

    private void write(Page page, Storage global) {
        SourcePoint point = point(global);
        page.label(naming.quoted(global.name), point);
        List<Storage.Initial> words = global.contents;
        int end = words.size();
        while (end > 0 && words.get(end - 1).equals(new Storage.Initial(null, 0))) {
            end--;
        }
        for (int from = 0; from < end; from += 8) {
            page.statement(
                    ".dw "
                            + words.subList(from, Math.min(end, from + 8)).stream()
                                    .map(word -> naming.spell(new Arg.Fixed(word.base(), word.value()), point.span()))
                                    .collect(Collectors.joining(", ")),
                    point);
        }
        if (end < words.size() || end == 0) {
            page.statement(".space " + (words.size() - end), point);
        }
    }
}
