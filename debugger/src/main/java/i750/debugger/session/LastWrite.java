package i750.debugger.session;

import i750.common.text.Span;
import i750.debugger.history.Moment;
import java.util.List;

/**
 * The answer to "who last wrote this?".
 *
 * @param moment the moment just before the write
 * @param text who wrote what
 * @param frames where the run was then
 */
public record LastWrite(Moment moment, String text, List<CallFrame> frames) {
    /** What to say when there is none. */
    public static final String NOBODY = "nothing has written it in this case, as far as history goes";

    /** The text, with the cycle and the line. */
    public String describe() {
        Span line = frames.get(0).line();
        return "cycle " + moment.cycle() + ": " + text
                + (line == null
                        ? ""
                        : "\n   " + line.file() + ":" + line.line() + "  "
                                + line.lineText().strip());
    }
}
