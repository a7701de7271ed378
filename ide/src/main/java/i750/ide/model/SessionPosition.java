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
public record SessionPosition(Status status, List<CallFrame> frames) {
    static SessionPosition of(Debugger debugger) {
        return new SessionPosition(debugger.status(), debugger.frames());
    }
}
