package i750.common.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import i750.common.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
    @TempDir
    Path folder;

    @Test
    void aFileOfExactlyTheLimitIsReadAndALargerOneIsNot() throws IOException {
        Path file = Files.write(folder.resolve("f"), new byte[10]);
        assertThat(InputFiles.bytes(file, 10)).hasSize(10);
        assertThatThrownBy(() -> InputFiles.bytes(file, 9)).hasMessageContaining("limit of 9 bytes");
    }

    @Test
    void aPartMustLieWithinItsFile() throws IOException {
        Path file = Files.write(folder.resolve("f"), new byte[] {1, 2, 3, 4});
        assertThat(InputFiles.part(file, 2, 2)).containsExactly(3, 4);
        assertThatThrownBy(() -> InputFiles.part(file, 3, 2)).hasMessageContaining("it has 4");
    }

    @Test
    void aMissingFileIsNamed() {
        assertThatThrownBy(() -> InputFiles.text(folder.resolve("absent.uc")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("absent.uc: error:");
    }

    @Test
    void whenOneOfSeveralFilesCannotBeWrittenNoneChanges() throws IOException {
        Path kept = Files.writeString(folder.resolve("kept"), "old");
        Map<Path, byte[]> files = new LinkedHashMap<>();
        files.put(kept, new byte[] {1});
        files.put(kept.resolve("below-a-file"), new byte[] {2});
        assertThatThrownBy(() -> OutputFiles.write(files)).isInstanceOf(InputException.class);
        assertThat(kept).hasContent("old");
        try (var left = Files.list(folder)) {
            assertThat(left).containsExactly(kept);
        }
    }
}
