package i750.toolchain.flow;

import i750.assembler.dis.Routines;
import i750.isa.Condition;
import i750.isa.FlowGraph;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.image.DebugInfo;
import i750.isa.image.Image;
import i750.isa.image.Program;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The ways between the instructions of the resident part, or of it and one overlay. An instruction that the linker
 * copied is known by the address of the first copy. A write of {@code pc} is followed if it takes a constant, and is a
 * return if it takes a register. Any other is taken to lead to the table that was last named on the way to it.
 */
final class PartFlow {
    /** How many words before a write of {@code pc} its table may be named. */
    private static final int TABLE_REACH = 8;

    /** The chip tests only the plain form of each condition. */
    private static final Pattern NEGATED_TEST = Pattern.compile("(?i)\\bif\\b\\s*(!|\\S+?\\s*!=)");

    private final NavigableMap<Integer, Long> code;
    private final Routines shape;
    /** In source order. */
    private final Map<Integer, DebugInfo.Word> words = new LinkedHashMap<>();

    private final Map<Integer, Integer> firstCopies = new TreeMap<>();
    final FlowGraph graph = new FlowGraph(Format.RAM_WORDS);
    private final Set<Integer> computed = new HashSet<>();

    PartFlow(Program program, int overlay) {
        code = new TreeMap<>(program.image().words(Image.Memory.CODE, Image.RESIDENT));
        code.putAll(program.image().words(Image.Memory.CODE, overlay));
        shape = new Routines(program.image().format(), code);
        int first = -1;
        for (DebugInfo.Word word : program.debug().words()) {
            first = word.copy() ? first : -1;
            if (word.overlay() == overlay || word.overlay() == Image.RESIDENT) {
                first = first < 0 ? word.address() : first;
                firstCopies.put(word.address(), first);
                words.putIfAbsent(first, word);
            }
        }
        firstCopies.forEach((address, from) -> shape.successors(address).forEach(to -> graph.add(from, first(to))));
        Set<Integer> unreached = words.keySet().stream()
                .filter(word -> graph.predecessors(word).isEmpty())
                .collect(Collectors.toSet());
        words.keySet().forEach(word -> callee(word).ifPresent(unreached::remove));
        for (int word : words.keySet()) {
            if (instruction(word).writes(Operand.PC)) {
                for (int delayed : List.copyOf(graph.successors(word))) {
                    targets(word, program.debug(), unreached).forEach(to -> {
                        computed.add(delayed);
                        graph.add(delayed, to);
                    });
                }
            }
        }
    }

    Map<Integer, DebugInfo.Word> words() {
        return words;
    }

    int first(int address) {
        return firstCopies.getOrDefault(address, address);
    }

    List<Integer> copies(int word) {
        return firstCopies.keySet().stream()
                .filter(address -> first(address) == word)
                .toList();
    }

    Instruction instruction(int word) {
        return shape.word(word);
    }

    long bits(int word) {
        return code.getOrDefault(word, 0L);
    }

    Optional<Integer> callee(int word) {
        return shape.callee(word).stream().map(this::first).boxed().findFirst();
    }

    /** When the way from {@code word}, which is shown as {@code text}, to {@code next} is taken, as in {@link Routine.Edge}. */
    String when(int word, String text, int next) {
        Instruction does = instruction(word);
        if (computed.contains(word)) {
            return graph.successors(word).size() > 1 ? "computed" : "";
        }
        boolean negated = NEGATED_TEST.matcher(text).find();
        return does.condition() == Condition.NEVER ? "" : Boolean.toString((first(does.whenTrue()) == next) != negated);
    }

    private List<Integer> targets(int jump, DebugInfo debug, Set<Integer> unreached) {
        Instruction does = instruction(jump);
        if (does.hasLiteral() && does.aDestination() == Operand.PC) {
            return Stream.of(first(does.literal())).filter(words::containsKey).toList();
        }
        Operand source = does.aDestination() == Operand.PC ? does.aSource() : does.bSource();
        List<Integer> before = List.of(jump);
        for (int back = 0; back < TABLE_REACH && !source.isRegister(); back++) {
            before = before.stream()
                    .flatMap(word -> graph.predecessors(word).stream())
                    .distinct()
                    .toList();
            for (int word : before) {
                List<Integer> entries = instruction(word).hasLiteral()
                        ? table(instruction(word).literal(), debug, unreached)
                        : List.of();
                if (!entries.isEmpty()) {
                    return entries;
                }
            }
        }
        return List.of();
    }

    /** The source's table at {@code address} or, with none, the words from there on that nothing else leads to. */
    private List<Integer> table(int address, DebugInfo debug, Set<Integer> unreached) {
        return debug.symbols().stream()
                .filter(symbol -> symbol.kind() == DebugInfo.Kind.TABLE && symbol.value() == address)
                .findFirst()
                .map(table -> table.addresses().stream()
                        .map(this::first)
                        .filter(words::containsKey)
                        .distinct()
                        .toList())
                .orElseGet(() -> Stream.iterate(address, unreached::contains, at -> at + 1)
                        .toList());
    }
}
