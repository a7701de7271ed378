package i750.cli;

import i750.common.text.Printable;
import i750.toolchain.build.Quoting;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** {@code i750} itself, which has picocli read a call and hands it to a subcommand. */
@Command(
        name = "i750",
        description = "Assembles, links, runs and debugs microcode for Intel's 82750PA and PB pixel processors.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "  i750 run samples/brighten/brighten.host",
            "  i750 asm filter.uc -o filter.bin",
            "  i750 test samples",
            "%n`i750 COMMAND --help` explains one command."
        })
final class TopCommand extends BaseCommand {
    /** Command {@code x} is the class {@code XCommand}. They go by name so that a call loads only its own. */
    private static final List<String> COMMANDS = List.of(
            "new", "asm", "link", "pack", "run", "test", "debug", "dis", "fmt", "play", "timing", "ide", "lsp", "dap");

    /** A call that names no command gets the list of them. */
    @Override
    public Integer call() {
        spec.commandLine().usage(err());
        return Main.WRONG_CALL;
    }

    /** Gives the exit status. It explains a wrong call, and passes on what the command throws. */
    static int run(PrintWriter out, PrintWriter err, String... arguments) throws Exception {
        boolean named = arguments.length > 0 && COMMANDS.contains(arguments[0]);
        CommandLine line = (named ? command(arguments[0]).setCommandName("i750 " + arguments[0]) : tree())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true);
        try {
            return line.getExecutionStrategy()
                    .execute(line.parseArgs(Arrays.copyOfRange(arguments, named ? 1 : 0, arguments.length)));
        } catch (ParameterException wrong) {
            boolean unknown = !named && arguments.length > 0 && !arguments[0].startsWith("-");
            String name =
                    (unknown ? line : wrong.getCommandLine()).getCommandSpec().qualifiedName();
            err.print(name + ": error: ");
            if (unknown) {
                err.println("there is no command " + shown(arguments[0]));
                err.println(Printable.of(UnknownCommand.advice(COMMANDS, arguments)));
            } else if (named && wrong instanceof UnmatchedArgumentException extra && isSurplus(extra)) {
                err.println(
                        "too many arguments, from " + shown(extra.getUnmatched().get(0)) + " on");
            } else {
                err.println(wrong.getMessage());
                UnmatchedArgumentException.printSuggestions(wrong, err);
            }
            err.println("Try `" + name + " --help`.");
            return Main.WRONG_CALL;
        } catch (ExecutionException wrapper) {
            throw wrapper.getCause() instanceof Exception thrown ? thrown : wrapper;
        }
    }

    private static boolean isSurplus(UnmatchedArgumentException wrong) {
        return !wrong.getUnmatched().isEmpty() && !wrong.isUnknownOption();
    }

    private static String shown(String argument) {
        return Printable.of(Quoting.forShell(argument));
    }

    /** Every command, for help and documentation. */
    static CommandLine tree() {
        CommandLine line = new CommandLine(new TopCommand());
        COMMANDS.forEach(name -> line.addSubcommand(name, command(name)));
        return line;
    }

    private static CommandLine command(String name) {
        String type = "i750.cli." + name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) + "Command";
        try {
            return new CommandLine(Class.forName(type));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
