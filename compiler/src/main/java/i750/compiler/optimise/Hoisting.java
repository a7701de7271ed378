package i750.compiler.optimise;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Instr;
import i750.compiler.ir.Interval;
import i750.compiler.ir.NaturalLoop;
import i750.compiler.ir.Offset;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.SourcePoint;
import i750.compiler.ir.Storage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Moves out of loops what no pass changes, and keeps in a register a word of memory that the passes share. */
final class Hoisting {
    /** Each takes a register for the whole loop. */
    private static final int MOST_WORDS_KEPT = 8;

    private static final int MOST_WORDS_AROUND_LOOPS = 100;

    private final Procedure procedure;
    private final NaturalLoop loop;
    private final List<Instr> accesses;
    private int wordsKept;

    private Hoisting(Procedure procedure, NaturalLoop loop) {
        this.procedure = procedure;
        this.loop = loop;
        accesses = loop.instrs().stream().filter(instr -> instr.op.isAccess()).toList();
    }

    static void run(Procedure procedure) {
        NaturalLoop.shaped(procedure).forEach(loop -> new Hoisting(procedure, loop).hoist());
        // Keeping a word adds blocks, so the loops are found anew after each that does.
        for (int done = 0; ; done++) {
            List<NaturalLoop> loops = NaturalLoop.shaped(procedure);
            while (done < loops.size() && !new Hoisting(procedure, loops.get(done)).keepWords()) {
                done++;
            }
            if (done >= loops.size()) {
                return;
            }
            Promotion.run(procedure, storage -> storage.entity == null);
        }
    }

    /** Whether a pass is so long, with loops of its own, that they have better uses for a register or a pointer. */
    static boolean isLong(NaturalLoop loop) {
        return !loop.inner.isEmpty() && Inlining.size(loop.instrs()) > MOST_WORDS_AROUND_LOOPS;
    }

    private boolean hasBarrier() {
        return loop.instrs().stream().anyMatch(Provenance::isBarrier);
    }

    private void hoist() {
        List<Instr> moving = invariants();
        if (isLong(loop)) {
            // Only what saves a helper's many cycles is worth its register.
            Set<Instr> needed = new HashSet<>();
            for (int i = moving.size() - 1; i >= 0; i--) {
                Instr instr = moving.get(i);
                if (instr.op == Op.HELPER || needed.contains(instr)) {
                    needed.add(instr);
                    needed.addAll(instr.inputs());
                }
            }
            moving.retainAll(needed);
        }
        for (Instr instr : moving) {
            instr.block().body.remove(instr);
            // Its own line would stop a debugger once too often.
            instr.point = loop.preheader().exit().point;
            loop.preheader().add(instr);
        }
    }

    /** Each comes after its inputs. */
    private List<Instr> invariants() {
        boolean hasBarrier = hasBarrier();
        Set<Instr> found = new LinkedHashSet<>();
        for (BasicBlock block : loop.blocks) {
            for (Instr instr : block.body) {
                // Across a call, a value is dearer to keep than to work out again.
                boolean pays = instr.op.isPure()
                        ? !hasBarrier || (instr.op == Op.HELPER && !procedure.isSmall)
                        : !hasBarrier && isSteady(instr);
                if (pays
                        && !instr.op.compares()
                        && instr.inputs().stream().allMatch(input -> !loop.defines(input) || found.contains(input))) {
                    found.add(instr);
                    wordsKept += instr.op == Op.LOAD ? 1 : 0;
                }
            }
        }
        return new ArrayList<>(found);
    }

    private boolean isSteady(Instr instr) {
        return instr.op == Op.LOAD
                && !instr.isVolatile
                && wordsKept < MOST_WORDS_KEPT
                && accesses.stream().noneMatch(other -> other.op == Op.STORE && Provenance.mayOverlap(instr, other));
    }

    /** Tells whether it kept any. The host can see memory while a loop with no way out runs. */
    private boolean keepWords() {
        List<BasicBlock> leaving = loop.leaving();
        if (hasBarrier() || isLong(loop) || leaving.isEmpty() || (procedure.isSmall && leaving.size() > 1)) {
            return false;
        }
        List<BasicBlock> exits = new ArrayList<>();
        Set<Instr> done = new HashSet<>();
        for (Instr store : accesses) {
            if (store.op != Op.STORE
                    || done.contains(store)
                    || loop.defines(store.in(0))
                    || wordsKept >= MOST_WORDS_KEPT / 2) {
                continue;
            }
            Offset address = Offset.of(store.in(0));
            List<Instr> group = accesses.stream()
                    .filter(other -> !done.contains(other) && Provenance.mayOverlap(store, other))
                    .toList();
            boolean isSafe = store.in(0).op == Op.ADDRESS || leaving.stream().allMatch(store.block()::dominates);
            if (!isSafe
                    || group.stream()
                            .anyMatch(other ->
                                    other.isVolatile || !Offset.of(other.in(0)).equals(address))) {
                continue;
            }
            if (exits.isEmpty()) {
                leaving.forEach(from -> List.copyOf(from.next).stream()
                        .filter(to -> !loop.blocks.contains(to))
                        .forEach(to -> exits.add(procedure.split(from, to))));
            }
            keep(store, group, exits);
            done.addAll(group);
            wordsKept++;
        }
        return !exits.isEmpty();
    }

    private void keep(Instr store, List<Instr> group, List<BasicBlock> exits) {
        Instr address = store.in(0);
        Storage storage = store.storage();
        Storage temporary = Storage.temporary(1, store.point.span());
        temporary.standsFor = storage != null && address.op == Op.ADDRESS ? storage.word(address.value) : null;
        Instr home = procedure.address(temporary, 0);
        List<Instr> meanwhile = new ArrayList<>(loop.instrs());
        exits.forEach(exit -> meanwhile.addAll(exit.all()));
        VariableValues.withhold(procedure, store, VariableValues.contentOf(home), meanwhile);
        SourcePoint before = loop.preheader().exit().point;
        Instr first = loop.preheader().add(new Instr(Op.LOAD, before, address));
        first.target = storage;
        loop.preheader().add(new Instr(Op.STORE, before, home, first));
        for (BasicBlock exit : exits) {
            SourcePoint after = exit.exit().point;
            Instr last = exit.add(new Instr(Op.STORE, after, address, exit.add(new Instr(Op.LOAD, after, home))));
            last.target = storage;
            last.declared = storage == null ? Interval.ANY : storage.values;
        }
        for (Instr access : group) {
            access.inputs().set(0, home);
            access.target = temporary;
        }
    }
}
