package i750.cli.debug;

import i750.common.text.InputException;
import i750.debugger.session.Debugger;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.Signals;

/** Where the commands come from. */
public final class CommandReader {
    private static final String PROMPT = "(i750) ";
    private static final int LONGEST_LINE = 1 << 16;
    private static final int CTRL_Z = 0x1A;

    /** The exit status that a shell gives for SIGINT. */
    private static final int INTERRUPTED = 130;

    private CommandReader() {}

    /** Prompts, with history and completion. */
    public static void fromTerminal(Console console) throws IOException {
        // JLine warns with a stack trace when it cannot keep the history file.
        Logger log = Logger.getLogger("org.jline");
        log.setLevel(Level.OFF);
        try (Terminal terminal = TerminalBuilder.builder().system(true).build()) {
            terminal.handle(Terminal.Signal.INT, signal -> console.interrupt());
            LineReader reader = LineReaderBuilder.builder()
                    .terminal(terminal)
                    .parser(new DefaultParser().quoteChars(new char[0]).escapeChars(new char[0]))
                    .completer((unused, line, candidates) -> complete(console, line, candidates))
                    .variable(LineReader.HISTORY_FILE, historyFile())
                    .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                    .build();
            console.print("Type `help` for the commands.");
            console.showPlace();
            while (!console.hasEnded()) {
                try {
                    String typed = reader.readLine(PROMPT);
                    for (String line : typed.split("\\R", -1)) {
                        console.execute(typed.isBlank() ? console.repeatable() : line);
                    }
                } catch (UserInterruptException e) {
                    console.print("Type `quit` or Ctrl-D to leave.");
                } catch (EndOfFileException e) {
                    console.end();
                }
            }
        }
        log.setLevel(null);
    }

    /** Carries out each line as it comes. SIGINT pauses a run, and otherwise ends the process. */
    public static void fromPipe(Console console, InputStream pipe) throws IOException {
        Object previous = Signals.register("INT", () -> {
            if (!console.interrupt()) {
                console.close();
                System.exit(INTERRUPTED);
            }
        });
        try {
            console.showPlace();
            BufferedInputStream bytes = new BufferedInputStream(pipe);
            BufferedReader text = new BufferedReader(new InputStreamReader(bytes, charset(bytes)));
            StringBuilder line = new StringBuilder();
            for (int next = 0; next >= 0 && !console.hasEnded(); ) {
                next = text.read();
                if (next < 0 || next == '\n' || next == '\r') {
                    console.execute(line.toString());
                    line.setLength(0);
                } else if (next == 0 || line.length() == LONGEST_LINE) {
                    throw new InputException(
                            "standard input", "these are not commands: a line is text of at most 65,536 characters");
                } else if (next != '\uFEFF' && next != CTRL_Z) {
                    line.append(next == '\u00A0' ? ' ' : (char) next);
                }
            }
        } finally {
            Signals.unregister("INT", previous);
        }
    }

    /** UTF-16 if the input starts with its byte-order mark, as PowerShell's does. */
    private static Charset charset(BufferedInputStream bytes) throws IOException {
        bytes.mark(1);
        int first = bytes.read();
        bytes.reset();
        return first >= 0xFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    }

    private static Path historyFile() {
        String state = System.getenv("XDG_STATE_HOME");
        Path folder = state == null || state.isEmpty()
                ? Path.of(System.getProperty("user.home"), ".local", "state")
                : Path.of(state);
        return folder.resolve("i750").resolve("debug-history");
    }

    private static void complete(Console console, ParsedLine line, List<Candidate> candidates) {
        String command = line.words().get(0);
        List<String> words = new ArrayList<>();
        if (line.wordIndex() == 0 || command.equals("help")) {
            Verbs.all().forEach(verb -> words.add(verb.name()));
        } else if (command.equals("catch")) {
            words.addAll(Points.EVENTS.keySet());
        } else {
            words.addAll(console.ask(Debugger::names));
            if (command.equals("info") || command.equals("i")) {
                words.addAll(console.ask(Info::topics));
            } else if (List.of("b", "break", "tbreak", "list", "l", "until", "log")
                    .contains(command)) {
                for (String file : console.ask(Debugger::files)) {
                    String name = file.replaceFirst(".*[/\\\\]", "") + ":";
                    candidates.add(new Candidate(name, name, null, null, null, null, false));
                }
            }
        }
        words.forEach(word -> candidates.add(new Candidate(word)));
    }
}
