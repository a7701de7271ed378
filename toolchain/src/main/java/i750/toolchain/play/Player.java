package i750.toolchain.play;

import i750.host.driver.AudioDriver;
import i750.isa.image.Program;
import i750.media.Plane;
import i750.media.avi.Chunk;
import i750.media.avi.Chunks;
import i750.media.avi.Clip;
import i750.media.jpeg.JpegFrame;
import i750.simulator.board.Board;
import i750.simulator.cdrom.CdRom;
import i750.simulator.cdrom.CdRomDriver;
import i750.simulator.clock.Clock;
import i750.simulator.db.DisplayMode;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Plays a clip on a board. The file arrives from the CD-ROM by DMA, microcode decodes each frame into a buffer that is
 * not on show, and the buffer goes to the display at the frame's time. The sound follows the same clock. A
 * still picture is decoded into the buffer on show.
 */
public final class Player {
    /** The fastest drive, as a multiple of a CD-ROM's speed. */
    public static final int FASTEST_DRIVE = 1000;

    /** How often the host looks at the board. */
    static final long SLICE = Clock.HERTZ / 1000;

    /** A frame is handed over this early, so that it comes with the field that starts nearest to its time. */
    private static final long HALF_FIELD = Clock.HERTZ / (2 * FrameBuffers.FIELDS_A_SECOND);

    /** How far the sound ring is filled beyond the picture, in seconds. */
    private static final double SOUND_LEAD = 0.25;

    private static final int SLICES_A_FEED = 8;

    /** The field in which a still is finished, and the two of a whole interlaced picture after it. */
    private static final int LAST_FIELDS = 4;

    /** What the player tells its caller, on the thread that plays. */
    public interface Listener {
        /** The first field begins now, and the sound with it. */
        default void started() {}

        /** Frame {@code number} is in VRAM, where {@link #planes} can read it. */
        default void decoded(long number) {}

        /** A frame is malformed, or has no key frame before it. */
        default void skipped(String message, boolean malformed) {}

        /** Whether to decode JPEG frames that are too late to show. If not, the picture keeps up with the sound. */
        default boolean wantsEveryFrame() {
            return true;
        }

        /** A millisecond or so of board time has passed. */
        default void tick() {}
    }

    private final Clip clip;
    private final Listener listener;
    private final Board board;
    private final SectorCache disc;
    private final FrameBuffers screen;
    private final FrameDecoder decoder;
    private final @Nullable Soundtrack soundtrack;
    private final PlayStatistics statistics;

    private volatile boolean stopped;

    /** The cycle of the clip's time 0, or -1 until the display has started. */
    private long origin = -1;

    private long nextFrame;
    private boolean needsKey = true;
    private int lastBuffer;
    private int slices;

    /** Puts the clip in the drive of a fresh {@code board}, and loads the decoder. */
    public Player(Board board, Clip clip, int driveBytesPerSecond, Listener listener) {
        this.clip = clip;
        this.listener = listener;
        board.cdRom.insert(clip.path());
        board.cdRom.setSpeed(driveBytesPerSecond);
        this.board = board;
        disc = new SectorCache(board, new CdRomDriver(board.bus), clip.size(), this::pause);
        JpegFrame jpeg = clip.video().jpeg();
        decoder = jpeg == null
                ? new Indeo2Decoder(board, disc, new VramLayout(clip.video()))
                : new JpegDecoder(board, disc, new JpegLayout(clip, jpeg), this::whileDecoding);
        screen = new FrameBuffers(board, decoder);
        Clip.Sound sound = clip.sound();
        soundtrack = sound == null ? null : new Soundtrack(clip, sound, disc, new AudioDriver(board));
        statistics = new PlayStatistics(board, clip);
    }

    /** The lowest multiple of a CD-ROM's speed that keeps up with the clip's busiest moment. */
    public static int driveSpeedFor(Clip clip) {
        Clip.Sound sound = clip.sound();
        double busiest = (clip.video().largest() + CdRom.SECTOR) * clip.video().framesPerSecond()
                + (sound == null ? 0 : 2 * sound.bytesPerSecond());
        double needed = Math.max(busiest, 1.25 * clip.size() / clip.seconds());
        int multiple = (int) Math.min(FASTEST_DRIVE, Math.ceil(needed / CdRom.SINGLE_SPEED));
        return multiple * CdRom.SINGLE_SPEED;
    }

    /** How the display shows the clip. */
    public static DisplayMode modeFor(Clip clip) {
        JpegFrame jpeg = clip.video().jpeg();
        return jpeg == null
                ? new VramLayout(clip.video()).mode()
                : JpegScreen.of(jpeg).mode();
    }

    /** Plays to the end, or until {@link #stop}. */
    public PlayStatistics play() {
        try {
            if (clip.isStill()) {
                playStill();
            } else {
                playFrames();
            }
        } catch (CancellationException e) {
            // It was stopped, and the statistics so far stand.
        }
        return statistics;
    }

    /** The decoder, with its source. */
    public Program program() {
        return decoder.program();
    }

    /** Ends {@link #play} soon. Any thread may call it. */
    public void stop() {
        stopped = true;
    }

    /** Those of the frame last decoded, as they are in VRAM: Y, U and V, or grey alone. */
    public List<Plane> planes() {
        return decoder.planes(lastBuffer).stream().map(this::read).toList();
    }

    private Plane read(VramLayout.Plane place) {
        Plane plane = new Plane(place.width(), place.height());
        for (int row = 0; row < place.height(); row++) {
            byte[] samples = board.readBytes(place.address() + row * place.pitch(), place.width());
            System.arraycopy(samples, 0, plane.samples(), row * place.width(), place.width());
        }
        return plane;
    }

    /** A damaged picture is shown as far as it goes. */
    private void playStill() {
        begin();
        FrameDecoder.Result result = decoder.decode(new Chunk("", 0, clip.size(), false), 0, 0);
        result.fault().ifPresent(cause -> listener.skipped("the picture is damaged: " + cause, true));
        statistics.decoded(result.cycles());
        listener.decoded(0);
        waitUntil(board.clock.now + LAST_FIELDS * 2 * HALF_FIELD, 0);
    }

    private void playFrames() {
        if (soundtrack != null) {
            soundtrack.prepare();
        }
        Chunks chunks = new Chunks(disc, clip.size(), clip.movie());
        for (long index = 0; index < clip.video().chunks(); index++) {
            Chunk chunk = chunks.next(clip.video().stream());
            // An empty chunk that is shorter than a field is padding, and is not waited for.
            if (chunk != null
                    && (chunk.length() > 0 || index == 0 || clip.video().perSecond() <= FrameBuffers.FIELDS_A_SECOND)) {
                play(chunk, index);
            }
        }
        // A last frame that came late still gets its fields.
        long end = timeOf(clip.video().chunks());
        waitUntil(
                board.clock.now > end ? board.clock.now + LAST_FIELDS * 2 * HALF_FIELD : end, Double.POSITIVE_INFINITY);
        while (soundtrack != null && !soundtrack.isOver()) {
            serve(Double.POSITIVE_INFINITY);
        }
    }

    private void play(Chunk chunk, long index) {
        disc.readAheadFrom(chunk.start());
        if (isOvertaken(index)) {
            if (chunk.length() > 0) {
                nextFrame++;
                statistics.leftOut();
            }
            return;
        }
        boolean fresh = chunk.length() > 0 && decode(chunk);
        if (origin >= 0) {
            long due = timeOf(index) - HALF_FIELD;
            statistics.shown(board.clock.now > due + 2 * HALF_FIELD);
            waitUntil(due, (index + 1) / clip.video().perSecond() + SOUND_LEAD);
        }
        if (fresh) {
            screen.show(lastBuffer);
        }
        if (origin < 0) {
            begin();
        }
    }

    /** Whether the next frame is due already, and does not need this one. */
    private boolean isOvertaken(long index) {
        long next = index + clip.video().spacing();
        return decoder instanceof JpegDecoder
                && !listener.wantsEveryFrame()
                && origin >= 0
                && next < clip.video().chunks()
                && board.clock.now > timeOf(next);
    }

    /** Says whether the chunk gave a new picture. After a fault, nothing does until a key frame. */
    private boolean decode(Chunk chunk) {
        long frame = nextFrame++;
        if (needsKey && decoder.isDelta(chunk)) {
            if (frame == 0) {
                listener.skipped("frame 0 is not a key frame, so the picture starts at the first that is", false);
            }
            return false;
        }
        int buffer = screen.free();
        FrameDecoder.Result result = decoder.decode(chunk, buffer, screen.latest());
        needsKey = !result.isWhole();
        String then = decoder instanceof JpegDecoder ? "" : "; playing resumes at the next key frame";
        result.fault().ifPresent(cause -> listener.skipped("frame " + frame + " is malformed: " + cause + then, true));
        if (needsKey) {
            return false;
        }
        lastBuffer = buffer;
        statistics.decoded(result.cycles());
        listener.decoded(frame);
        return true;
    }

    /** Fills the cache, starts the display, and takes the start of a field as the clip's time 0. */
    private void begin() {
        while (disc.poll()) {
            pause();
        }
        screen.start();
        while (!screen.poll()) {
            board.run(SLICE / 10);
        }
        origin = board.clock.now;
        statistics.started();
        listener.started();
        if (soundtrack != null) {
            soundtrack.start();
        }
    }

    private long timeOf(long index) {
        return origin + Math.round(index * Clock.HERTZ / clip.video().perSecond());
    }

    private void waitUntil(long cycle, double soundUntil) {
        slices = 0;
        do {
            serve(soundUntil);
        } while (board.clock.now < cycle);
    }

    private void serve(double soundUntil) {
        if (soundtrack != null && slices++ % SLICES_A_FEED == 0) {
            soundtrack.feed(soundUntil);
        }
        disc.poll();
        pause();
    }

    /** A JPEG frame can take longer than the sound in the ring lasts. */
    private void whileDecoding() {
        if (soundtrack != null && origin >= 0 && slices++ % SLICES_A_FEED == 0) {
            soundtrack.feed((double) (board.clock.now - origin) / Clock.HERTZ + SOUND_LEAD);
        }
        disc.poll();
        tick();
    }

    private void pause() {
        board.run(SLICE);
        tick();
    }

    private void tick() {
        if (stopped) {
            throw new CancellationException();
        }
        listener.tick();
    }
}
