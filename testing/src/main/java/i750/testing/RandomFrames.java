package i750.testing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;

/** Writes Indeo 2 frames that are valid and otherwise random. */
public final class RandomFrames {
    public static final int HEADER = 48;

    /** The numbers of the codes for runs of 1 to 16 pairs. */
    public static final List<Integer> RUNS = List.of(2, 5, 8, 9, 12, 19, 22, 23, 28, 31, 34, 37, 40, 43, 46, 49);

    private static final int[] GROUPS = {4, 8, 8, 16, 16, 16, 64, 64};

    private final BitSet bits = new BitSet();
    private int length = 8 * HEADER;

    public static byte[] frame(Random random, int width, int height, boolean key) {
        RandomFrames frame = new RandomFrames();
        int runChance = random.nextInt(100);
        for (int divisor : new int[] {1, 4, 4}) {
            for (int row = 0; row < height / divisor; row++) {
                for (int left = width / divisor / 2; left > 0; ) {
                    int code = random.nextInt(100) < runChance ? RUNS.get(random.nextInt(16)) : random.nextInt(143);
                    int pairs = Math.max(1, RUNS.indexOf(code) + 1);
                    if (pairs <= left || !key) {
                        frame.add(code);
                        left -= pairs;
                    }
                }
            }
        }
        return frame.bytes(key, random.nextInt(16));
    }

    public RandomFrames add(int code) {
        int group = 0;
        int base = 0;
        while (code >= base + GROUPS[group]) {
            base += GROUPS[group++];
            bits.set(length++);
        }
        length++;
        for (int bit = GROUPS[group] / 2; bit > 0; bit /= 2) {
            bits.set(length++, ((code - base) & bit) != 0);
        }
        return this;
    }

    public byte[] bytes(boolean key, int tables) {
        byte[] bytes = Arrays.copyOf(bits.toByteArray(), (length + 7) / 8);
        bytes[18] = (byte) (key ? 5 : 0);
        bytes[34] = (byte) tables;
        return bytes;
    }
}
