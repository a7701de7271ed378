package i750.media;

import i750.common.text.InputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;

/** Reads any frame of a WAV file as 16-bit samples. It keeps one block in memory, and the file is not held open. */
public final class WavReader {
    private static final int BLOCK_FRAMES = 16_384;

    private final SeekableFile file;
    private final WavFormat format;
    private ByteBuffer block = ByteBuffer.allocate(0);
    private long blockStart = -BLOCK_FRAMES;

    private WavReader(SeekableFile file) {
        this.file = file;
        this.format = WavFormat.read(file);
    }

    /** Reads the header, and throws an {@link InputException} if the file is not whole mono or stereo PCM. */
    public static WavReader open(Path path) {
        return new WavReader(SeekableFile.open(path));
    }

    public int rate() {
        return format.rate();
    }

    public long frames() {
        return format.frames();
    }

    /** Channel 0 is left and 1 is right; a mono file has the same in both. Past the end there is silence. */
    public int sample(long frame, int channel) {
        if (frame >= format.frames()) {
            return 0;
        }
        if (frame < blockStart || frame >= blockStart + BLOCK_FRAMES) {
            load(Math.max(0, frame - 1));
        }
        int width = format.sampleBytes();
        int at = (int) (frame - blockStart) * format.frameBytes() + (format.channels() == 2 ? channel * width : 0);
        if (format.floating()) {
            return clip(Math.round((width == 4 ? block.getFloat(at) : block.getDouble(at)) * 32768));
        }
        if (width == 1) {
            return ((block.get(at) & 0xFF) - 128) << 8;
        }
        int top = 0;
        for (int i = 0; i < width; i++) {
            int place = format.order() == ByteOrder.BIG_ENDIAN ? width - 1 - i : i;
            top = top >>> 8 | block.get(at + place) << 24;
        }
        return clip((top + 0x8000L) >> 16);
    }

    private static int clip(long sample) {
        return (int) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, sample));
    }

    private void load(long first) {
        long at = format.start() + first * format.frameBytes();
        block = WavFormat.bytes(file, at, BLOCK_FRAMES * format.frameBytes(), format.order());
        blockStart = first;
    }
}
