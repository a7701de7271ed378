package i750.cli;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** One command's help as roff. Picocli's own generator writes AsciiDoc, which would bring Ruby into the build. */
final class ManPage {
    private final StringBuilder roff = new StringBuilder();

    private ManPage(CommandSpec command, String version) {
        String[] description = command.usageMessage().description();
        String name = command.qualifiedName("-");
        request("TH " + name.toUpperCase(Locale.ROOT) + " 1 \"\" \"i750 " + version + "\"")
                .request("nh")
                .request("ad l");
        request("SH NAME").text(name + " - " + description[0].split("\\. ", -1)[0]);
        String synopsis = new Help(command, Help.defaultColorScheme(Help.Ansi.OFF)).synopsis(0);
        request("SH SYNOPSIS").text(synopsis.replaceAll("\\s+", " "));
        request("SH DESCRIPTION").text(String.join(" ", description));
        if (!command.subcommands().isEmpty()) {
            request("SH COMMANDS");
            for (CommandLine each : command.subcommands().values()) {
                CommandSpec spec = each.getCommandSpec();
                item(spec.qualifiedName("-") + "(1)", spec.usageMessage().description());
            }
        }
        request("SH OPTIONS");
        command.positionalParameters().forEach(parameter -> item(parameter.paramLabel(), parameter));
        command.options().forEach(option -> item(label(option), option));
        request("SH EXAMPLES").request("nf");
        text(String.format(Locale.ROOT, String.join("%n", command.usageMessage().footer())))
                .request("fi");
        request("SH EXIT STATUS")
                .text("0 for success, 1 for a fault in the input or a failed check, 2 for a wrong call.");
        if (command.parent() != null) {
            request("SH SEE ALSO").text("i750(1)");
        }
    }

    /** The pages of a command and its subcommands, by name. */
    static Map<String, String> all(CommandSpec command, String version) {
        Map<String, String> pages = new LinkedHashMap<>();
        pages.put(command.qualifiedName("-"), new ManPage(command, version).roff.toString());
        command.subcommands().values().forEach(each -> pages.putAll(all(each.getCommandSpec(), version)));
        return pages;
    }

    private static String label(OptionSpec option) {
        return String.join(", ", option.names()) + (option.arity().max() == 0 ? "" : " " + option.paramLabel());
    }

    private void item(String label, ArgSpec argument) {
        if (!argument.hidden()) {
            item(label, argument.description());
        }
    }

    private void item(String label, String[] description) {
        request("TP").request("B").text(label).text(String.join(" ", description));
    }

    private ManPage request(String request) {
        roff.append('.').append(request).append('\n');
        return this;
    }

    /** Adds text in which nothing is taken for a request or turned into a typographer's sign. */
    private ManPage text(String text) {
        String plain = text.replace("\\", "\\e")
                .replace("-", "\\-")
                .replace("'", "\\(aq")
                .replace("`", "\\(ga");
        plain.lines()
                .forEach(line -> roff.append(line.startsWith(".") ? "\\&" : "")
                        .append(line)
                        .append('\n'));
        return this;
    }
}
