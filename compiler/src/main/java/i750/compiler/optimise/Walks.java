package i750.compiler.optimise;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Instr;
import i750.compiler.ir.NaturalLoop;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.SourcePoint;
import i750.compiler.ir.Storage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives the accesses that move through memory together, in a loop, one pointer that steps from each to the next. */
final class Walks {
    private static final int MOST_WALKS = 4;

    private record Visit(Instr access, Progression address) {}

    private Walks() {}

    static void run(Procedure procedure) {
        List<NaturalLoop> loops = NaturalLoop.shaped(procedure);
        Folder f = Folder.appending(procedure);
        for (NaturalLoop loop : loops) {
            if (Hoisting.isLong(loop) || loop.instrs().stream().anyMatch(instr -> instr.op == Op.CALL)) {
                continue;
            }
            Map<List<Object>, List<Visit>> groups = new LinkedHashMap<>();
            for (Instr access : loop.instrs()) {
                Progression address = access.op.isAccess() && loop.holdsDirectly(access.block())
                        ? Progression.of(access.in(0), loop, procedure)
                        : null;
                if (address != null && (address.stride() != 0 || (loop.inner.isEmpty() && !procedure.isSmall))) {
                    groups.computeIfAbsent(List.of(address.terms(), address.stride()), key -> new ArrayList<>())
                            .add(new Visit(access, address));
                }
            }
            groups.values().stream()
                    .flatMap(group -> split(group, MOST_WALKS + 1 - groups.size()).stream())
                    .sorted(Comparator.comparingInt(group -> -group.size()))
                    .limit(MOST_WALKS)
                    .forEach(group -> walk(loop, ordered(group, loop), f));
        }
    }

    /** Accesses far apart, such as those to two rows, are cheaper with a pointer each, while there are pointers. */
    private static List<List<Visit>> split(List<Visit> group, int most) {
        Set<Integer> offsets =
                group.stream().map(visit -> visit.address.constant()).collect(Collectors.toSet());
        Map<Integer, List<Visit>> rows = new LinkedHashMap<>();
        for (Visit visit : group) {
            int start = visit.address.constant();
            while (offsets.contains(start - 1)) {
                start--;
            }
            rows.computeIfAbsent(start, key -> new ArrayList<>()).add(visit);
        }
        Map<Op, List<Visit>> sides = group.stream()
                .collect(Collectors.groupingBy(visit -> visit.access.op, TreeMap::new, Collectors.toList()));
        return Stream.of(List.of(group), List.copyOf(rows.values()), List.copyOf(sides.values()))
                .filter(parts -> parts.size() <= Math.max(1, most))
                .min(Comparator.comparingInt(
                        parts -> parts.stream().mapToInt(Walks::cost).sum()))
                .orElseThrow();
    }

    /** One for the pointer, and two for each step that takes the ALU. */
    private static int cost(List<Visit> walk) {
        return 1 + 2 * leaps(walk);
    }

    /** The steps of a pass that are longer than a word. */
    private static int leaps(List<Visit> walk) {
        int leaps = 0;
        for (int i = 0; i < walk.size(); i++) {
            Progression next = walk.get((i + 1) % walk.size()).address;
            int step = next.constant()
                    + (i + 1 == walk.size() ? next.stride() : 0)
                    - walk.get(i).address.constant();
            leaps += Math.abs(step) > 1 ? 1 : 0;
        }
        return leaps;
    }

    /** Puts loads of one block in the order of their addresses, if nothing in the loop can change what they read. */
    private static List<Visit> ordered(List<Visit> group, NaturalLoop loop) {
        BasicBlock block = group.get(0).access.block();
        Storage storage = group.get(0).access.storage();
        boolean isFree = group.stream()
                        .allMatch(visit -> visit.access.op == Op.LOAD
                                && !visit.access.isVolatile
                                && visit.access.block() == block
                                && visit.access.storage() == storage)
                && block.dominates(loop.latch())
                && block.body.stream()
                        .noneMatch(instr -> Provenance.isBarrier(instr)
                                || (instr.op == Op.STORE && Storage.mayBeSame(instr.storage(), storage)));
        if (!isFree) {
            return group;
        }
        int direction = group.get(0).address.stride() < 0 ? -1 : 1;
        List<Visit> sorted = new ArrayList<>(group);
        sorted.sort(Comparator.comparingInt(visit -> direction * visit.address.constant()));
        for (int i = sorted.size() - 2; i >= 0; i--) {
            Instr load = sorted.get(i).access;
            int latest = block.body.indexOf(sorted.get(i + 1).access);
            if (block.body.indexOf(load) > latest) {
                block.body.remove(load);
                block.body.add(latest, load);
            }
        }
        return sorted;
    }

    private static void walk(NaturalLoop loop, List<Visit> group, Folder f) {
        Visit first = group.stream()
                .filter(visit -> visit.access.block().dominates(loop.latch()))
                .findFirst()
                .orElse(group.get(0));
        SourcePoint point = first.access.point;
        Instr start =
                first.address.start(f.at(loop.preheader(), loop.preheader().exit().point), 0);
        Instr phi = loop.header.addPhi(new Instr(Op.PHI, point));
        // A pointer is slow to add to, so a walk that mostly leaps stays in a register, and each access adds its
        // offset.
        boolean leaps = 2 * leaps(group) > group.size() + 1;
        // The pointer's value, how far it is from the start of the pass, and the access after which it next steps.
        Instr pointer = phi;
        int offset = 0;
        Instr last = null;
        for (Visit visit : group) {
            Instr access = visit.access;
            int step = visit.address.constant() - first.address.constant() - offset;
            if (!leaps && access.block().dominates(loop.latch())) {
                pointer = step == 0
                        ? pointer
                        : advance(
                                pointer,
                                step,
                                access.block(),
                                access.block().body.indexOf(access),
                                access.point);
                offset += step;
                last = access;
                access.inputs().set(0, pointer);
            } else if (pointer.block().dominates(access.block())) {
                Instr near = new Instr(Op.ADD, access.point, pointer, f.constant(step));
                access.inputs()
                        .set(
                                0,
                                step == 0
                                        ? pointer
                                        : access.block().add(access.block().body.indexOf(access), near));
            }
        }
        int rest = first.address.stride() - offset;
        BasicBlock block = last != null && last == group.get(group.size() - 1).access ? last.block() : loop.latch();
        Instr next = leaps
                ? block.add(new Instr(Op.ADD, point, pointer, f.constant(rest)))
                : advance(pointer, rest, block, block.body.size(), point);
        loop.header.previous.forEach(source -> phi.inputs().add(loop.blocks.contains(source) ? next : start));
    }

    private static Instr advance(Instr pointer, int step, BasicBlock block, int position, SourcePoint point) {
        return block.add(position, new Instr(Op.ADVANCE, point, pointer).withValue(step & 0xFFFF));
    }
}
