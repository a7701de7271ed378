package i750.linker;

import static org.assertj.core.api.Assertions.assertThat;

import i750.testing.Fuzzing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadersFuzzTest {
    @ParameterizedTest
    @ValueSource(strings = {"version1.bin", "version1.dbg", "version1.o"})
    void smallChangesAreRefusedOrUsable(String name) {
        byte[] original = Programs.resource("formats/" + name);
        Random random = new Random(750);
        int accepted = 0;
        for (int round = 0; round < 300; round++) {
            byte[] bytes = original.clone();
            bytes[bytes.length - 1 - random.nextInt(Math.min(bytes.length, 500))] = (byte) random.nextInt(6);
            accepted += ReadersFuzzer.use(bytes) ? 1 : 0;
        }
        assertThat(accepted).isBetween(10, 290);
    }

    @Test
    void whatJazzerFoundIsRefused() throws IOException {
        try (Stream<Path> findings = Files.list(Programs.RESOURCES.resolve("findings"))) {
            assertThat(findings.toList())
                    .isNotEmpty()
                    .noneMatch(file -> ReadersFuzzer.use(Programs.resource("findings/" + file.getFileName())));
        }
    }

    @Test
    @Tag("peer")
    void jazzerFindsNothing(@TempDir Path corpus) throws Exception {
        for (String name : List.of("version1.bin", "version1.dbg", "version1.o")) {
            Files.write(corpus.resolve(name), Programs.resource("formats/" + name));
        }
        Fuzzing.findsNothing(
                ReadersFuzzer.class, "i750.isa.image.**:i750.assembler.object.**:i750.linker.**", corpus, 3000);
    }
}
