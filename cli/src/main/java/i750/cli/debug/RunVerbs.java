package i750.cli.debug;

import i750.debugger.session.DebugException;
import i750.debugger.session.Debugger;
import i750.debugger.session.LastWrite;
import i750.debugger.session.Motion;
import i750.debugger.session.Motion.Plain;
import i750.debugger.session.Status;
import i750.simulator.clock.Clock;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The commands that move through time. */
final class RunVerbs {
    private static final Pattern PIXEL = Pattern.compile("pixel\\s+([^\\s,]+)[\\s,]+([^\\s,]+)(?:\\s+(\\w+))?");

    static final List<Verb> FORWARDS = List.of(
            new Verb(
                    "run r",
                    "",
                    "Runs from the beginning. If time has passed, it builds again first.",
                    (console, rest) -> run(console)),
            new Verb("start restart starti", "", "Builds again, and stops at the beginning.", (console, rest) -> {
                console.restart();
                console.showPlace();
            }),
            moving(
                    "continue c",
                    Plain.CONTINUE,
                    "Runs until something stops it, or to the Nth breakpoint. Ctrl-C pauses."),
            moving(
                    "step s",
                    Plain.INTO,
                    "Executes and explains a word or command, or opens a macro call. In C it runs a line."),
            moving("stepi si", Plain.INSTRUCTION, "Executes and explains a word or command."),
            moving("next n", Plain.OVER, "Executes a line: a whole macro call, subroutine call or command."),
            moving("finish fin", Plain.OUT, "Runs out of the macro, or the subroutine, or the script's command."),
            new Verb(
                    "until u advance",
                    "LOCATION",
                    "Runs to a line, label or address.",
                    (console, rest) -> console.move(
                            new Motion.Until(console.ask(debugger -> Arguments.location(debugger, rest))), 1)),
            moving("scanline", Plain.SCAN_LINE, "Runs to the end of the display's scan line."),
            moving("field", Plain.FIELD, "Runs to the end of the display's field."),
            new Verb(
                    "speed",
                    "HERTZ|real|max",
                    "Sets how many cycles a second a run takes.",
                    (console, rest) -> console.pace(
                            switch (rest) {
                                case "max" -> Double.POSITIVE_INFINITY;
                                case "real" -> (double) Clock.HERTZ;
                                default -> (double) console.ask(debugger -> debugger.evaluate(rest));
                            })));

    static final List<Verb> BACKWARDS = List.of(
            moving(
                    "reverse-step rs",
                    Plain.BACK_INTO,
                    "Undoes a word or a command, or a line of C or of a packed block."),
            moving("reverse-stepi rsi back", Plain.BACK, "Undoes a word or a command."),
            moving(
                    "reverse-next rn",
                    Plain.BACK_OVER,
                    "Undoes a line: a whole macro call, subroutine call or command."),
            new Verb(
                    "reverse-continue rc",
                    "",
                    "Goes back to the last breakpoint or watched access. It stops before the access.",
                    true,
                    (console, rest) -> console.move(Plain.REVERSE, 1)),
            new Verb(
                    "goto",
                    "CYCLE",
                    "Goes to a cycle of this case, earlier or later. It passes breakpoints.",
                    (console, rest) ->
                            console.move(new Motion.ToCycle(console.ask(debugger -> debugger.evaluate(rest))), 1)),
            new Verb(
                    "who",
                    "PLACE|pixel X Y [DISPLAY]",
                    "Says who last wrote a register, memory cell or pixel.",
                    RunVerbs::who));

    private RunVerbs() {}

    private static Verb moving(String names, Plain motion, String doc) {
        return new Verb(
                names,
                "[N]",
                doc,
                true,
                (console, rest) -> console.move(motion, Arguments.count(console, rest, 1, Long.MAX_VALUE)));
    }

    private static void run(Console console) {
        Status status = console.ask(Debugger::status);
        if (!status.now().equals(status.first()) || status.now().cycle() > 0) {
            console.restart();
        }
        console.move(Plain.START, 1);
    }

    private static void who(Console console, String rest) {
        Matcher pixel = PIXEL.matcher(rest);
        if (rest.startsWith("pixel ") && !pixel.matches()) {
            throw new DebugException("write: who pixel X Y [DISPLAY]");
        }
        Optional<LastWrite> write = console.ask(debugger -> pixel.matches()
                ? debugger.whoWrotePixel(
                        pixel.group(3) != null
                                ? pixel.group(3)
                                : SessionVerbs.screen(debugger).id(),
                        (int) Math.min(debugger.evaluate(pixel.group(1)), Integer.MAX_VALUE),
                        (int) Math.min(debugger.evaluate(pixel.group(2)), Integer.MAX_VALUE))
                : debugger.whoWrote(debugger.place(rest)));
        console.print(write.map(LastWrite::describe).orElse(LastWrite.NOBODY));
    }
}
