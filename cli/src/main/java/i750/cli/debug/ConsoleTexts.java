package i750.cli.debug;

import i750.common.text.Span;
import i750.debugger.session.CallFrame;
import i750.debugger.session.CodeLine;
import i750.debugger.session.Debugger;
import i750.debugger.session.ExplainedStep;
import i750.debugger.session.SourceValue;
import i750.debugger.session.Stop;
import i750.debugger.trace.Change;
import i750.debugger.trace.Execution;
import i750.debugger.trace.Transfer;
import i750.isa.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** How the terminal shows the session's answers. */
final class ConsoleTexts {
    private static final int MOST_ITEMS = 16;

    private ConsoleTexts() {}

    static String heading(Stop stop) {
        String ids = stop.breakpoints().stream().map(String::valueOf).collect(Collectors.joining(", "));
        String detail = stop.text().isEmpty() ? "" : ": " + stop.text();
        return switch (stop.reason()) {
            case STEP, FAILURE -> "";
            case BREAKPOINT -> "Breakpoint " + ids + detail;
            case WATCHPOINT -> "Watchpoint " + ids + detail;
            case EVENT -> (ids.isEmpty() ? "Stopped" : "Catchpoint " + ids) + detail;
            case PAUSE -> "Paused.";
            case BEGINNING, FINISHED -> sentence(stop.text());
        };
    }

    private static String sentence(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1) + ".";
    }

    /** Where the run is, and that line of source or disassembly. */
    static String place(Debugger debugger) {
        CallFrame frame = debugger.frames().get(0);
        Span line = frame.line();
        String text = line != null
                ? sourceLine(line.line(), line.lineText(), true)
                : word(debugger.disassemble(frame.address(), 1).get(0), true);
        return "cycle " + debugger.status().now().cycle() + ", " + frame(frame) + "\n" + text;
    }

    static String frame(CallFrame frame) {
        String address = frame.address() < 0 ? "" : Numbers.word(frame.address());
        String name =
                address.isEmpty() || address.equals(frame.name()) ? frame.name() : address + " in " + frame.name();
        return frame.line() == null ? name : name + " at " + at(frame.line());
    }

    /** Such as {@code (int) total = 8}, or for a {@code .var} {@code (in r8) sum = 5}. */
    static String variable(SourceValue variable) {
        boolean typed = !variable.type().isEmpty() && !variable.type().equals(variable.text());
        return (typed ? "(" + variable.type() + ") " : "") + variable.name() + " = " + variable.text();
    }

    static String at(Span line) {
        return line.file() + ":" + line.line();
    }

    static String sourceLine(int number, String text, boolean present) {
        return String.format(Locale.ROOT, "%s %4d  %s", present ? "=>" : "  ", number, text.stripTrailing());
    }

    static String word(CodeLine line, boolean present) {
        return (present ? "=> " : "   ") + Numbers.word(line.address()) + "  " + Numbers.digits(line.word(), 48) + "  "
                + (line.label().isEmpty() ? "" : line.label() + ": ") + line.text();
    }

    /** A step with its cycle and its word. */
    static String title(ExplainedStep step) {
        Execution word = step.effects().execution();
        return "cycle " + step.moment().cycle() + (word == null ? "" : ", " + Numbers.word(word.address())) + ": "
                + step.text();
    }

    /** What a step did, a line for each part that did anything. */
    static List<String> effects(ExplainedStep step) {
        List<String> lines = new ArrayList<>();
        Execution word = step.effects().execution();
        if (word != null) {
            lines.add("   A bus    " + word.aText());
            lines.add("   B bus    " + word.bText());
            lines.add("   ALU      " + word.aluText());
            lines.add("   branch   " + word.branchText());
        }
        list(
                "   memory   ",
                step.effects().transfers().stream().map(Transfer::text).toList(),
                lines);
        list("   changed  ", step.effects().changes().stream().map(Change::text).toList(), lines);
        return lines;
    }

    private static void list(String title, List<String> items, List<String> lines) {
        for (int i = 0; i < Math.min(items.size(), MOST_ITEMS); i++) {
            lines.add((i == 0 ? title : " ".repeat(title.length())) + items.get(i));
        }
        if (items.size() > MOST_ITEMS) {
            lines.add(" ".repeat(title.length()) + "and " + (items.size() - MOST_ITEMS) + " more");
        }
    }

    /** One row of the bus history. */
    static String row(ExplainedStep step) {
        Execution word = step.effects().execution();
        if (word == null) {
            return String.format(Locale.ROOT, "%10d  %-17s  %s", step.moment().cycle(), "", step.text());
        }
        return String.format(
                Locale.ROOT,
                "%10d  %s  %-4s  %-4s  %s",
                step.moment().cycle(),
                Numbers.word(word.address()),
                word.usesA() ? Numbers.digits(word.aBus(), 16) : "-",
                word.usesB() ? Numbers.digits(word.bBus(), 16) : "-",
                step.text());
    }
}
