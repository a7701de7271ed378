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
    private final Draft draft;
    private final Home home;
    private final Storage storage;
    private final int offset;
    private final Set<Deed> stores = new HashSet<>();
    private final Set<Deed> loads = new HashSet<>();

    private Saving(Draft draft, Home home, Storage storage, int offset) {
        this.draft = draft;
        this.home = home;
        this.storage = storage;
        this.offset = offset;
    }

    static void run(Draft draft, List<Home> waiting, Surroundings around) {
        Lifetimes lifetimes = new Lifetimes(draft);
        List<Home> ordered = new ArrayList<>(waiting);
        ordered.remove(draft.frame);
        ordered.sort(Comparator.comparingInt(home -> home.number));
        for (Home home : ordered) {
            new Saving(draft, home, draft.saved, draft.saved.size++).save(lifetimes);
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
    private static List<Draft.Circuit> calm(List<Draft.Circuit> loops) {
        return loops.stream()
                .flatMap(
                        loop -> loop.deeds().noneMatch(Deed::isBarrier) ? Stream.of(loop) : calm(loop.inner()).stream())
                .toList();
    }

    private void save(Lifetimes lifetimes) {
        Set<Passage> early = fetchesBeforeLoops(lifetimes);
        Set<Passage> inLoops = new HashSet<>();
        Set<Passage> storingFirst = new LinkedHashSet<>();
        for (Draft.Circuit loop : calm(draft.outermost)) {
            inLoops.addAll(loop.passages());
            if (loop.deeds().anyMatch(deed -> deed.outputs.contains(home))) {
                loop.exits().stream()
                        .filter(exit -> lifetimes.atStart(exit).get(home.number))
                        .forEach(storingFirst::add);
            }
        }
        for (Passage passage : draft.passages) {
            for (int i = passage.deeds.size() - 1; i >= 0 && !inLoops.contains(passage); i--) {
                Deed deed = passage.deeds.get(i);
                if (deed.outputs.contains(home) && deed.kind == Deed.Kind.EXIT) {
                    storingFirst.addAll(passage.next);
                } else if (deed.outputs.contains(home)) {
                    passage.deeds.add(i + 1, access(Deed.Kind.STORE, deed.point));
                }
            }
        }
        storingFirst.forEach(passage -> passage.deeds.add(0, access(Deed.Kind.STORE, passage.deeds.get(0).point)));
        fetch(early);
        dropUnreadStores();
    }

    /** The preheaders of the calm loops that name the value. */
    private Set<Passage> fetchesBeforeLoops(Lifetimes lifetimes) {
        return calm(draft.outermost).stream()
                .filter(loop -> lifetimes.atStart(loop.header()).get(home.number)
                        && loop.deeds().anyMatch(deed -> deed.inputs.contains(home) || deed.outputs.contains(home)))
                .map(Draft.Circuit::preheader)
                .collect(Collectors.toSet());
    }

    private void fetch(Set<Passage> early) {
        // The passages at whose ends the value may be only in memory.
        Set<Passage> lost = new HashSet<>();
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Passage passage : draft.passages) {
                changed |= !scan(passage, lost, early, false) && lost.add(passage);
            }
        }
        draft.passages.forEach(passage -> scan(passage, lost, early, true));
    }

    /** Tells whether the value is at hand at the end of {@code passage}. */
    private boolean scan(Passage passage, Set<Passage> lost, Set<Passage> early, boolean inserts) {
        boolean isAtHand = passage.previous.stream().noneMatch(lost::contains);
        for (int i = 0; i < passage.deeds.size(); i++) {
            Deed deed = passage.deeds.get(i);
            boolean isNeeded = deed.inputs.contains(home) || (deed.kind == Deed.Kind.EXIT && early.contains(passage));
            if (isNeeded && !isAtHand && inserts) {
                passage.deeds.add(i++, access(Deed.Kind.LOAD, deed.point));
            }
            isAtHand = !deed.isBarrier() && (isAtHand || isNeeded || deed.outputs.contains(home));
        }
        return isAtHand;
    }

    private void dropUnreadStores() {
        Set<Passage> reading = new HashSet<>();
        Set<Deed> read = new HashSet<>();
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Passage passage : draft.passages) {
                boolean isRead = passage.next.stream().anyMatch(reading::contains);
                for (int i = passage.deeds.size() - 1; i >= 0; i--) {
                    Deed deed = passage.deeds.get(i);
                    if (isRead && stores.contains(deed)) {
                        read.add(deed);
                    }
                    isRead = loads.contains(deed) || (isRead && !stores.contains(deed));
                }
                changed |= isRead && reading.add(passage);
            }
        }
        draft.passages.forEach(
                passage -> passage.deeds.removeIf(deed -> stores.contains(deed) && !read.contains(deed)));
    }
}
