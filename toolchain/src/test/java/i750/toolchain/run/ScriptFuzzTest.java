package i750.toolchain.run;

import static org.assertj.core.api.Assertions.assertThatCode;

import i750.host.script.CommandSyntax;
import i750.host.script.ScriptCommand;
import i750.host.script.ScriptCommands;
import i750.testing.Fuzzing;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptFuzzTest {
    private static final List<ScriptCommand> COMMANDS = ScriptCommands.GROUPS.stream()
            .flatMap(group -> group.commands().stream())
            .toList();

    private static final List<String> VALUES = List.of(
            "0",
            "1",
            "2",
            "8",
            "16",
            "255",
            "511",
            "-1",
            "0xFFFF",
            "0x1FFFFE",
            "0xFFFFFF",
            "0x7FFFFFFF",
            "0xFFFFFFFF",
            "0x7FFFFFFFFFFFFFFF",
            "(1/0)",
            "(-9 << 60)",
            "r1",
            "256x240",
            "1x1",
            "00FF");

    private static final List<String> NAMES =
            List.of("r1", "pc", "in1", "*out1", "at", "pitch", "vu", "list", "PB_CONTROL", "DB_MISC", "cycles");

    private final Random random = new Random(750);

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** A line in a command's shape, with awkward values. */
    private String line(ScriptCommand command) {
        StringBuilder line = new StringBuilder();
        String syntax =
                random.nextBoolean() ? command.syntax() : command.syntax().replaceAll(" \\[.*", "");
        for (String token : syntax.replaceAll("[\\[\\]]", "").split(" ", -1)) {
            if (CommandSyntax.isKeyword(token)) {
                line.append(any(List.of(token.split("\\|", -1))));
            } else {
                line.append(token.contains("=") ? any(NAMES) + "=" : "");
                line.append(token.equals("WxH") && random.nextBoolean() ? "64x48" : any(VALUES));
            }
            line.append(' ');
        }
        return line + "\n";
    }

    @Test
    void everyCommandSurvivesAwkwardValues() {
        for (int round = 0; round < 12 * COMMANDS.size(); round++) {
            String script = line(any(COMMANDS)) + line(COMMANDS.get(round % COMMANDS.size())) + line(any(COMMANDS));
            assertThatCode(() -> ScriptFuzzer.fuzzerTestOneInput(script.getBytes(StandardCharsets.UTF_8)))
                    .as(script)
                    .doesNotThrowAnyException();
        }
    }

    @Test
    @Tag("peer")
    void jazzerFindsNothing(@TempDir Path corpus) throws Exception {
        for (int i = 0; i < COMMANDS.size(); i++) {
            Files.writeString(corpus.resolve("seed" + i), line(COMMANDS.get(i)));
        }
        Fuzzing.findsNothing(ScriptFuzzer.class, "i750.host.script.**", corpus, 2000);
    }
}
