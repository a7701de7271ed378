package i750.toolchain.c;

import static org.assertj.core.api.Assertions.assertThat;

import i750.common.text.Diagnostic;
import i750.common.text.Source;
import i750.compiler.CCompiler;
import i750.compiler.COptions;
import i750.compiler.Optimisation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The awkward programs, with some tokens swapped, dropped or repeated, are compiled or refused. {@code -Dfuzz.runs=N} tries more. */
class CFuzzTest {
    private static final Pattern TOKEN = Pattern.compile("\\w+|\"[^\"\\n]*\"|[-+<>=&|#]+|\\s+|.");

    @Test
    void scrambledSourcesAreRefusedOrCompiled() throws IOException {
        List<List<String>> seeds = CProgramsTest.examples().stream()
                .map(example -> TOKEN.matcher(example.text().replaceAll("\n+", "\n"))
                        .results()
                        .map(found -> found.group())
                        .toList())
                .toList();
        Random random = new Random(Long.getLong("seed", 750));
        COptions options =
                new COptions(Map.of(), (name, includer) -> Optional.empty(), true, true, name -> true, name -> name);
        Map<String, String> faults = new TreeMap<>();
        int compiled = 0;
        int runs = Integer.getInteger("fuzz.runs", 600);
        for (int round = 0; round < runs; round++) {
            List<String> tokens = new ArrayList<>(seeds.get(random.nextInt(seeds.size())));
            for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                List<String> others = random.nextBoolean() ? tokens : seeds.get(random.nextInt(seeds.size()));
                int at = random.nextInt(tokens.size());
                // Like for like gets past the parser more often.
                boolean isWord = tokens.get(at).matches("\\w+");
                List<String> alike = others.stream()
                        .filter(token -> token.matches("\\w+") == isWord)
                        .toList();
                tokens.set(at, random.nextInt(5) == 0 ? "" : alike.get(random.nextInt(alike.size())));
            }
            String text = String.join("", tokens);
            try {
                CCompiler compiler = new CCompiler(List.of(new Source("fuzz.c", text)), options);
                boolean isCompiled = compiler.lower(round % 3 == 0 ? Optimisation.NONE : Optimisation.SPEED, round % 2)
                        .isPresent();
                assertThat(isCompiled)
                        .as(text)
                        .isEqualTo(compiler.diagnostics().stream().noneMatch(Diagnostic::isError));
                compiler.diagnostics().forEach(Diagnostic::render);
                compiled += isCompiled ? 1 : 0;
            } catch (IllegalStateException e) {
                faults.put(
                        e.getCause().getClass()
                                + Arrays.stream(e.getCause().getStackTrace())
                                        .limit(7)
                                        .toList()
                                        .toString(),
                        text);
            }
        }
        assertThat(faults).isEmpty();
        assertThat(compiled).isBetween(runs / 20, runs / 2);
    }
}
