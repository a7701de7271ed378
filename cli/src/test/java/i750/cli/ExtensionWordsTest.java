package i750.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.GsonBuilder;
import i750.assembler.syntax.Directive;
import i750.assembler.syntax.Reserved;
import i750.host.script.ScriptCommand;
import i750.host.script.ScriptCommands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the words that the VS Code extension highlights to the tables of the two languages. */
class ExtensionWordsTest {
    @Test
    void theWordListsAreCurrent() throws IOException {
        List<ScriptCommand> commands = ScriptCommands.GROUPS.stream()
                .flatMap(group -> group.commands().stream())
                .toList();
        Map<String, List<String>> words = new LinkedHashMap<>();
        words.put("operands", reserved(Reserved.Kind.OPERAND, Reserved.Kind.LATCH, Reserved.Kind.FIFO));
        words.put("conditions", reserved(Reserved.Kind.CONDITION));
        words.put("keywords", reserved(Reserved.Kind.KEYWORD));
        words.put("directives", sorted(Directive.spellings().stream()));
        words.put("commands", sorted(commands.stream().flatMap(command -> command.names().stream())));
        words.put("commandWords", sorted(commands.stream().flatMap(ExtensionWordsTest::laterWords)));
        String wanted = new GsonBuilder().setPrettyPrinting().create().toJson(words) + "\n";

        Path file = Cli.ROOT.resolve("lsp-server/vscode/packaging/words.json");
        if (Boolean.getBoolean("docs.update")) {
            Files.writeString(file, wanted);
        }
        assertThat(Files.readString(file))
                .as("%s is stale: run the tests with -Ddocs.update=true", file)
                .isEqualTo(wanted);
    }

    private static Stream<String> laterWords(ScriptCommand command) {
        return Arrays.stream(command.syntax().split(" ", -1))
                .skip(1)
                .flatMap(part -> Arrays.stream(part.split("[\\[\\]|]", -1)))
                .filter(word -> word.matches("[a-z][a-z0-9]*"));
    }

    private static List<String> reserved(Reserved.Kind... kinds) {
        return sorted(Arrays.stream(kinds).flatMap(kind -> Reserved.spellings(kind).stream()));
    }

    private static List<String> sorted(Stream<String> words) {
        return words.distinct().sorted().toList();
    }
}
