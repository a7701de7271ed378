package i750.toolchain.build;

import static org.assertj.core.api.Assertions.assertThatCode;

import i750.testing.Fuzzing;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SourceFuzzTest {
    private static final Path ROOT = Path.of(System.getProperty("i750.root"));

    private static final String CASES = "assembler/src/test/resources/cases";

    private static final List<String> BLOCK_WORDS = List.of(
            "x back r0 r8 r15 pc cc alu a cnt2 *dram4++ *in1 null -1 ways start other step done @loop".split(" ", -1));

    static List<Path> findings() throws IOException {
        return filesIn("toolchain/src/test/resources/source-findings");
    }

    private static List<Path> filesIn(String folder) throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(".uc"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("findings")
    void whatOnceFailedStaysFixed(Path finding) throws IOException {
        byte[] bytes = Files.readAllBytes(finding);
        assertThatCode(() -> SourceFuzzer.fuzzerTestOneInput(bytes)).doesNotThrowAnyException();
    }

    /** A few lines of the test sources, with some of their tokens swapped for others. */
    @Test
    void scrambledSourcesAreRefusedOrBuilt() throws IOException {
        List<String> lines = new ArrayList<>();
        for (Path seed : filesIn(CASES)) {
            lines.addAll(Files.readAllLines(seed));
        }
        Random random = new Random(750);
        for (int round = Integer.getInteger("fuzz.runs", 500); round > 0; round--) {
            int first = random.nextInt(lines.size() - 12);
            List<String> tokens = tokens(String.join("\n", lines.subList(first, first + 1 + random.nextInt(12))));
            for (int edits = random.nextInt(4); edits > 0; edits--) {
                List<String> others =
                        tokens(lines.get(random.nextInt(lines.size())).strip() + "\n");
                tokens.set(random.nextInt(tokens.size()), others.get(random.nextInt(others.size())));
            }
            String text = String.join("", tokens);
            assertThatCode(() -> SourceFuzzer.fuzzerTestOneInput(text.getBytes(StandardCharsets.UTF_8)))
                    .as(text)
                    .doesNotThrowAnyException();
        }
    }

    /** A whole block, so that it is still one, with lines dropped, copied and given other names. */
    @Test
    void scrambledBlocksAreRefusedOrBuilt() throws IOException {
        List<String> original = Files.readAllLines(ROOT.resolve(CASES).resolve("packed.uc"));
        Random random = new Random(750);
        for (int round = Integer.getInteger("fuzz.runs", 60); round > 0; round--) {
            List<String> lines = new ArrayList<>(original);
            lines.set(1, ".equ WIDE, 0x1234");
            lines.add("far: pc = r15\nnop");
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = 10 + random.nextInt(lines.size() - 10);
                String other = original.get(10 + random.nextInt(original.size() - 10));
                String name = BLOCK_WORDS.get(random.nextInt(BLOCK_WORDS.size()));
                switch (random.nextInt(4)) {
                    case 0 -> lines.set(at, lines.get(at).replaceAll("(:|^) .*", "$1"));
                    case 1 -> lines.add(at, other.replaceAll("^\\S+:", ""));
                    default ->
                        lines.set(at, lines.get(at).replaceFirst("(?<= )(x|r\\d+|done|back|far|@\\w+)\\b", name));
                }
            }
            String text = String.join("\n", lines);
            assertThatCode(() -> SourceFuzzer.fuzzerTestOneInput(text.getBytes(StandardCharsets.UTF_8)))
                    .as(text)
                    .doesNotThrowAnyException();
        }
    }

    private static List<String> tokens(String text) {
        return new ArrayList<>(List.of(text.split("(?<=[^\\w@.])(?! )|(?<=\\w)(?=\\W)", -1)));
    }

    /** For a longer search, run this test with {@code -Dfuzz.runs=1000000}. */
    @Test
    @Tag("peer")
    void jazzerFindsNothing(@TempDir Path corpus) throws IOException {
        for (Path seed : filesIn(CASES)) {
            Files.copy(seed, corpus.resolve(seed.getFileName()));
        }
        Fuzzing.findsNothing(SourceFuzzer.class, "i750.assembler.**", corpus, 500);
    }
}
