package i750.compiler.ir;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Instructions that run one after another. No two edges join the same two blocks. */
public final class BasicBlock {
    /** Each has an input for each block of {@link #previous}, in that order. */
    public final List<Instr> phis = new ArrayList<>();

    public final List<Instr> body = new ArrayList<>();
    public final List<BasicBlock> next = new ArrayList<>();
    public final List<BasicBlock> previous = new ArrayList<>();
    /** A word for its label. */
    public String name;
    /** Its place in the source's order. */
    public int rank;
    /** Its place in {@link Procedure#blocks}, and its immediate dominator, as of the last {@link Procedure#tidy}. */
    public int index;

    public BasicBlock dominator = this;
    int firstBelow;
    int lastBelow;
    private @Nullable Instr exit;

    BasicBlock(String name, int rank) {
        this.name = name;
        this.rank = rank;
    }

    public Instr exit() {
        return requireNonNull(exit);
    }

    public Instr add(Instr instr) {
        return add(body.size(), instr);
    }

    public Instr add(int position, Instr instr) {
        instr.moveTo(this);
        body.add(position, instr);
        return instr;
    }

    public Instr addPhi(Instr phi) {
        phi.moveTo(this);
        phis.add(phi);
        return phi;
    }

    /** Sets the last instruction, and adds edges. The caller gives any phis of the targets their inputs. */
    public void end(Instr last, BasicBlock... targets) {
        exit = last;
        last.moveTo(this);
        for (BasicBlock target : targets) {
            next.add(target);
            target.previous.add(this);
        }
    }

    /** Drops every way out but the one to {@code kept}. */
    public void jumpOnlyTo(BasicBlock kept) {
        next.stream().filter(other -> other != kept).forEach(other -> other.forget(this));
        next.retainAll(List.of(kept));
        end(new Instr(Op.JUMP, exit().point));
    }

    /** Drops the edge from {@code source} at this end. */
    public void forget(BasicBlock source) {
        int edge = previous.indexOf(source);
        previous.remove(edge);
        phis.forEach(phi -> phi.inputs().remove(edge));
    }

    /** What each phi takes from {@code source}. */
    public List<Instr> arriving(BasicBlock source) {
        int edge = previous.indexOf(source);
        return phis.stream().map(phi -> phi.in(edge)).toList();
    }

    /** Adds an edge from {@code source} at this end, with a value for each phi. */
    public void accept(BasicBlock source, List<Instr> values) {
        previous.add(source);
        for (int i = 0; i < phis.size(); i++) {
            phis.get(i).inputs().add(values.get(i));
        }
    }

    /** Turns the edge to {@code from} towards {@code to}, whose phis take {@code values}. */
    public void redirect(BasicBlock from, BasicBlock to, List<Instr> values) {
        from.forget(this);
        next.set(next.indexOf(from), to);
        to.accept(this, values);
    }

    /** Takes over the way out of {@code other}. */
    public void takeExitOf(BasicBlock other) {
        List<BasicBlock> targets = List.copyOf(other.next);
        other.next.clear();
        next.clear();
        end(other.exit());
        for (BasicBlock target : targets) {
            next.add(target);
            target.previous.set(target.previous.indexOf(other), this);
        }
    }

    public boolean dominates(BasicBlock other) {
        return firstBelow <= other.firstBelow && other.firstBelow <= lastBelow;
    }

    /** The phis, the body and the exit. */
    public List<Instr> all() {
        List<Instr> all = new ArrayList<>(phis.size() + body.size() + 1);
        all.addAll(phis);
        all.addAll(body);
        all.add(exit());
        return all;
    }
}
