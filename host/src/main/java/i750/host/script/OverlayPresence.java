package i750.host.script;

import i750.isa.image.DebugInfo;
import i750.isa.image.Image;
import i750.isa.image.Image.Segment;
import i750.isa.image.Program;
import i750.simulator.pb.Microcode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Tells which parts of a program are loaded. The host and microcode can both load one, so it goes by the words in
 * microcode RAM. Overlays can have a word in common, and that word then belongs to the one that is most fully there.
 */
public final class OverlayPresence {
    public enum Presence {
        LOADED,
        /** Most of its words are there: it has been patched, or is being loaded. */
        PARTLY_LOADED,
        NOT_LOADED
    }

    private final Map<Integer, List<Segment>> segments = new TreeMap<>();

    public OverlayPresence(Program program) {
        for (Segment segment : program.image().segments()) {
            if (segment.memory() == Image.Memory.CODE) {
                segments.computeIfAbsent(segment.overlay(), unused -> new ArrayList<>())
                        .add(segment);
            }
        }
    }

    /** The share of the words of {@code part} that the RAM holds, from 0 to 1. */
    public double share(int part, Microcode code) {
        int held = 0;
        int all = 0;
        for (Segment segment : of(part)) {
            List<Long> words = segment.words();
            for (int i = 0; i < words.size(); i++) {
                held += words.get(i) == code.word(segment.address() + i) ? 1 : 0;
            }
            all += words.size();
        }
        return all == 0 ? 0 : (double) held / all;
    }

    /** What is left of an overlay after a shorter one is loaded over it does not count. */
    public Presence presence(int part, Microcode code) {
        double share = share(part, code);
        if (share == 1) {
            return Presence.LOADED;
        }
        boolean mostly = share > 0.5
                && segments.keySet().stream().noneMatch(other -> share(other, code) > share && overlap(part, other));
        return mostly ? Presence.PARTLY_LOADED : Presence.NOT_LOADED;
    }

    /** Whether the word in the RAM at the address of {@code word} is that one, and not another overlay's twin. */
    boolean holds(DebugInfo.Word word, Microcode code) {
        if (!matches(word.overlay(), word.address(), code)) {
            return false;
        }
        for (int other : segments.keySet()) {
            if (other != word.overlay()
                    && matches(other, word.address(), code)
                    && share(other, code) > share(word.overlay(), code)) {
                return false;
            }
        }
        return true;
    }

    private boolean matches(int part, int address, Microcode code) {
        for (Segment segment : of(part)) {
            if (address >= segment.address() && address < end(segment)) {
                return segment.words().get(address - segment.address()) == code.word(address);
            }
        }
        return false;
    }

    private boolean overlap(int part, int other) {
        return of(part).stream()
                .anyMatch(x -> of(other).stream().anyMatch(y -> x.address() < end(y) && y.address() < end(x)));
    }

    private List<Segment> of(int part) {
        return segments.getOrDefault(part, List.of());
    }

    private static int end(Segment segment) {
        return segment.address() + segment.words().size();
    }
}
