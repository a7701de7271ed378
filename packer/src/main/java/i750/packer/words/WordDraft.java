package i750.packer.words;

import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.R0Shift;
import i750.isa.fit.PartialWord;
import i750.packer.allocate.Allotment;
import i750.packer.allocate.WordFit;
import i750.packer.flow.StepGraph;
import i750.packer.model.Packing;
import i750.packer.model.Packing.Part;
import i750.packer.model.Route;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * A word whose route is still in the numbering of the pass that made it.
 *
 * @param node the node whose condition it tests, if it tests one
 */
public record WordDraft(Packing.Word word, int node) {
    /** The word that {@code node} is as it stands. */
    public static WordDraft of(Allotment allotment, int node) {
        StepGraph graph = allotment.graph();
        PartialWord fitted = Objects.requireNonNull(
                WordFit.word(graph.step(node), graph.block().format()));
        Instruction instruction = fitted.instruction(graph.block().format(), 0);
        int step = graph.origin(node);
        Map<Part, Integer> serves = new EnumMap<>(Part.class);
        parts(instruction).forEach(part -> serves.put(part, step));
        Map<Operand, Operand> through = new TreeMap<>();
        for (Operand access : List.of(
                instruction.aSource(), instruction.aDestination(), instruction.bSource(), instruction.bDestination())) {
            if (access.isDataWord()) {
                through.put(Operand.pointer(access.pointerNumber()), Operand.pointer(access.pointerNumber()));
            }
        }
        return new WordDraft(
                new Packing.Word(
                        instruction,
                        WordFit.literal(fitted),
                        graph.route(node),
                        step,
                        serves,
                        graph.begins(node) ? List.of(step) : List.of(),
                        Map.of(step, new Packing.Sight(allotment.homes().apply(node), Set.of())),
                        through),
                node);
    }

    /** A word that does nothing but go on. */
    public static WordDraft idle(Format format, int step, Route route) {
        Instruction nothing = PartialWord.EMPTY.instruction(format, 0);
        return new WordDraft(new Packing.Word(nothing, null, route, step, Map.of(), List.of(), Map.of(), Map.of()), -1);
    }

    /** The clauses that a word has. */
    public static List<Part> parts(Instruction word) {
        List<Part> parts = new ArrayList<>();
        if (word.hasLiteral()
                || word.aSource() != Operand.NULL
                || word.aDestination() != Operand.NULL
                || word.latchesA()) {
            parts.add(Part.A_BUS);
        }
        if (word.usesB()) {
            parts.add(Part.B_BUS);
        }
        if (word.operation() != AluOp.NONE) {
            parts.add(Part.ALU);
        }
        if (word.r0Shift() != R0Shift.NONE) {
            parts.add(Part.R0);
        }
        if (word.decrements()) {
            parts.add(Part.COUNTER);
        }
        if (word.condition() != Condition.NEVER) {
            parts.add(Part.BRANCH);
        }
        return parts;
    }

    public Route route() {
        return word.route();
    }

    public WordDraft withRoute(Route route) {
        return new WordDraft(
                new Packing.Word(
                        word.instruction(),
                        word.literal(),
                        route,
                        word.step(),
                        word.serves(),
                        word.begins(),
                        word.sights(),
                        word.through()),
                node);
    }
}
