package i750.ide.model;

import i750.debugger.session.CallFrame;
import i750.debugger.session.Debugger;
import i750.debugger.session.Status;
import java.util.List;

/**
 * Where the session stands.
 *
 * @param frames innermost first; never empty
 */
public record Position(Status status, List<CallFrame> frames) {
    static Position of(Debugger debugger) {
        return new Position(debugger.status(), debugger.frames());
    }
}
