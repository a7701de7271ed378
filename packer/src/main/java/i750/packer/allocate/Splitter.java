package i750.packer.allocate;

import i750.isa.AluOp;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.R0Shift;
import i750.packer.flow.Liveness;
import i750.packer.flow.Places;
import i750.packer.flow.StepGraph;
import i750.packer.flow.StepText;
import i750.packer.flow.Steps;
import i750.packer.model.Datum;
import i750.packer.model.Step;
import i750.packer.model.Step.Move;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Splits each step that is more than a word into words of one clause each, with new variables between them. */
final class Splitter {
    private final StepGraph graph;
    private final Format format;
    private final List<Step> pieces = new ArrayList<>();

    private Splitter(StepGraph graph) {
        this.graph = graph;
        format = graph.block().format();
    }

    static void split(StepGraph graph) {
        Format format = graph.block().format();
        List<Integer> wide = new ArrayList<>();
        for (int node = 0, size = graph.size(); node < size; node++) {
            if (!WordFit.fits(graph.step(node), format)) {
                new Splitter(graph).clauseByClause(node);
            }
        }
        for (int node = 0; node < graph.size(); node++) {
            if (Steps.sources(graph.step(node)).stream().anyMatch(source -> WideConstants.isWide(source, format))) {
                wide.add(node);
            }
        }
        if (!wide.isEmpty()) {
            Liveness liveness = Liveness.of(graph);
            List<BitSet> live = wide.stream().map(liveness::after).toList();
            for (int i = 0; i < wide.size(); i++) {
                Move move = graph.step(wide.get(i)).moves().get(0);
                Pieces.replace(graph, wide.get(i), new WideConstants(graph, live.get(i)).load(move.to(), move.from()));
            }
        }
    }

    private void clauseByClause(int node) {
        Step step = graph.step(node);
        Map<Datum, Datum> copies = readEarly(step);
        Step rest = Steps.renamed(step, source -> copies.getOrDefault(source, source), datum -> datum);
        for (Move move : rest.moves()) {
            Step piece = Steps.move(move.to(), move.from()).withCounter(step.counter(), false);
            piece = move.to().is(Operand.R0) && step.r0Shift() == R0Shift.SWAP
                    ? piece.withR0Shift(R0Shift.SWAP)
                    : piece;
            if (WordFit.fits(piece, format) || isPlainLoad(piece)) {
                pieces.add(piece);
            } else {
                Datum copy = copy(move.from(), step);
                add(piece.withMoves(List.of(new Move(move.to(), copy))));
            }
        }
        Step.Shift shift = rest.shift();
        if (shift != null) {
            Datum one = new Datum.Constant(1);
            Datum count = fits(shift.shifter(), one, shift.count()) ? shift.count() : copy(shift.count(), step);
            Datum data = fits(shift.shifter(), shift.data(), one) ? shift.data() : copy(shift.data(), step);
            add(Steps.EMPTY
                    .withShift(new Step.Shift(shift.shifter(), data, count))
                    .withCounter(step.counter(), false));
        }
        if (step.operation() != AluOp.NONE || step.decrements() || Steps.stepsR0(step)) {
            add(Steps.EMPTY
                    .withOperation(step.operation(), step.keepsFlags())
                    .withCounter(step.counter(), step.decrements())
                    .withR0Shift(Steps.stepsR0(step) ? step.r0Shift() : R0Shift.NONE));
        }
        if (step.interrupts()) {
            add(Steps.EMPTY.withInterrupt(true));
        }
        Pieces.replace(graph, node, pieces);
    }

    /** Copies each source that a write could change, that must be read once and in turn, or that takes the ALU to make. */
    private Map<Datum, Datum> readEarly(Step step) {
        Map<Datum, Datum> copies = new HashMap<>();
        if (step.moves().size() == 1 && step.shift() == null) {
            return copies;
        }
        BitSet written = Steps.writes(step.withOperation(AluOp.NONE, false));
        for (Datum source : Steps.sources(step)) {
            int place = Places.of(source);
            if (place != Places.NONE && (written.get(place) || place == Places.FLAGS)) {
                copies.put(source, copy(source, step));
            }
        }
        for (Datum source : Steps.sources(step)) {
            if (Steps.isUnit(source) || WideConstants.isWide(source, format)) {
                boolean alsoWritten = Steps.isDataWord(source)
                        && step.moves().stream().anyMatch(move -> move.to().equals(source));
                copies.put(
                        source,
                        copy(alsoWritten ? Datum.of(Places.dataWord(Steps.pointerOf(source), 0)) : source, step));
            }
        }
        return copies;
    }

    private boolean fits(Operand shifter, Datum data, Datum count) {
        return WordFit.fits(Steps.EMPTY.withShift(new Step.Shift(shifter, data, count)), format);
    }

    /** Whether {@link WideConstants} can take it from here. */
    private boolean isPlainLoad(Step piece) {
        Move move = piece.moves().get(0);
        return WideConstants.isWide(move.from(), format)
                && piece.r0Shift() == R0Shift.NONE
                && (move.to() instanceof Datum.Var || Places.isIn(Places.REGISTERS, Places.of(move.to())));
    }

    private Datum copy(Datum source, Step step) {
        Datum copy = Places.datum(graph.newVariable(-1));
        Step piece = Steps.move(copy, source).withCounter(step.counter(), false);
        if (isPlainLoad(piece)) {
            pieces.add(piece);
        } else {
            add(piece);
        }
        return copy;
    }

    private void add(Step piece) {
        if (!WordFit.fits(piece, format)) {
            throw new IllegalArgumentException("no " + format + " word can do " + StepText.of(piece));
        }
        pieces.add(piece);
    }
}
