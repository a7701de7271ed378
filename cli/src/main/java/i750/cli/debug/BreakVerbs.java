package i750.cli.debug;

import i750.debugger.session.Breakpoint.Request;
import i750.debugger.session.DebugException;
import i750.debugger.session.Debugger;
import i750.debugger.session.Trigger;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ObjIntConsumer;

/** The commands that set and change breakpoints. */
final class BreakVerbs {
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
                    (console, rest) -> add(console, rest, false, (debugger, name) -> event(name))),
            new Verb(
                    "condition",
                    "N [CONDITION]",
                    "Sets breakpoint N's condition, or takes it away.",
                    BreakVerbs::condition),
            new Verb(
                    "hits",
                    "N [COUNT]",
                    "Stops only at some hits: `5`, `>= 5`, or `% 5` for every fifth.",
                    BreakVerbs::hits),
            new Verb("ignore", "N COUNT", "Lets the next COUNT hits pass.", BreakVerbs::ignore),
            forEach("delete d", "Removes these breakpoints, or all.", Points::delete),
            forEach("disable", "Sets them aside.", (points, id) -> points.enable(id, false)),
            forEach("enable", "Brings them back.", (points, id) -> points.enable(id, true)));

    private BreakVerbs() {}

    private static Verb forEach(String names, String doc, ObjIntConsumer<Points> action) {
        return new Verb(
                names,
                "[N...]",
                doc,
                (console, rest) -> console.points.ids(rest).forEach(id -> action.accept(console.points, id)));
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
        console.points.add(request, temporary);
    }

    private static void log(Console console, String text) {
        String[] parts = text.split("[\\s,]+", 2);
        if (parts.length < 2 || Arguments.unquoted(parts[1]).isEmpty()) {
            throw new DebugException("write: log LOCATION MESSAGE");
        }
        Trigger found = console.ask(debugger -> Arguments.location(debugger, parts[0]));
        console.points.add(new Request(found, "", "", Arguments.unquoted(parts[1])), false);
    }

    private static Trigger event(String name) {
        return Optional.ofNullable(Points.EVENTS.get(name))
                .orElseThrow(() -> new DebugException("write: catch int, catch unanswered or catch fault"));
    }

    private static void condition(Console console, String text) {
        String condition = Arguments.afterFirst(text);
        console.points.change(
                id(console, text), old -> new Request(old.trigger(), condition, old.hitCount(), old.log()));
    }

    private static void hits(Console console, String text) {
        setHitCount(console, id(console, text), Arguments.afterFirst(text));
    }

    private static void ignore(Console console, String text) {
        long count = console.ask(debugger -> debugger.evaluate(Arguments.afterFirst(text)));
        int id = id(console, text);
        setHitCount(console, id, "> " + (console.points.hits(id) + count));
    }

    private static void setHitCount(Console console, int id, String hitCount) {
        console.points.change(id, old -> new Request(old.trigger(), old.condition(), hitCount, old.log()));
    }

    /** The breakpoint that {@code text} starts with. */
    private static int id(Console console, String text) {
        return console.points.ids(Arguments.first(text)).get(0);
    }
}
