package i750.toolchain.play;

import i750.host.driver.AudioDriver;
import i750.media.avi.Chunk;
import i750.media.avi.Chunks;
import i750.media.avi.Clip;

/** Moves a clip's sound from the disc's sectors to the DSP's ring. */
final class Soundtrack {
    private static final int PIECE = 8192;

    private final Clip.Sound sound;
    private final SectorCache disc;
    private final AudioDriver driver;
    private final Chunks chunks;

    private long position;
    private long leftInChunk;
    private long taken;

    /** Bytes read from the disc that the ring has yet to get. */
    private byte[] pending = new byte[0];

    Soundtrack(Clip clip, Clip.Sound sound, SectorCache disc, AudioDriver driver) {
        this.sound = sound;
        this.disc = disc;
        this.driver = driver;
        this.chunks = new Chunks(disc, clip.size(), clip.movie());
    }

    /** Reads the first of the sound, so that {@link #start} need not wait for the drive. */
    void prepare() {
        pending = take(Math.min(VramLayout.SOUND_BYTES, sound.bytesPerSecond() / 4));
    }

    void start() {
        driver.play(sound.format(), VramLayout.SOUND, VramLayout.SOUND_BYTES);
        give(pending);
    }

    /** Tops the ring up, with nothing from later than {@code seconds} into the clip. */
    void feed(double seconds) {
        long wanted = Math.min(sound.bytes(), (long) (seconds * sound.bytesPerSecond())) - taken;
        if (wanted > 0) {
            give(take((int) Math.min(wanted, driver.room())));
        }
    }

    boolean isOver() {
        return taken == sound.bytes() && !driver.isPlaying();
    }

    private void give(byte[] bytes) {
        driver.write(bytes, 0, bytes.length);
        if (taken == sound.bytes()) {
            driver.drain();
        }
    }

    private byte[] take(int most) {
        byte[] bytes = new byte[(int) Math.min(most - most % sound.format().frameBytes(), sound.bytes() - taken)];
        for (int done = 0; done < bytes.length; ) {
            if (leftInChunk == 0) {
                Chunk chunk = chunks.next(sound.stream());
                if (chunk == null) {
                    break;
                }
                position = chunk.start();
                leftInChunk = chunk.length();
            }
            int part = (int) Math.min(Math.min(PIECE, leftInChunk), bytes.length - done);
            System.arraycopy(disc.read(position, part), 0, bytes, done, part);
            done += part;
            position += part;
            leftInChunk -= part;
        }
        taken += bytes.length;
        return bytes;
    }
}
