package i750.media.avi;

import i750.media.PcmFormat;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an Indeo 2 file holds.
 *
 * @param movie where its first chunk of sound or pictures can be
 * @param warnings what is wrong with it, but does not stop it from playing
 */
public record Clip(
        Path path,
        long size,
        long movie,
        Video video,
        @Nullable Sound sound,
        List<String> warnings) {
    /**
     * The pictures: {@code rate} chunks in {@code scale} seconds.
     *
     * @param chunks how many there are, the empty ones that repeat a picture included
     * @param largest the bytes in the largest
     * @param spacing the fewest chunks from one frame to the next: many where a fine time base is padded with empty ones
     */
    public record Video(
            int stream, int width, int height, long rate, long scale, long chunks, long largest, long spacing) {
        public double perSecond() {
            return (double) rate / scale;
        }

        /** The frames a second where they come fastest. */
        public double framesPerSecond() {
            return perSecond() / spacing;
        }

        /** The samples in a picture's three planes. */
        public int samples() {
            return width * height * 9 / 8;
        }
    }

    public record Sound(int stream, PcmFormat format, long bytes) {
        public int bytesPerSecond() {
            return format.rate() * format.frameBytes();
        }
    }

    public double seconds() {
        double pictures = video.chunks() / video.perSecond();
        return sound == null ? pictures : Math.max(pictures, (double) sound.bytes() / sound.bytesPerSecond());
    }
}
