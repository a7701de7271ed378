package i750.cli.debug;

import i750.debugger.session.Breakpoint;
import i750.debugger.session.Breakpoint.Request;
import i750.debugger.session.DebugException;
import i750.debugger.session.Debugger;
import i750.debugger.session.Trigger;
import i750.isa.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The user's breakpoints by number. They outlast a session, which holds only the enabled ones. */
final class Points {
    /** What {@code catch} can name. */
    static final Map<String, Trigger.Event> EVENTS = new TreeMap<>(Map.of(
            "int",
            Trigger.Event.INTERRUPT,
            "unanswered",
            Trigger.Event.UNANSWERED,
            "fault",
            Trigger.Event.DEVICE_FAULT));

    private record Point(Request request, boolean enabled, boolean temporary) {}

    private final Console console;
    private final Map<Integer, Point> points = new TreeMap<>();
    private int lastId;

    Points(Console console) {
        this.console = console;
    }

    /** The numbers in {@code text}, each of which must be a breakpoint's. No text means all of them. */
    List<Integer> ids(String text) {
        if (text.isEmpty()) {
            return List.copyOf(points.keySet());
        }
        return Arrays.stream(text.split("[\\s,]+", -1))
                .map(word -> {
                    if (!word.matches("\\d{1,9}") || !points.containsKey(Integer.valueOf(word))) {
                        throw new DebugException("there is no breakpoint " + word);
                    }
                    return Integer.valueOf(word);
                })
                .distinct()
                .toList();
    }

    /** One that the session refuses takes no number. */
    void add(Request request, boolean temporary) {
        put(lastId + 1, new Point(request, true, temporary));
        lastId++;
    }

    void change(int id, UnaryOperator<Request> change) {
        Point old = get(id);
        put(id, new Point(change.apply(old.request()), old.enabled(), old.temporary()));
    }

    void enable(int id, boolean enabled) {
        Point point = get(id);
        if (enabled) {
            console.ask(debugger -> debugger.put(id, point.request()));
        } else if (point.enabled()) {
            console.with(debugger -> debugger.remove(id));
        }
        points.put(id, new Point(point.request(), enabled, point.temporary()));
    }

    void delete(int id) {
        enable(id, false);
        points.remove(id);
    }

    void deleteIfTemporary(int id) {
        if (points.containsKey(id) && get(id).temporary()) {
            delete(id);
        }
    }

    /** Gives the enabled ones to a new session, and disables those that it refuses. */
    void putBack() {
        new TreeMap<>(points).forEach((id, point) -> {
            try {
                if (point.enabled()) {
                    enable(id, true);
                }
            } catch (DebugException e) {
                points.put(id, new Point(point.request(), false, point.temporary()));
                console.print("Breakpoint " + id + " is disabled: " + e.getMessage());
            }
        });
    }

    long hits(int id) {
        return find(id, console.ask(Debugger::breakpoints))
                .map(Breakpoint::hits)
                .orElse(0L);
    }

    void list() {
        List<Breakpoint> inSession = console.ask(Debugger::breakpoints);
        points.forEach((id, point) -> {
            Optional<Breakpoint> set = find(id, inSession);
            console.print(describe(id, point.request(), set)
                    + set.map(found -> "; hits: " + found.hits()).orElse("; disabled"));
        });
        if (points.isEmpty()) {
            console.print("There are no breakpoints.");
        }
    }

    private Point get(int id) {
        return Objects.requireNonNull(points.get(id));
    }

    private static Optional<Breakpoint> find(int id, List<Breakpoint> inSession) {
        return inSession.stream().filter(set -> set.id() == id).findFirst();
    }

    /** Even a disabled one goes to the session for a moment, which checks it. */
    private void put(int id, Point point) {
        Breakpoint set = console.ask(debugger -> debugger.put(id, point.request()));
        if (!point.enabled()) {
            console.with(debugger -> debugger.remove(id));
        }
        points.put(id, point);
        console.print(describe(id, point.request(), Optional.of(set)));
    }

    private static String describe(int id, Request request, Optional<Breakpoint> set) {
        String text;
        if (request.trigger() instanceof Trigger.Watch watch) {
            String kind = !watch.reads() ? "writes" : watch.writes() ? "reads and writes" : "reads";
            text = "Watchpoint " + id + " on " + kind + " of " + watch.place().text();
        } else if (request.trigger() instanceof Trigger.Event event) {
            text = "Catchpoint " + id + " on "
                    + EVENTS.keySet().stream()
                            .filter(name -> EVENTS.get(name) == event)
                            .findFirst()
                            .orElse("");
        } else {
            String words = set.stream()
                    .flatMap(point -> point.addresses().stream())
                    .map(Numbers::word)
                    .collect(Collectors.joining(", "));
            String line = set.map(Breakpoint::line)
                    .map(ConsoleTexts::at)
                    .orElse(words.isEmpty() ? asked(request.trigger()) : "");
            text = "Breakpoint " + id + " at "
                    + (line.isEmpty() ? words : words.isEmpty() ? line : line + " (" + words + ")");
        }
        return text
                + (request.condition().isEmpty() ? "" : " if " + request.condition())
                + (request.hitCount().isEmpty() ? "" : ", at hit " + request.hitCount())
                + (request.log().isEmpty() ? "" : ", logs \"" + request.log() + "\"");
    }

    private static String asked(Trigger trigger) {
        if (trigger instanceof Trigger.Line line) {
            return line.file() + ":" + line.line();
        }
        return trigger instanceof Trigger.Label label
                ? label.name()
                : Numbers.word(((Trigger.Address) trigger).address());
    }
}
