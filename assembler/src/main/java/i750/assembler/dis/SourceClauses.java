package i750.assembler.dis;

import i750.assembler.syntax.Clause;
import i750.assembler.syntax.Expr;
import i750.assembler.syntax.LineParser;
import i750.assembler.syntax.Statement;
import i750.common.text.Span;
import i750.isa.Field;
import i750.isa.Instruction;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Ties the clauses of a line, as its author wrote them, to the fields of its word. */
public final class SourceClauses {
    private SourceClauses() {}

    /**
     * The fields that each clause on the line of {@code place} sets in {@code word}. A clause whose destination is a
     * macro's parameter has none.
     *
     * @param registers the register that each {@code .reg} name stands for
     */
    public static Map<Span, Set<Field>> of(Span place, Instruction word, Map<String, String> registers) {
        Statement statement = new LineParser()
                .line(place.file(), place.line(), place.lineText())
                .statement();
        List<Clause> written = statement instanceof Statement.Instruction line ? line.clauses() : List.of();
        List<String> subjects =
                written.stream().map(clause -> subject(clause, registers)).toList();
        List<WordClause> open = new ArrayList<>(new Spellings(word, "").naming(subjects));
        open.add(Spellings.jump(word, ""));
        Map<Span, Set<Field>> fields = new LinkedHashMap<>();
        for (int i = 0; i < written.size(); i++) {
            int match = open.stream().map(WordClause::subject).toList().indexOf(subjects.get(i));
            fields.put(
                    written.get(i).span(),
                    match < 0 ? Set.of() : open.remove(match).fields());
        }
        return fields;
    }

    private static String subject(Clause clause, Map<String, String> registers) {
        if (!(clause instanceof Clause.Action action)) {
            return clause instanceof Clause.Option option ? option.word() : WordClause.JUMP;
        }
        if (action.value() != null && !action.sign().equals("=")) {
            return WordClause.SHIFT_R0;
        }
        String place = spelling(action.place(), registers);
        return place.equals("halt") || place.equals("nop") ? WordClause.JUMP : place;
    }

    private static String spelling(Expr place, Map<String, String> registers) {
        if (place instanceof Expr.Access access) {
            return access.prefix() + spelling(access.base(), registers) + access.suffix();
        }
        return place instanceof Expr.Word reserved
                ? reserved.word().spelling()
                : registers.getOrDefault(place.span().text(), "");
    }
}
