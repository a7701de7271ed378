package i750.media;

import i750.common.file.FileErrors;
import i750.common.file.OutputFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Streams 16-bit stereo to a WAV file. The header says that the length is unknown until the file is closed, so one
 * that is cut off still plays.
 */
public final class WavWriter implements AutoCloseable {
    private static final int HEADER_BYTES = 44;
    private static final int FRAME_BYTES = 4;
    private static final int UNKNOWN = -1;

    private final Path path;
    private final FileChannel file;
    private final ByteBuffer buffer = ByteBuffer.allocate(16_384).order(ByteOrder.LITTLE_ENDIAN);
    private int rate;
    private long frames;

    /** Makes the file, and any folders that it needs. */
    public WavWriter(Path path) {
        this.path = path;
        try {
            OutputFiles.makeFolderFor(path);
            file = FileChannel.open(
                    path, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING);
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        }
    }

    /** Writes the header. It is called once, before the first frame. */
    public void begin(int hertz) {
        rate = hertz;
        header(UNKNOWN, UNKNOWN);
        flush();
    }

    public void write(int left, int right) {
        buffer.putShort((short) left).putShort((short) right);
        frames++;
        if (!buffer.hasRemaining()) {
            flush();
        }
    }

    private void header(int riffLength, int dataLength) {
        buffer.put(ascii("RIFF")).putInt(riffLength).put(ascii("WAVEfmt ")).putInt(16);
        buffer.putShort((short) 1).putShort((short) 2).putInt(rate).putInt(rate * FRAME_BYTES);
        buffer.putShort((short) FRAME_BYTES).putShort((short) 16);
        buffer.put(ascii("data")).putInt(dataLength);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    private void flush() {
        try {
            for (buffer.flip(); buffer.hasRemaining(); ) {
                file.write(buffer);
            }
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        } finally {
            buffer.clear();
        }
    }

    /** Puts the length in the header, unless this is a pipe or the length needs more than 32 bits. */
    @Override
    public void close() {
        try (file) {
            flush();
            long length = frames * FRAME_BYTES;
            if (Files.isRegularFile(path) && length + HEADER_BYTES < 1L << 32) {
                file.position(0);
                header((int) (length + HEADER_BYTES - 8), (int) length);
                flush();
            }
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        }
    }
}
