package i750.simulator.chip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What each line of a picture was last made from and came out as, so that one that has not changed is not converted
 * again. It is only a cache, and has no state to save.
 */
public final class LineCache {
    private final List<Line> lines = new ArrayList<>();

    public Line line(int row) {
        while (lines.size() <= row) {
            lines.add(new Line());
        }
        return lines.get(row);
    }

    /** One line. Its user notes every input, and then fills {@link #pixels} if it {@link #isStale}. */
    public static final class Line {
        public int[] pixels = {};

        private final byte[][] inputs = {{}, {}};
        private long settings;
        private boolean changed;

        /** Notes one of the line's two sources of bytes. */
        public Line from(int source, byte[] bytes, int offset, int length) {
            byte[] known = inputs[source];
            if (!Arrays.equals(known, 0, known.length, bytes, offset, offset + length)) {
                inputs[source] = known.length == length ? known : new byte[length];
                System.arraycopy(bytes, offset, inputs[source], 0, length);
                changed = true;
            }
            return this;
        }

        /** Whether {@code count} pixels have to be made. {@code version} stands for all else that they depend on. */
        public boolean isStale(long version, int count) {
            boolean stale = changed || version != settings || pixels.length != count;
            pixels = pixels.length == count ? pixels : new int[count];
            settings = version;
            changed = false;
            return stale;
        }
    }
}
