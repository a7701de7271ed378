package i750.toolchain.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The 82750DB shows 0x332211, with alpha bit 7 set in the even columns, over four upright bands. */
class KeyingTest {
    private static final String DISPLAY = """
            vram 0 fill (640 * 480 * 4) 2233118022331100
            db mode 640x480 rgb32
            db set DB_MISC_ALPHA_ENABLE=1
            """;

    /** Entries 1 and 2 have the same colour, so only their values tell them apart. */
    private static final int[] PALETTE = {0x0F0F0F, 0xFF00FF, 0xFF00FF, 0x001000};

    @TempDir
    Path folder;

    @BeforeEach
    void drawBands() throws IOException {
        draw("bands.png", 640, 480, true);
    }

    private void draw(String name, int width, int height, boolean palette) throws IOException {
        BufferedImage image = palette
                ? new BufferedImage(
                        width,
                        height,
                        BufferedImage.TYPE_BYTE_INDEXED,
                        new IndexColorModel(8, PALETTE.length, PALETTE, 0, false, -1, 0))
                : new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < width * height; i++) {
            int band = i % width * 4 / width;
            if (palette) {
                image.getRaster().setSample(i % width, i / width, 0, band);
            } else {
                image.setRGB(i % width, i / width, PALETTE[band]);
            }
        }
        ImageIO.write(image, "png", folder.resolve(name).toFile());
    }

    private String run(String script) throws IOException {
        return ScriptRunner.transcript(folder, script);
    }

    private void passes(String script) throws IOException {
        assertThat(run(script)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "key only vga,    0F0F0F, FF00FF, FF00FF, FF00FF, 001000",
        "key vga 1,       0F0F0F, 332211, 332211, FF00FF, 001000",
        "key vga 1 alpha, 0F0F0F, 332211, FF00FF, FF00FF, 001000",
        "key only dvi,    332211, 332211, 332211, 332211, 332211",
        "key only rgb,    0F0F0F, FF00FF, FF00FF, FF00FF, 001000",
        "key rgb,         332211, FF00FF, FF00FF, FF00FF, 001000"
    })
    void eachModeChoosesItsSource(String setUp, String black, String even, String odd, String twin, String dim)
            throws IOException {
        passes(DISPLAY + (setUp.endsWith("rgb") ? "rgb" : "vga") + " bands.png\n" + setUp + "\nrun 3 fields\n"
                + "expect frame pixel 0 0 0x" + black
                + "\nexpect frame pixel 160 479 0x" + even
                + "\nexpect frame pixel 319 0 0x" + odd
                + "\nexpect frame pixel 320 0 0x" + twin
                + "\nexpect frame pixel 639 479 0x" + dim);
    }

    @Test
    void aWindowLiesWhereItsTimingPutsIt() throws IOException {
        passes("""
                vram 0 fill (400 * 100) C8
                db mode 400x100 clut8 vga
                db set DB_BORDER_COLOUR=0x404040
                vga bands.png
                key vga 0
                run 3 fields
                expect frame size 640 480
                expect frame pixel 119 190 0x404040
                expect frame pixel 120 189 0x404040
                expect frame pixel 120 190 0xC8C8C8
                expect frame pixel 120 289 0xC8C8C8
                expect frame pixel 120 290 0x404040
                """);
    }

    @Test
    void aTrueColourPictureOfAnotherSizeIsKeyedByItsTopBits() throws IOException {
        draw("small.png", 320, 200, false);
        passes(DISPLAY + """
                vga small.png
                key vga 0xE3
                run 3 fields
                expect frame size 320 200
                expect frame pixel 79 0 0x0F0F0F
                expect frame pixel 80 0 0x332211
                expect frame pixel 239 199 0x332211
                expect frame pixel 240 199 0x001000
                """);
    }

    @ParameterizedTest
    @CsvSource({
        "write8 KMSEL 7, mode 7 is reserved",
        "key rgb, needs a picture from `rgb PATH`",
        "write8 KMSEL 2, not genlocked",
        "genlock vga 780, MMOD = 798"
    })
    void aWrongSetUpExplainsItself(String setUp, String message) throws IOException {
        assertThat(run(DISPLAY + "vga bands.png\n" + setUp + "\nrun 3 fields"))
                .containsOnlyOnce("82750LA")
                .contains(message, " ms (cycle ");
    }

    @Test
    void anInterlacedDisplayLockedToTheCameraShowsBothFields() throws IOException {
        passes("""
                vram 0 fill 320 40
                vram 320 fill 320 80
                vram (479 * 320) fill 320 C0
                db mode 320x480 clut8 ntsc
                genlock camera 780
                run 7 fields
                expect frame size 320 480
                expect frame pixel 0 0 0x404040
                expect frame pixel 0 1 0x808080
                expect frame pixel 319 479 0xC0C0C0
                """);
    }

    /** Running free, this raster has 60.01 fields a second; the camera has 59.94. */
    @Test
    void genlockHoldsTheDisplayToTheSourcesFields() throws IOException {
        passes("""
                db mode 256x240 grey8 tv
                genlock camera 636
                run 100 ms
                run 1 field
                expect cycles>=(6 * 25000 * 1001 / 60 - 1700)
                expect cycles<=(6 * 25000 * 1001 / 60 + 2)
                run 60 fields
                expect cycles>=(66 * 25000 * 1001 / 60 - 1700)
                expect cycles<=(66 * 25000 * 1001 / 60 + 2)
                """);
    }
}
