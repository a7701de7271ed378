package i750.debugger.session;

import i750.host.script.OverlayPresence;
import i750.isa.image.DebugInfo;
import org.jspecify.annotations.Nullable;

/** A symbol, with the overlay that it stands in or names; null if there is none. */
public record ProgramSymbol(
        DebugInfo.Symbol symbol, @Nullable Overlay overlay) {
    /** An overlay, as it is at the present moment. */
    public record Overlay(String name, OverlayPresence.Presence presence) {}
}
