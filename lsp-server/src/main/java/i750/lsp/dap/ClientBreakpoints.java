package i750.lsp.dap;

import i750.common.text.Span;
import i750.debugger.session.Breakpoint.Request;
import i750.debugger.session.DebugException;
import i750.debugger.session.Debugger;
import i750.debugger.session.Trigger;
import i750.isa.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.BreakpointEventArguments;
import org.eclipse.lsp4j.debug.BreakpointNotVerifiedReason;
import org.jspecify.annotations.Nullable;

/** The client's breakpoints, in the sets in which it replaces them. They outlast a session, and can come before it. */
final class ClientBreakpoints {
    // Each of these sets goes by the protocol's reason for a stop at one of its members.
    static final String FUNCTIONS = "function breakpoint";
    static final String INSTRUCTIONS = "instruction breakpoint";
    static final String DATA = "data breakpoint";
    static final String EVENTS = "exception";

    /**
     * One breakpoint as the client gave it.
     *
     * @param given the client's own description, to tell whether it has changed
     */
    record Wish(
            Object given,
            Function<Debugger, Trigger> trigger,
            @Nullable String condition,
            @Nullable String hitCount,
            @Nullable String log) {
        Wish(Object given, Function<Debugger, Trigger> trigger, @Nullable String condition, @Nullable String hitCount) {
            this(given, trigger, condition, hitCount, null);
        }
    }

    private record Entry(int id, String set, Wish wish) {}

    private final ClientPlaces places;
    private final Map<String, List<Entry>> sets = new LinkedHashMap<>();
    private int lastId;

    ClientBreakpoints(ClientPlaces places) {
        this.places = places;
    }

    /** The set for a source file. */
    static String inFile(String file) {
        return "file " + file;
    }

    /** Replaces a set. With no {@code debugger} its members wait for one. */
    synchronized Breakpoint[] replace(String set, List<Wish> wishes, @Nullable Debugger debugger) {
        List<Entry> old = new ArrayList<>(sets.getOrDefault(set, List.of()));
        List<Entry> entries = new ArrayList<>();
        for (Wish wish : wishes) {
            Entry same = old.stream()
                    .filter(entry -> entry.wish().given().equals(wish.given()))
                    .findFirst()
                    .orElseGet(() -> new Entry(++lastId, set, wish));
            old.remove(same);
            entries.add(same);
        }
        sets.put(set, entries);
        if (debugger != null) {
            debugger.breakpoints().stream()
                    .filter(point -> old.stream().anyMatch(entry -> entry.id() == point.id()))
                    .forEach(point -> debugger.remove(point.id()));
        }
        return entries.stream().map(entry -> apply(entry, debugger)).toArray(Breakpoint[]::new);
    }

    /** Sets them all in a new session, and gives the events that tell the client how they stand. */
    synchronized List<BreakpointEventArguments> applyAll(Debugger debugger) {
        List<BreakpointEventArguments> events = new ArrayList<>();
        for (List<Entry> set : sets.values()) {
            for (Entry entry : set) {
                BreakpointEventArguments event = new BreakpointEventArguments();
                event.setReason("changed");
                event.setBreakpoint(apply(entry, debugger));
                if (isKnownToClient(entry.id())) {
                    events.add(event);
                }
            }
        }
        return events;
    }

    /** An exception filter is a breakpoint of the session's, but the client is never given its id. */
    synchronized boolean isKnownToClient(int id) {
        return !holds(EVENTS, id);
    }

    /** Whether the client has a breakpoint that can stop this program. */
    boolean canStop(Debugger debugger) {
        return debugger.breakpoints().stream()
                .anyMatch(point ->
                        isKnownToClient(point.id()) && point.request().log().isEmpty());
    }

    /** The protocol's reason for a stop at this breakpoint. */
    synchronized String reason(int id) {
        return List.of(FUNCTIONS, INSTRUCTIONS).stream()
                .filter(set -> holds(set, id))
                .findFirst()
                .orElse("breakpoint");
    }

    private boolean holds(String set, int id) {
        return sets.getOrDefault(set, List.of()).stream().anyMatch(entry -> entry.id() == id);
    }

    private Breakpoint apply(Entry entry, @Nullable Debugger debugger) {
        Breakpoint shown = new Breakpoint();
        shown.setId(entry.id());
        if (debugger == null) {
            shown.setReason(BreakpointNotVerifiedReason.PENDING);
            shown.setMessage("no program is being debugged yet");
            return shown;
        }
        Wish wish = entry.wish();
        try {
            Trigger trigger = wish.trigger().apply(debugger);
            var point = debugger.put(
                    entry.id(), new Request(trigger, text(wish.condition()), text(wish.hitCount()), text(wish.log())));
            shown.setVerified(true);
            Span line = point.line();
            if (trigger instanceof Trigger.Address address && entry.set().startsWith(inFile(""))) {
                shown.setLine(places.toClient(address.address() + 1));
            } else if (line != null) {
                shown.setSource(places.source(trigger instanceof Trigger.Line asked ? asked.file() : line.file()));
                shown.setLine(places.toClient(line.line()));
            }
            point.addresses().stream().findFirst().map(Numbers::word).ifPresent(shown::setInstructionReference);
        } catch (DebugException e) {
            shown.setReason(BreakpointNotVerifiedReason.FAILED);
            shown.setMessage(e.getMessage());
        }
        return shown;
    }

    private static String text(@Nullable String text) {
        return Objects.requireNonNullElse(text, "");
    }
}
