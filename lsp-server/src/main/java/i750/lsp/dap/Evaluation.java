package i750.lsp.dap;

import i750.debugger.session.Assignment;
import i750.debugger.session.Debugger;
import i750.debugger.session.FrameScope;
import i750.debugger.session.LastWrite;
import i750.debugger.session.SourceValue;
import i750.simulator.bus.Bus;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.debug.CompletionItem;
import org.eclipse.lsp4j.debug.CompletionsArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.Variable;

/** Expressions from the client. Its console also takes {@code NAME = VALUE} and {@code who PLACE}. */
final class Evaluation {
    private static final Pattern WHO = Pattern.compile("\\s*who\\s+([\\w*].*)");

    /** Where a name can start: not within a word, and at a star only where that does not multiply. */
    private static final Pattern NAME_START = Pattern.compile("(?<![\\w@])(?!\\*)|(?<![\\w)\\]]\\h{0,9})(?=\\*)");

    private static final int LONGEST_NAME = 256;

    private Evaluation() {}

    static boolean assigns(String text, boolean console) {
        return console && Assignment.parse(text).isPresent();
    }

    static EvaluateResponse evaluate(
            Debugger debugger, Scopes scopes, EvaluateArguments request, boolean console, Radix radix) {
        String text = request.getExpression();
        EvaluateResponse response = new EvaluateResponse();
        Matcher who = WHO.matcher(text);
        if (console && who.matches()) {
            response.setResult(debugger.whoWrote(debugger.place(who.group(1)))
                    .map(LastWrite::describe)
                    .orElse(LastWrite.NOBODY));
            return response;
        }
        int frame = request.getFrameId() == null ? 0 : request.getFrameId() - 1;
        FrameScope scope = debugger.scope(frame, radix.hexInSource());
        Optional<Assignment> assigned = Assignment.parse(text).filter(unused -> console);
        Optional<SourceValue> inC = assigned.isPresent()
                ? scope.assign(assigned.get().place(), assigned.get().expression())
                : scope.value(text);
        if (inC.isPresent()) {
            Variable shown = scopes.variable(inC.get(), frame);
            response.setResult(shown.getValue());
            response.setType(shown.getType());
            response.setVariablesReference(shown.getVariablesReference());
            response.setMemoryReference(shown.getMemoryReference());
            return response;
        }
        long value = assigned.map(assignment -> debugger.assign(assignment.place(), assignment.expression()))
                .orElseGet(() -> scope.number(text));
        response.setResult(Scopes.show(value, Scopes.WORD_BITS, radix.hexInMachine()));
        response.setType(Long.toString(value));
        if (value >= 0 && value <= Bus.ADDRESS_MASK) {
            response.setMemoryReference(MemoryRequests.reference(debugger.spaceOf(text), (int) value));
        }
        return response;
    }

    /** The names that go on from the longest stretch before the cursor that any does, such as {@code in1-l}. */
    static CompletionItem[] complete(Debugger debugger, CompletionsArguments request, ClientPlaces places) {
        String line = request.getText()
                .lines()
                .skip(request.getLine() == null ? 0 : Math.max(0, places.fromClient(request.getLine()) - 1))
                .findFirst()
                .orElse("");
        int end = Math.max(0, Math.min(request.getColumn() - places.firstColumn(), line.length()));
        List<String> names = debugger.names();
        Matcher starts = NAME_START.matcher(line.substring(0, end));
        for (int from = Math.max(0, end - LONGEST_NAME); from <= end && starts.find(from); from = starts.start() + 1) {
            int start = starts.start();
            String typed = plain(line.substring(start, end));
            CompletionItem[] found = names.stream()
                    .filter(name -> plain(name).startsWith(typed))
                    .map(name -> {
                        CompletionItem item = new CompletionItem();
                        item.setLabel(name);
                        // VS Code counts a start from 0 whatever it has declared, and needs only the length.
                        item.setStart(places.isVsCode() ? null : start + places.firstColumn());
                        item.setLength(end - start);
                        return item;
                    })
                    .toArray(CompletionItem[]::new);
            if (found.length > 0) {
                return found;
            }
        }
        return new CompletionItem[0];
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
