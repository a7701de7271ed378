package i750.media;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemoryPictureTest {
    private static final byte[] BYTES = {0x1B, (byte) 0xF8, (byte) 0xE0, 0x07, 0x11, 0x22, 0x33, 0x44};

    @ParameterizedTest
    @CsvSource({
        "GREY_8, 1B1B1B, F8F8F8",
        "GREY_4, BBBBBB, 111111",
        "GREY_2, FFFFFF, AAAAAA",
        "GREY_1, FFFFFF, FFFFFF",
        "RGB_555, F600DE, 08FF00",
        "RGB_565, FF00DE, 00FF00",
        "RGB_664, FA04BB, 04FA00",
        "RGB_888, 1BF8E0, 071122",
        "XRGB_8888, E0F81B, 332211",
        "RGB_PLANES, 1BE011, F80722"
    })
    void readsTwoPixels(PixelLayout layout, String first, String second) {
        assertThat(MemoryPicture.packed(layout, 0, 2, 1)
                        .decode(at -> BYTES[at] & 0xFF)
                        .pixels())
                .containsExactly(Integer.parseInt(first, 16), Integer.parseInt(second, 16));
    }

    @Test
    void aByteOfAnyPlaneLeadsToItsPixel() {
        MemoryPicture upsideDown = new MemoryPicture(PixelLayout.YVU_4X2, 1000, 8, 4, -16, 2000, 4, List.of());
        assertThat(upsideDown.pixelAt(1000 - 32 + 3)).contains(new MemoryPicture.Spot(3, 2));
        assertThat(upsideDown.pixelAt(2000 + 12 + 1)).contains(new MemoryPicture.Spot(4, 2));
        assertThat(upsideDown.pixelAt(1008)).isEmpty();
    }
}
