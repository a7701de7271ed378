package i750.common.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import i750.common.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
}
