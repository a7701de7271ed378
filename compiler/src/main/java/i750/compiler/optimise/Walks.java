package i750.compiler.optimise;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Instr;
import i750.compiler.ir.NaturalLoop;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.SourcePoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives the accesses that move through memory together, in a loop, one pointer that steps from each to the next. */
final class Walks {
    private static final int MOST_WALKS = 4;

    private record Visit(Instr access, Progression address) {}

    private Walks() {}

    static void run(Procedure procedure) {
        List<NaturalLoop> loops = NaturalLoop.shaped(procedure);
        Folder f = Folder.appending(procedure);
        for (NaturalLoop loop : loops) {
            if (loop.instrs().stream().anyMatch(instr -> instr.op == Op.CALL)) {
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
                    .flatMap(group -> split(group).stream())
                    .sorted(Comparator.comparingInt(group -> -group.size()))
                    .limit(MOST_WALKS)
                    .forEach(group -> walk(loop, group, f));
        }
    }

    /** Accesses far apart, such as those to two rows, are cheaper with a pointer each. */
    private static List<List<Visit>> split(List<Visit> group) {
        List<List<Visit>> parts = new ArrayList<>();
        for (Visit visit : group) {
            List<Visit> near = parts.stream()
                    .filter(part ->
                            Math.abs(part.get(part.size() - 1).address.constant() - visit.address.constant()) <= 1)
                    .findFirst()
                    .orElseGet(ArrayList::new);
            if (near.isEmpty()) {
                parts.add(near);
            }
            near.add(visit);
        }
        return parts.size() <= 2 ? parts : List.of(group);
    }

    private static void walk(NaturalLoop loop, List<Visit> group, Folder f) {
        Visit first = group.stream()
                .filter(visit -> visit.access.block().dominates(loop.latch()))
                .findFirst()
                .orElse(group.get(0));
        SourcePoint point = first.access.point;
        Instr start = first.address.start(f.at(loop.preheader(), point), 0);
        Instr phi = loop.header.addPhi(new Instr(Op.PHI, point));
        // The pointer's value, how far it is from the start of the pass, and the access after which it next steps.
        Instr pointer = phi;
        int offset = 0;
        Instr last = null;
        for (Visit visit : group) {
            Instr access = visit.access;
            int step = visit.address.constant() - first.address.constant() - offset;
            if (access.block().dominates(loop.latch())) {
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
        Instr next = advance(pointer, rest, block, block.body.size(), point);
        loop.header.previous.forEach(source -> phi.inputs().add(loop.blocks.contains(source) ? next : start));
    }

    private static Instr advance(Instr pointer, int step, BasicBlock block, int position, SourcePoint point) {
        return block.add(position, new Instr(Op.ADVANCE, point, pointer).withValue(step & 0xFFFF));
    }
}
