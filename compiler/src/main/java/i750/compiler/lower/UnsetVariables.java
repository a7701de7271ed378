package i750.compiler.lower;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Instr;
import i750.compiler.ir.NaturalLoop;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.Storage;
import i750.compiler.syntax.CWarning;
import i750.compiler.syntax.Complaints;
import i750.isa.image.Origin;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Warns of a scalar variable that is read before some path has set it. Taking its address counts as setting it, and a
 * loop is taken to run at least once.
 */
final class UnsetVariables {
    private UnsetVariables() {}

    static void check(Procedure procedure, Complaints complaints) {
        Map<Storage, Integer> numbers = new HashMap<>();
        for (Storage variable : procedure.variables) {
            if (variable.entity != null && variable.entity.type.isScalar()) {
                numbers.put(variable, numbers.size());
            }
        }
        // For each block, the variables that it sets, and those that may be unset at its end.
        List<BitSet> sets = new ArrayList<>();
        List<BitSet> unset = new ArrayList<>();
        for (BasicBlock block : procedure.blocks) {
            BitSet set = new BitSet();
            block.all().forEach(instr -> noteSetting(instr, numbers, set));
            sets.add(set);
            unset.add(new BitSet());
        }
        Map<List<BasicBlock>, BitSet> setOnExit = new HashMap<>();
        for (NaturalLoop loop : NaturalLoop.of(procedure)) {
            BitSet set = new BitSet();
            loop.blocks.forEach(block -> set.or(sets.get(block.index)));
            loop.leaving()
                    .forEach(from -> from.next.stream()
                            .filter(to -> !loop.blocks.contains(to))
                            .forEach(to -> setOnExit.put(List.of(from, to), set)));
        }
        Set<Storage> reported = new HashSet<>();
        for (BasicBlock block : procedure.blocks) {
            BitSet state = new BitSet();
            state.set(0, block.index == 0 ? numbers.size() : 0);
            for (BasicBlock source : block.previous) {
                BitSet arriving = (BitSet) unset.get(source.index).clone();
                arriving.andNot(setOnExit.getOrDefault(List.of(source, block), new BitSet()));
                state.or(arriving);
            }
            BitSet set = new BitSet();
            for (Instr instr : block.all()) {
                Storage variable = instr.op == Op.LOAD && instr.in(0).op == Op.ADDRESS
                        ? instr.in(0).storage()
                        : null;
                Integer number = numbers.get(variable);
                if (variable != null
                        && number != null
                        && state.get(number)
                        && !set.get(number)
                        && reported.add(variable)) {
                    complaints.add(CWarning.UNSET_VARIABLE
                            .at(
                                    new Origin(instr.point.span()),
                                    variable.name + " may be read before it is set",
                                    "give it a value where it is declared")
                            .withNote(variable.origin.span(), variable.name + " is declared here"));
                }
                noteSetting(instr, numbers, set);
            }
            state.andNot(set);
            unset.set(block.index, state);
        }
    }

    private static void noteSetting(Instr instr, Map<Storage, Integer> numbers, BitSet set) {
        for (Instr input : instr.inputs()) {
            Integer number = input.op == Op.ADDRESS && instr.op != Op.LOAD ? numbers.get(input.storage()) : null;
            if (number != null) {
                set.set(number);
            }
        }
    }
}
