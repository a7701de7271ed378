package i750.toolchain.play;

import i750.common.text.InputException;
import i750.host.script.Call;
import i750.isa.Numbers;
import i750.media.SeekableFile;
import i750.media.avi.Chunk;
import i750.media.avi.Chunks;
import i750.media.avi.Clip;
import i750.media.avi.ClipReader;
import i750.media.jpeg.JpegFrame;
import i750.simulator.db.Bitmap;
import i750.simulator.db.DisplayMode;
import i750.toolchain.Installation;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/**
 * A host script that decodes and shows a clip's frames, so that a debugger can stop in the decoder and go backwards. It
 * stores each frame itself, so the drive and the sound take no part.
 */
public final class ClipScript {
    private static final int MAX_FRAMES = 5000;

    /** No frame is added to a longer script. Each JPEG frame brings its tables. */
    private static final int MAX_CHARACTERS = 4_000_000;

    private ClipScript() {}

    /** The script's text. Its paths are absolute, so it can stand anywhere. */
    public static String of(Path file) {
        Clip clip = ClipReader.read(file);
        JpegFrame jpeg = clip.video().jpeg();
        if (jpeg == null) {
            VramLayout layout = new VramLayout(clip.video());
            return start(layout) + frames(clip, (chunk, number) -> frame(file, layout, chunk, number));
        }
        JpegScript script = new JpegScript(SeekableFile.open(file), new JpegLayout(clip, jpeg));
        return script.start()
                + (clip.isStill()
                        ? script.frame(new Chunk("", 0, clip.size(), false), 0) + "run 4 fields\n"
                        : frames(clip, script::frame));
    }

    private static String start(VramLayout layout) {
        Path decoder = Installation.samples().resolve("indeo2/indeo2.uc");
        return "# Decodes and shows the frames of an Indeo 2 clip.\n\n"
                + "load " + quoted(decoder) + "\n"
                + "vram " + Numbers.hex(VramLayout.TABLES) + " file " + quoted(decoder.resolveSibling("tables.bin"))
                + "\n"
                + "vram 0 fill " + 2 * layout.mode().bytes() + " 80\n"
                + "db mode " + layout.mode().width() + "x" + layout.mode().height() + " yvu9 at=0\n";
    }

    private static String frames(Clip clip, BiFunction<Chunk, Integer, String> lines) {
        Clip.Video video = clip.video();
        StringBuilder text = new StringBuilder();
        Chunks chunks = new Chunks(SeekableFile.open(clip.path())::read, clip.size(), clip.movie());
        int frame = 0;
        long periods = 0;

        for (Chunk chunk = chunks.next(video.stream());
                chunk != null && !chunk.cutOff() && frame < MAX_FRAMES && text.length() < MAX_CHARACTERS;
                chunk = chunks.next(video.stream())) {
            if (chunk.length() > 0) {
                if (periods > 0) {
                    text.append(fields(periods, video));
                }
                periods = 0;
                text.append("\n# Frame " + frame + "\n").append(lines.apply(chunk, frame++));
            }
            periods++;
        }
        return text.append(fields(periods, video)).toString();
    }

    private static String fields(long chunks, Clip.Video video) {
        return "run " + Math.max(1, Math.round(chunks * FrameBuffers.FIELDS_A_SECOND / video.perSecond()))
                + " fields\n";
    }

    private static String frame(Path file, VramLayout layout, Chunk chunk, int number) {
        int buffer = number % 2;
        String parameters = Arrays.stream(layout.parameters(VramLayout.SECTORS, buffer, 1 - buffer))
                .mapToObj(Call::show)
                .collect(Collectors.joining(" "));
        long length = Math.min(chunk.length(), SectorCache.LONGEST);
        return "vram " + Numbers.hex(VramLayout.SECTORS) + " file " + quoted(file) + " " + chunk.start() + " "
                + length
                + "\n"
                + "write16 " + Numbers.hex(VramLayout.LIST) + " " + parameters + "\n"
                + "set in1=" + Numbers.hex(VramLayout.LIST) + " pc=decode\n"
                + "run\n"
                + "expect result=GOOD\n"
                + show(layout.mode(), layout.bitmap(buffer));
    }

    static String show(DisplayMode mode, Bitmap bitmap) {
        int even = bitmap.address() + (mode.raster().interlaced() ? bitmap.pitch() : 0);
        return "set yeven=" + Numbers.hex(even) + " yodd=" + Numbers.hex(bitmap.address()) + " vu="
                + Numbers.hex(bitmap.vu()) + "\n";
    }

    static String quoted(Path path) {
        String text = path.toAbsolutePath().normalize().toString();
        if (text.matches("(?s).*[\"\u201C\u201D\\r\\n].*")) {
            throw new InputException(text, "a script cannot name a file whose path has a quote or a line end in it");
        }
        return '"' + text + '"';
    }
}
