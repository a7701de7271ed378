package i750.compiler.emit;

import i750.compiler.ir.Procedure;
import i750.isa.Operand;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives counters and pointers to the values that suit them, and registers to those that live across a call, which a
 * {@code .var} cannot. The others are left to the packer.
 */
final class Homing {
    /** A block keeps at least so many scratch registers, r0 among them. */
    private static final int FEWEST_SCRATCH = 3;
    /** Overlapping the passes of a loop takes registers beyond those that its values need. */
    private static final int SPARE_FOR_LOOPS = 5;

    private final ProcedureDraft draft;
    private final Set<Operand> registers;
    private final Lifetimes lifetimes;
    private final BitSet[] conflicts;
    private final double[] weights;
    /** For each home that lives across a barrier: what the calls among them overwrite. */
    private final Map<Home, Set<Operand>> crossing = new LinkedHashMap<>();

    private final Map<Home, Set<Operand>> hints = new HashMap<>();
    /** The registers that are not scratch somewhere. */
    private final Set<Operand> taken = EnumSet.noneOf(Operand.class);

    private Homing(ProcedureDraft draft, Set<Operand> registers) {
        this.draft = draft;
        this.registers = registers;
        lifetimes = new Lifetimes(draft);
        conflicts = lifetimes.conflicts();
        weights = new double[draft.homes.size()];
        lifetimes.walk(this::survey);
    }

    /** Gives the values for which there is no register: they have to wait in memory. */
    static List<Home> run(ProcedureDraft draft, Set<Operand> registers) {
        return new Homing(draft, registers).assign();
    }

    private void survey(Stretch stretch, Deed deed, BitSet after) {
        for (Home home :
                Stream.concat(deed.outputs.stream(), deed.homesRead().stream()).toList()) {
            weights[home.number] += stretch.frequency;
            if (home.register != null && (deed.isBarrier() || deed.kind == Deed.Kind.EXIT)) {
                taken.add(home.register);
            }
        }
        if (deed.kind == Deed.Kind.COPY && deed.inputs.get(0) instanceof Home from) {
            hint(from, deed.outputs.get(0));
            hint(deed.outputs.get(0), from);
        }
        for (Home home : deed.isBarrier() ? lifetimes.homes(after) : List.<Home>of()) {
            if (home.register == null) {
                crossing.computeIfAbsent(home, key -> EnumSet.noneOf(Operand.class))
                        .addAll(deed.overwrites);
            }
        }
    }

    private void hint(Home home, Home other) {
        if (other.register != null) {
            hints.computeIfAbsent(home, key -> EnumSet.noneOf(Operand.class)).add(other.register);
        }
    }

    private List<Home> assign() {
        List<Home> homes = new ArrayList<>(draft.homes);
        homes.removeIf(home -> home.register != null || weights[home.number] == 0);
        homes.sort(Comparator.comparingDouble(home -> -weights[home.number]));
        for (Home home : homes) {
            if (home.kind == Home.Kind.COUNTER) {
                give(home, Convention.COUNTERS);
            } else if (home.kind == Home.Kind.WALK) {
                give(home, EnumSet.range(Operand.DRAM1, isAloneWithWalks(home) ? Operand.DRAM4 : Operand.DRAM3));
            }
        }
        useShifter();
        List<Home> waiting = new ArrayList<>();
        int needed = Math.max(
                FEWEST_SCRATCH, Math.min(pressure(draft, lifetimes, home -> !crossing.containsKey(home), 0), 7));
        for (Home home : homes) {
            if (home.register == null
                    && crossing.containsKey(home)
                    && (home == draft.frame || !giveRegister(home, needed))) {
                waiting.add(home);
            }
        }
        // A value that only passes between a convention's registers needs no other.
        for (Home home : homes) {
            if (home.register == null && !crossing.containsKey(home) && home.role.equals("back")) {
                give(home, Set.of(draft.link));
            }
        }
        return waiting;
    }

    /** A value whose bits a loop shifts out and tests lives in r0, where that takes neither a bus nor the ALU. */
    private void useShifter() {
        for (Stretch stretch : draft.stretches) {
            Deed exit = stretch.exit();
            if (stretch.frequency > 1
                    && exit.text.equals(BranchLines.DOUBLE)
                    && exit.inputs.get(0) == exit.outputs.get(0)) {
                Home home = exit.outputs.get(0);
                boolean[] isFree = {home.register == null && !crossing.containsKey(home)};
                lifetimes.walk(
                        (inside, deed, after) -> isFree[0] &= !deed.text.contains("r0") || !after.get(home.number));
                if (isFree[0]) {
                    give(home, Set.of(Operand.R0));
                    taken.remove(Operand.R0);
                }
            }
        }
    }

    /** Whether no access needs a pointer set for it while {@code walk} lives. */
    private boolean isAloneWithWalks(Home walk) {
        boolean[] isAlone = {!crossing.containsKey(walk)};
        lifetimes.walk((stretch, deed, after) -> {
            Home base = deed.isAccess() ? deed.base() : null;
            boolean isWalked = base != null && (base == walk || base.isPointer()) && deed.offset == 0;
            isAlone[0] &= !after.get(walk.number)
                    || ((!deed.isAccess() || isWalked)
                            && after.cardinality() < 12
                            && lifetimes.homes(after).stream().noneMatch(crossing::containsKey));
        });
        return isAlone[0];
    }

    private boolean giveRegister(Home home, int needed) {
        Set<Operand> fresh = EnumSet.copyOf(registers);
        fresh.removeAll(taken);
        boolean hasRoom = fresh.size() > needed;
        fresh.remove(Operand.R0);
        Set<Operand> hinted = new TreeSet<>(hints.getOrDefault(home, Set.of()));
        hinted.removeIf(register -> !hasRoom && !taken.contains(register));
        return give(home, hinted) || give(home, taken) || (hasRoom && give(home, fresh));
    }

    private boolean give(Home home, Set<Operand> candidates) {
        Set<Operand> free = new TreeSet<>(candidates);
        free.removeAll(crossing.getOrDefault(home, Set.of()));
        conflicts[home.number].stream()
                .mapToObj(other -> draft.homes.get(other).register)
                .filter(Objects::nonNull)
                .forEach(free::remove);
        if (free.isEmpty()) {
            return false;
        }
        home.register = free.iterator().next();
        if (home.register.isRegister()) {
            taken.add(home.register);
        }
        return true;
    }

    /** The most {@code .var}s among {@code counted} that are live at once in a region. */
    private static int pressure(ProcedureDraft draft, Lifetimes lifetimes, Predicate<Home> counted, int region) {
        BitSet vars = new BitSet();
        draft.homes.stream()
                .filter(home -> home.register == null && counted.test(home))
                .forEach(home -> vars.set(home.number));
        int[] most = {0};
        lifetimes.walk((stretch, deed, after) -> {
            BitSet live = (BitSet) after.clone();
            live.and(vars);
            most[0] = Math.max(most[0], stretch.region == region ? live.cardinality() : 0);
        });
        return most[0];
    }

    /** What has to hold its value at a way out of a region, and so is not scratch in it. */
    static Set<Operand> kept(Lifetimes lifetimes, int region) {
        Set<Operand> kept = EnumSet.noneOf(Operand.class);
        lifetimes.walk((stretch, deed, after) -> {
            if (stretch.region == region
                    && (deed.isBarrier() || (deed.kind == Deed.Kind.EXIT && stretch.next.isEmpty()))) {
                Stream.of(lifetimes.homes(after), deed.outputs, deed.homesRead())
                        .flatMap(List::stream)
                        .map(home -> home.register)
                        .filter(Objects::nonNull)
                        .forEach(kept::add);
            }
        });
        return kept;
    }

    /** Chooses what the procedure may overwrite: as little as will do, which leaves its callers the rest. */
    static void choosePool(ProcedureDraft draft, Set<Operand> registers) {
        Set<Operand> pool = draft.pool;
        pool.add(Operand.R0);
        pool.addAll(Convention.POINTERS);
        draft.homes.stream().map(home -> home.register).filter(Objects::nonNull).forEach(pool::add);
        draft.deeds().forEach(deed -> pool.addAll(deed.overwrites));
        if (draft.procedure.role != Procedure.Role.CALLED) {
            pool.addAll(registers);
            pool.addAll(Convention.COUNTERS);
        }
        Lifetimes lifetimes = new Lifetimes(draft);
        int spare = draft.procedure.isSmall ? 1 : draft.outermost.isEmpty() ? 2 : SPARE_FOR_LOOPS;
        for (int region : draft.stretches.stream()
                .mapToInt(stretch -> stretch.region)
                .distinct()
                .toArray()) {
            Set<Operand> kept = kept(lifetimes, region);
            int needed = Math.max(FEWEST_SCRATCH, spare + pressure(draft, lifetimes, home -> true, region));
            // A scratch register that lines name holds a value too.
            Set<Operand> named = draft.homes.stream()
                    .filter(home -> home.kind != Home.Kind.REGISTER)
                    .map(home -> home.register)
                    .filter(Objects::nonNull)
                    .collect(Collectors.toSet());
            for (Operand register : registers) {
                if (pool.stream()
                                .filter(held -> held.isRegister() && !kept.contains(held) && !named.contains(held))
                                .count()
                        < needed) {
                    pool.add(register);
                }
            }
        }
    }
}
