package i750.toolchain.play;

import i750.media.avi.ByteSource;
import i750.simulator.board.Board;
import i750.simulator.cdrom.CdRom;
import i750.simulator.cdrom.CdRomDriver;
import java.util.Arrays;

/**
 * The file on the CD-ROM, as sectors that DMA brings into VRAM. Sector n goes to slot n modulo {@link #SLOTS}, and the
 * drive reads ahead while the board does other things.
 */
final class SectorCache implements ByteSource {
    /** The longest stretch that can be had in one piece. The largest frame that makes sense is shorter. */
    static final int LONGEST = 149 * CdRom.SECTOR;

    private static final int SLOTS = 256;
    private static final int AHEAD = 224;
    private static final int BURST = 8;
    private static final long NONE = -1;

    private final Board board;
    private final CdRomDriver drive;
    private final Runnable pause;
    private final long size;
    private final long sectors;
    private final long[] held = new long[SLOTS];

    private long mark;
    private long reading = NONE;
    private int readingCount;

    /** {@code pause} lets a little board time pass. */
    SectorCache(Board board, CdRomDriver drive, long size, Runnable pause) {
        this.board = board;
        this.drive = drive;
        this.size = size;
        this.pause = pause;
        this.sectors = (size + CdRom.SECTOR - 1) / CdRom.SECTOR;
        Arrays.fill(held, NONE);
    }

    @Override
    public byte[] read(long position, int length) {
        byte[] bytes = new byte[(int) Math.max(0, Math.min(length, size - position))];
        for (int done = 0; done < bytes.length; ) {
            int part = (int) Math.min(bytes.length - done, CdRom.SECTOR - (position + done) % CdRom.SECTOR);
            System.arraycopy(board.readBytes(fetch(position + done, part), part), 0, bytes, done, part);
            done += part;
        }
        return bytes;
    }

    /** Waits until these bytes lie in VRAM in one piece, and gives their address. */
    int fetch(long position, int length) {
        long first = position / CdRom.SECTOR;
        long end = Math.min(sectors, (position + length - 1) / CdRom.SECTOR + 1);
        for (long sector = firstMissing(first, end); sector < end; sector = firstMissing(first, end)) {
            if (reading == NONE) {
                start(sector, end);
            }
            pause.run();
            collect();
        }
        // What has wrapped round to the first slots is repeated behind the last.
        int wrapped = (int) (first % SLOTS + end - first - SLOTS);
        if (wrapped > 0) {
            board.writeBytes(address(0) + SLOTS * CdRom.SECTOR, board.readBytes(address(0), wrapped * CdRom.SECTOR));
        }
        return address(first) + (int) (position % CdRom.SECTOR);
    }

    /** Makes {@code position} the place that the drive reads ahead from. */
    void readAheadFrom(long position) {
        mark = position / CdRom.SECTOR;
    }

    /** Keeps the drive busy, and says whether it has anything left to do. It lets no time pass. */
    boolean poll() {
        collect();
        long end = Math.min(sectors, mark + AHEAD);
        long sector = reading == NONE ? firstMissing(mark, end) : end;
        if (sector < end) {
            start(sector, end);
        }
        return reading != NONE;
    }

    private long firstMissing(long first, long end) {
        long sector = first;
        while (sector < end && held[(int) (sector % SLOTS)] == sector) {
            sector++;
        }
        return sector;
    }

    private void start(long sector, long end) {
        int slot = (int) (sector % SLOTS);
        reading = sector;
        readingCount = 1;
        while (readingCount < Math.min(Math.min(BURST, SLOTS - slot), end - sector)
                && held[slot + readingCount] != sector + readingCount) {
            readingCount++;
        }
        Arrays.fill(held, slot, slot + readingCount, NONE);
        drive.startRead(sector, readingCount, address(sector));
    }

    private void collect() {
        if (reading != NONE && drive.isDone()) {
            drive.finish();
            for (long sector = reading; sector < reading + readingCount; sector++) {
                held[(int) (sector % SLOTS)] = sector;
            }
            reading = NONE;
        }
    }

    private static int address(long sector) {
        return VramLayout.SECTORS + (int) (sector % SLOTS) * CdRom.SECTOR;
    }
}
