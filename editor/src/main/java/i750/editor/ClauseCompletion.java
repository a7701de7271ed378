package i750.editor;

import i750.assembler.index.Definition;
import i750.assembler.object.CodeWord;
import i750.assembler.syntax.Lexeme;
import i750.assembler.syntax.Limits;
import i750.assembler.syntax.Reserved;
import i750.common.text.Span;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.Port;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Completes a clause with what still fits in its word. Each candidate is put to the assembler with the other clauses.
 * A line of a packed block is no word, and takes any source and any destination.
 */
final class ClauseCompletion {
    private static final List<String> WHOLE_CLAUSES =
            List.of("cnt--", "cnt2--", "r0 <<= 1", "r0 >>= 1", "int", "halt", "nop", "keep cc", "use cnt2");
    private static final List<String> COUNTER_TESTS = List.of("cnt == 0", "cnt != 0", "cnt2 == 0", "cnt2 != 0");

    /** Operands that take part in more than a transfer, so that no other can stand for them. */
    private static final Pattern SPECIAL = Pattern.compile("r0|cnt2?|cc|alu|shift.*|pc|null|prof|out.\\+\\+");

    private static final Pattern UNIT = Pattern.compile("dram\\d|out\\d|stat");

    /** Stands for any register: unlike {@code r0}, it has no special part. */
    private static final String ANY_REGISTER = "r1";

    /** The smallest constant that needs a bus wherever it stands: some ALU operations have a 0 or a 1 of their own. */
    private static final long SMALL_CONSTANT = 2;

    private final AssembledSource module;
    private final String file;
    private final int line;
    private final Format format;
    private final boolean packed;
    private final Offers offers;
    private final List<Definition> visible;

    /** The clause at the cursor: up to the word being typed, and from the end of that word. */
    private final List<Lexeme> typed;

    private final String before;
    private final String after;

    /** The other clauses that go together, each with its comma, and their word. */
    private String others = "";

    private @Nullable Instruction word;

    /** What a new clause might read: something new for each bus, or what the line reads already. */
    private final Set<String> sources = new LinkedHashSet<>(List.of(ANY_REGISTER, "0"));

    private final Map<String, Boolean> answers = new HashMap<>();

    ClauseCompletion(AssembledSource module, Cursor cursor, int start, Offers offers) {
        this.module = module;
        this.offers = offers;
        file = module.nameOf(cursor.file());
        line = cursor.line();
        format = module.index.format();
        packed = PackedWords.isPacked(module, cursor.file(), line);
        visible = module.index.visibleAt(file, line);
        String head = cursor.text().substring(0, start);
        int end = cursor.offset();
        while (end < cursor.text().length()
                && PartialLine.isLetter(cursor.text().charAt(end))) {
            end++;
        }
        String tail = cursor.text().substring(end);
        List<List<Lexeme>> earlier = PartialLine.clauses(PartialLine.statement(Lexeme.of(head)));
        List<List<Lexeme>> later = PartialLine.clauses(Lexeme.of(tail));
        typed = earlier.remove(earlier.size() - 1);
        before = typed.stream()
                .map(part -> (isUnbound(cursor, part) ? "r2" : part.text()) + " ")
                .collect(Collectors.joining());
        after = " " + PartialLine.text(tail, later.remove(0));
        List<String> clauses = new ArrayList<>();
        earlier.forEach(clause -> clauses.add(PartialLine.text(head, clause)));
        later.forEach(clause -> clauses.add(PartialLine.text(tail, clause)));
        // `keep cc` is sound only beside its ALU clause, so it comes last.
        clauses.sort(Comparator.comparing(clause -> clause.regionMatches(true, 0, "keep", 0, "keep".length())));
        clauses.stream().limit(Limits.CLAUSES).forEach(this::keep);
    }

    /** The parameter of a macro that nothing calls yet could be anything, and is taken for a register. */
    private boolean isUnbound(Cursor cursor, Lexeme part) {
        Span span = module.span(cursor, part);
        return visible.stream()
                        .anyMatch(name -> name.kind() == Definition.Kind.PARAMETER
                                && name.name().equals(part.text()))
                && module.index.operand(span).isEmpty()
                && module.index.value(span).isEmpty();
    }

    /** A clause that is wrong, or unfinished, does not narrow the choice. */
    private void keep(String clause) {
        CodeWord encoded = clause.isEmpty()
                ? null
                : module.index.encode(file, line, others + clause).orElse(null);
        if (encoded == null) {
            return;
        }
        others += clause + ", ";
        word = Instruction.decode(format, encoded.bits());
        int sign = clause.indexOf('=');
        if (sign >= 0) {
            String value = clause.substring(sign + 1);
            sources.add(value);
            Lexeme.of(value).stream()
                    .filter(part -> part.kind() == Lexeme.Kind.OPERAND
                            || part.kind() == Lexeme.Kind.NAME
                            || part.kind() == Lexeme.Kind.NUMBER)
                    .forEach(part -> sources.add(part.text()));
        }
    }

    static boolean canBeJumpedTo(Definition.Kind kind) {
        return kind == Definition.Kind.LABEL || kind == Definition.Kind.EXTERN || kind == Definition.Kind.PARAMETER;
    }

    void offer() {
        if (typed.isEmpty()) {
            clauseStart();
            return;
        }
        Lexeme last = typed.get(typed.size() - 1);
        switch (last.text().toLowerCase(Locale.ROOT)) {
            case "goto" -> names(ClauseCompletion::canBeJumpedTo);
            case "else" -> keyword("goto", true);
            case "keep" -> keyword("cc", fits("keep cc"));
            case "use" -> keyword("cnt2", fits("use cnt2"));
            case "via" -> List.of("a", "b").forEach(bus -> keyword(bus, fits(before + bus)));
            default -> following(last);
        }
    }

    /** What can follow a word that is no clause word, or an operator. */
    private void following(Lexeme last) {
        String soFar = before.toLowerCase(Locale.ROOT);
        boolean tests = typed.get(0).text().equalsIgnoreCase("if");
        boolean jumps = soFar.contains("goto ");
        boolean complete = last.kind() != Lexeme.Kind.OPERATOR
                || last.text().equals(")")
                || last.text().equals("]");
        if (tests && !jumps && (typed.size() == 1 || last.text().equals("!"))) {
            conditions();
        } else if (tests && complete) {
            boolean unfinished = last.kind() == Lexeme.Kind.OPERAND && !jumps;
            keyword(jumps ? "else goto" : "goto", !unfinished && !soFar.contains(" else "));
        } else if (complete) {
            keyword("via", !packed && (fits(before + "via a") || fits(before + "via b")));
        } else {
            value();
        }
    }

    private void clauseStart() {
        operands(operand -> !operand.isShifter() && canStart(operand.spelling()), true);
        latches(this::canStart);
        WHOLE_CLAUSES.forEach(clause -> keyword(clause, offers.wants(clause) && fits(clause)));
        keyword("goto", fits("goto 0"));
        keyword("if", fits("if zero goto 0") || fits("if lsb goto 0"));
        names(kind -> kind == Definition.Kind.PARAMETER);
    }

    private boolean canStart(String place) {
        if (place.endsWith("++") && !place.startsWith("*")) {
            return fits(place);
        }
        if (after.startsWith(" =") && fits(ANY_REGISTER + after)) {
            return fits(place + after);
        }
        return switch (place) {
            case "prof" -> fits(place);
            case "alu" -> fits("alu = a");
            case "shift" ->
                sources.stream().anyMatch(x -> sources.stream().anyMatch(y -> fits("shift = " + x + " << " + y)));
            default ->
                sources.stream()
                        .anyMatch(source -> !source.strip().matches("(?i)[ab]") && fits(place + " = " + source));
        };
    }

    private void conditions() {
        Stream.concat(Reserved.spellings(Reserved.Kind.CONDITION).stream(), COUNTER_TESTS.stream())
                .filter(condition -> fits(before + condition + " goto 0"))
                .forEach(condition -> offers.add(condition, Kind.CONDITION, "condition", Docs.word(condition)));
        names(kind -> kind == Definition.Kind.PARAMETER);
    }

    private void value() {
        String target = typed.get(0).text().toLowerCase(Locale.ROOT);
        long open = before.chars().filter(c -> c == '(').count()
                - before.chars().filter(c -> c == ')').count();
        boolean swapping = before.toLowerCase(Locale.ROOT).matches(".*swap *\\( ");
        boolean first = typed.get(typed.size() - 1).text().equals("=");
        boolean onBus = swapping || (open == 0 && (packed || first || target.equals("alu") || target.equals("shift")));
        if (!onBus) {
            // Within a constant expression, only the result has to fit.
            constants(unused -> true);
            return;
        }
        List<String> endings = new ArrayList<>();
        if (!after.isBlank() && sources.stream().anyMatch(source -> fits(before + source + after))) {
            endings.add(after);
        } else if (first && target.equals("shift")) {
            sources.forEach(count -> endings.add(" << " + count));
        } else {
            endings.add(swapping ? ")" : "");
        }
        Predicate<String> fitting = source -> endings.stream().anyMatch(ending -> fits(before + source + ending));
        operands(operand -> fitting.test(operand.spelling()), false);
        latches(fitting);
        List.of("carry", "borrow").forEach(flag -> keyword(flag, !first && fitting.test(flag)));
        keyword("swap", sources.stream().anyMatch(source -> fitting.test("swap(" + source + ")")));
        constants(fitting);
    }

    /** Of operands that are on the same buses and have nothing to do with the line, one answers for all. */
    private void operands(Predicate<Operand> fitting, boolean written) {
        Map<List<Boolean>, Boolean> byBuses = new HashMap<>();
        List<Port> ports =
                written ? List.of(Port.A_DESTINATION, Port.B_DESTINATION) : List.of(Port.A_SOURCE, Port.B_SOURCE);
        Predicate<Operand> quick = operand -> packed
                ? isStepOperand(operand, ports, written)
                : isInvolved(operand)
                        ? fitting.test(operand)
                        : byBuses.computeIfAbsent(
                                ports.stream()
                                        .map(port -> port.has(format, operand))
                                        .toList(),
                                unused -> fitting.test(operand));
        names(kind -> kind == Definition.Kind.VARIABLE);
        for (Definition name : visible) {
            if (name.kind() == Definition.Kind.REGISTER
                    && offers.wants(name.name())
                    && module.index.operand(name.span()).filter(quick).isPresent()) {
                offers.addName(module, name);
            }
        }
        offers.addOperands(format, quick);
    }

    private boolean isStepOperand(Operand operand, List<Port> ports, boolean written) {
        if (operand == Operand.ALU || operand == Operand.SHIFT) {
            return true;
        }
        boolean refused = operand.spelling().matches(written ? "maddr|shift-.*" : "maddr|pc|mcode.");
        return !refused && ports.stream().anyMatch(port -> port.has(format, operand));
    }

    /** Whether more than its buses may decide if {@code operand} fits. */
    private boolean isInvolved(Operand operand) {
        String unit = unit(operand);
        Instruction used = word;
        return SPECIAL.matcher(operand.spelling()).matches()
                || (used != null
                        && Stream.of(used.aSource(), used.bSource(), used.aDestination(), used.bDestination())
                                .anyMatch(other -> unit(other).equals(unit)))
                || (before + after + ANY_REGISTER)
                        .toLowerCase(Locale.ROOT)
                        .replace('_', '-')
                        .contains(unit)
                || visible.stream()
                        .anyMatch(name -> name.kind() != Definition.Kind.CONSTANT
                                && name.kind() != Definition.Kind.LABEL
                                && (before + after).contains(name.name()));
    }

    private static String unit(Operand operand) {
        Matcher unit = UNIT.matcher(operand.spelling());
        return unit.find() ? unit.group() : operand.spelling();
    }

    private void latches(Predicate<String> fitting) {
        for (String latch : Reserved.spellings(Reserved.Kind.LATCH)) {
            if (offers.wants(latch) && fitting.test(latch)) {
                offers.add(latch, Kind.OPERAND, "ALU latch", Docs.word(latch));
            }
        }
    }

    private void constants(Predicate<String> fitting) {
        long widest = format.maxLiteral();
        String around = others + before + after;
        Map<String, Boolean> byValue = new HashMap<>();
        Predicate<Long> holds = value -> byValue.computeIfAbsent(standIn(value), fitting::test);
        Predicate<Definition> suitable = name -> {
            OptionalLong value =
                    name.kind() == Definition.Kind.CONSTANT ? module.index.value(name.span()) : OptionalLong.empty();
            if (value.isPresent()) {
                return holds.test(value.getAsLong());
            }
            // Only the linker knows it. It needs a free literal, or the one that it has on this line already.
            return holds.test(widest) || (around.contains(name.name()) && fitting.test(name.name()));
        };
        for (Definition name : visible) {
            boolean fits = offers.wants(name.name())
                    && switch (name.kind()) {
                        case MACRO, REGISTER, VARIABLE -> false;
                        case PARAMETER -> true;
                        default -> suitable.test(name);
                    };
            if (fits) {
                offers.addName(module, name);
            }
        }
        offers.addDefines(module, holds);
        if (holds.test(SMALL_CONSTANT) || holds.test(widest)) {
            offers.addFunctions("lo", "hi");
        }
    }

    /** A constant that fits exactly when {@code value} does, chosen so that there are few to try. */
    private String standIn(long value) {
        int most = format.maxLiteral();
        int taken = word == null ? Instruction.NO_LITERAL : word.literal();
        if (value < 0 || value > most) {
            return value < 0 ? "(" + value + ")" : Integer.toString(most + 1);
        }
        if (value <= Operand.LITERAL_7.literalValue() || value == taken) {
            return Long.toString(value);
        }
        return Integer.toString(taken == most ? most - 1 : most);
    }

    private void names(Predicate<Definition.Kind> wanted) {
        visible.stream()
                .filter(name -> wanted.test(name.kind()))
                .sorted(Comparator.comparing(name -> !name.name().startsWith("@")))
                .forEach(name -> offers.addName(module, name));
    }

    private void keyword(String text, boolean fits) {
        if (fits) {
            offers.add(text, Kind.KEYWORD, "", Docs.word(text));
        }
    }

    private boolean fits(String clause) {
        return packed
                || answers.computeIfAbsent(
                        clause,
                        unused ->
                                module.index.encode(file, line, others + clause).isPresent());
    }
}
