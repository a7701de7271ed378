package i750.toolchain.play;

import i750.host.driver.AudioDriver;
import i750.host.driver.CommandList;
import i750.isa.image.Program;
import i750.media.avi.Chunk;
import i750.media.avi.Chunks;
import i750.media.avi.Clip;
import i750.simulator.board.Board;
import i750.simulator.cdrom.CdRom;
import i750.simulator.cdrom.CdRomDriver;
import i750.simulator.clock.Clock;
import i750.simulator.db.DisplayDriver;
import java.util.concurrent.CancellationException;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Plays a clip on a board. The file arrives from the CD-ROM by DMA, microcode decodes each frame into a buffer that is
 * not on show, and the buffer goes to the display at the frame's time. The sound follows the same clock.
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

    /** What the player tells its caller, on the thread that plays. */
    public interface Listener {
        /** The first field begins now, and the sound with it. */
        default void started() {}

        /** Frame {@code number} is in VRAM, where {@link #checksums} can read it. */
        default void decoded(long number) {}

        /** A frame is malformed, or has no key frame before it. */
        default void skipped(String message, boolean malformed) {}

        /** A millisecond or so of board time has passed. */
        default void tick() {}
    }

    private final Clip clip;
    private final Listener listener;
    private final Board board;
    private final VramLayout layout;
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
        layout = new VramLayout(clip.video());
        disc = new SectorCache(board, new CdRomDriver(board.bus), clip.size(), this::pause);
        screen = new FrameBuffers(board, new DisplayDriver(board.bus, board.db, layout.mode()), layout);
        decoder = new FrameDecoder(board, new CommandList(board, VramLayout.LIST, VramLayout.LIST_BYTES), disc, layout);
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

    /** Plays to the end, or until {@link #stop}. */
    public PlayStatistics play() {
        try {
            if (soundtrack != null) {
                soundtrack.prepare();
            }
            Chunks chunks = new Chunks(disc, clip.size(), clip.movie());
            for (long index = 0; index < clip.video().chunks(); index++) {
                Chunk chunk = chunks.next(clip.video().stream());
                // An empty chunk that is shorter than a field is padding, and is not waited for.
                if (chunk != null
                        && (chunk.length() > 0
                                || index == 0
                                || clip.video().perSecond() <= FrameBuffers.FIELDS_A_SECOND)) {
                    play(chunk, index);
                }
            }
            waitUntil(timeOf(clip.video().chunks()), Double.POSITIVE_INFINITY);
            while (soundtrack != null && !soundtrack.isOver()) {
                serve(Double.POSITIVE_INFINITY);
            }
        } catch (CancellationException e) {
            // It was stopped, and the statistics so far stand.
        }
        return statistics;
    }

    /** The decoder, with its source. */
    public Program program() {
        return decoder.program;
    }

    /** Ends {@link #play} soon. Any thread may call it. */
    public void stop() {
        stopped = true;
    }

    /** The CRC-32 of each plane of a frame. */
    public record Checksums(long y, long u, long v) {}

    /** Those of the frame last decoded. */
    public Checksums checksums() {
        return new Checksums(crc(layout.y(lastBuffer)), crc(layout.u(lastBuffer)), crc(layout.v(lastBuffer)));
    }

    private long crc(VramLayout.Plane plane) {
        CRC32 crc = new CRC32();
        for (int row = 0; row < plane.height(); row++) {
            crc.update(board.readBytes(plane.address() + row * plane.pitch(), plane.width()));
        }
        return crc.getValue();
    }

    private void play(Chunk chunk, long index) {
        disc.readAheadFrom(chunk.start());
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

    /** Says whether the chunk gave a new picture. After a fault, nothing does until a key frame. */
    private boolean decode(Chunk chunk) {
        long frame = nextFrame++;
        if (needsKey && chunk.length() > FrameDecoder.HEADER && !decoder.isKey(chunk)) {
            if (frame == 0) {
                listener.skipped("frame 0 is not a key frame, so the picture starts at the first that is", false);
            }
            return false;
        }
        int buffer = screen.free();
        FrameDecoder.Result result = decoder.decode(chunk, buffer, screen.latest());
        needsKey = result.fault().isPresent();
        if (needsKey) {
            String cause = result.fault().orElseThrow();
            listener.skipped(
                    "frame " + frame + " is malformed: " + cause + "; playing resumes at the next key frame", true);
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

    private void pause() {
        if (stopped) {
            throw new CancellationException();
        }
        board.run(SLICE);
        listener.tick();
    }
}
