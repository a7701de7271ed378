package i750.host.script;

import i750.common.text.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;

/** Turns a case that has {@code for} lines into one case for each combination of their values. */
final class CaseLoops {
    static final int MAX_CASES = 10_000;

    static final ScriptCommand LIST = ScriptReader.directive(
            "for NAME in ITEM...",
            "Runs the whole case once for each item, on a fresh board. NAME stands for the item where a number can,"
                    + " and `{NAME}` does in a path. Several `for` lines give every combination.");
    static final ScriptCommand RANGE = ScriptReader.directive(
            "for NAME from FIRST to LAST [step STEP]", "Likewise for a range of numbers, which includes LAST.");

    private CaseLoops() {}

    /** The cases that {@code written} stands for. {@code definitions} may give the ends of a range. */
    static List<Script.Case> expand(Script.Case written, Map<String, ScriptStatement> definitions) {
        List<Map<String, Word>> combinations = List.of(Map.of());
        List<ScriptStatement> body = written.statements().stream()
                .filter(statement -> !statement.is("for"))
                .toList();
        for (ScriptStatement loop : written.statements()) {
            if (loop.is("for")) {
                combinations = combine(combinations, loop, definitions);
            }
        }
        if ((long) combinations.size() * body.size() > ScriptReader.MAX_WORDS) {
            throw new InputException(written.span(), "this case's `for` lines make more than 500,000 commands");
        }
        return combinations.stream()
                .map(values -> new Script.Case(
                        written.title(),
                        written.span(),
                        body.stream()
                                .map(statement -> withPaths(statement, values))
                                .toList(),
                        values))
                .toList();
    }

    private static List<Map<String, Word>> combine(
            List<Map<String, Word>> outer, ScriptStatement loop, Map<String, ScriptStatement> definitions) {
        Word name = loop.word("NAME");
        ScriptReader.checkName(name);
        if (definitions.containsKey(name.text()) || outer.get(0).containsKey(name.text())) {
            throw name.error(name.text() + " already has a value");
        }
        List<Word> items = loop.has("in") ? loop.words("ITEM") : range(loop, definitions);
        if ((long) outer.size() * items.size() > MAX_CASES) {
            throw name.error("`for` makes at most 10,000 cases of one");
        }
        Set<String> seen = new HashSet<>();
        for (Word item : items) {
            if (item.text().endsWith(",")) {
                throw item.error("separate items with spaces, not commas");
            }
            if (!seen.add(item.text())) {
                throw item.error("this item is in the list already");
            }
        }
        List<Map<String, Word>> all = new ArrayList<>();
        for (Map<String, Word> values : outer) {
            for (Word item : items) {
                Map<String, Word> more = new LinkedHashMap<>(values);
                more.put(name.text(), item);
                all.add(more);
            }
        }
        return all;
    }

    /** It stops just past the limit on cases. */
    private static List<Word> range(ScriptStatement loop, Map<String, ScriptStatement> definitions) {
        long first = bound(loop.word("FIRST"), definitions);
        long last = bound(loop.word("LAST"), definitions);
        long step = loop.has("STEP") ? bound(loop.word("STEP"), definitions) : 1;
        if (step == 0 || (first != last && (first < last) != (step > 0))) {
            throw loop.word("LAST").error("steps of " + step + " do not lead from " + first + " to " + last);
        }
        return LongStream.rangeClosed(0, Math.min(MAX_CASES, (last - first) / step))
                .mapToObj(i -> new Word(
                        Long.toString(first + i * step), loop.word("NAME").span()))
                .toList();
    }

    private static long bound(Word word, Map<String, ScriptStatement> definitions) {
        ScriptStatement definition = definitions.get(word.text());
        Word number = definition == null ? word : definition.word("VALUE");
        if (ScriptLiterals.isName(number) || ScriptLiterals.isExpression(number)) {
            throw word.error("a range is known before anything runs, so this must be a number or a `define` of one");
        }
        long value = ScriptLiterals.number(number);
        if (ScriptLiterals.fit(value, 48).isEmpty()) {
            throw word.error("a range's numbers have at most 48 bits");
        }
        return value;
    }

    private static ScriptStatement withPaths(ScriptStatement statement, Map<String, Word> values) {
        if (values.isEmpty()
                || (statement.inputs().isEmpty() && statement.outputs().isEmpty())) {
            return statement;
        }
        Map<String, List<Word>> arguments = new HashMap<>(statement.arguments());
        for (String key : ScriptStatement.PATHS) {
            arguments.computeIfPresent(
                    key,
                    (unused, words) ->
                            words.stream().map(word -> filled(word, values)).toList());
        }
        return new ScriptStatement(statement.command(), statement.span(), arguments);
    }

    private static Word filled(Word path, Map<String, Word> values) {
        String text = path.text();
        for (Map.Entry<String, Word> value : values.entrySet()) {
            text = text.replace("{" + value.getKey() + "}", value.getValue().text());
        }
        Word word = new Word(text, path.span());
        ScriptLiterals.path(word);
        return word;
    }
}
