package i750.ide.views.datapath;

import i750.common.text.Span;
import i750.debugger.session.Variable;
import i750.editor.Editor;
import i750.editor.Kind;
import i750.editor.Language;
import i750.editor.Token;
import i750.isa.Condition;
import i750.isa.Field;
import i750.isa.Instruction;
import i750.isa.Operand;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** One clause of a word's disassembly, with the fields that it sets. */
record Clause(String text, Set<Field> fields) {
    private static final Set<Field> A_SOURCE = Set.of(Field.ASRC, Field.LIT, Field.LITERAL);

    /** Splits {@code line}, the disassembly of {@code word}. A raw word gives the clauses of its comment. */
    static List<Clause> of(String line, Instruction word) {
        return of(List.of(line.replaceFirst("^\\.word \\w+ ; ", "").split(", ", -1)), word);
    }

    /** The clauses of {@code word} as its author wrote them, with the {@code .reg} names of {@code registers}. */
    static Map<Span, Set<Field>> inSource(Span line, Instruction word, List<Variable> registers) {
        Map<String, String> names = new HashMap<>();
        registers.forEach(register -> register.aliases().forEach(alias -> names.put(alias, register.name())));
        List<Span> spans = split(line);
        List<Clause> clauses =
                of(spans.stream().map(span -> plain(span.text(), names)).toList(), word);
        Map<Span, Set<Field>> fields = new LinkedHashMap<>();
        for (int i = 0; i < spans.size(); i++) {
            fields.put(spans.get(i), clauses.get(i).fields());
        }
        return fields;
    }

    /** The stretches between a word's commas, as the assembler's lexer finds them. */
    private static List<Span> split(Span word) {
        String text = word.text();
        List<Span> clauses = new ArrayList<>();
        boolean starts = true;
        for (Token token : Editor.highlight(Language.MICROCODE, text)) {
            if (token.kind() == Kind.COMMENT || text.startsWith(",", token.start())) {
                starts = true;
                continue;
            }
            Span span = new Span(
                    word.file(),
                    word.line(),
                    word.column() + token.start(),
                    word.column() + token.end(),
                    word.lineText());
            clauses.add(starts ? span : clauses.remove(clauses.size() - 1).to(span));
            starts = false;
        }
        return clauses;
    }

    /** A clause with its first name and its spaces as the disassembler writes them. */
    private static String plain(String text, Map<String, String> names) {
        String spaced =
                text.replaceFirst("\\s*(<<=|>>=|(?<![=!])=(?!=))\\s*", " $1 ").replaceAll("\\s+", " ");
        return Pattern.compile("\\w+")
                .matcher(spaced)
                .replaceFirst(name -> names.getOrDefault(name.group(), name.group()))
                .toLowerCase(Locale.ROOT)
                .replace('_', '-');
    }

    private static List<Clause> of(List<String> texts, Instruction word) {
        boolean foldsA = word.latchesA() && texts.stream().noneMatch(text -> text.startsWith("a = "));
        boolean foldsB = word.latchesB() && texts.stream().noneMatch(text -> text.startsWith("b = "));
        // Where both buses have one destination, as with two reads into null, the A bus is written first.
        boolean aIsFree = word.aDestination() != Operand.NULL || word.hasLiteral() || word.aSource() != Operand.NULL;
        List<Clause> clauses = new ArrayList<>();
        for (String text : texts) {
            Set<Field> fields = EnumSet.noneOf(Field.class);
            if (text.startsWith("alu = ")) {
                fields.addAll(List.of(Field.ALUOP, Field.ALUC, Field.FLAGS));
                if (foldsA) {
                    fields.addAll(A_SOURCE);
                    fields.add(Field.ALUSS);
                }
                if (foldsB) {
                    fields.addAll(List.of(Field.BSRC, Field.ALUSS));
                }
            } else if (text.startsWith("a = ") || text.startsWith("b = ")) {
                fields.addAll(text.startsWith("a") ? A_SOURCE : List.of(Field.BSRC));
                fields.add(Field.ALUSS);
            } else if (text.startsWith("shift = ")) {
                fields.addAll(A_SOURCE);
                fields.addAll(List.of(Field.ADST, Field.BSRC));
            } else if (aIsFree && writes(text, word.aDestination()) && !text.endsWith(" via b")) {
                fields.addAll(A_SOURCE);
                fields.add(Field.ADST);
                aIsFree = false;
            } else if (writes(text, word.bDestination())) {
                fields.addAll(List.of(Field.BSRC, Field.BDST));
            } else {
                control(text, word, fields);
            }
            if (text.contains("swap(")) {
                fields.add(Field.SHFT);
            }
            if (!word.hasLiteral()) {
                fields.remove(Field.LIT);
            }
            clauses.add(new Clause(text, fields));
        }
        return clauses;
    }

    private static boolean writes(String text, Operand destination) {
        return (text + " ").startsWith(destination.spelling() + " ");
    }

    /** Adds the fields of a clause that moves nothing over a bus. */
    private static void control(String text, Instruction word, Set<Field> fields) {
        if (text.startsWith("if ")) {
            fields.addAll(List.of(Field.CFSEL, Field.NADDR));
            if (word.condition() == Condition.COUNTER_ZERO) {
                fields.add(Field.LC);
            }
            return;
        }
        fields.addAll(
                switch (text.startsWith("goto ") ? "halt" : text) {
                    case "halt", "nop" -> List.of(Field.NADDR);
                    case "cnt--", "cnt2--" -> List.of(Field.CNT, Field.LC);
                    case "use cnt2" -> List.of(Field.LC);
                    case "r0 <<= 1", "r0 >>= 1" -> List.of(Field.SHFT);
                    case "keep cc" -> List.of(word.keepsFlags() ? Field.FLAGS : Field.ALUOP);
                    case "int" -> List.of(word.interruptBit() ? Field.INT : Field.ALUOP);
                    case "prof" -> List.of(Field.ALUOP);
                    default -> List.of();
                });
    }
}
