package i750.toolchain.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import i750.common.text.InputException;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.image.BinFile;
import i750.isa.image.Image;
import i750.isa.image.Program;
import i750.toolchain.build.Build;
import i750.toolchain.build.Builder;
import i750.toolchain.build.StoredFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotesTest {
    private static final Path SAMPLES = Path.of(System.getProperty("i750.root"), "samples");

    @TempDir
    Path folder;

    @Test
    void version1StillLoadsHoweverItIsSavedAndAChangeLeavesTheRest() throws IOException {
        Program program = build(Files.writeString(
                folder.resolve("a.uc"), ".org 0x10\ndram1 = 64\n.org 0x11\nx: r3 = *dram1++\n.org 0x12\ngoto x\n"));
        ByteBuffer rom = ByteBuffer.allocate(40).order(ByteOrder.LITTLE_ENDIAN).putInt(-1);
        program.image().words(Image.Memory.CODE, 0).values().forEach(rom::putLong);
        Path binary = Files.write(folder.resolve("rom"), rom.array());
        String notes = "\uFEFF"
                + Files.readString(Path.of("src/test/resources/notes/version-1.notes"))
                        .replace("\n", "\r\n");
        Files.writeString(Notes.fileFor(binary), notes);

        BinarySource source = BinarySource.firstIn(binary).orElseThrow();
        assertThat(source.read().text())
                .contains("dram1 = table", "; Round and round.\n", "again:  width = *dram1++", "goto again");
        assertThat(StoredFiles.program(binary, unusable -> {}).image()).isEqualTo(program.image());

        source.note(new NoteSubject.Register(Operand.R3), "height");
        assertThat(Files.readString(Notes.fileFor(binary))).isEqualTo(notes.replace("width", "height"));
        assertThat(binary).hasBinaryContent(rom.array());
    }

    @ParameterizedTest
    @ValueSource(strings = {"indeo2/indeo2.uc", "calculator/calculator.uc", "mandelbrot/mandelbrot.uc"})
    void namingEverythingChangesNoWord(String sample) throws IOException {
        Image image = build(SAMPLES.resolve(sample)).image();
        Path binary = Files.write(folder.resolve("a.bin"), BinFile.write(image));
        StringBuilder notes = new StringBuilder("i750 notes 1\nprogram\n");
        Stream.of(Operand.values())
                .filter(Operand::holdsValue)
                .forEach(register -> notes.append("register %1$s my_%1$s\n".formatted(register.spelling())));
        for (int address = 0; address < Format.RAM_WORDS; address += 3) {
            notes.append("label %1$d word%1$d\ndata %1$d cell%1$d\ncomment %1$d r1 = \"; %%\n".formatted(address));
        }
        Files.writeString(Notes.fileFor(binary), notes);

        Build again = Builder.build(List.of(folder.resolve("a.bin@0.uc")));
        assertThat(again.diagnostics()).isEmpty();
        assertThat(again.programOrThrow().image()).isEqualTo(image);
        assertThat(again.dependencies()).contains(binary, Notes.fileFor(binary));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            label 1 alu            | alu is reserved
            label 1 first          | first names both label 0x000 and label 0x001
            label 0 other          | label 0x000 is named first already
            label 512 far          | not a number from 0 to 511
            register pc where      | the registers that can be named
            run count=4            | an earlier run has this offset
            run offset=9           | needs count=
            run offset=9 count=2 x | write a run as
            rename 1 x             | a line starts with
            """)
    void aMistakeIsNamedWithItsLine(String line, String message) throws IOException {
        Path binary = folder.resolve("rom");
        Files.writeString(Notes.fileFor(binary), "i750 notes 1\nrun count=2\nlabel 0 first\n" + line);
        assertThatThrownBy(() -> Notes.on(binary)).isInstanceOfSatisfying(InputException.class, refusal -> {
            assertThat(refusal.diagnostics().get(0).span().line()).isEqualTo(4);
            assertThat(refusal.diagnostics().get(0).message()).contains(message);
        });
    }

    @Test
    void anotherFileOfThatNameIsNeitherUsedNorReplaced() throws IOException {
        Path binary = folder.resolve("a.uc");
        Files.writeString(Notes.fileFor(binary), "Ask about the timing.\n");
        assertThat(StoredFiles.isProgram(binary)).isFalse();
        assertThatThrownBy(() -> Notes.on(binary)).hasMessageContaining("i750 notes 1");
    }

    private static Program build(Path source) {
        return Builder.build(List.of(source)).programOrThrow();
    }
}
