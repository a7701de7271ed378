package i750.media.avi;

import i750.common.text.InputException;
import i750.media.PcmFormat;
import i750.media.SeekableFile;
import i750.media.jpeg.JpegFault;
import i750.media.jpeg.JpegFrame;
import i750.media.jpeg.JpegReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a file's headers and counts its chunks. It refuses, by name, what the player cannot play. */
public final class ClipReader {
    private static final int MAX_WIDTH = 640;
    private static final int MAX_HEIGHT = 480;

    private static final Set<String> MOTION_JPEG = Set.of("MJPG", "JPEG", "AVRN", "DMB1");
    private static final int LARGEST_JPEG = 32 << 20;
    private static final int STILLS_A_SECOND = 25;

    /** How many frames may be tried for one that says what all are like. */
    private static final int FIRST_FRAMES = 30;

    /** A chunk's id gives its stream in two digits. */
    private static final int MAX_STREAMS = 100;

    private static final int HEADER_BYTES = 64;
    private static final int PCM = 1;
    private static final int EXTENSIBLE = 0xFFFE;
    private static final int SLOWEST_SOUND = 4000;
    private static final int FASTEST_SOUND = 48_000;
    private static final double SLOWEST_PICTURES = 0.1;
    private static final double FASTEST_PICTURES = 240;
    private static final int USUAL_PICTURES = 15;

    // Offsets in a stream's header.
    private static final int SCALE_AT = 20;
    private static final int RATE_AT = 24;

    // Offsets in a video stream's format.
    private static final int WIDTH_AT = 4;
    private static final int HEIGHT_AT = 8;
    private static final int CODEC_AT = 16;

    // Offsets in a sound stream's format.
    private static final int TAG_AT = 0;
    private static final int CHANNELS_AT = 2;
    private static final int SAMPLE_RATE_AT = 4;
    private static final int BITS_AT = 14;
    private static final int EXTENSIBLE_TAG_AT = 24;

    private final SeekableFile file;
    private final List<String> warnings = new ArrayList<>();
    private final List<Stream> streams = new ArrayList<>();
    private long microsecondsAFrame;

    /** A stream's two headers, padded with zeros. */
    private record Stream(int number, ByteBuffer header, ByteBuffer format) {
        boolean is(String type) {
            return fourcc(header, 0).equals(type);
        }
    }

    private ClipReader(SeekableFile file) {
        this.file = file;
    }

    public static Clip read(Path path) {
        return new ClipReader(SeekableFile.open(path)).read();
    }

    private Clip read() {
        byte[] start = Arrays.copyOf(file.read(0, Chunks.LIST_HEAD), Chunks.LIST_HEAD);
        if (JpegReader.isJpeg(start)) {
            JpegFrame frame = firstJpeg(List.of(new Chunk("", 0, file.size(), false)));
            Clip.Video video =
                    new Clip.Video(0, frame.width(), frame.height(), STILLS_A_SECOND, 1, 1, file.size(), 1, frame);
            return new Clip(file.path(), file.size(), 0, video, null, warnings);
        }
        if (!Chunks.id(start, 0).equals("RIFF")
                || !Chunks.id(start, Chunks.HEAD).equals("AVI ")) {
            throw fault("this is not an AVI file or a JPEG picture");
        }
        long movie = readHeaders();
        Stream video = first("vids");
        if (video == null) {
            throw fault(movie == file.size() ? "the file ends within its headers" : "the file has no video stream");
        }
        if (!isJpeg(video)) {
            checkPictures(video.format());
        }
        Stream audio = first("auds");
        PcmFormat pcm = audio == null ? null : pcm(audio.format());

        List<Chunk> first = new ArrayList<>();
        long pictures = 0;
        long frames = 0;
        long largest = 0;
        long lastFrame = -1;
        long spacing = Long.MAX_VALUE;
        long soundBytes = 0;
        Chunks chunks = new Chunks(file::read, file.size(), movie);
        for (Chunk chunk = chunks.next(); chunk != null; chunk = chunks.next()) {
            if (chunk.isOf(video.number()) && !chunk.cutOff()) {
                if (chunk.length() > 0) {
                    spacing = lastFrame < 0 ? spacing : Math.min(spacing, pictures - lastFrame);
                    lastFrame = pictures;
                    if (frames++ < FIRST_FRAMES) {
                        first.add(chunk);
                    }
                }
                pictures++;
                largest = Math.max(largest, chunk.length());
            } else if (audio != null && chunk.isOf(audio.number())) {
                soundBytes += chunk.length();
            }
            if (chunk.cutOff()) {
                warnings.add("the file is cut off, so it plays as far as it goes");
            }
        }
        if (largest == 0) {
            throw fault("the file holds no whole frame");
        }
        Clip.Sound sound = audio == null || pcm == null || soundBytes < pcm.frameBytes()
                ? null
                : new Clip.Sound(audio.number(), pcm, soundBytes - soundBytes % pcm.frameBytes());
        return new Clip(
                file.path(),
                file.size(),
                movie,
                video(
                        video,
                        pictures,
                        frames,
                        largest,
                        Math.min(spacing, pictures),
                        isJpeg(video) ? firstJpeg(first) : null),
                sound,
                warnings);
    }

    /** Reads up to the first chunk of sound or pictures, and gives its place. */
    private long readHeaders() {
        Chunks chunks = new Chunks(file::read, file.size(), 0);
        ByteBuffer header = null;
        int number = -1;
        for (Chunk chunk = chunks.next(); chunk != null; chunk = chunks.next()) {
            if (Chunk.isData(chunk.id())) {
                return chunk.start() - Chunks.HEAD;
            } else if (chunk.id().equals("avih")) {
                microsecondsAFrame = Integer.toUnsignedLong(content(chunk).getInt(0));
            } else if (chunk.id().equals("strh")) {
                header = content(chunk);
                number++;
            } else if (chunk.id().equals("strf") && header != null && number < MAX_STREAMS) {
                streams.add(new Stream(number, header, content(chunk)));
                header = null;
            }
        }
        return file.size();
    }

    private ByteBuffer content(Chunk chunk) {
        byte[] bytes = file.read(chunk.start(), (int) Math.min(chunk.length(), HEADER_BYTES));
        return ByteBuffer.wrap(Arrays.copyOf(bytes, HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static String fourcc(ByteBuffer bytes, int offset) {
        return StandardCharsets.ISO_8859_1.decode(bytes.slice(offset, 4)).toString();
    }

    private @Nullable Stream first(String type) {
        return streams.stream().filter(stream -> stream.is(type)).findFirst().orElse(null);
    }

    private static boolean isJpeg(Stream video) {
        return MOTION_JPEG.contains(fourcc(video.format(), CODEC_AT).toUpperCase(Locale.ROOT));
    }

    private JpegFrame firstJpeg(List<Chunk> frames) {
        List<String> faults = new ArrayList<>();
        for (Chunk frame : frames) {
            if (frame.length() > LARGEST_JPEG) {
                throw fault("it has a picture of " + frame.length() + " bytes, which is more than VRAM can hold");
            }
            try {
                return JpegReader.read(file.read(frame.start(), (int) frame.length()))
                        .frame();
            } catch (JpegFault e) {
                faults.add(String.valueOf(e.getMessage()));
            }
        }
        throw fault(faults.get(0));
    }

    private void checkPictures(ByteBuffer format) {
        String codec = fourcc(format, CODEC_AT);
        if (!codec.equalsIgnoreCase("RT21")) {
            String name = format.getInt(CODEC_AT) == 0 ? "uncompressed" : codec.replaceAll("[^ -~]", "?");
            throw fault("its video is " + name + ", and only Indeo 2 (RT21) and Motion JPEG (MJPG) can be played");
        }
        int width = format.getInt(WIDTH_AT);
        long height = Math.abs((long) format.getInt(HEIGHT_AT));
        if (width < 1 || width > MAX_WIDTH || width % 8 != 0 || height < 1 || height > MAX_HEIGHT || height % 4 != 0) {
            throw fault("its pictures are " + width + "x" + height + "; the width must be a multiple of 8 up to "
                    + MAX_WIDTH + ", and the height a multiple of 4 up to " + MAX_HEIGHT);
        }
    }

    /** Takes the rate from the stream's header or, if that is absurd, from the file's. */
    private Clip.Video video(
            Stream stream, long chunks, long frames, long largest, long spacing, @Nullable JpegFrame jpeg) {
        double filled = (double) frames / chunks;
        long scale = Integer.toUnsignedLong(stream.header().getInt(SCALE_AT));
        long rate = Integer.toUnsignedLong(stream.header().getInt(RATE_AT));
        if (!isPlausible(rate, scale, filled)) {
            rate = 1_000_000;
            scale = microsecondsAFrame;
        }
        if (!isPlausible(rate, scale, filled)) {
            warnings.add("it gives no usable frame rate, so it plays at " + USUAL_PICTURES + " frames a second");
            rate = USUAL_PICTURES;
            scale = 1;
        }
        ByteBuffer format = stream.format();
        int height = Math.abs(format.getInt(HEIGHT_AT));
        if (jpeg != null && jpeg.height() == height / 2) {
            warnings.add("its frames are interlaced, and only the first field of each is played");
        }
        return new Clip.Video(
                stream.number(),
                jpeg == null ? format.getInt(WIDTH_AT) : jpeg.width(),
                jpeg == null ? height : jpeg.height(),
                rate,
                scale,
                chunks,
                largest,
                spacing,
                jpeg);
    }

    /** {@code filled} is the share of the chunks that hold a frame. */
    private static boolean isPlausible(long rate, long scale, double filled) {
        return scale > 0 && rate >= SLOWEST_PICTURES * scale && rate * filled <= FASTEST_PICTURES * scale;
    }

    private @Nullable PcmFormat pcm(ByteBuffer format) {
        int tag = format.getChar(format.getChar(TAG_AT) == EXTENSIBLE ? EXTENSIBLE_TAG_AT : TAG_AT);
        int channels = format.getChar(CHANNELS_AT);
        int rate = format.getInt(SAMPLE_RATE_AT);
        int bits = format.getChar(BITS_AT);
        boolean playable = tag == PCM && (bits == 8 || bits == 16) && (channels == 1 || channels == 2);
        if (playable && rate >= SLOWEST_SOUND && rate <= FASTEST_SOUND) {
            return new PcmFormat(rate, bits, channels);
        }
        warnings.add(String.format(
                Locale.ROOT,
                "its sound is left out: it is %s with %d bits and %d channels at %d Hz, not 8- or 16-bit PCM in mono or"
                        + " stereo at 4 to 48 kHz; `ffmpeg -i IN.avi -c:v copy -c:a pcm_s16le -ac 2 -ar 44100 OUT.avi`"
                        + " converts it",
                codecName(tag),
                bits,
                channels,
                rate));
        return null;
    }

    private static String codecName(int tag) {
        return switch (tag) {
            case PCM -> "PCM";
            case 2 -> "Microsoft ADPCM";
            case 3 -> "floating-point PCM";
            case 6 -> "A-law";
            case 7 -> "mu-law";
            case 0x11 -> "DVI ADPCM";
            case 0x50, 0x55 -> "MPEG audio";
            default -> String.format(Locale.ROOT, "format 0x%04X", tag);
        };
    }

    private InputException fault(String message) {
        return new InputException(file.path().toString(), message);
    }
}
