package i750.assembler.check;

import static i750.assembler.object.Linkage.NO_WORD;

import i750.assembler.object.CodeWord;
import i750.assembler.object.DataBlock;
import i750.assembler.object.Linkage;
import i750.assembler.object.Linkage.Defined;
import i750.assembler.object.Symbol;
import i750.assembler.object.Target;
import i750.assembler.object.Value;
import i750.isa.Instruction;
import i750.isa.effects.Footprint;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A program's words decoded, with the words that each goes to and the words whose addresses are used as values. */
final class DecodedProgram {
    final Linkage program;

    private final List<Instruction> instructions = new ArrayList<>();
    private final List<Footprint> footprints = new ArrayList<>();
    private final List<List<Integer>> successors = new ArrayList<>();
    private final List<List<Integer>> literals = new ArrayList<>();
    private final Map<Defined, List<Integer>> named = new HashMap<>();
    private final BitSet addressed = new BitSet();

    DecodedProgram(Linkage program) {
        this.program = program;
        for (int number = 0; number < program.size(); number++) {
            CodeWord word = program.word(number);
            int object = program.owner(number);
            instructions.add(Instruction.decode(program.objects().get(object).format(), word.bits()));
            footprints.add(Footprint.of(instructions.get(number)));
            List<Integer> next = new ArrayList<>(2);
            for (Target target : word.flow().targets()) {
                int to = program.wordAt(number, target);
                if (to != NO_WORD) {
                    next.add(to);
                }
            }
            successors.add(next);
            literals.add(word.literal() == null ? List.of() : wordsIn(object, word.literal()));
            literals.get(number).forEach(addressed::set);
            if (word.pin() != null) {
                addressed.set(number);
            }
        }
        for (int object = 0; object < program.objects().size(); object++) {
            for (DataBlock block : program.objects().get(object).data()) {
                for (DataBlock.Cell cell : block.cells()) {
                    wordsIn(object, cell.value()).forEach(addressed::set);
                }
            }
        }
        for (Defined defined : program.symbols()) {
            if (defined.symbol().global() || defined.symbol().definition() instanceof Symbol.Table) {
                wordsOf(defined).forEach(addressed::set);
            }
        }
    }

    int size() {
        return program.size();
    }

    CodeWord source(int number) {
        return program.word(number);
    }

    Instruction instruction(int number) {
        return instructions.get(number);
    }

    Footprint footprint(int number) {
        return footprints.get(number);
    }

    /** The words that follow by falling through or by a jump. */
    List<Integer> successors(int number) {
        return successors.get(number);
    }

    /** Whether the word may halt, or jump to one that is not among these. */
    boolean leaves(int number) {
        List<Target> targets = source(number).flow().targets();
        return successors(number).size() < targets.size()
                || targets.stream()
                        .anyMatch(target -> target instanceof Target.Self || target instanceof Target.OffTheEnd);
    }

    /** The words whose addresses the constant of word {@code number} may stand for. */
    List<Integer> literal(int number) {
        return literals.get(number);
    }

    /** The words that can be entered by their address: pinned, global, in a table or used as a value. */
    BitSet addressed() {
        return addressed;
    }

    private List<Integer> wordsIn(int object, Value value) {
        if (value instanceof Value.Constant) {
            return List.of();
        }
        Set<Integer> words = new LinkedHashSet<>();
        value.forEachName((name, unused) -> {
            Defined defined = program.find(object, name);
            if (defined != null) {
                words.addAll(wordsOf(defined));
            }
        });
        return List.copyOf(words);
    }

    private List<Integer> wordsOf(Defined symbol) {
        return named.computeIfAbsent(symbol, this::search);
    }

    /** The words behind a symbol, through any tables and equates. */
    private List<Integer> search(Defined start) {
        Set<Integer> words = new LinkedHashSet<>();
        Set<Defined> seen = new HashSet<>(List.of(start));
        Deque<Defined> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            Defined defined = open.remove();
            List<String> names = new ArrayList<>();
            Symbol.Definition definition = defined.symbol().definition();
            if (definition instanceof Symbol.Code) {
                words.add(program.wordNamed(defined.object(), defined.symbol().name()));
            } else if (definition instanceof Symbol.Table table) {
                table.entries().forEach(entry -> names.add(entry.symbol()));
            } else if (definition instanceof Symbol.Equate equate) {
                equate.value().forEachName((name, unused) -> names.add(name));
            }
            for (String name : names) {
                Defined next = program.find(defined.object(), name);
                if (next != null && seen.add(next)) {
                    open.add(next);
                }
            }
        }
        return List.copyOf(words);
    }
}
