package i750.compiler.optimise;

import static java.util.Objects.requireNonNull;

import i750.compiler.ir.Addressable;
import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Instr;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.Storage;
import i750.compiler.ir.VariableWord;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A copy of some blocks. Edges among them lead to the copies, and edges out lead where they did. Nothing leads in yet. */
final class Cloning {
    private final Procedure into;
    private final Map<BasicBlock, BasicBlock> blocks = new LinkedHashMap<>();
    private final Map<Instr, Instr> values = new HashMap<>();
    private final UnaryOperator<@Nullable Addressable> targets;

    /** Copies within one procedure. The blocks must have been {@link #isolate}d. */
    Cloning(Procedure procedure, Collection<BasicBlock> originals) {
        this(procedure, originals, target -> target);
    }

    Cloning(Procedure into, Collection<BasicBlock> originals, UnaryOperator<@Nullable Addressable> targets) {
        this.into = into;
        this.targets = targets;
        originals.forEach(block -> blocks.put(block, into.newBlock(block.name, block.rank)));
        blocks.forEach((block, copy) -> {
            block.phis.forEach(phi -> copy.addPhi(blank(phi)));
            block.body.forEach(instr -> copy.add(blank(instr)));
            copy.end(blank(block.exit()));
        });
        blocks.forEach((block, copy) -> {
            for (Instr instr : block.all()) {
                if (instr.op != Op.PHI) {
                    of(instr).inputs().addAll(of(instr.inputs()));
                }
            }
            for (BasicBlock target : block.next) {
                BasicBlock next = blocks.getOrDefault(target, target);
                copy.next.add(next);
                next.accept(copy, of(target.arriving(block)));
            }
        });
        VariableValues.edit(values.values(), this::translate);
    }

    private void translate(Map<VariableWord, Instr> held) {
        Map<VariableWord, Instr> originals = Map.copyOf(held);
        held.clear();
        originals.forEach((word, value) -> {
            Instr whole = value.whole();
            held.put(
                    new VariableWord((Storage) requireNonNull(targets.apply(word.storage())), word.offset()),
                    whole == null ? into.unset() : of(whole));
        });
    }

    private Instr blank(Instr instr) {
        Instr copy = instr.blank();
        copy.target = targets.apply(instr.target);
        VariableWord word = instr.variable;
        copy.variable = word != null && targets.apply(word.storage()) instanceof Storage storage
                ? new VariableWord(storage, word.offset())
                : null;
        values.put(instr, copy);
        return copy;
    }

    BasicBlock of(BasicBlock block) {
        return requireNonNull(blocks.get(block));
    }

    private Instr of(Instr value) {
        return value.isFloating()
                ? into.floating(value.op, targets.apply(value.target), value.value)
                : values.getOrDefault(value, value);
    }

    private List<Instr> of(List<Instr> all) {
        return all.stream().map(this::of).toList();
    }

    /** Sends each value that leaves {@code blocks} through a temporary, which {@link Promotion} later turns into phis. */
    static void isolate(Procedure procedure, Set<BasicBlock> blocks) {
        Map<Instr, Instr> homes = new HashMap<>();
        for (Instr user : procedure.instrs()) {
            for (int i = 0; i < user.inputCount(); i++) {
                Instr value = user.in(i);
                BasicBlock place = user.op == Op.PHI ? user.block().previous.get(i) : user.block();
                if (!value.isFloating() && blocks.contains(value.block()) && !blocks.contains(place)) {
                    Instr load =
                            new Instr(Op.LOAD, user.point, homes.computeIfAbsent(value, key -> home(procedure, value)));
                    int position = user.op == Op.PHI ? -1 : place.body.indexOf(user);
                    user.inputs().set(i, place.add(position < 0 ? place.body.size() : position, load));
                }
            }
        }
        Set<Instr> inside =
                blocks.stream().flatMap(block -> block.all().stream()).collect(Collectors.toSet());
        VariableValues.edit(
                procedure.instrs().stream()
                        .filter(instr -> !inside.contains(instr))
                        .toList(),
                held -> held.replaceAll((word, value) -> {
                    Instr home = homes.get(value.whole());
                    return home != null
                            ? VariableValues.contentOf(home)
                            : inside.contains(value.current()) ? procedure.unset() : value;
                }));
    }

    private static Instr home(Procedure procedure, Instr value) {
        Storage temporary = Storage.temporary(1, value.point.span());
        temporary.standsFor = value.variable;
        Instr address = procedure.address(temporary, 0);
        value.block().add(new Instr(Op.STORE, value.point, address, value));
        return address;
    }
}
