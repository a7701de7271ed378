package i750.media.avi;

import static i750.testing.AviWriter.chunk;
import static i750.testing.AviWriter.file;
import static i750.testing.AviWriter.join;
import static i750.testing.AviWriter.sound;
import static i750.testing.AviWriter.video;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import i750.common.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClipReaderTest {
    private static final byte[] VIDEO = video("RT21", 16, 8, 30);
    private static final byte[] MOVIE = chunk("00dc", new byte[60]);

    @TempDir
    Path folder;

    private Clip read(byte[] avi) throws IOException {
        return ClipReader.read(Files.write(folder.resolve("clip.avi"), avi));
    }

    private void refused(byte[] avi, String cause) {
        assertThatThrownBy(() -> read(avi)).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }

    @Test
    void whatCannotBePlayedIsRefusedByName() throws IOException {
        refused(file(video("IV32", 16, 8, 30), MOVIE), "its video is IV32");
        refused(file(video("RT21", 648, 8, 30), MOVIE), "648x8");
        refused(file(sound(1, 8000, 8, 1), chunk("00wb", new byte[8])), "no video stream");
        refused(Arrays.copyOf(file(VIDEO, MOVIE), 100), "ends within its headers");
        refused(new byte[3], "not an AVI file");
        assertThat(read(file(join(VIDEO, sound(0x11, 8000, 4, 1)), MOVIE)).warnings())
                .singleElement()
                .asString()
                .contains("left out: it is DVI ADPCM");
    }

    @Test
    void aFineTimeBaseIsBelievedOnlyIfItIsPadded() throws IOException {
        byte[] padded = join(
                MOVIE, join(Collections.nCopies(39, chunk("00dc", new byte[0])).toArray(byte[][]::new)));

        assertThat(read(file(video("RT21", 16, 8, 1000), join(padded, padded)))
                        .video()
                        .framesPerSecond())
                .isEqualTo(25);
        assertThat(read(file(video("RT21", 16, 8, 1000), join(MOVIE, MOVIE))).warnings())
                .singleElement()
                .asString()
                .contains("no usable frame rate");
    }
}
