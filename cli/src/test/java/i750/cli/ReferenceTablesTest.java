package i750.cli;

import static i750.testing.Manual.code;

import i750.host.script.ScriptCommands;
import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.Port;
import i750.testing.Manual;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** The manual's tables are those of the code. */
class ReferenceTablesTest {
    @Test
    void fields() throws IOException {
        for (Format format : Format.values()) {
            List<List<String>> rows = format.fields().stream()
                    .map(bits -> List.of(
                            bits.high() == bits.low() ? "" + bits.low() : bits.high() + ":" + bits.low(),
                            bits.field().name(),
                            bits.evidence().name(),
                            bits.field().doc()))
                    .toList();
            Manual.holds(
                    "operands.md",
                    format + " fields",
                    Manual.table(List.of("Bits", "Field", "Evidence", "Meaning"), rows));
        }
    }

    @Test
    void operands() throws IOException {
        List<List<String>> rows = new ArrayList<>();
        for (Operand operand : Operand.values()) {
            List<String> row = new ArrayList<>(List.of(code(operand.spelling())));
            for (Port port : Port.values()) {
                row.add(port.has(Format.PB, operand) ? hex(port.code(Format.PB, operand)) : "");
            }
            row.addAll(List.of(operand.evidence().name(), operand.doc()));
            if (operand != Operand.RESERVED) {
                rows.add(row);
            }
        }
        List<String> heads =
                List.of("Operand", "A source", "A destination", "B source", "B destination", "Evidence", "Meaning");
        Manual.holds("operands.md", "operands", Manual.table(heads, rows));
    }

    @Test
    void operations() throws IOException {
        List<List<String>> rows = Arrays.stream(AluOp.values())
                .map(op -> List.of(
                        hex(op.code()),
                        code(op.spelling()),
                        op.existsIn(Format.PA) ? "yes" : "no",
                        op.flags().doc()))
                .toList();
        Manual.holds("operands.md", "operations", Manual.table(List.of("Code", "Result", "In PA", "Flags"), rows));
    }

    @Test
    void conditions() throws IOException {
        List<List<String>> rows = Arrays.stream(Condition.values())
                .map(test ->
                        List.of("" + test.code(), test == Condition.NEVER ? "" : code(test.spelling()), test.doc()))
                .toList();
        Manual.holds("operands.md", "conditions", Manual.table(List.of("CFSEL", "Name", "Meaning"), rows));
    }

    @Test
    void scriptCommands() throws IOException {
        StringBuilder text = new StringBuilder();
        for (ScriptCommands.Group group : ScriptCommands.GROUPS) {
            List<List<String>> rows = group.commands().stream()
                    .map(command -> List.of(code(command.syntax()), command.doc()))
                    .toList();
            text.append("\n### " + group.title() + "\n\n" + Manual.table(List.of("Command", "Meaning"), rows));
        }
        Manual.holds("scripts.md", "commands", text.toString());
    }

    @Test
    void commandLine() throws IOException {
        StringBuilder text = new StringBuilder();
        TopCommand.tree().getSubcommands().forEach((name, command) -> {
            String usage = command.setUsageHelpWidth(110).getUsageMessage(CommandLine.Help.Ansi.OFF);
            text.append("\n## i750 " + name + "\n\n```text\n" + usage.replace("\r", "") + "```\n");
        });
        Manual.holds("commands.md", "usage", text.toString());
    }

    private static String hex(int code) {
        return String.format(Locale.ROOT, "%02X", code);
    }
}
