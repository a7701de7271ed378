package i750.media;

import i750.common.file.OutputFile;
import i750.common.file.StreamedFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * Streams 16-bit stereo to a WAV file. The header says that the length is unknown until the file is closed, so one
 * that is cut off still plays. The JDK's writer can do neither that nor change the rate.
 */
public final class WavWriter implements AutoCloseable {
    private static final int HEADER_BYTES = 44;
    private static final int FRAME_BYTES = 4;
    private static final int UNKNOWN = -1;
    private static final int BLOCK_FRAMES = 16_384;

    private final StreamedFile file;
    private final ByteBuffer frame = ByteBuffer.allocate(FRAME_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private int rate;
    private long frames;

    public WavWriter(OutputFile output) {
        file = output.open();
    }

    /** Whether the rate can still be raised after the first frame. That of a pipe cannot. */
    public boolean canRaiseRate() {
        return file.isSeekable();
    }

    /** 0 until it is set. */
    public int rate() {
        return rate;
    }

    public long frames() {
        return frames;
    }

    /** Sets the rate, before the first frame; or raises it, and repeats the frames so far to fill the same time. */
    public void raiseRate(int hertz) {
        int old = rate;
        if (old == 0) {
            rate = hertz;
            file.write(header(UNKNOWN, UNKNOWN));
            file.flush();
        } else if (hertz > old && canRaiseRate()) {
            rate = hertz;
            frames = (frames * rate + old - 1) / old;
            stretch(old);
            file.writeAt(0, header(UNKNOWN, UNKNOWN));
        }
    }

    /** It goes from the end backwards, so that no frame is overwritten before it is read. */
    private void stretch(int oldRate) {
        for (long end = frames; end > 0; end -= BLOCK_FRAMES) {
            long start = Math.max(0, end - BLOCK_FRAMES);
            long first = start * oldRate / rate;
            long last = (end - 1) * oldRate / rate;
            ByteBuffer old = file.read(HEADER_BYTES + first * FRAME_BYTES, (int) (last - first + 1) * FRAME_BYTES);
            ByteBuffer block = ByteBuffer.allocate((int) (end - start) * FRAME_BYTES);
            for (long at = start; at < end; at++) {
                block.putInt(old.getInt((int) (at * oldRate / rate - first) * FRAME_BYTES));
            }
            file.writeAt(HEADER_BYTES + start * FRAME_BYTES, block.array());
        }
    }

    public void write(int left, int right) {
        file.write(frame.putShort(0, (short) left).putShort(2, (short) right).array());
        frames++;
    }

    private byte[] header(int riffLength, int dataLength) {
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        header.put(ascii("RIFF")).putInt(riffLength).put(ascii("WAVEfmt ")).putInt(16);
        header.putShort((short) 1).putShort((short) 2).putInt(rate).putInt(rate * FRAME_BYTES);
        header.putShort((short) FRAME_BYTES).putShort((short) 16);
        return header.put(ascii("data")).putInt(dataLength).array();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    /** Puts the length in the header, unless this is a pipe or the length needs more than 32 bits. */
    @Override
    public void close() {
        try (file) {
            long length = frames * FRAME_BYTES;
            if (file.isSeekable() && length + HEADER_BYTES < 1L << 32) {
                file.writeAt(0, header((int) (length + HEADER_BYTES - 8), (int) length));
            }
        }
    }
}
