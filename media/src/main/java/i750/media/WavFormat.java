package i750.media;

import i750.common.file.FileFormat;
import i750.common.text.InputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;

/**
 * What a WAV file's header says.
 *
 * @param sampleBytes the bytes that one channel takes in a frame
 * @param start where the first frame lies in the file
 */
record WavFormat(ByteOrder order, boolean floating, int sampleBytes, int channels, int rate, long start, long frames) {
    private static final Conversion CONVERSION = new Conversion("-ac 2 -c:a pcm_s16le", ".wav");
    private static final int PCM = 1;
    private static final int FLOAT = 3;
    private static final int EXTENSIBLE = 0xFFFE;
    private static final int CHUNK_LIMIT = 10_000;
    private static final long ALL_ONES = 0xFFFFFFFFL;

    int frameBytes() {
        return sampleBytes * channels;
    }

    static WavFormat read(SeekableFile file) {
        Path path = file.path();
        ByteBuffer head = bytes(file, 0, 12, ByteOrder.LITTLE_ENDIAN);
        String kind = head.limit() < 12 ? "" : tag(head, 0) + tag(head, 8);
        if (!kind.equals("RIFFWAVE") && !kind.equals("RIFXWAVE") && !kind.equals("RF64WAVE")) {
            throw CONVERSION.refuse(path, FileFormat.of(file.read(0, FileFormat.TELLING_BYTES)), "a WAV file");
        }
        ByteOrder order = kind.startsWith("RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        long riffEnd = 8 + Integer.toUnsignedLong(head.order(order).getInt(4));
        ByteBuffer format = null;
        long longLength = 0;
        long at = 12;
        for (int chunks = 0; chunks < CHUNK_LIMIT; chunks++) {
            ByteBuffer chunk = bytes(file, at, 8, order);
            if (chunk.limit() < 8) {
                throw refuse(path, "the file is cut off before its sound begins");
            }
            long length = Integer.toUnsignedLong(chunk.getInt(4));
            at += 8;
            switch (tag(chunk, 0)) {
                case "fmt " -> format = bytes(file, at, (int) Math.min(length, 40), order);
                case "ds64" -> {
                    ByteBuffer sizes = bytes(file, at, 16, order);
                    longLength = sizes.limit() == 16 ? sizes.getLong(8) : 0;
                }
                case "data" -> {
                    if (format == null || format.limit() < 16) {
                        throw refuse(path, "no whole `fmt ` chunk comes before the sound");
                    }
                    long present = file.size() - at;
                    boolean empty = length == 0 && riffEnd == file.size();
                    length = length == ALL_ONES && longLength > 0 ? longLength : length;
                    if (!empty && (length == 0 || (length > present && meansUnknown(length)))) {
                        length = present;
                    } else if (length > present) {
                        throw refuse(
                                path,
                                "the file is cut off: it has " + present + " of its " + length + " bytes of sound");
                    }
                    return of(path, format, at, length);
                }
                default -> {}
            }
            at += length + (length & 1);
        }
        throw refuse(path, "no sound is in its first " + CHUNK_LIMIT + " chunks");
    }

    /** Programs that write to a pipe put a length at or just under 2 or 4 GB. */
    private static boolean meansUnknown(long length) {
        return (length >= 0x7FFF0000L && length <= 0x80000000L) || (length >= 0xFFFF0000L && length <= ALL_ONES);
    }

    private static WavFormat of(Path path, ByteBuffer format, long start, long length) {
        int code = Short.toUnsignedInt(format.getShort(0));
        int channels = Short.toUnsignedInt(format.getShort(2));
        int rate = format.getInt(4);
        int bits = Short.toUnsignedInt(format.getShort(14));
        if (code == EXTENSIBLE && format.limit() >= 26) {
            code = Short.toUnsignedInt(format.getShort(24));
        }
        if (code != PCM && code != FLOAT) {
            throw refuse(path, "the sound is " + codec(code) + ", not PCM");
        }
        if (channels != 1 && channels != 2) {
            throw refuse(path, "the sound has " + channels + " channels, not 1 or 2");
        }
        if (code == FLOAT ? bits != 32 && bits != 64 : bits < 8 || bits > 32) {
            throw refuse(path, "its samples have " + bits + " bits");
        }
        if (rate <= 0) {
            throw refuse(path, "its sample rate is " + Integer.toUnsignedString(rate) + " Hz");
        }
        int sampleBytes = (bits + 7) / 8;
        long frames = length / sampleBytes / channels;
        return new WavFormat(format.order(), code == FLOAT, sampleBytes, channels, rate, start, frames);
    }

    private static String codec(int code) {
        return switch (code) {
            case 0x02, 0x11 -> "ADPCM";
            case 0x06 -> "A-law";
            case 0x07 -> "mu-law";
            case 0x31 -> "GSM";
            case 0x55 -> "MP3";
            default -> String.format(Locale.ROOT, "in format 0x%04X", code);
        };
    }

    private static InputException refuse(Path path, String cause) {
        return CONVERSION.refuse(path, cause);
    }

    private static String tag(ByteBuffer bytes, int at) {
        byte[] letters = new byte[4];
        bytes.get(at, letters);
        return new String(letters, StandardCharsets.ISO_8859_1);
    }

    /** Up to {@code length} bytes from {@code at}; fewer where the file ends. */
    static ByteBuffer bytes(SeekableFile file, long at, int length, ByteOrder order) {
        return ByteBuffer.wrap(at < file.size() ? file.read(at, length) : new byte[0])
                .order(order);
    }
}
