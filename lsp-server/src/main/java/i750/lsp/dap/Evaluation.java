package i750.lsp.dap;

import i750.debugger.session.Assignment;
import i750.debugger.session.Debugger;
import i750.debugger.session.LastWrite;
import i750.simulator.bus.Bus;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.debug.CompletionItem;
import org.eclipse.lsp4j.debug.EvaluateResponse;

/** Expressions from the client. Its console also takes {@code NAME = VALUE} and {@code who PLACE}. */
final class Evaluation {
    private static final Pattern WHO = Pattern.compile("\\s*who\\s+([\\w*].*)");
    private static final Pattern LAST_NAME = Pattern.compile("[\\w@*]*$");

    /** How far back {@link #LAST_NAME} is tried, as its cost grows with the square of that. */
    private static final int LONGEST_NAME = 256;

    private Evaluation() {}

    static boolean assigns(String text, boolean console) {
        return console && Assignment.parse(text).isPresent();
    }

    static EvaluateResponse evaluate(Debugger debugger, String text, boolean console, boolean hex) {
        EvaluateResponse response = new EvaluateResponse();
        Matcher who = WHO.matcher(text);
        if (console && who.matches()) {
            response.setResult(debugger.whoWrote(debugger.place(who.group(1)))
                    .map(LastWrite::describe)
                    .orElse(LastWrite.NOBODY));
            return response;
        }
        long value = Assignment.parse(text)
                .filter(unused -> console)
                .map(assignment -> debugger.assign(assignment.place(), assignment.expression()))
                .orElseGet(() -> debugger.evaluate(text));
        response.setResult(Scopes.show(value, Scopes.WORD_BITS, hex));
        response.setType(Long.toString(value));
        if (value >= 0 && value <= Bus.ADDRESS_MASK) {

            response.setMemoryReference(MemoryRequests.reference(debugger.spaceOf(text), (int) value));
        }
        return response;
    }

    /** The names that start with the word before {@code column}, which counts from 0. */
    static CompletionItem[] complete(Debugger debugger, String text, int column) {
        int end = Math.max(0, Math.min(column, text.length()));
        Matcher last = LAST_NAME.matcher(text.substring(Math.max(0, end - LONGEST_NAME), end));
        String start = last.find() ? last.group().toLowerCase(Locale.ROOT) : "";
        return debugger.names().stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).startsWith(start))
                .map(name -> {
                    CompletionItem item = new CompletionItem();
                    item.setLabel(name);
                    return item;
                })
                .toArray(CompletionItem[]::new);
    }
}
