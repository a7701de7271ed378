package i750.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import i750.common.text.InputException;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FootageTest {
    @TempDir
    Path folder;

    private Path file(byte[] content) throws IOException {
        return Files.write(folder.resolve("file"), content);
    }

    /** A slash stands for a line feed. */
    private static byte[] text(String text) {
        return text.replace('/', '\n').getBytes(StandardCharsets.ISO_8859_1);
    }

    private static byte[] encode(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(image, format, out);
        return out.toByteArray();
    }

    /** 32x16, with a white square in its top left corner. */
    private static byte[] marked(String format) throws IOException {
        BufferedImage image = new BufferedImage(32, 16, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 64; i++) {
            image.setRGB(i % 8, i / 8, 0xFFFFFF);
        }
        return encode(image, format);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 32, 0, 0",
        "2, 32, 31, 0",
        "3, 32, 31, 15",
        "4, 32, 0, 15",
        "5, 16, 0, 0",
        "6, 16, 15, 0",
        "7, 16, 15, 31",
        "8, 16, 0, 31",
        "9, 32, 0, 0"
    })
    void aPhonesPictureIsTurnedUpright(int orientation, int width, int x, int y) throws IOException {
        byte[] jpeg = marked("jpeg");
        String exif = "ffd8ffe10022457869660000" + "49492a0008000000" + "0100" + "120103000100" + "00000" + orientation
                + "000000" + "00000000";
        Picture picture =
                Pictures.read(file(HexFormat.of().parseHex(exif + HexFormat.of().formatHex(jpeg, 2, jpeg.length))));
        assertThat(picture.width()).isEqualTo(width);
        assertThat(picture.pixel(x, y) & 0xFF).isGreaterThan(240);
    }

    @Test
    void greyKeepsItsLevelAndTransparencyIsBlack() throws IOException {
        BufferedImage grey = new BufferedImage(1, 1, BufferedImage.TYPE_USHORT_GRAY);
        grey.getRaster().setSample(0, 0, 0, 0x4040);
        assertThat(Pictures.read(file(encode(grey, "png"))).pixels()).containsExactly(0x404040);
        BufferedImage glass = new BufferedImage(2, 1, BufferedImage.TYPE_INT_ARGB);
        glass.setRGB(0, 0, 2, 1, new int[] {0x00FFFFFF, 0x33FF0A00}, 0, 2);
        assertThat(Pictures.read(file(encode(glass, "png"))).pixels()).containsExactly(0, 0x330200);
    }

    /** A PNG of one row, with any {@code more} chunks as a type and then hex. */
    private static byte[] png(int width, int height, int bits, String row, String... more) {
        Deflater deflater = new Deflater();
        deflater.setInput(HexFormat.of().parseHex("00" + row));
        deflater.finish();
        byte[] packed = new byte[100];
        List<String> chunks = new ArrayList<>(List.of(more));
        chunks.add(0, String.format("IHDR%08x%08x%02x00000000", width, height, bits));
        chunks.addAll(List.of("IDAT" + HexFormat.of().formatHex(packed, 0, deflater.deflate(packed)), "IEND"));
        StringBuilder file = new StringBuilder("89504e470d0a1a0a");
        for (String chunk : chunks) {
            String body = HexFormat.of().formatHex(text(chunk.substring(0, 4))) + chunk.substring(4);
            CRC32 crc = new CRC32();
            crc.update(HexFormat.of().parseHex(body));
            file.append(String.format("%08x%s%08x", body.length() / 2 - 4, body, crc.getValue()));
        }
        return HexFormat.of().parseHex(file);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 80, 0001, 0",
        "2, B0, 0002, 0xFFFFFF",
        "4, 7F, 0007, 0xFFFFFF",
        "8, 7080, 0070, 0x808080",
        "16, 70708080, 7070, 0x808080"
    })
    void aTransparentLevelOfGreyIsBlack(int bits, String row, String level, int second) throws IOException {
        assertThat(Pictures.read(file(png(2, 1, bits, row, "tRNS" + level))).pixels())
                .containsExactly(0, second);
    }

    @Test
    void aPngIsTurnedUprightToo() throws IOException {
        byte[] png = png(2, 1, 8, "1020", "eXIf4d4d002a00000008" + "0001" + "011200030000000100030000" + "00000000");
        assertThat(Pictures.read(file(png)).pixels()).containsExactly(0x202020, 0x101010);
    }

    @Test
    void anAbsurdSizeIsRefusedFromTheHeader() throws IOException {
        assertThatThrownBy(() -> Footage.open(file(png(60_000, 2_000_000_000, 8, ""))))
                .hasMessageContaining("claims 60000x2000000000 pixels");
        assertThatThrownBy(() -> Pictures.read(file(png(4096, 4096, 16, "")))).hasMessageContaining("8 megapixels");
        String jpeg = HexFormat.of().formatHex(marked("jpeg")).replace("ffc000110800100020", "ffc0001108f000f000");
        assertThatThrownBy(() -> Pictures.read(file(HexFormat.of().parseHex(jpeg))))
                .hasMessageContaining("claims 61440x61440 pixels");
    }

    @Test
    void aFileCutAnywhereIsRefused() throws IOException {
        for (byte[] whole : List.of(marked("png"), marked("jpeg"), text("YUV4MPEG2 W2 H2/FRAME/abcdef"))) {
            for (int length = 16; length < whole.length; length++) {
                Path cut = file(Arrays.copyOf(whole, length));
                assertThatThrownBy(() -> Footage.open(cut), "cut to %d of %d", length, whole.length)
                        .hasMessageMatching("(?s).*(cut off|no frames).*ffmpeg -i .*");
            }
        }
    }

    @Test
    void damageNeverGivesAnythingButAMessage() throws IOException {
        Random random = new Random(7);
        for (byte[] whole : List.of(marked("png"), marked("jpeg"), text("YUV4MPEG2 W3 H1 F5:2 C422/FRAME/abcdefg"))) {
            for (int round = 0; round < 300; round++) {
                byte[] damaged = whole.clone();
                damaged[random.nextInt(whole.length)] = (byte) random.nextInt();
                Path path = file(damaged);
                Throwable thrown = catchThrowable(() -> Footage.open(path).plane(0, Channel.RED));
                assertThat(thrown == null || thrown instanceof InputException)
                        .as("%s", thrown)
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GIF89a                                      | this is a GIF picture, not a PNG, JPEG or Y4M file
            RIFF....AVI LIST                            | this is an AVI clip
            ....ftypheic                                | this is a HEIF or AVIF picture
            some text                                   | this is not a PNG, JPEG or Y4M file
            YUV4MPEG2 W2 H2 C420p10/FRAME/              | more than 8 bits a sample (C420p10)
            YUV4MPEG2 W2 H2 C440/FRAME/                 | colour layout (C440)
            YUV4MPEG2 H2/FRAME/                         | no valid width
            YUV4MPEG2 W2 H0/FRAME/                      | a size of 2x0
            YUV4MPEG2 W2 H2 Ffast/FRAME/                | no valid frame rate
            YUV4MPEG2 W99999999999 H99999999999/FRAME/  | the header claims 99999999999x99999999999
            YUV4MPEG2 W1 H1 Cmono/FRAME/abFRAME/c       | frame 2 does not start with FRAME
            YUV4MPEG2 W1 H1 Cmono/FRAME/aFRA            | cut off in frame 2
            """)
    void namesTheCauseAndTheCure(String content, String cause) {
        assertThatThrownBy(() -> Footage.open(file(text(content))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(cause, "; convert it with: ffmpeg -i ");
    }

    @Test
    void theCommandQuotesTheName() {
        assertThat(Conversion.CLIP.refuse(Path.of("-it's $(x).y4m"), "bad"))
                .hasMessageContaining(
                        "ffmpeg -i './-it'\\''s $(x).y4m' -pix_fmt yuv420p './-it'\\''s $(x)-converted.y4m'");
    }

    @Test
    void framesMayCarryTagsAndComeInAnyOrder() throws IOException {
        Footage clip =
                Footage.open(file(text("YUV4MPEG2 C420mpeg2 H1 W3 It A1:1 F5:2 XA=b/FRAME Ip/abcdefgFRAME/ABCDEFG")));
        assertThat(clip.plane(1, Channel.V).samples())
                .asString(StandardCharsets.UTF_8)
                .isEqualTo("FG");
        assertThat(clip.plane(0, Channel.Y).samples())
                .asString(StandardCharsets.UTF_8)
                .isEqualTo("abc");
        assertThat(List.of(399, 400, 799, 800))
                .map(ms -> clip.frameAt(ms, 1000))
                .containsExactly(0, 1, 1, 0);
    }

    @Test
    void stretchingAveragesOrRepeats() {
        Plane plane = new Plane(4, 2, new byte[] {0, 10, 20, 30, 1, 11, 22, 33});
        Plane small = new Plane(2, 1);
        plane.stretchTo(small);
        assertThat(small.samples()).containsExactly(6, 26);
        Plane large = new Plane(3, 2);
        small.stretchTo(large);
        assertThat(large.samples()).containsExactly(6, 6, 26, 6, 6, 26);
    }
}
