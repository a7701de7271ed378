package i750.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;

/** Short seeded runs of Jazzer. For a longer search, run the test with {@code -Dfuzz.runs=1000000}. */
public final class Fuzzing {
    private Fuzzing() {}

    /** Fuzzes {@code target} from the files in {@code corpus}, guided by coverage of the classes in {@code globs}. */
    public static void findsNothing(Class<?> target, String globs, Path corpus, int runs) {
        List<String> jazzer = new Jvm("com.code_intelligence.jazzer.Jazzer")
                .options("-Xmx256m")
                .command(
                        "--target_class=" + target.getName(),
                        "--instrumentation_includes=" + globs,
                        "-seed=750",
                        "-timeout=20",
                        "-runs=" + Integer.getInteger("fuzz.runs", runs),
                        ".");
        assertThat(Peers.runIn(corpus, jazzer.toArray())).contains("Done ");
    }
}
