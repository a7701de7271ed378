package i750.toolchain.c;

import static org.assertj.core.api.Assertions.assertThat;

import i750.compiler.Optimisation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Awkward programs that check themselves, at each level. A file under {@code c/programs} holds several, each after a
 * line {@code //// title}. One returns 0, or the line of the CHECK that failed.
 */
class CProgramsTest {
    record Example(String title, String text) {
        @Override
        public String toString() {
            return title;
        }
    }

    static List<Example> read(String folder) throws IOException {
        List<Example> examples = new ArrayList<>();
        try (Stream<Path> files =
                Files.list(Path.of(System.getProperty("i750.root"), "toolchain/src/test/resources/c", folder))) {
            for (Path file : files.sorted().toList()) {
                String text = Files.readString(file);
                Matcher part = Pattern.compile("(?ms)^//// ([^\\n]*)(.*?)(?=^////|\\z)")
                        .matcher(text);
                while (part.find()) {
                    String blanks = "\n".repeat((int)
                            text.substring(0, part.start()).lines().count());
                    examples.add(new Example(
                            file.getFileName() + ": " + part.group(1),
                            "#define CHECK(...) if (!(__VA_ARGS__)) return __LINE__" + blanks + part.group(2)));
                }
            }
        }
        examples.removeIf(example -> !example.title.contains(System.getProperty("only", "")));
        return examples;
    }

    static List<Example> examples() throws IOException {
        return read("programs");
    }

    @ParameterizedTest
    @MethodSource("examples")
    void returnsZero(Example example) {
        for (Optimisation level : Optimisation.values()) {
            CRun run = CRun.of(CRun.build(example.text, level));
            assertThat(run.get("r0"))
                    .as("the line that fails in %s, at %s", example, level)
                    .isZero();
            assertThat(run.program()
                            .debug()
                            .symbol("__stack_overflow")
                            .map(label -> label.addresses().contains(run.get("pc")))
                            .orElse(false))
                    .isFalse();
        }
    }
}
