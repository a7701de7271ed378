package i750.cli.debug;

import i750.cli.debug.Console.Point;
import i750.simulator.debug.Breakpoint;
import i750.simulator.debug.Breakpoint.Request;
import i750.simulator.debug.DebugException;
import i750.simulator.debug.Debugger;
import i750.simulator.debug.Trigger;
import i750.simulator.trace.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The commands that set and change breakpoints. */
final class BreakVerbs {
    static final Map<String, Trigger.Event> EVENTS = new TreeMap<>(Map.of(
            "int",
            Trigger.Event.INTERRUPT,
            "unanswered",
            Trigger.Event.UNANSWERED,
            "fault",
            Trigger.Event.DEVICE_FAULT));

    static final List<Verb> ALL = List.of(
            new Verb(
                    "break b",
                    "[LOCATION] [if CONDITION]",
                    "Stops at a line, label or address.",
                    (console, rest) -> add(console, rest, false, Arguments::location)),
            new Verb(
                    "tbreak tb",
                    "[LOCATION] [if CONDITION]",
                    "The same, once.",
                    (console, rest) -> add(console, rest, true, Arguments::location)),
            new Verb(
                    "log dprintf",
                    "LOCATION MESSAGE",
                    "Prints a message there and runs on. `{EXPRESSION}` in it is worked out.",
                    BreakVerbs::log),
            watching("watch", false, true, "Stops after any master writes there."),
            watching("rwatch", true, false, "Stops after any master reads there."),
            watching("awatch", true, true, "Stops after a read or a write."),
            new Verb(
                    "catch",
                    "int|unanswered|fault [if CONDITION]",
                    "Stops after an `int`, an unanswered access or a device fault.",
                    (console, rest) -> add(
                            console,
                            rest,
                            false,
                            (debugger, name) -> Optional.ofNullable(EVENTS.get(name))
                                    .orElseThrow(() ->
                                            new DebugException("write: catch int, catch unanswered or catch fault")))),
            new Verb(
                    "condition",
                    "N [CONDITION]",
                    "Sets breakpoint N's condition, or takes it away.",
                    (console, rest) -> {
                        String text = Arguments.split(rest).get(1);
                        change(console, rest, old -> new Request(old.trigger(), text, old.hitCount(), old.log()));
                    }),
            new Verb(
                    "hits",
                    "N [COUNT]",
                    "Stops only at some hits: `5`, `>= 5`, or `% 5` for every fifth.",
                    (console, rest) -> {
                        String text = Arguments.split(rest).get(1);
                        change(console, rest, old -> new Request(old.trigger(), old.condition(), text, old.log()));
                    }),
            new Verb("ignore", "N COUNT", "Lets the next COUNT hits pass.", (console, rest) -> {
                long count = console.ask(
                        debugger -> debugger.evaluate(Arguments.split(rest).get(1)));
                long last =
                        hits(console, ids(console, Arguments.split(rest).get(0)).get(0)) + count;
                change(console, rest, old -> new Request(old.trigger(), old.condition(), "> " + last, old.log()));
            }),
            new Verb(
                    "delete d",
                    "[N...]",
                    "Removes these breakpoints, or all.",
                    (console, rest) -> ids(console, rest).forEach(id -> {
                        enable(console, id, false);
                        console.points.remove(id);
                    })),
            new Verb(
                    "disable",
                    "[N...]",
                    "Sets them aside.",
                    (console, rest) -> ids(console, rest).forEach(id -> enable(console, id, false))),
            new Verb(
                    "enable",
                    "[N...]",
                    "Brings them back.",
                    (console, rest) -> ids(console, rest).forEach(id -> enable(console, id, true))));

    private BreakVerbs() {}

    static void list(Console console) {
        List<Breakpoint> set = console.ask(Debugger::breakpoints);
        console.points.forEach((id, point) -> {
            Optional<Breakpoint> standing =
                    set.stream().filter(found -> found.id() == id).findFirst();
            console.print(describe(id, point.request(), standing)
                    + standing.map(found -> "; hits: " + found.hits()).orElse("; disabled"));
        });
        if (console.points.isEmpty()) {
            console.print("There are no breakpoints.");
        }
    }

    private static Verb watching(String name, boolean reads, boolean writes, String doc) {
        return new Verb(
                name,
                "PLACE [if CONDITION]",
                doc,
                (console, rest) -> add(
                        console,
                        rest,
                        false,
                        (debugger, place) -> new Trigger.Watch(debugger.place(place), reads, writes)));
    }

    private static void add(
            Console console, String text, boolean temporary, BiFunction<Debugger, String, Trigger> trigger) {
        String[] parts = text.split("(^|\\s+)if\\b", 2);
        if (parts.length > 1 && parts[1].isBlank()) {
            throw new DebugException("a condition is missing after `if`");
        }
        Trigger found = console.ask(debugger -> trigger.apply(debugger, parts[0]));
        Request request = new Request(found, parts.length > 1 ? parts[1].strip() : "", "", "");
        put(console, console.nextPoint(), new Point(request, true, temporary));
    }

    private static void log(Console console, String text) {
        String[] parts = text.split("[\\s,]+", 2);
        if (parts.length < 2 || Arguments.unquoted(parts[1]).isEmpty()) {
            throw new DebugException("write: log LOCATION MESSAGE");
        }
        Trigger found = console.ask(debugger -> Arguments.location(debugger, parts[0]));
        put(
                console,
                console.nextPoint(),
                new Point(new Request(found, "", "", Arguments.unquoted(parts[1])), true, false));
    }

    private static void change(Console console, String text, UnaryOperator<Request> change) {
        int id = ids(console, Arguments.split(text).get(0)).get(0);
        Point old = point(console, id);
        put(console, id, new Point(change.apply(old.request()), old.enabled(), old.temporary()));
    }

    private static void put(Console console, int id, Point point) {
        Breakpoint set = console.ask(debugger -> debugger.put(id, point.request()));
        if (!point.enabled()) {
            console.with(debugger -> debugger.remove(id));
        }
        console.keep(id, point);
        console.print(describe(id, point.request(), Optional.of(set)));
    }

    private static void enable(Console console, int id, boolean enabled) {
        Point point = point(console, id);
        if (enabled) {
            console.ask(debugger -> debugger.put(id, point.request()));
        } else if (point.enabled()) {
            console.with(debugger -> debugger.remove(id));
        }
        console.keep(id, new Point(point.request(), enabled, point.temporary()));
    }

    private static long hits(Console console, int id) {
        return console.ask(Debugger::breakpoints).stream()
                .filter(point -> point.id() == id)
                .mapToLong(Breakpoint::hits)
                .sum();
    }

    private static Point point(Console console, int id) {
        return Optional.ofNullable(console.points.get(id)).orElseThrow();
    }

    private static List<Integer> ids(Console console, String text) {
        if (text.isEmpty()) {
            return List.copyOf(console.points.keySet());
        }
        return Arrays.stream(text.split("[\\s,]+", -1))
                .map(word -> {
                    if (!word.matches("\\d{1,9}") || !console.points.containsKey(Integer.valueOf(word))) {
                        throw new DebugException("there is no breakpoint " + word);
                    }
                    return Integer.valueOf(word);
                })
                .distinct()
                .toList();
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
            String line =
                    set.map(Breakpoint::line).map(Texts::at).orElse(words.isEmpty() ? asked(request.trigger()) : "");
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
