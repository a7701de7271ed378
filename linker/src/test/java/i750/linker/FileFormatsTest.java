package i750.linker;

import static i750.linker.Programs.resource;
import static java.util.function.UnaryOperator.identity;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import i750.assembler.object.ObjectCodec;
import i750.assembler.object.ObjectFile;
import i750.common.text.InputException;
import i750.isa.Format;
import i750.isa.image.BinFile;
import i750.isa.image.DebugFile;
import i750.isa.image.DebugInfo;
import i750.isa.image.Image;
import i750.isa.image.PackedBlock;
import i750.isa.image.Program;
import i750.linker.report.Loops;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class FileFormatsTest {
    private static final ObjectFile OBJECT =
            Programs.objects(Programs.text("formats/everything.uc")).get(0);
    private static final Program PROGRAM = Linker.link(List.of(OBJECT));

    @Test
    void aBinIsTheDocumentedWords() {
        Image image = new Image(
                Format.PB,
                3,
                List.of(
                        new Image.Segment(Image.Memory.DATA, 0, 5, List.of(0xBEEFL)),
                        new Image.Segment(Image.Memory.CODE, 2, 3, List.of(0x0123456789ABL))));
        assertThat(HexFormat.of().formatHex(BinFile.write(image)))
                .isEqualTo("69373530" + "0100" + "0100" + "0300" + "0200000005000100efbe"
                        + "010002000300010023016745ab89" + "0000" + "90acb561");
    }

    @Test
    void whatIsWrittenIsReadBack() {
        assertThat(ObjectCodec.read("x", ObjectCodec.write(OBJECT, identity()), identity()))
                .isEqualTo(OBJECT);
        assertThat(BinFile.read("x", BinFile.write(PROGRAM.image()))).isEqualTo(PROGRAM.image());
        byte[] debug = DebugFile.write(PROGRAM, name -> "../" + name);
        assertThat(DebugFile.read("x", debug, PROGRAM.image(), name -> name.substring(3)))
                .isEqualTo(PROGRAM.debug());
    }

    /** These files were written by version 1 of each format. Never regenerate them. */
    @Test
    void versionOneFilesKeepLoading() {
        Image image = BinFile.read("x", resource("formats/version1.bin"));
        DebugInfo debug = DebugFile.read("x", resource("formats/version1.dbg"), image, identity());
        Program linked = Linker.link(List.of(ObjectCodec.read("x", resource("formats/version1.o"), identity())));
        for (Program program : List.of(new Program(image, debug), linked)) {
            assertThat(Programs.code(program)).containsEntry(0x10, 0x10L).containsValue(0x0123456789ABL);
            assertThat(program.image().words(Image.Memory.DATA, 0)).containsEntry(1, 0xFFFEL);
            assertThat(program.image().overlays()).containsExactly(1, 2);
            assertThat(program.debug().overlays()).containsExactly("blur", "sharpen");
            assertThat(program.debug().aliases().get(0).name()).isEqualTo("total");
            assertThat(Programs.value(program, "BIG")).isEqualTo(-70000);
            assertThat(Programs.value(program, "start"))
                    .isEqualTo(program.image().entry());
            assertThat(program.debug().words().get(2).origin().via().name()).isEqualTo("twice");
        }
    }

    /** These were written from version2.uc by version 2 of the debug and object formats. Never regenerate them. */
    @Test
    void versionTwoFilesKeepLoading() {
        Image image = BinFile.read("x", resource("formats/version2.bin"));
        DebugInfo debug = DebugFile.read("x", resource("formats/version2.dbg"), image, identity());
        ObjectFile object = ObjectCodec.read("x", resource("formats/version2.o"), identity());
        assertThat(object.budgets()).extracting(ObjectFile.Budget::cycles).containsExactly(9);
        assertThat(ObjectCodec.read("x", ObjectCodec.write(object, identity()), identity()))
                .isEqualTo(object);
        assertThat(Linker.link(List.of(object)).debug().blocks()).isEqualTo(debug.blocks());

        PackedBlock block = debug.blocks().get(0);
        assertThat(block.variables()).extracting(PackedBlock.Variable::name).containsExactly("pixels", "total");
        assertThat(block.words())
                .hasSize(11)
                .flatMap(PackedBlock.Work::sights)
                .anyMatch(sight -> sight.variables().containsValue(new PackedBlock.Spilled(0)));
        assertThat(block.lines()).hasSize(9);
        assertThat(block.unreachable()).extracting(line -> line.span().text()).containsExactly("nop");
        assertThat(Loops.of(new Program(image, debug)))
                .extracting(loop -> loop.place() + " " + loop.summary())
                .containsExactly("version2.uc:7 2 cycles per pass; lower bound 2 (the ALU)");
    }

    @Test
    void anyChangedByteOrCutIsRefused() {
        assertDamageIsRefused(BinFile.write(PROGRAM.image()), bytes -> BinFile.read("x", bytes));
        assertDamageIsRefused(
                DebugFile.write(PROGRAM, identity()), bytes -> DebugFile.read("x", bytes, PROGRAM.image(), identity()));
        assertDamageIsRefused(ObjectCodec.write(OBJECT, identity()), bytes -> ObjectCodec.read("x", bytes, identity()));
    }

    private static void assertDamageIsRefused(byte[] file, Consumer<byte[]> reader) {
        for (int at = 0; at < file.length; at++) {
            byte[] cut = Arrays.copyOf(file, at);
            byte[] changed = file.clone();
            changed[at] ^= (byte) (1 << (at % 8));
            assertThatThrownBy(() -> reader.accept(cut)).isInstanceOf(InputException.class);
            assertThatThrownBy(() -> reader.accept(changed)).isInstanceOf(InputException.class);
        }
    }

    @Test
    void aRefusalGivesTheReason() {
        byte[] bin = BinFile.write(PROGRAM.image());
        assertRefused(new byte[0], "the file is empty");
        assertRefused(Arrays.copyOf(bin, bin.length - 9), "cut short");
        assertRefused(Arrays.copyOf(bin, bin.length + 3), "goes on for 3 bytes after its end");
        assertRefused(ObjectCodec.write(OBJECT, identity()), "this is an object file, not a .bin program");
        assertRefused(with(bin, 4, 2), "has version 2");
        assertRefused(with(bin, 10, 9), "segment 1 is of kind 9");
        assertRefused(with(bin, 18, 9), "checksum");
        Image other = Programs.link("halt").image();
        assertThatThrownBy(() -> DebugFile.read("x", DebugFile.write(PROGRAM, identity()), other, identity()))
                .hasMessageContaining("belongs to another build");
    }

    private static byte[] with(byte[] bytes, int at, int value) {
        byte[] changed = bytes.clone();
        changed[at] = (byte) value;
        return changed;
    }

    private static void assertRefused(byte[] bytes, String reason) {
        assertThatThrownBy(() -> BinFile.read("x.bin", bytes))
                .hasMessageStartingWith("x.bin: error: ")
                .hasMessageContaining(reason);
    }
}
