package i750.toolchain.c;

import static org.assertj.core.api.Assertions.assertThat;

import i750.compiler.Optimisation;
import i750.compiler.syntax.Headers;
import i750.testing.Golden;
import i750.testing.Peers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that uses {@code <i750.h>} leaves the same VRAM on the board as gcc's build of it does on a PC. */
@Tag("peer")
class PcPeerTest {
    private static final int COMPARED = 0x40000;

    static List<String> programs() {
        return List.of(
                "toolchain/src/test/resources/c/units.c",
                "toolchain/src/test/resources/c/shuffled.c",
                "samples/sphere/sphere.c");
    }

    @ParameterizedTest
    @MethodSource("programs")
    void bothLeaveTheSameBytes(String name, @TempDir Path folder) throws IOException {
        Peers.need("gcc");
        Path source = Golden.ROOT.resolve(name);
        for (String file : List.of(Headers.CHIP, Headers.COMPANION)) {
            Files.writeString(folder.resolve(file), Headers.text(file));
        }
        Peers.runIn(
                folder,
                "gcc",
                "-std=c11",
                "-Wall",
                "-Wextra",
                "-Werror",
                "-Wno-parentheses",
                "-I.",
                source,
                Headers.COMPANION,
                "-o",
                "program");
        Peers.runIn(folder, "env", "I750_VRAM=vram.bin", "./program");
        byte[] theirs = Arrays.copyOf(Files.readAllBytes(folder.resolve("vram.bin")), COMPARED);
        byte[] ours = Arrays.copyOf(
                CRun.of(CRun.build(Files.readString(source), Optimisation.SPEED))
                        .board()
                        .bus
                        .vram,
                COMPARED);
        assertThat(Arrays.mismatch(ours, theirs))
                .as("the first address that differs")
                .isEqualTo(-1);
        assertThat(Arrays.mismatch(ours, new byte[COMPARED])).isNotNegative();
    }
}
