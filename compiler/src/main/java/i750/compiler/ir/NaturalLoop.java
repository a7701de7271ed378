package i750.compiler.ir;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** A loop with one way in. */
public final class NaturalLoop {
    public final BasicBlock header;
    /** In the procedure's order, with those of inner loops. */
    public final Set<BasicBlock> blocks = new LinkedHashSet<>();

    public final List<NaturalLoop> inner = new ArrayList<>();

    private NaturalLoop(BasicBlock header) {
        this.header = header;
    }

    /** The loops of a tidy procedure, each before those around it. */
    public static List<NaturalLoop> of(Procedure procedure) {
        List<NaturalLoop> loops = new ArrayList<>();
        List<NaturalLoop> outermost = new ArrayList<>();
        for (int i = procedure.blocks.size() - 1; i >= 0; i--) {
            BasicBlock header = procedure.blocks.get(i);
            Deque<BasicBlock> work = new ArrayDeque<>();
            header.previous.stream().filter(header::dominates).forEach(work::add);
            if (work.isEmpty()) {
                continue;
            }
            Set<BasicBlock> found = new TreeSet<>(Comparator.comparingInt(block -> block.index));
            found.add(header);
            while (!work.isEmpty()) {
                BasicBlock block = work.pop();
                if (found.add(block)) {
                    work.addAll(block.previous);
                }
            }
            NaturalLoop loop = new NaturalLoop(header);
            loop.blocks.addAll(found);
            outermost.stream().filter(other -> found.contains(other.header)).forEach(loop.inner::add);
            outermost.removeAll(loop.inner);
            outermost.add(loop);
            loops.add(loop);
        }
        return loops;
    }

    /** The same, once each header has just two edges: from a {@link #preheader}, and from a {@link #latch}. */
    public static List<NaturalLoop> shaped(Procedure procedure) {
        procedure.tidy();
        for (NaturalLoop loop : of(procedure)) {
            List<BasicBlock> back =
                    loop.header.previous.stream().filter(loop.header::dominates).toList();
            List<BasicBlock> entries = loop.header.previous.stream()
                    .filter(source -> !back.contains(source))
                    .toList();
            // Where ways meet, the line is the loop's own, and no one way's values hold.
            SourcePoint own = Collections.max(back, Comparator.comparingInt(block -> block.rank))
                    .exit()
                    .point;
            Map<VariableWord, Instr> unknown = new HashMap<>();
            loop.header.previous.forEach(source ->
                    source.exit().point.values().keySet().forEach(word -> unknown.put(word, procedure.unset())));
            SourcePoint meeting = own.with(unknown);
            if (entries.size() > 1 || entries.get(0).next.size() > 1) {
                gather(
                        procedure,
                        entries,
                        loop.header,
                        entries.size() > 1 ? meeting : entries.get(0).exit().point);
            }
            if (back.size() > 1) {
                gather(procedure, back, loop.header, meeting);
            }
        }
        procedure.tidy();
        return of(procedure);
    }

    /** Leads the edges from {@code sources} to {@code target} through one new block. */
    private static void gather(Procedure procedure, List<BasicBlock> sources, BasicBlock target, SourcePoint point) {
        BasicBlock joint = procedure.newBlock("", target.rank);
        target.phis.forEach(phi -> joint.addPhi(phi.blank()));
        sources.forEach(source -> source.redirect(target, joint, target.arriving(source)));
        joint.end(new Instr(Op.JUMP, point));
        joint.next.add(target);
        target.accept(joint, joint.phis);
        if (sources.size() == 1) {
            joint.phis.forEach(phi -> phi.replaceWith(phi.in(0)));
        }
    }

    /** A guess at how often each block runs for one call, by its index. */
    public static double[] frequencies(Procedure procedure) {
        double[] frequencies = new double[procedure.blocks.size()];
        Arrays.fill(frequencies, 1);
        of(procedure).forEach(loop -> loop.blocks.forEach(block -> frequencies[block.index] *= 8));
        return frequencies;
    }

    public BasicBlock preheader() {
        return header.previous.get(blocks.contains(header.previous.get(0)) ? 1 : 0);
    }

    public BasicBlock latch() {
        return header.previous.get(blocks.contains(header.previous.get(0)) ? 0 : 1);
    }

    /** Whether {@code value} is worked out in the loop. */
    public boolean defines(Instr value) {
        return !value.isFloating() && blocks.contains(value.block());
    }

    /** Whether {@code block} is in this loop and in none inside it. */
    public boolean holdsDirectly(BasicBlock block) {
        return blocks.contains(block) && inner.stream().noneMatch(loop -> loop.blocks.contains(block));
    }

    /** The blocks that have a way out. */
    public List<BasicBlock> leaving() {
        return blocks.stream().filter(block -> !blocks.containsAll(block.next)).toList();
    }

    public List<Instr> instrs() {
        List<Instr> all = new ArrayList<>();
        blocks.forEach(block -> all.addAll(block.all()));
        return all;
    }
}
