package i750.compiler.emit;

import i750.compiler.ir.SourcePoint;
import i750.compiler.ir.Storage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps a value in memory across calls: it is stored where it is set, and fetched where it is next needed. */
final class Saving {
    private final ProcedureDraft draft;
    private final Home home;
    private final Storage storage;
    private final int offset;
    private final Set<Deed> stores = new HashSet<>();
    private final Set<Deed> loads = new HashSet<>();

    private Saving(ProcedureDraft draft, Home home, Storage storage, int offset) {
        this.draft = draft;
        this.home = home;
        this.storage = storage;
        this.offset = offset;
    }

    static void run(ProcedureDraft draft, List<Home> waiting, Surroundings around) {
        Lifetimes lifetimes = new Lifetimes(draft);
        List<Home> ordered = new ArrayList<>(waiting);
        ordered.remove(draft.frame);
        ordered.sort(Comparator.comparingInt(home -> home.number));
        for (Home home : ordered) {
            home.savedAt = draft.saved.size++;
            new Saving(draft, home, draft.saved, home.savedAt).save(lifetimes);
        }
        if (draft.recurses) {
            // The stack pointer holds the frame's address whenever a call has returned.
            Saving frame = new Saving(draft, draft.frame, around.stackPointer(), 0);
            frame.fetch(frame.fetchesBeforeLoops(new Lifetimes(draft)));
        }
    }

    private Deed access(Deed.Kind kind, SourcePoint point) {
        Deed deed = Deed.access(kind, home, draft.isOnStack(storage) ? draft.frame : null, storage, offset, point);
        (kind == Deed.Kind.LOAD ? loads : stores).add(deed);
        return deed;
    }

    /** The outermost loops that have no barrier. A value stays in a register for the whole of one. */
    private static List<ProcedureDraft.Circuit> calm(List<ProcedureDraft.Circuit> loops) {
        return loops.stream()
                .flatMap(
                        loop -> loop.deeds().noneMatch(Deed::isBarrier) ? Stream.of(loop) : calm(loop.inner()).stream())
                .toList();
    }

    private void save(Lifetimes lifetimes) {
        Set<Stretch> early = fetchesBeforeLoops(lifetimes);
        Set<Stretch> inLoops = new HashSet<>();
        Set<Stretch> storingFirst = new LinkedHashSet<>();
        for (ProcedureDraft.Circuit loop : calm(draft.outermost)) {
            inLoops.addAll(loop.stretches());
            if (loop.deeds().anyMatch(deed -> deed.outputs.contains(home))) {
                loop.exits().stream()
                        .filter(exit -> lifetimes.atStart(exit).get(home.number))
                        .forEach(storingFirst::add);
            }
        }
        for (Stretch stretch : draft.stretches) {
            for (int i = stretch.deeds.size() - 1; i >= 0 && !inLoops.contains(stretch); i--) {
                Deed deed = stretch.deeds.get(i);
                if (deed.outputs.contains(home) && deed.kind == Deed.Kind.EXIT) {
                    storingFirst.addAll(stretch.next);
                } else if (deed.outputs.contains(home)) {
                    stretch.deeds.add(i + 1, access(Deed.Kind.STORE, deed.point));
                }
            }
        }
        storingFirst.forEach(stretch -> stretch.deeds.add(0, access(Deed.Kind.STORE, stretch.deeds.get(0).point)));
        fetch(early);
        dropUnreadStores();
    }

    /** The preheaders of the calm loops that name the value. */
    private Set<Stretch> fetchesBeforeLoops(Lifetimes lifetimes) {
        return calm(draft.outermost).stream()
                .filter(loop -> lifetimes.atStart(loop.header()).get(home.number)
                        && loop.deeds().anyMatch(deed -> deed.inputs.contains(home) || deed.outputs.contains(home)))
                .map(ProcedureDraft.Circuit::preheader)
                .collect(Collectors.toSet());
    }

    private void fetch(Set<Stretch> early) {
        // The stretches at whose ends the value may be only in memory.
        Set<Stretch> lost = new HashSet<>();
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Stretch stretch : draft.stretches) {
                changed |= !scan(stretch, lost, early, false) && lost.add(stretch);
            }
        }
        draft.stretches.forEach(stretch -> scan(stretch, lost, early, true));
    }

    /** Tells whether the value is at hand at the end of {@code stretch}. */
    private boolean scan(Stretch stretch, Set<Stretch> lost, Set<Stretch> early, boolean inserts) {
        boolean isAtHand = stretch.previous.stream().noneMatch(lost::contains);
        for (int i = 0; i < stretch.deeds.size(); i++) {
            Deed deed = stretch.deeds.get(i);
            boolean isNeeded = deed.inputs.contains(home) || (deed.kind == Deed.Kind.EXIT && early.contains(stretch));
            if (isNeeded && !isAtHand && inserts) {
                stretch.deeds.add(i++, access(Deed.Kind.LOAD, deed.point));
            }
            isAtHand = !deed.isBarrier() && (isAtHand || isNeeded || deed.outputs.contains(home));
        }
        return isAtHand;
    }

    private void dropUnreadStores() {
        Set<Stretch> reading = new HashSet<>();
        Set<Deed> read = new HashSet<>();
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Stretch stretch : draft.stretches) {
                boolean isRead = stretch.next.stream().anyMatch(reading::contains);
                for (int i = stretch.deeds.size() - 1; i >= 0; i--) {
                    Deed deed = stretch.deeds.get(i);
                    if (isRead && stores.contains(deed)) {
                        read.add(deed);
                    }
                    isRead = loads.contains(deed) || (isRead && !stores.contains(deed));
                }
                changed |= isRead && reading.add(stretch);
            }
        }
        draft.stretches.forEach(
                stretch -> stretch.deeds.removeIf(deed -> stores.contains(deed) && !read.contains(deed)));
    }
}
