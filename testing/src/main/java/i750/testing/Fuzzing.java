package i750.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;

/** Short seeded runs of Jazzer. For a longer search, run the test with {@code -Dfuzz.runs=1000000}. */
public final class Fuzzing {
    private Fuzzing() {}

    /** Fuzzes {@code target} from the files in {@code corpus}, guided by coverage of the classes in {@code globs}. */
    public static void findsNothing(Class<?> target, String globs, Path corpus, int runs) {
        String output = Peers.runIn(
                corpus,
                Path.of(System.getProperty("java.home", ""), "bin", "java"),
                "-Xmx256m",
                "-Di750.root=" + System.getProperty("i750.root"),
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + target.getName(),
                "--instrumentation_includes=" + globs,
                "-seed=750",
                "-timeout=20",
                "-runs=" + Integer.getInteger("fuzz.runs", runs),
                ".");
        assertThat(output).contains("Done ");
    }
}
