package i750.cli;

import static org.assertj.core.api.Assertions.assertThat;

import i750.common.text.Source;
import i750.host.script.Environment;
import i750.host.script.Script;
import i750.host.script.ScriptReader;
import i750.simulator.board.Board;
import i750.toolchain.build.Build;
import i750.toolchain.build.BuildOptions;
import i750.toolchain.build.Builder;
import i750.toolchain.build.Sources;
import i750.toolchain.run.ScriptTools;
import i750.toolchain.run.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's examples work, and its links lead somewhere. */
class ManualTest {
    static List<Path> pages() throws IOException {
        try (Stream<Path> top = Files.list(Cli.ROOT);
                Stream<Path> docs = Files.list(Cli.ROOT.resolve("docs"))) {
            return Stream.concat(top, docs)
                    .filter(page -> page.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    /** The pages that have no test of their own for their examples. */
    static List<Path> ordinaryPages() throws IOException {
        return pages().stream()
                .filter(page -> !page.endsWith("warnings.md") && !page.endsWith("tutorial.md"))
                .toList();
    }

    static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("ordinaryPages")
    void sourcesAssembleInSilence(Path page) throws IOException {
        Path file = page.resolveSibling("example.uc");
        for (String text : blocks(page, "asm")) {
            Build build =
                    Builder.assemble(List.of(file), BuildOptions.DEFAULT, Sources.withBuffers(Map.of(file, text)));
            assertThat(build.diagnostics()).as(text).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("ordinaryPages")
    void scriptsPassInSilence(Path page, @TempDir Path out) throws IOException {
        // A source that opens with its file's name is there for the page's scripts to load.
        Map<Path, String> named = new HashMap<>();
        for (String text : blocks(page, "asm")) {
            if (text.matches("(?s); \\w+\\.uc\n.*")) {
                named.put(page.resolveSibling(text.substring(2, text.indexOf('\n'))), text);
            }
        }
        for (String text : blocks(page, "host")) {
            Script script = ScriptReader.read(new Source(page.toString(), text), Sources.DISK::read);
            List<Object> messages = new ArrayList<>(script.errors());
            Environment environment = new Environment(
                    new ScriptTools(messages::add, Sources.withBuffers(named)),
                    Board::new,
                    out,
                    Environment.DEFAULT_MAX_CYCLES,
                    messages::add,
                    line -> {});
            script.cases()
                    .forEach(each -> messages.addAll(
                            Scripts.run(script, each, environment).failures()));
            assertThat(messages).as(text).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadToFiles(Path page) throws IOException {
        Pattern.compile("]\\(([^)#:]+)(#[^)]*)?\\)")
                .matcher(Files.readString(page))
                .results()
                .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
    }
}
