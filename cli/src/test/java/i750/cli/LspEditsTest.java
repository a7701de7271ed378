package i750.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Makes random incremental edits to unsaved buffers, and compares with {@code i750 asm} on a saved copy of them. */
class LspEditsTest {
    private static final Pattern MESSAGE =
            Pattern.compile("(?m)^\\S*?(\\w+\\.\\w+)(?::(\\d+):(\\d+))?: (error|warning): (.*?)(?: \\[-W.*])?$");
    private static final String PROJECT = "sources = [\"main.uc\", \"sum.uc\"]\n[defines]\nCOUNT = 12\n";

    private static final Map<String, String> START = new TreeMap<>(
            Map.of(
                    "defs.inc",
                            ".equ STEP, 4 ; é😀\n.reg total, r3\n.macro add X\n alu = total + X\n total = alu\n.endm\n",
                    "main.uc",
                            ".include \"defs.inc\"\r\n.extern sum\r\nstart: r15 = back, goto sum\r\nback: add STEP\r\n.assert COUNT, \"😀é\"\r\n halt\r\n",
                    "sum.uc",
                            ".include \"defs.inc\"\n.global sum\nsum: cnt = COUNT\n@loop: add *dram1++\n cnt--, if cnt != 0 goto @loop\n pc = r15\n nop\n"));

    private static final List<String> PIECES = List.of(
            "",
            "",
            " ",
            "\n",
            "\r\n",
            ";",
            "x",
            "😀",
            "é",
            ",",
            "\"",
            "r1 = r2",
            ", goto start",
            "\nidle: halt\n",
            "\n.extern lost\ngoto lost\n",
            "\n.org 3\n",
            "\nif carry goto 4\n",
            "\n.if 0\n",
            "\n.global back\n",
            "\n.rept 600\nnop\n.endr\n",
            "\nr2 = *in1\n");

    @TempDir
    Path folder;

    private final Random random = new Random(Long.getLong("seed", 6));
    private final Map<String, String> texts = new TreeMap<>(START);

    @Test
    void theServerAlwaysAgreesWithAFreshBuild() throws IOException {
        Path edited = Files.createDirectory(folder.resolve("edited"));
        Path saved = Files.createDirectory(folder.resolve("saved"));
        Files.writeString(edited.resolve("i750.toml"), PROJECT);
        Files.writeString(saved.resolve("i750.toml"), PROJECT);
        Set<String> outcomes = new HashSet<>();
        try (LspClient client = new LspClient(folder.resolve("cache"), Cli.jvm().quick())) {
            client.initialize(edited, LspTest.MODERN);
            texts.forEach(
                    (name, text) -> client.open(edited.resolve(name).toUri().toString(), "i750", text));
            for (int round = 0; round < Integer.getInteger("rounds", 200); round++) {
                boolean restart = round % 8 >= 5;
                String name = List.copyOf(texts.keySet()).get(restart ? round % 8 - 5 : random.nextInt(texts.size()));
                String uri = edited.resolve(name).toUri().toString();
                List<Map<String, Object>> changes = new ArrayList<>();
                if (restart) {
                    texts.put(name, START.get(name));
                    changes.add(Map.of("text", START.get(name)));
                }
                for (int count = restart ? 0 : 1 + random.nextInt(5) / 4; count > 0; count--) {
                    changes.add(edit(name));
                }
                client.change(uri, changes);
                client.checked(uri);
                client.drain();
                for (Map.Entry<String, String> file : texts.entrySet()) {
                    Files.writeString(saved.resolve(file.getKey()), file.getValue());
                }
                Cli build = Cli.run("asm", saved);
                assertThat(published(client)).as("round %d: %s", round, texts).isEqualTo(printed(build.err()));
                outcomes.add(build.exit() != 0 ? "errors" : build.err().isEmpty() ? "clean" : "warnings");
            }
        }
        assertThat(outcomes).containsExactlyInAnyOrder("errors", "warnings", "clean");
    }

    private Map<String, Object> edit(String name) {
        String text = texts.get(name);
        String piece = PIECES.get(random.nextInt(PIECES.size()));
        int start = boundary(text, random.nextInt(text.length() + 1));
        if (piece.startsWith("\n") && random.nextInt(4) > 0) {
            start = text.lastIndexOf('\n', start) + 1;
        }
        int end = boundary(text, Math.min(text.length(), start + (piece.length() > 2 ? 0 : random.nextInt(12))));
        texts.put(name, text.substring(0, start) + piece + text.substring(end));
        return Map.of("range", Map.of("start", position(text, start), "end", position(text, end)), "text", piece);
    }

    /** No editor's cursor is inside an emoji, or between CR and LF. */
    private static int boundary(String text, int at) {
        return at > 0 && (Character.isHighSurrogate(text.charAt(at - 1)) || text.startsWith("\r\n", at - 1))
                ? at + 1
                : at;
    }

    private static Map<String, Object> position(String text, int at) {
        String[] lines = text.substring(0, at).split("\r\n|\n", -1);
        return LspClient.position(lines.length - 1, lines[lines.length - 1].length());
    }

    private static Set<String> printed(String err) {
        return MESSAGE.matcher(err)
                .results()
                .map(found -> describe(
                        found.group(1),
                        Objects.requireNonNullElse(found.group(2), "1"),
                        Objects.requireNonNullElse(found.group(3), "1"),
                        found.group(4),
                        found.group(5)))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Set<String> published(LspClient client) {
        Set<String> all = new TreeSet<>();
        client.diagnostics.forEach((uri, list) -> list.forEach(each -> {
            JsonObject found = each.getAsJsonObject();
            JsonObject start = found.getAsJsonObject("range").getAsJsonObject("start");
            all.add(describe(
                    uri.substring(uri.lastIndexOf('/') + 1),
                    start.get("line").getAsInt() + 1,
                    start.get("character").getAsInt() + 1,
                    found.get("severity").getAsInt() == 1 ? "error" : "warning",
                    found.get("message").getAsString().lines().findFirst().orElseThrow()));
        }));
        return all;
    }

    private static String describe(String file, Object line, Object column, String severity, String message) {
        return file + ":" + line + ":" + column + " " + severity + " " + message.replaceAll("\\S*/(edited|saved)/", "");
    }
}
