package i750.editor;

import i750.assembler.index.Definition;
import i750.assembler.syntax.Lexeme;
import i750.host.script.ScriptWords;
import i750.isa.Condition;
import i750.isa.Evidence;
import i750.isa.Format;
import i750.isa.Numbers;
import i750.isa.Operand;
import i750.isa.Port;
import i750.isa.image.DebugInfo;
import i750.isa.registers.Register;
import i750.toolchain.build.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** What hovers and completions say of words and names, in Markdown. */
final class Docs {
    private static final Map<String, String> WORDS = Map.ofEntries(
            Map.entry("a", "ALU latch, loaded from the A bus. An ALU clause sees it after any load on its own line."),
            Map.entry("b", "ALU latch, loaded from the B bus. An ALU clause sees it after any load on its own line."),
            Map.entry("goto", "`goto L` names the next word. It costs no cycle."),
            Map.entry(
                    "if",
                    "`if COND goto L` tests the state from before this line. It rules out a constant on the A bus."),
            Map.entry("else", "`if COND goto L else goto M` names both ways."),
            Map.entry(
                    "call", "`call LABEL, REGISTER` goes to a routine, with the address to return to in the register."),
            Map.entry("return", "`return REGISTER` goes back to the line after the `call`."),
            Map.entry("halt", "Goes to this same word."),
            Map.entry("nop", "Does nothing for a cycle."),
            Map.entry("int", "Interrupts the host."),
            Map.entry("keep", "`keep cc`: the ALU leaves the flags alone. On the PB only `alu = X` has such a form."),
            Map.entry(
                    "use", "`use cnt2` makes bit 5 of `cc` report `cnt2`, on a line that names no counter otherwise."),
            Map.entry("via", "`via a` or `via b` after a transfer fixes its bus."),
            Map.entry("swap", "`r0 = swap(X)` loads `r0` with the bytes of X exchanged."),
            Map.entry("borrow", "`alu = X - Y - borrow` also subtracts 1 if the carry flag is clear."),
            Map.entry("lo", "`lo(X)` is bits 15:0 of a constant."),
            Map.entry("hi", "`hi(X)` is bits 31:16 of a constant."),
            Map.entry("defined", "`defined(NAME)` is 1 if NAME has a definition, and 0 if not."),
            Map.entry("cnt--", "Decrements `cnt`. A test on the same line sees it from before."),
            Map.entry("cnt2--", "Decrements `cnt2`. A test on the same line sees it from before."),
            Map.entry("r0 <<= 1", "Shifts `r0` left by one place."),
            Map.entry("r0 >>= 1", "Shifts `r0` right by one place, keeping its sign."));

    private Docs() {}

    /** Of a clause word, latch, condition or function, or a phrase that starts with one. */
    static String word(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        if (lower.endsWith("= 0")) {
            return lower.contains("!=")
                    ? "The counter is not 0, before this word decrements it."
                    : Condition.COUNTER_ZERO.doc();
        }
        for (Condition condition : Condition.values()) {
            if (condition != Condition.NEVER && condition.spelling().equals(lower)) {
                return condition.doc();
            }
        }
        String first = lower.replaceFirst("[ (].*", "");
        return WORDS.getOrDefault(lower, WORDS.getOrDefault(first, ""));
    }

    static String operand(Operand operand, Format format) {
        return operand.doc() + "\n\n" + buses(operand, format) + "\n\n" + evidence(operand.evidence());
    }

    static String buses(Operand operand, Format format) {
        String reads = buses("Read", Port.A_SOURCE.has(format, operand), Port.B_SOURCE.has(format, operand));
        String writes =
                buses("Written", Port.A_DESTINATION.has(format, operand), Port.B_DESTINATION.has(format, operand));
        return (reads + writes).isEmpty() ? "Not in " + format + " format." : (reads + " " + writes).strip();
    }

    private static String buses(String verb, boolean a, boolean b) {
        return a || b ? verb + " on the " + (a && b ? "A or B" : a ? "A" : "B") + " bus." : "";
    }

    /** What a script means by the name of a part of the board; empty if nothing. */
    static String location(String name) {
        return Operand.named(name)
                .map(Operand::doc)
                .or(() -> ChipRegisters.named(name).map(Register::doc))
                .orElseGet(() -> switch (name.toLowerCase(Locale.ROOT)) {
                    case "a", "b" -> "An ALU latch.";
                    case "flags" -> "Carry, overflow, sign and zero, as `cc & 0x1E`.";
                    case "cycles" -> "The cycles since the case began.";
                    default ->
                        ScriptWords.isLocation(name) ? "The whole pointer, with its `-hi` and `-lo` halves." : "";
                });
    }

    static String evidence(Evidence evidence) {
        return "Evidence: " + Markdown.code(evidence.mark()) + " " + evidence.meaning() + ".";
    }

    /** A name's line of definition, with its value or address where that is known, and its comment. */
    static List<Hover.Block> name(NameTable.Name name) {
        Definition definition = name.definition().orElse(null);
        AssembledSource home = name.home().table().module;
        if (definition == null) {
            Long set = home == null ? null : home.unit.options.defines().get(name.id());
            return set == null
                    ? List.of()
                    : List.of(
                            new Hover.Code(name.id() + " = " + number(set)),
                            new Hover.Prose("Set in " + Project.FILE_NAME + "."));
        }
        String line = definition.span().lineText();
        List<Hover.Block> blocks = new ArrayList<>();
        blocks.add(new Hover.Code(home == null ? line.strip() : withoutComment(line, Language.MICROCODE)));
        if (home != null) {
            Stream.of(meaning(home, definition), Markdown.escape(home.index.documentation(definition)))
                    .filter(text -> !text.isEmpty())
                    .forEach(text -> blocks.add(new Hover.Prose(text)));
        }
        return blocks;
    }

    static String withoutComment(String line, Language language) {
        String comment = language == Language.SCRIPT ? ScriptLine.commentOf(line) : Lexeme.commentOf(line);
        return line.substring(0, line.length() - comment.length()).strip();
    }

    private static String meaning(AssembledSource home, Definition definition) {
        List<Long> values = home.unit.program().stream()
                .flatMap(program -> program.debug().symbols().stream())
                .filter(symbol -> symbol.origin().span().equals(definition.span()))
                .map(DebugInfo.Symbol::value)
                .toList();
        String at = values.size() == 1 ? " at " + Numbers.word(values.get(0).intValue()) : "";
        return switch (definition.kind()) {
            case LABEL -> "Label" + at + ".";
            case DATA -> "Data RAM label" + at + ".";
            case TABLE -> "Jump table" + at + ".";
            case VARIABLE ->
                "Variable of a packed block: 16 bits, with no fixed home."
                        + new PackedWords(home, definition.span().file())
                                .homes(definition)
                                .map(homes -> " It is kept in " + homes + ".")
                                .orElse("");
            case CONSTANT -> {
                OptionalLong value =
                        values.size() == 1 ? OptionalLong.of(values.get(0)) : home.index.value(definition.span());
                yield value.isPresent() ? "Constant: " + number(value.getAsLong()) + "." : "Constant.";
            }
            case REGISTER ->
                home.index
                        .operand(definition.span())
                        .map(operand -> operand(operand, home.index.format()))
                        .orElse("");
            case OVERLAY -> "Overlay.";
            case EXTERN -> "Another file is to define it.";
            case PARAMETER -> Markdown.code(definition.name()) + " is a parameter.";
            case MACRO -> "";
        };
    }

    static String number(long value) {
        return value >= 0 && value < 10
                ? Long.toString(value)
                : value + " (" + Numbers.hex(value < 0 && value >= Short.MIN_VALUE ? value & 0xFFFF : value) + ")";
    }
}
