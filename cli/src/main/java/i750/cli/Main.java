package i750.cli;

import i750.common.text.InputException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. It exits 0 for success, 1 for a fault in the user's input or a failed check, 2 for a wrong call. */
@Command(
        name = "i750",
        description = "Assembles, links, runs and debugs microcode for Intel's 82750PA and PB pixel processors.",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {
            "  i750 run samples/brighten/brighten.host",
            "  i750 asm filter.uc -o filter.bin",
            "  i750 test samples",
            "%n`i750 COMMAND --help` explains one command."
        })
public final class Main implements Callable<Integer> {
    static final int FAILED = 1;
    static final int WRONG_CALL = 2;

    /** Command {@code x} is the class {@code XCommand}. They go by name so that a call loads only its own. */
    private static final List<String> COMMANDS =
            List.of("new", "asm", "link", "run", "test", "debug", "dis", "fmt", "play", "timing", "ide", "lsp", "dap");

    private final PrintWriter err;

    private Main(PrintWriter err) {
        this.err = err;
    }

    /** A call that names no command gets the list of them. */
    @Override
    public Integer call() {
        commandLine().usage(err);
        return WRONG_CALL;
    }

    public static void main(String[] arguments) {
        // No option is a date or a database, and picocli would load the classes for both.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.exit(run(
                new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), true),
                new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true),
                arguments));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            AsmCommand plain = arguments.length > 0 && arguments[0].equals("asm") ? AsmCommand.plain(arguments) : null;
            return plain != null ? plain.run(err) : parseAndRun(out, err, arguments);
        } catch (InputException e) {
            err.print(e.getMessage());
            return FAILED;
        } catch (OutOfMemoryError e) {
            err.println("i750: error: out of memory; give Java more with I750_JAVA_OPTS=-Xmx1g");
            return FAILED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int parseAndRun(PrintWriter out, PrintWriter err, String... arguments) {
        boolean named = arguments.length > 0 && COMMANDS.contains(arguments[0]);
        CommandLine line = commandLine(named ? List.of(arguments[0]) : COMMANDS, err)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((wrong, unused) -> wrongCall(wrong))
                .setExecutionExceptionHandler((failure, command, unused) -> {
                    if (!(failure instanceof InputException)) {
                        throw failure;
                    }
                    command.getErr().print(failure.getMessage());
                    return FAILED;
                });
        return line.execute(arguments);
    }

    /** The whole command tree, for help and documentation. */
    static CommandLine commandLine() {
        return commandLine(COMMANDS, new PrintWriter(Writer.nullWriter()));
    }

    private static CommandLine commandLine(List<String> commands, PrintWriter err) {
        CommandLine line = new CommandLine(new Main(err));
        for (String name : commands) {
            String type = "i750.cli." + name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) + "Command";
            try {
                line.addSubcommand(name, Class.forName(type));
            } catch (ClassNotFoundException e) {
                throw new IllegalStateException(e);
            }
        }
        return line;
    }

    private static int wrongCall(ParameterException wrong) {
        CommandLine command = wrong.getCommandLine();
        String name = command.getCommandSpec().qualifiedName();
        command.getErr().println(name + ": error: " + wrong.getMessage());
        UnmatchedArgumentException.printSuggestions(wrong, command.getErr());
        command.getErr().println("Try `" + name + " --help`.");
        return WRONG_CALL;
    }
}
