package i750.simulator.cdrom;

import i750.common.text.InputException;
import i750.media.SeekableFile;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.nio.file.Path;

/** The file in the drive, read ahead a window at a time. Its last sector is filled up with zeros. */
final class DiscImage implements Stateful {
    private static final int WINDOW = 32 * CdRom.SECTOR;
    private static final long SECTOR_LIMIT = Integer.MAX_VALUE;

    private String path = "";
    private long size;

    private byte[] window = new byte[0];
    private long windowStart = -1;

    void insert(Path image) {
        SeekableFile file = SeekableFile.open(image);
        if (file.size() == 0) {
            throw new InputException(image.toString(), "the file is empty, so it cannot be a disc");
        }
        path = image.toAbsolutePath().toString();
        size = Math.min(file.size(), SECTOR_LIMIT * CdRom.SECTOR);
        windowStart = -1;
    }

    /** 0 if there is no disc. */
    long sectors() {
        return (size + CdRom.SECTOR - 1) / CdRom.SECTOR;
    }

    /** Copies bytes that lie within one sector, and says whether the file still has them. */
    boolean read(long position, byte[] into, int offset, int length) {
        long start = position - position % WINDOW;
        if (start != windowStart) {
            window = window.length == WINDOW ? window : new byte[WINDOW];
            windowStart = -1;
            try {
                new SeekableFile(Path.of(path), size).read(start, window);
            } catch (InputException e) {
                return false;
            }
            windowStart = start;
        }
        System.arraycopy(window, (int) (position - start), into, offset, length);
        return true;
    }

    @Override
    public void state(State state) {
        path = state.of("path", path);
        size = state.of("size", size);
        windowStart = state.isRestoring() ? -1 : windowStart;
    }
}
