package i750.linker.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import i750.isa.Format;
import i750.isa.image.BinFile;
import i750.isa.image.Image;
import i750.isa.image.Image.Memory;
import i750.isa.image.Image.Segment;
import i750.linker.Programs;
import i750.testing.Peers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFormatTest {
    /** Random words up to the last address, after a gap. */
    private static final Image IMAGE = new Image(
            Format.PB,
            3,
            List.of(new Segment(
                    Memory.CODE,
                    0,
                    3,
                    new Random(1).longs(509, 0, 1L << 48).boxed().toList())));

    private static final String WORDS = IntStream.range(0, 512)
            .mapToObj(address -> IMAGE.words(Memory.CODE, 0).getOrDefault(address, 0L))
            .map(word -> HexFormat.of().toHexDigits(word, 12) + "\n")
            .collect(Collectors.joining());

    @TempDir
    Path folder;

    @Test
    void rawIsThreeLittleEndianPartsFromAddressZero() {
        Image image = Programs.link(".org 1\n.word 0x0123456789AB").image();
        assertThat(HexFormat.of().formatHex(OutputFormat.RAW.write(image, "x")))
                .isEqualTo("000000000000" + "23016745ab89");
    }

    private static String text(OutputFormat format, String source, String fileName) {
        return new String(format.write(Programs.link(source).image(), fileName), StandardCharsets.US_ASCII);
    }

    @Test
    void hexHasSixteenBytesARecordAndMemOneWordALine() {
        String source = ".entry x\n.org 1\nx: .word 0x0123456789AB\n.org 2\n.word 0x0102";
        assertThat(text(OutputFormat.HEX, source, "x")).isEqualTo("""
                :1000000000000000000023016745AB8900000000EC
                :020010000201EB
                :0400000500000006F1
                :00000001FF
                """);
        assertThat(text(OutputFormat.HEX, ".org 7\nhalt", "x")).hasLineCount(5);
        assertThat(text(OutputFormat.MEM, source, "x")).isEqualTo("""
                // 82750PB microcode, entry 001
                @000
                000000000000
                0123456789ab
                000000000102
                """);
    }

    @Test
    void theDataRamIsASecondFileInTheSameForm() {
        Image image = Programs.link("halt\n.data\n.dw 0x1234, -2").image();

        assertThat(OutputFormat.RAW.data(image).orElseThrow()).containsExactly(0x34, 0x12, 0xFE, 0xFF);
        assertThat(OutputFormat.HEX.data(image).orElseThrow())
                .asString(StandardCharsets.US_ASCII)
                .isEqualTo(":040000003412FEFFB9\n:00000001FF\n");
        assertThat(OutputFormat.MEM.data(image).orElseThrow())
                .asString(StandardCharsets.US_ASCII)
                .isEqualTo("// 82750PB data\n@000\n1234\nfffe\n");
        assertThat(OutputFormat.C.data(image)).isEmpty();
        assertThat(OutputFormat.RAW.data(Programs.link("halt").image())).isEmpty();
    }

    @Test
    void cHasAnArrayForEachPart() {
        String source = ".word 0x0123456789AB\n.overlay o\nhalt\n.data\n.dw 1, 2, 3, 4, 5, 6, 7, 8, 9, -1";
        assertThat(text(OutputFormat.C, source, "out\\my-blur.c")).isEqualTo("""
                /* 82750PB microcode, written by i750. Each row is mcode1, mcode2, mcode3. */
                #include <stdint.h>

                const uint16_t my_blur_entry = 0;

                const uint16_t my_blur_code_words = 1;
                const uint16_t my_blur_code[1][3] = {
                    {0x0123, 0x4567, 0x89AB},
                };

                const uint16_t my_blur_data_words = 10;
                const uint16_t my_blur_data[10] = {
                    0x0001, 0x0002, 0x0003, 0x0004, 0x0005, 0x0006, 0x0007, 0x0008,
                    0x0009, 0xFFFF,
                };

                /* Each row is an address, then mcode1, mcode2, mcode3. */
                const uint16_t my_blur_overlay1_words = 1;
                const uint16_t my_blur_overlay1[1][4] = {
                    {0x0001, 0x0000, 0x0000, 0x0001},
                };
                """);
    }

    @Test
    void binIsTheContainer() {
        assertThat(BinFile.read("x", OutputFormat.BIN.write(IMAGE, "x"))).isEqualTo(IMAGE);
        assertThat(OutputFormat.BIN.extension()).isEqualTo(".bin");
    }

    @Test
    void overlaysAreNotDroppedInSilence() {
        Image image = Programs.link("halt\n.overlay o\nhalt").image();
        for (OutputFormat format : List.of(OutputFormat.RAW, OutputFormat.HEX, OutputFormat.MEM)) {
            assertThatThrownBy(() -> format.write(image, "x")).hasMessageContaining("cannot hold overlays");
        }
    }

    @Test
    @Tag("peer")
    void srecCatReadsTheHexAsTheRawBytes() throws Exception {
        Files.write(folder.resolve("x.hex"), OutputFormat.HEX.write(IMAGE, "x.hex"));
        assertThat(Peers.runIn(folder, "srec_cat", "x.hex", "-intel", "-o", "x.raw", "-binary"))
                .isEmpty();
        assertThat(folder.resolve("x.raw")).hasBinaryContent(OutputFormat.RAW.write(IMAGE, "x.raw"));
    }

    @Test
    @Tag("peer")
    void icarusReadsTheMem() throws Exception {
        Files.write(folder.resolve("x.mem"), OutputFormat.MEM.write(IMAGE, "x.mem"));
        Files.writeString(folder.resolve("x.v"), """
            module show;
              reg [47:0] rom [0:511];
              integer i;
              initial begin
                $readmemh("x.mem", rom);
                for (i = 0; i < 512; i = i + 1) $display("%h", rom[i]);
              end
            endmodule
            """);
        Peers.runIn(folder, "iverilog", "-o", "x.vvp", "x.v");
        assertThat(Peers.runIn(folder, "vvp", "x.vvp")).isEqualTo(WORDS);
    }

    @Test
    @Tag("peer")
    void gccCompilesTheArraysWhateverTheFileIsCalled() throws Exception {
        List<Segment> segments = new ArrayList<>(IMAGE.segments());
        segments.add(new Segment(Memory.DATA, 0, 1, List.of(0xBEEFL)));
        segments.add(new Segment(Memory.CODE, 2, 1, List.of(0x0123456789ABL)));
        Files.write(folder.resolve("x.c"), OutputFormat.C.write(new Image(Format.PB, 3, segments), "*/ a/3d é*.c"));
        Files.write(folder.resolve("empty.c"), OutputFormat.C.write(new Image(Format.PA, 0, List.of()), "int"));
        Files.writeString(folder.resolve("main.c"), """
            #include <stdio.h>
            #include "x.c"
            #define X(name) microcode3d__##name
            int main(void) {
                for (int i = 0; i < X(code_words); i++) printf("%04x%04x%04x\\n", X(code)[i][0], X(code)[i][1], X(code)[i][2]);
                printf("%d %x %x %x", X(entry), X(data)[1], X(overlay2)[0][0], X(overlay2)[0][3]);
            }
            """);
        Peers.runIn(
                folder, "gcc", "-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror", "-o", "x", "main.c", "empty.c");
        assertThat(Peers.runIn(folder, folder.resolve("x").toString())).isEqualTo(WORDS + "3 beef 1 89ab");
    }
}
