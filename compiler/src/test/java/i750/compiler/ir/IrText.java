package i750.compiler.ir;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A procedure as text, for tests and for whoever works on a pass. */
public final class IrText {
    private final Map<Instr, Integer> numbers = new HashMap<>();

    private IrText() {}

    public static String of(Procedure procedure) {
        IrText text = new IrText();
        StringBuilder out = new StringBuilder(procedure.name + ":\n");
        for (BasicBlock block : procedure.blocks) {
            out.append(" b")
                    .append(block.index)
                    .append(blocks(" from", block.previous))
                    .append('\n');
            block.all()
                    .forEach(instr -> out.append("  ").append(text.line(instr)).append('\n'));
        }
        return out.toString();
    }

    private static String blocks(String word, List<BasicBlock> blocks) {
        return blocks.isEmpty()
                ? ""
                : word + blocks.stream().map(block -> " b" + block.index).collect(Collectors.joining());
    }

    private String line(Instr instr) {
        List<String> words = new ArrayList<>();
        if (instr.op == Op.COUNT || instr.op == Op.CALL || instr.op == Op.READ || !instr.hasEffect()) {
            words.add(value(instr) + " =");
        }
        words.add((instr.helper != null ? instr.helper.name() : instr.op.name()).toLowerCase(Locale.ROOT)
                + (instr.value == 0 ? "" : "." + instr.signed()));
        words.add(instr.op == Op.CALL && instr.target != null ? instr.target.name : instr.text);
        instr.inputs().forEach(input -> words.add(value(input)));
        words.removeIf(String::isEmpty);
        return String.join(" ", words) + (instr == instr.block().exit() ? blocks(" to", instr.block().next) : "");
    }

    private String value(Instr instr) {
        return switch (instr.op) {
            case CONSTANT -> Integer.toString(instr.signed());
            case ADDRESS -> "&" + requireNonNull(instr.target).name + (instr.value == 0 ? "" : "+" + instr.signed());
            case UNSET -> "unset";
            default ->
                (instr.variable == null ? "" : instr.variable.name()) + "%"
                        + numbers.computeIfAbsent(instr, key -> numbers.size());
        };
    }
}
