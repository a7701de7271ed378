package i750.simulator.jit;

import i750.isa.Format;
import i750.simulator.pb.Microcode;
import i750.simulator.pb.Stops;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One board's regions, by entry and content. It drops the least recently chosen, whose classes the JVM unloads. */
final class RegionCache {
    static final int CAPACITY = 256;

    /** How many regions can share an entry: overlays, and variants for breakpoints. */
    private static final int WAYS = 64;

    private static final Region[] NONE = {};

    private final BoundBoard board;
    private final Microcode code;
    private final Stops stops;
    private final List<Region> regions = new ArrayList<>();

    /** The regions that can be entered at each address, the newest first. */
    private final Region[][] candidates = new Region[Format.RAM_WORDS][];

    /** The last answer for each address, and the {@link #stamp} for which it holds. */
    private final @Nullable Region[] chosen = new Region[Format.RAM_WORDS];

    private final long[] stamps = new long[Format.RAM_WORDS];

    /** The {@link #calmStamp} for which an answer holds, if no restless word had a part in it. */
    private final long[] calmStamps = new long[Format.RAM_WORDS];

    private byte[] vram;
    private boolean watched;
    private long epoch = 1;
    private long choices;

    RegionCache(BoundBoard board) {
        this.board = board;
        code = board.pb.code;
        stops = board.stops;
        vram = board.bus.vram;
        Arrays.fill(candidates, NONE);
    }

    /** Notices what the host may have changed since the last run. Compiled code is bound to one VRAM array. */
    void refresh() {
        if (vram != board.bus.vram) {
            vram = board.bus.vram;
            clear();
        }
        if (watched != (board.bus.watcher != null)) {
            watched = !watched;
            epoch++;
        }
    }

    /** A region that can be entered at {@code address} now. */
    @Nullable
    Region find(int address) {
        return calmStamps[address] == calmStamp() || stamps[address] == stamp() ? chosen[address] : choose(address);
    }

    void add(Region region) {
        if (regions.size() == CAPACITY) {
            remove(stalest(regions));
        }
        for (int entry : region.entries) {
            if (candidates[entry].length == WAYS) {
                remove(stalest(Arrays.asList(candidates[entry])));
            }
            List<Region> list = new ArrayList<>(Arrays.asList(candidates[entry]));
            list.add(0, region);
            candidates[entry] = list.toArray(NONE);
        }
        forgetSuccessors();
        region.used = ++choices;
        regions.add(region);
        epoch++;
    }

    void clear() {
        regions.clear();
        Arrays.fill(candidates, NONE);
        Arrays.fill(chosen, null);
    }

    int size() {
        return regions.size();
    }

    /** A number that grows whenever an answer may change. */
    private long stamp() {
        return code.version() + stops.version() + epoch;
    }

    /** The same, but for changes of restless words. */
    private long calmStamp() {
        return code.calmVersion() + stops.version() + epoch;
    }

    private @Nullable Region choose(int address) {
        stamps[address] = stamp();
        long calm = calmStamp();
        Region before = chosen[address];
        Region found = before == null ? null : before.successor;
        if (found == null || found.need(address) == 0 || !found.fits(calm)) {
            found = newestThatFits(address, calm);
            if (before != null) {
                before.successor = found;
            }
        }
        if (found != null) {
            found.used = ++choices;
        }
        if (found == null ? candidates[address].length == 0 : found.isCalm()) {
            calmStamps[address] = calm;
        }
        chosen[address] = found;
        return found;
    }

    private @Nullable Region newestThatFits(int address, long calm) {
        for (Region region : candidates[address]) {
            if (region.fits(calm)) {
                return region;
            }
        }
        return null;
    }

    void remove(Region region) {
        epoch++;
        forgetSuccessors();
        regions.remove(region);
        for (int entry : region.entries) {
            List<Region> list = new ArrayList<>(Arrays.asList(candidates[entry]));
            list.remove(region);
            candidates[entry] = list.toArray(NONE);
            chosen[entry] = null;
        }
    }

    private void forgetSuccessors() {
        for (Region region : regions) {
            region.successor = null;
        }
    }

    private static Region stalest(List<Region> among) {
        Region stalest = among.get(0);
        for (Region region : among) {
            stalest = region.used < stalest.used ? region : stalest;
        }
        return stalest;
    }
}
