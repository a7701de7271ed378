package i750.media.avi;

import i750.media.PcmFormat;
import i750.media.jpeg.JpegFrame;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What an AVI file holds. A JPEG file is a clip of one frame, which is the whole file.
 *
 * @param movie where its first chunk of sound or pictures can be; 0 in a JPEG file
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
     * @param jpeg what the frames are like, or null if they are Indeo 2
     */
    public record Video(
            int stream,
            int width,
            int height,
            long rate,
            long scale,
            long chunks,
            long largest,
            long spacing,
            @Nullable JpegFrame jpeg) {
        public double perSecond() {
            return (double) rate / scale;
        }

        /** The frames a second where they come fastest. */
        public double framesPerSecond() {
            return perSecond() / spacing;
        }

        /** The samples in a picture's planes. */
        public int samples() {
            JpegFrame frame = jpeg;
            return frame == null
                    ? width * height * 9 / 8
                    : IntStream.range(0, frame.components().size())
                            .map(i -> frame.width(i) * frame.height(i))
                            .sum();
        }
    }

    public record Sound(int stream, PcmFormat format, long bytes) {
        public int bytesPerSecond() {
            return format.rate() * format.frameBytes();
        }
    }

    public boolean isStill() {
        return movie == 0;
    }

    public double seconds() {
        double pictures = video.chunks() / video.perSecond();
        return sound == null ? pictures : Math.max(pictures, (double) sound.bytes() / sound.bytesPerSecond());
    }
}
