package i750.packer;

import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.R0Shift;
import i750.packer.flow.Steps;
import i750.packer.model.Block;
import i750.packer.model.Datum;
import i750.packer.model.Held;
import i750.packer.model.Route;
import i750.packer.model.Step;
import i750.packer.model.Step.Move;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads blocks from a small part of the language, with spaces between tokens. Any other name is a variable, {@code &label} is a
 * label's address, {@code $5} a narrow constant of the linker's and {@code $$5} a wide one. The label {@code out} is outside, and
 * so is {@code far}, where everything is kept. {@code jump L M} and {@code return L M} follow a write of {@code pc}.
 */
final class BlockText {
    static final int DATA = 10_000;

    private static final Map<String, Operand> SHIFTERS =
            Map.of("<<", Operand.SHIFT_L, ">>", Operand.SHIFT_R, ">>>", Operand.SHIFT_RL);

    private final Map<String, Integer> labels = new HashMap<>();
    private final List<String> variables = new ArrayList<>();
    private Format format = Format.PB;
    private int length;
    private Step step;

    static Block parse(String text) {
        return new BlockText().block(text);
    }

    private Block block(String text) {
        List<String> lines = new ArrayList<>();
        Set<Operand> scratch = EnumSet.noneOf(Operand.class);
        Set<Operand> volatiles = EnumSet.noneOf(Operand.class);
        List<Block.Apart> apart = new ArrayList<>();
        for (String line : text.lines().map(String::strip).toList()) {
            if (line.contains(":")) {
                labels.put(line.substring(0, line.indexOf(':')), lines.size());
                line = line.substring(line.indexOf(':') + 1).strip();
            }
            List<Operand> named = Arrays.stream(line.split("[ ,]+"))
                    .flatMap(word -> Operand.named(word.matches("in.|out.|stat") ? "*" + word : word).stream())
                    .toList();
            switch (line.split(" ", -1)[0]) {
                case ".pa" -> format = Format.PA;
                case ".pack" -> scratch.addAll(named);
                case ".volatile" -> volatiles.addAll(named);
                case ".apart" -> apart.add(new Block.Apart(named.get(0), named.get(1)));
                case "" -> {}
                default -> lines.add(line);
            }
        }
        length = lines.size();
        List<Step> steps = new ArrayList<>();
        for (String line : lines) {
            step = Steps.EMPTY.withRoute(new Route.Goto(at(steps.size() + 1)));
            Arrays.stream(line.split(", ")).forEach(clause -> clause(clause, steps.size()));
            steps.add(step);
        }
        return new Block(format, steps, variables, List.of(0), scratch, apart, volatiles);
    }

    private Route.To at(int index) {
        return index < length ? new Route.Inside(index) : to("out");
    }

    private Route.To to(String label) {
        return switch (label) {
            case "out" -> new Route.Outside(0, Set.of());
            case "far" ->
                new Route.Outside(
                        1,
                        format == Format.PA ? EnumSet.complementOf(EnumSet.of(Held.SHIFT)) : EnumSet.allOf(Held.class));
            default -> at(labels.get(label));
        };
    }

    private void clause(String clause, int index) {
        List<String> words = List.of(clause.split(" "));
        switch (words.get(0)) {
            case "nop" -> {}
            case "halt" -> step = step.withRoute(new Route.Halt());
            case "int" -> step = step.withInterrupt(true);
            case "prof" -> step = step.withOperation(AluOp.PROFILE, false);
            case "keep" -> step = step.withOperation(step.operation(), true);
            case "goto" -> step = step.withRoute(new Route.Goto(to(words.get(1))));
            case "cnt--", "cnt2--" -> step = step.withCounter(operand(clause.replace("--", "")), true);
            case "out1++", "out2++" -> move(datum(clause), Steps.NULL);
            case "call" -> {
                move(datum(words.get(2)), new Datum.Linked(index + 1, false));
                step = step.withRoute(new Route.Call(to(words.get(1)), index + 1));
            }
            case "jump", "return" ->
                step = step.withRoute(new Route.Indirect(
                        words.stream().skip(1).map(labels::get).toList(), null, clause.startsWith("return")));
            case "if" -> branch(words, at(index + 1));
            default -> assign(words);
        }
    }

    private void branch(List<String> words, Route.To next) {
        String test = words.get(1).replace("!", "");
        boolean counts = test.startsWith("cnt");
        step = counts ? step.withCounter(operand(test), step.decrements()) : step;
        Condition condition = counts
                ? Condition.COUNTER_ZERO
                : Arrays.stream(Condition.values())
                        .filter(known -> known.spelling().equals(test))
                        .findAny()
                        .orElseThrow();
        Route.To target = to(words.get(words.size() - 1));
        boolean negated = String.join("", words).contains("!");
        step = step.withRoute(new Route.Branch(condition, negated ? next : target, negated ? target : next));
    }

    private void assign(List<String> words) {
        Datum to = datum(words.get(0));
        List<String> value = words.subList(2, words.size());
        if (!words.get(1).equals("=")) {
            step = step.withR0Shift(words.get(1).equals("<<=") ? R0Shift.LEFT : R0Shift.RIGHT);
        } else if (value.get(0).equals("swap")) {
            move(to, datum(value.get(1)));
            step = step.withR0Shift(R0Shift.SWAP);
        } else if (value.size() == 1 && !to.is(Operand.ALU)) {
            move(to, datum(value.get(0)));
        } else if (value.size() == 3 && SHIFTERS.containsKey(value.get(1))) {
            step = step.withShift(new Step.Shift(SHIFTERS.get(value.get(1)), datum(value.get(0)), datum(value.get(2))));
            result(to, Operand.SHIFT);
        } else {
            compute(value);
            result(to, Operand.ALU);
        }
    }

    /** The first two operands go in the latches, unless they are the latches. */
    private void compute(List<String> value) {
        StringBuilder spelling = new StringBuilder();
        List<String> latches = new ArrayList<>(List.of("a", "b"));
        latches.removeAll(value);
        for (int i = 0; i < value.size(); i++) {
            String word = value.get(i);
            boolean own = word.matches("[ab]|[-+&|^~()]|[-+]]|carry|borrow")
                    || (word.equals("1")
                            && i > 0
                            && i == value.size() - 1
                            && value.get(i - 1).matches("[-+]"));
            if (!own) {
                move(datum(latches.get(0)), datum(word));
            }
            spelling.append(own ? word : latches.remove(0));
        }
        String wanted = spelling.toString();
        step = step.withOperation(
                Arrays.stream(AluOp.values())
                        .flatMap(op -> op.spelling().replace(" ", "").equals(wanted)
                                ? List.of(op).stream()
                                : op.mirrored() == op
                                                && op.spelling()
                                                        .replace(" ", "")
                                                        .equals(wanted.replaceAll("^b(\\W+)a", "a$1b"))
                                        ? List.of(op).stream()
                                        : List.<AluOp>of().stream())
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(wanted)),
                false);
    }

    private void result(Datum to, Operand from) {
        if (!to.is(from)) {
            step = step.withResults(List.of(new Move(to, Datum.of(from))));
        }
    }

    private void move(Datum to, Datum from) {
        List<Move> moves = new ArrayList<>(step.moves());
        moves.add(new Move(to, from));
        step = step.withMoves(moves);
    }

    private static Operand operand(String word) {
        return Operand.named(word).orElseThrow();
    }

    private Datum datum(String word) {
        if (word.matches("[ab]")) {
            return word.equals("a") ? Datum.Latch.A : Datum.Latch.B;
        }
        if (word.matches("\\d.*")) {
            return new Datum.Constant(Integer.decode(word));
        }
        if (word.startsWith("&")) {
            return new Datum.Linked(labels.get(word.substring(1)), false);
        }
        if (word.startsWith("$")) {
            return new Datum.Linked(DATA + Integer.parseInt(word.replace("$", "")), word.startsWith("$$"));
        }
        if (Operand.named(word).isPresent()) {
            return Datum.of(operand(word));
        }
        if (!variables.contains(word)) {
            variables.add(word);
        }
        return new Datum.Var(variables.indexOf(word));
    }
}
