package i750.ide.model;

import i750.simulator.debug.Debugger;
import i750.simulator.debug.Frame;
import i750.simulator.debug.Status;
import java.util.List;

/**
 * Where the session stands.
 *
 * @param frames innermost first; never empty
 */
public record Position(Status status, List<Frame> frames) {
    static Position of(Debugger debugger) {
        return new Position(debugger.status(), debugger.frames());
    }
}
