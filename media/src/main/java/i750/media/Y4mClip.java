package i750.media;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.LongStream;

/** A YUV4MPEG2 file, of which one frame is in memory at a time. */
final class Y4mClip implements Footage {
    private static final int FRAME_LIMIT = 1_000_000;

    private static final int LINE_LIMIT = 4096;
    private static final String MARK = "FRAME";

    private final SeekableFile file;
    private final Y4mHeader header;
    private final long[] starts;
    private final Plane y;
    private final Plane u;
    private final Plane v;
    private int loaded = -1;

    Y4mClip(SeekableFile file) {
        this.file = file;
        Path path = file.path();
        String line = line(0, LINE_LIMIT);
        if (!line.endsWith("\n")) {
            throw Conversion.CLIP.refuse(path, "the Y4M header is cut off");
        }
        header = Y4mHeader.parse(path, line);
        starts = findFrames(line.length());
        y = new Plane(header.width(), header.height());
        u = new Plane(header.chromaWidth(), header.chromaHeight());
        v = new Plane(header.chromaWidth(), header.chromaHeight());
    }

    private long[] findFrames(long first) {
        Path path = file.path();
        if (first == file.size()) {
            throw Conversion.CLIP.refuse(path, "the clip has no frames");
        }
        if ((file.size() - first) / (MARK.length() + 1 + header.frameBytes()) > FRAME_LIMIT) {
            throw new Conversion("-frames:v " + FRAME_LIMIT, ".y4m")
                    .refuse(path, "the clip is longer than the limit of " + FRAME_LIMIT + " frames");
        }
        LongStream.Builder found = LongStream.builder();
        long at = first;
        for (int number = 1; at < file.size(); number++) {
            String line = line(at, MARK.length() + 1);
            if (!line.endsWith("\n")) {
                line = line(at, LINE_LIMIT);
            }
            boolean marked = line.startsWith(MARK) || MARK.startsWith(line);
            if (!marked || (line.length() == LINE_LIMIT && !line.endsWith("\n"))) {
                throw Conversion.CLIP.refuse(
                        path, "the clip is damaged: frame " + number + " does not start with FRAME, at byte " + at);
            }
            found.add(at + line.length());
            at += line.length() + header.frameBytes();
            if (at > file.size()) {
                throw Conversion.CLIP.refuse(path, "the file is cut off in frame " + number);
            }
        }
        return found.build().toArray();
    }

    /** The text at {@code position}, with its line feed if that comes within {@code limit} bytes. */
    private String line(long position, int limit) {
        String text = new String(file.read(position, limit), StandardCharsets.ISO_8859_1);
        int end = text.indexOf('\n');
        return end < 0 ? text : text.substring(0, end + 1);
    }

    @Override
    public int frameAt(long ticks, long hertz) {
        return BigInteger.valueOf(ticks)
                .multiply(BigInteger.valueOf(header.frames()))
                .divide(BigInteger.valueOf(hertz).multiply(BigInteger.valueOf(header.seconds())))
                .mod(BigInteger.valueOf(starts.length))
                .intValue();
    }

    @Override
    public Plane plane(int frame, Channel channel) {
        load(frame);
        boolean mono = header.chromaWidth() == 0;
        return switch (channel) {
            case Y -> y;
            case U -> mono ? Plane.flat(128) : u;
            case V -> mono ? Plane.flat(128) : v;
            case RED, GREEN, BLUE -> primary(channel, plane(frame, Channel.U), plane(frame, Channel.V));
        };
    }

    private void load(int frame) {
        if (frame == loaded) {
            return;
        }
        loaded = -1;
        file.read(starts[frame], y.samples(), u.samples(), v.samples());
        if (header.fullRange()) {
            narrow(y, 235);
            narrow(u, 240);
            narrow(v, 240);
        }
        loaded = frame;
    }

    /** Takes samples from 0 to 255 into CCIR 601's range, from 16 to {@code highest}. */
    private static void narrow(Plane plane, int highest) {
        byte[] samples = plane.samples();
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (byte) (16 + ((samples[i] & 0xFF) * (highest - 16) + 127) / 255);
        }
    }

    private Plane primary(Channel channel, Plane blueness, Plane redness) {
        int width = y.width();
        int height = y.height();
        Plane plane = new Plane(width, height);
        for (int row = 0; row < height; row++) {
            for (int x = 0; x < width; x++) {
                int at = row * width + x;
                int rgb = Colours.rgb(
                        y.samples()[at] & 0xFF,
                        blueness.under(x, row, width, height),
                        redness.under(x, row, width, height));
                plane.samples()[at] = (byte) channel.of(rgb);
            }
        }
        return plane;
    }
}
