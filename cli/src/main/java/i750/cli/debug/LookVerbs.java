package i750.cli.debug;

import i750.debugger.session.Assignment;
import i750.debugger.session.CallFrame;
import i750.debugger.session.DebugException;
import i750.debugger.session.Debugger;
import i750.debugger.session.ExplainedStep;
import i750.debugger.session.FrameScope;
import i750.debugger.session.SourceValue;
import i750.debugger.trace.ProfileText;
import i750.isa.Numbers;
import java.util.List;
import java.util.Optional;

/** The commands that show and change values. */
final class LookVerbs {
    private static final long PROFILED = 10_000_000;
    private static final int USUAL_STEPS = 16;

    static final List<Verb> ALL = List.of(
            new Verb(
                    "print p",
                    "[/x|/d|/t] EXPRESSION",
                    "Shows a value. A letter asks for hex, signed decimal or binary alone.",
                    (console, rest) -> console.print(console.ask(debugger -> value(debugger, console.frame, rest)))),
            new Verb("set", "PLACE = EXPRESSION", "Changes a variable, register, flag or memory cell.", LookVerbs::set),
            new Verb(
                    "x",
                    "[/N][b|h|w|i] ADDRESS",
                    "Shows memory. It takes N bytes, 16-bit or 32-bit words from the bus, or instructions. From a data"
                            + " label, a C pointer or array, or `dram[A]` it shows data RAM. `d` shows signed decimal, and `u` unsigned.",
                    Examine::show),
            new Verb("display", "[EXPRESSION]", "Shows a value at every stop.", (console, rest) -> {
                if (rest.isEmpty()) {
                    console.showPlace();
                } else {
                    console.print((console.displays.size() + 1) + ": "
                            + console.ask(debugger -> value(debugger, console.frame, rest)));
                    console.displays.add(rest);
                }
            }),
            new Verb("undisplay", "[N]", "Stops showing the Nth, or all.", (console, rest) -> {
                if (rest.isEmpty()) {
                    console.displays.clear();
                } else {
                    console.displays.remove((int) Arguments.count(console, rest, 1, console.displays.size()) - 1);
                }
            }),
            new Verb("info i", "WHAT", "Shows registers, breakpoints and more. WHAT is " + Info.SUMMARY, Info::show),
            new Verb("explain", "[next]", "Explains the last step, or what the next word will do.", LookVerbs::explain),
            new Verb("history", "[N]", "Lists the last N steps with their buses.", (console, rest) -> {
                int count = (int) Arguments.count(console, rest, USUAL_STEPS, Debugger.MOST_STEPS);
                console.print("     cycle  word   A     B");
                console.ask(debugger -> debugger.recent(count)).forEach(step -> console.print(ConsoleTexts.row(step)));
            }),
            new Verb(
                    "backtrace bt where",
                    "",
                    "Shows the calls under way: macros, functions and subroutines, and the script's command.",
                    (console, rest) -> {
                        List<CallFrame> frames = console.ask(Debugger::frames);
                        for (int i = 0; i < frames.size(); i++) {
                            console.print("#" + i + "  " + ConsoleTexts.frame(frames.get(i)));
                        }
                    }),
            new Verb(
                    "frame",
                    "[N]",
                    "Chooses the frame whose variables are shown, until the next move.",
                    (console, rest) -> select(
                            console,
                            rest.isEmpty() ? console.frame : console.ask(debugger -> debugger.evaluate(rest)))),
            new Verb(
                    "up",
                    "",
                    "Chooses the frame that called this one.",
                    (console, rest) -> select(console, console.frame + 1L)),
            new Verb(
                    "down",
                    "",
                    "Chooses the frame that this one called.",
                    (console, rest) -> select(console, console.frame - 1L)),
            new Verb(
                    "list l",
                    "[LOCATION]",
                    "Shows the source around a place, or goes on.",
                    true,
                    (console, rest) -> console.with(debugger -> console.listing.list(debugger, rest))),
            new Verb(
                    "disassemble disas",
                    "[ADDRESS][, N]",
                    "Shows microcode RAM.",
                    (console, rest) -> console.with(debugger -> console.listing.disassemble(debugger, rest))),
            new Verb(
                    "profile",
                    "[CYCLES]",
                    "Profiles the last CYCLES of this case. The default is ten million.",
                    (console, rest) -> {
                        long cycles = Arguments.count(console, rest, PROFILED, Long.MAX_VALUE);
                        console.print(ProfileText.of(console.ask(debugger -> debugger.profile(cycles)))
                                .stripTrailing());
                    }));

    private LookVerbs() {}

    /** {@code [/LETTER] EXPRESSION} with its value. */
    static String value(Debugger debugger, int frame, String text) {
        Formatted call = Formatted.of(text);
        String expression = call.expression();
        FrameScope scope = debugger.scope(frame, call.letters().equals("x"));
        Optional<SourceValue> inC = call.letters().matches("x?") ? scope.whole(expression) : Optional.empty();
        if (inC.isPresent()) {
            return ConsoleTexts.variable(inC.get());
        }
        long value = scope.number(expression);
        String hex = value < 0 ? "-" + Numbers.wide(-value, 16) : Numbers.wide(value, 16);
        return expression + " = "
                + switch (call.letters()) {
                    case "" -> hex + " (" + value + ")";
                    case "x" -> hex;
                    case "u" -> Long.toString(value);
                    case "d" -> Long.toString(value >> 16 == 0 ? (short) value : value);
                    case "t" -> "0b" + Long.toBinaryString(value);
                    default -> throw new DebugException("the formats are /x, /d, /u and /t");
                };
    }

    private static void select(Console console, long number) {
        List<CallFrame> frames = console.ask(Debugger::frames);
        if (number < 0 || number >= frames.size()) {
            throw new DebugException("the frames are 0 to " + (frames.size() - 1));
        }
        console.frame = (int) number;
        CallFrame frame = frames.get(console.frame);
        console.print("#" + number + "  " + ConsoleTexts.frame(frame));
        Optional.ofNullable(frame.line())
                .ifPresent(line -> console.print(ConsoleTexts.sourceLine(line.line(), line.lineText(), number == 0)));
    }

    private static void set(Console console, String text) {
        Assignment parts = Assignment.parse(text.replaceFirst("^var(iable)?\\s+(?!=)", ""))
                .orElseThrow(() -> new DebugException("write: set PLACE = EXPRESSION"));
        console.with(debugger -> {
            boolean inPast = debugger.status().now().isBefore(debugger.status().latest());
            String done = debugger.scope(console.frame, false)
                    .assign(parts.place(), parts.expression())
                    .map(ConsoleTexts::variable)
                    .orElseGet(() -> {
                        long value = debugger.assign(parts.place(), parts.expression());
                        return parts.place() + " = " + Numbers.wide(value, 16) + " (" + value + ")";
                    });
            console.print(done + (inPast ? "; the future is dropped" : ""));
        });
    }

    private static void explain(Console console, String text) {
        if (!text.isEmpty() && !text.equals("next")) {
            throw new DebugException("write: explain, or explain next");
        }
        Optional<ExplainedStep> step =
                console.ask(debugger -> text.isEmpty() ? debugger.lastStep() : debugger.nextStep());
        console.print(
                step.map(ConsoleTexts::title).orElse(text.isEmpty() ? "Nothing has run yet." : "No word runs next."));
        step.ifPresent(found -> ConsoleTexts.effects(found).forEach(console::print));
    }
}
