package i750.debugger.session;

import i750.common.text.Span;
import i750.debugger.history.Moment;
import i750.host.script.Script;
import i750.host.script.ScriptStatement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Says where the run is. */
final class CallFrames {
    /** The depth at which every macro call is open. */
    static final int ALL_OPEN = Integer.MAX_VALUE;

    private CallFrames() {}

    /** The frames, innermost first, with at most {@code depth} macros open. */
    static List<CallFrame> of(Context context, int depth) {
        Moment now = context.now();
        List<CallFrame> frames = new ArrayList<>();
        if (showsMicrocode(context)) {
            Activation.all(context, depth).forEach(frame -> frames.add(frame.shown(context)));
        }
        if (context.subject.scriptShown()) {
            frames.add(script(context, now.test()));
        }
        return List.copyOf(frames);
    }

    static boolean showsMicrocode(Context context) {
        Moment now = context.now();
        boolean faulted =
                now.phase() == Moment.Phase.FAILED && context.debuggee.run().isWaiting();
        return now.inMicrocode() || faulted || !context.subject.scriptShown();
    }

    /** Between two cases it is the next one's first line, and at the very end the last command. */
    private static CallFrame script(Context context, int test) {
        List<Script.Case> cases = context.subject.cases();
        Script.Case chosen = cases.get(test);
        Optional<ScriptStatement> statement = context.debuggee.statement();
        if (statement.isPresent()) {
            return new CallFrame(title(chosen), statement.get().span(), -1);
        }
        List<ScriptStatement> statements = chosen.statements();
        Span last = statements.isEmpty()
                ? chosen.span()
                : statements.get(statements.size() - 1).span();
        return new CallFrame(
                "end of " + title(chosen),
                test + 1 < cases.size() ? cases.get(test + 1).span() : last,
                -1);
    }

    private static String title(Script.Case chosen) {
        return chosen.name().isEmpty() ? "script" : "test " + chosen.name();
    }
}
