package i750.media;

import i750.common.file.FileFormat;
import i750.common.text.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/**
 * Reads any frame of a WAV file as 16-bit samples. It keeps one block in memory, and the file is not held open. The JDK
 * reads the header. It cannot seek, and its conversion to 16 bits changes the gain, so the samples are read here.
 */
public final class WavReader {
    private static final Conversion CONVERSION = new Conversion("-ac 2 -c:a pcm_s16le", ".wav");
    private static final int HEADER_LIMIT = 16 << 20;
    private static final int BLOCK_FRAMES = 16_384;

    /** Where an RF64 file has its sound's length, in the chunk that must come first. */
    private static final int RF64_LENGTH_AT = 28;

    private final SeekableFile file;
    private final ByteOrder order;
    private final AudioFormat format;
    private final int start;
    private final long frames;
    private ByteBuffer block = ByteBuffer.allocate(0);
    private long blockStart = -BLOCK_FRAMES;

    private WavReader(SeekableFile file) {
        this.file = file;
        byte[] bytes = file.read(0, HEADER_LIMIT);
        if (FileFormat.of(bytes) != FileFormat.WAV) {
            throw CONVERSION.refuse(file.path(), FileFormat.of(bytes), "a WAV file");
        }
        order = bytes[3] == 'X' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        ByteArrayInputStream in = new ByteArrayInputStream(asPlainRiff(bytes));
        try {
            format = AudioSystem.getAudioInputStream(in).getFormat();
        } catch (UnsupportedAudioFileException | IOException | RuntimeException e) {
            throw refuse("the sound is not PCM, or its header is damaged or cut off");
        }
        checkFormat();
        start = bytes.length - in.available();
        frames = length(ByteBuffer.wrap(bytes).order(order)) / format.getFrameSize();
    }

    /** Reads the header, and throws an {@link InputException} if the file is not whole mono or stereo PCM. */
    public static WavReader open(Path path) {
        return new WavReader(SeekableFile.open(path));
    }

    /** The JDK knows neither RIFX nor RF64, so it is shown the header in little-endian, of unknown length. */
    private byte[] asPlainRiff(byte[] bytes) {
        ByteBuffer from = ByteBuffer.wrap(bytes).order(order);
        byte[] plain = bytes.clone();
        ByteBuffer to = ByteBuffer.wrap(plain).order(ByteOrder.LITTLE_ENDIAN);
        to.put("RIFF".getBytes(StandardCharsets.US_ASCII)).putInt(-1);
        for (int at = 12; order == ByteOrder.BIG_ENDIAN && at + 8 <= bytes.length; ) {
            int length = from.getInt(at + 4);
            to.putInt(at + 4, length);
            if (bytes[at] == 'f' && bytes[at + 1] == 'm' && at + 24 <= bytes.length) {
                // The code of an extensible format stands at 24.
                int code = from.getChar(at + 8) == 0xFFFE && at + 34 <= bytes.length ? at + 32 : at + 8;
                to.position(at + 8)
                        .putChar(from.getChar(code))
                        .putChar(from.getChar(at + 10))
                        .putInt(from.getInt(at + 12));
                to.putInt(from.getInt(at + 16)).putChar(from.getChar(at + 20)).putChar(from.getChar(at + 22));
            }
            at = (int) Math.min(bytes.length, at + 8 + Integer.toUnsignedLong(length) + (length & 1));
        }
        return plain;
    }

    private void checkFormat() {
        int bits = format.getSampleSizeInBits();
        if (!format.getEncoding().toString().startsWith("PCM")) {
            throw refuse("the sound is " + format.getEncoding() + ", not PCM");
        }
        if (format.getChannels() > 2) {
            throw refuse("the sound has " + format.getChannels() + " channels, not 1 or 2");
        }
        if ((isFloating() ? bits != 32 && bits != 64 : bits < 8 || bits > 32)
                || format.getFrameSize() != (bits + 7) / 8 * format.getChannels()) {
            throw refuse("its samples have " + bits + " bits, in frames of " + format.getFrameSize() + " bytes");
        }
        if (rate() <= 0) {
            throw refuse("its sample rate is " + rate() + " Hz");
        }
    }

    /** Programs that write to a pipe give a length of 0, or one at or just under 2 or 4 GB. */
    private long length(ByteBuffer header) {
        long present = file.size() - start;
        long length = Integer.toUnsignedLong(header.getInt(start - 4));
        if (header.get(3) == '4' && length == 0xFFFFFFFFL) {
            length = Math.max(0, header.getLong(RF64_LENGTH_AT));
        } else if (length == 0 && 8 + Integer.toUnsignedLong(header.getInt(4)) == file.size()) {
            return 0;
        }
        boolean unknown = length == 0 || length == 0x80000000L || (length >> 16 & ~0x8000) == 0x7FFF;
        if (length > present && !unknown) {
            throw refuse("the file is cut off: it has " + present + " of its " + length + " bytes of sound");
        }
        return length == 0 ? present : Math.min(length, present);
    }

    private InputException refuse(String cause) {
        return CONVERSION.refuse(file.path(), cause);
    }

    private boolean isFloating() {
        return format.getEncoding().equals(AudioFormat.Encoding.PCM_FLOAT);
    }

    public int rate() {
        return (int) format.getSampleRate();
    }

    public long frames() {
        return frames;
    }

    /** Channel 0 is left and 1 is right; a mono file has the same in both. Past the end there is silence. */
    public int sample(long frame, int channel) {
        if (frame >= frames) {
            return 0;
        }
        int frameBytes = format.getFrameSize();
        if (frame < blockStart || frame >= blockStart + BLOCK_FRAMES) {
            blockStart = Math.max(0, frame - 1);
            block = ByteBuffer.wrap(file.read(start + blockStart * frameBytes, BLOCK_FRAMES * frameBytes))
                    .order(order);
        }
        int width = frameBytes / format.getChannels();
        int at = (int) (frame - blockStart) * frameBytes + (format.getChannels() == 2 ? channel * width : 0);
        if (isFloating()) {
            return clip(Math.round((width == 4 ? block.getFloat(at) : block.getDouble(at)) * 32768));
        }
        if (width == 1) {
            return ((block.get(at) & 0xFF) - 128) << 8;
        }
        int top = 0;
        for (int i = 0; i < width; i++) {
            top = top >>> 8 | block.get(at + (order == ByteOrder.BIG_ENDIAN ? width - 1 - i : i)) << 24;
        }
        return clip((top + 0x8000L) >> 16);
    }

    private static int clip(long sample) {
        return (int) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, sample));
    }
}
