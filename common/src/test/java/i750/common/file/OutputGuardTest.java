package i750.common.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import i750.common.text.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputGuardTest {
    private static final byte[] NEW = "new".getBytes(StandardCharsets.UTF_8);

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text, StandardCharsets.ISO_8859_1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"data", "./data", "new/../data", "here/data", "soft", "hard", "deep/../../data"})
    void anInputIsKeptByAnyPath(String spelling) throws IOException {
        Path input = file("data", "old");
        Files.createSymbolicLink(folder.resolve("here"), folder);
        Files.createSymbolicLink(folder.resolve("deep"), Files.createDirectories(folder.resolve("a/b")));
        Files.createSymbolicLink(folder.resolve("soft"), input);
        Files.createLink(folder.resolve("hard"), input);
        Path output = folder.resolve(spelling);
        OutputGuard lazy = new OutputGuard();
        lazy.readsLater(() -> List.of(input));
        OutputGuard late = new OutputGuard();
        OutputFile claimed = late.claim(output, FileFormat.REPORT);
        late.reads(input);

        assertThatThrownBy(() -> new OutputGuard().reads(input).claim(output, FileFormat.REPORT))
                .hasMessageContaining("an input");
        assertThatThrownBy(() -> lazy.write(output, FileFormat.REPORT, NEW)).hasMessageContaining("an input");
        assertThatThrownBy(claimed::open).hasMessageContaining("an input");
        assertThat(input).hasContent("old");
    }

    @Test
    void twoOutputsCannotMeetThroughALinkToNothing() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("out"));
        OutputGuard guard = new OutputGuard();
        guard.claim(link, FileFormat.REPORT).write(NEW);

        assertThatThrownBy(() -> guard.claim(folder.resolve("out"), FileFormat.REPORT))
                .hasMessageContaining("two outputs");
        assertThat(link).isSymbolicLink().hasContent("new");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.host | run                    | REPORT      | a host script
            A.UC   | halt                   | PROGRAM     | a source
            a.uc   | halt                   | DISASSEMBLY | a source
            a.c    | int main;              | C_ARRAYS    | a source
            a.toml | sources = []           | MEMORY      | a project file
            photo  | GIF89a                 | PNG         | a GIF picture
            a.y4m  | RIFF....AVI LIST       | Y4M         | an AVI clip
            a.bin  | a dump                 | REPORT      | a program
            a.bin  | \377a dump            | PROGRAM     | a raw dump
            a.c    | // 82750PB microcode   | C_ARRAYS    | a source
            a.uc   | TN: halt               | REPORT      | a source
            notes  | text                   | SNAPSHOT    | another kind
            a.uc   | ''                     | REPORT      |
            a.txt  | an old trace           | REPORT      |
            a.bin  | a dump                 | MEMORY      |
            a.png  | bytes from memory      | MEMORY      |
            a.mp4  | YUV4MPEG2              | Y4M         |
            a.inc  | 82750PB program, entry | REPORT      |
            a.c    | /* 82750PA microcode, written by i750. | C_ARRAYS |
            """)
    void onlyOutputOfItsOwnKindIsReplaced(String name, String text, FileFormat format, String refusal)
            throws IOException {
        Path file = file(name, text);
        if (refusal == null) {
            new OutputGuard().write(file, format, NEW);
        } else {
            assertThatThrownBy(() -> new OutputGuard().write(file, format, NEW))
                    .hasMessageContaining("this is " + refusal);
        }
        assertThat(file).usingCharset(StandardCharsets.ISO_8859_1).hasContent(refusal == null ? "new" : text);
    }

    @Test
    void aDisassemblyIsReplacedUntilItIsEdited() throws IOException {
        String sealed = "halt\n" + FileFormat.seal("halt\n");
        Path edited = file("b.uc", "; Mine.\n" + sealed);

        new OutputGuard().write(file("a.uc", sealed.replace("\n", "\r\n")), FileFormat.DISASSEMBLY, NEW);
        assertThat(folder.resolve("a.uc")).hasContent("new");
        assertThatThrownBy(() -> new OutputGuard().write(edited, FileFormat.DISASSEMBLY, NEW))
                .hasMessageContaining("a source");
    }

    @Test
    void whenOneOfSeveralFilesCannotBeWrittenNoneChanges() throws IOException {
        Path kept = file("kept", "old");
        OutputGuard guard = new OutputGuard();
        Map<OutputFile, byte[]> files = new LinkedHashMap<>();
        files.put(guard.claim(kept, FileFormat.REPORT), NEW);
        files.put(guard.claim(kept.resolve("below-a-file"), FileFormat.REPORT), NEW);

        assertThatThrownBy(() -> OutputFile.writeAll(files)).isInstanceOf(InputException.class);
        assertThat(kept).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("kept");
        assertThat(guard.written()).isEmpty();
    }

    @Test
    void aStreamedFileLeavesItsOtherNamesAlone() throws IOException {
        Path source = file("a.uc", "halt");
        Path trace = Files.createLink(folder.resolve("trace"), source);
        try (StreamedFile out =
                new OutputGuard().claim(trace, FileFormat.REPORT).open()) {
            out.write("new");
        }

        assertThat(trace).hasContent("new");
        assertThat(source).hasContent("halt");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aDeviceIsWrittenToAndNotReplaced() {
        OutputGuard guard = new OutputGuard().reads(Path.of("/dev/null"));
        guard.claim(Path.of("/dev/null"), FileFormat.WAV).write(NEW);
        guard.claim(Path.of("/dev/null"), FileFormat.Y4M).open().close();

        assertThat(Files.isRegularFile(Path.of("/dev/null"))).isFalse();
        assertThatThrownBy(() -> guard.write(Path.of("/dev/full"), FileFormat.REPORT, NEW))
                .hasMessageContaining("cannot write");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void anEditKeepsLinksOwnerAndModeAndRespectsReadOnly() throws IOException {
        Path linked = file("a.uc", "a longer text");
        Path other = Files.createLink(folder.resolve("b.uc"), linked);
        Path single = Files.setPosixFilePermissions(file("c.uc", "old"), PosixFilePermissions.fromString("rw-r-----"));
        if (Files.getAttribute(single, "unix:uid").equals(0)) {
            Files.setAttribute(single, "unix:uid", 1234);
        }
        Map<String, Object> before = Files.readAttributes(single, "unix:uid,gid,mode");
        Path locked = Files.setPosixFilePermissions(file("d.uc", "old"), PosixFilePermissions.fromString("r--r--r--"));

        OutputFiles.saveEdit(linked, NEW);
        OutputFiles.saveEdit(single, NEW);

        assertThat(other).hasContent("new");
        assertThat(single).hasContent("new");
        assertThat(Files.readAttributes(single, "unix:uid,gid,mode")).isEqualTo(before);
        assertThatThrownBy(() -> OutputFiles.saveEdit(locked, NEW)).hasMessageContaining("read-only");
        assertThat(folder.toFile().list()).hasSize(4);
    }
}
