package i750.compiler.emit;

import i750.compiler.ir.Instr;
import i750.compiler.ir.SourcePoint;
import i750.compiler.tree.ChipFunction;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Gives a loop a packed block of its own where that lets it pack better: one in which the registers of the function's
 * calls are scratch too, or in which a promise of {@code apart} holds throughout.
 */
final class Regions {
    private Regions() {}

    static void split(ProcedureDraft draft) {
        split(draft, draft.outermost, promises(draft.deeds()));
    }

    private static void split(ProcedureDraft draft, List<ProcedureDraft.Circuit> loops, Set<String> everywhere) {
        boolean hasCalls = draft.deeds().stream().anyMatch(deed -> deed.kind == Deed.Kind.CALL);
        for (ProcedureDraft.Circuit loop : loops) {
            List<Deed> deeds = loop.deeds().toList();
            boolean isPromised = !everywhere.containsAll(promises(deeds));
            boolean callsNothing = deeds.stream().noneMatch(deed -> deed.kind == Deed.Kind.CALL);
            if (isPromised || (callsNothing && hasCalls && !draft.procedure.isSmall && isCrowded(draft, loop))) {
                separate(draft, loop);
            } else {
                split(draft, loop.inner(), everywhere);
            }
        }
    }

    /** Whether the loop is big enough to miss the registers that calls take. */
    private static boolean isCrowded(ProcedureDraft draft, ProcedureDraft.Circuit loop) {
        Lifetimes lifetimes = new Lifetimes(draft);
        int[] most = {0};
        loop.stretches()
                .forEach(stretch -> lifetimes.walk(
                        stretch, (inside, deed, after) -> most[0] = Math.max(most[0], after.cardinality())));
        return most[0] >= 6;
    }

    /** The pairs that are promised to be apart wherever {@code deeds} move data through either. */
    static Set<String> promises(List<Deed> deeds) {
        List<Instr> moves = deeds.stream()
                .map(deed -> deed.source)
                .filter(Objects::nonNull)
                .filter(instr -> instr.text.startsWith("*"))
                .toList();
        Set<String> pairs = new TreeSet<>();
        moves.forEach(move -> pairs.addAll(move.apart));
        pairs.removeIf(pair -> moves.stream()
                .anyMatch(move -> pair.contains(ChipFunction.unit(move.text)) && !move.apart.contains(pair)));
        return pairs;
    }

    private static void separate(ProcedureDraft draft, ProcedureDraft.Circuit loop) {
        int region = draft.stretches.stream()
                        .mapToInt(stretch -> stretch.region)
                        .max()
                        .orElse(0)
                + 1;
        // The preheader goes with the loop, from after its last call or use of the chip.
        Stretch preheader = loop.preheader();
        int cut = preheader.deeds.size() - 1;
        while (cut > 0 && goesWithLoop(preheader.deeds.get(cut - 1))) {
            cut--;
        }
        Stretch before = new Stretch(preheader.name, preheader.frequency);
        before.region = preheader.region;
        before.deeds.addAll(preheader.deeds.subList(0, cut));
        preheader.deeds.subList(0, cut).clear();
        SourcePoint point = preheader.exit().point;
        before.deeds.add(new Deed(Deed.Kind.FENCE, "", point));
        before.deeds.add(new Deed(Deed.Kind.EXIT, "", point));
        insertBefore(draft, before, preheader);
        for (Stretch exit : loop.exits()) {
            Stretch fence = new Stretch("", exit.frequency);
            fence.region = region;
            fence.deeds.add(new Deed(Deed.Kind.FENCE, "", exit.exit().point));
            fence.deeds.add(new Deed(Deed.Kind.EXIT, "", exit.exit().point));
            insertBefore(draft, fence, exit);
        }
        preheader.region = region;
        loop.stretches().forEach(stretch -> stretch.region = region);
    }

    private static boolean goesWithLoop(Deed deed) {
        return !deed.isBarrier()
                && (deed.source == null || !deed.source.op.usesChip())
                && Stream.concat(deed.outputs.stream(), deed.homesRead().stream())
                        .allMatch(home -> home.register == null);
    }

    private static void insertBefore(ProcedureDraft draft, Stretch added, Stretch old) {
        added.previous.addAll(old.previous);
        old.previous.forEach(source -> source.next.set(source.next.indexOf(old), added));
        old.previous.clear();
        old.previous.add(added);
        added.next.add(old);
        draft.stretches.add(draft.stretches.indexOf(old), added);
        join(draft.outermost, added, old);
    }

    private static void join(List<ProcedureDraft.Circuit> loops, Stretch added, Stretch old) {
        for (ProcedureDraft.Circuit loop : loops) {
            if (loop.stretches().contains(old)) {
                loop.stretches().add(added);
                join(loop.inner(), added, old);
            }
        }
    }
}
