package i750.media;

import java.util.Arrays;

/** One component of a picture, a byte a sample, with no gap between rows. */
@SuppressWarnings("ArrayRecordComponent") // Planes are large, and are never compared.
public record Plane(int width, int height, byte[] samples) {
    public Plane(int width, int height) {
        this(width, height, new byte[width * height]);
    }

    /** A plane of one sample, which stretches to a flat colour. */
    public static Plane flat(int value) {
        return new Plane(1, 1, new byte[] {(byte) value});
    }

    /** The sample that lies under pixel (x, y) of a picture of the given size. */
    int under(int x, int y, int pictureWidth, int pictureHeight) {
        return samples[y * height / pictureHeight * width + x * width / pictureWidth] & 0xFF;
    }

    /** Fills {@code target} with this plane: each sample is the mean of those that it covers, or repeats one. */
    public void stretchTo(Plane target) {
        int[] edges = new int[target.width + 1];
        Arrays.setAll(edges, x -> x * width / target.width);
        int[] columns = new int[width];
        int previous = -1;
        for (int y = 0; y < target.height; y++) {
            int top = y * height / target.height;
            int rows = Math.max(1, (y + 1) * height / target.height - top);
            int at = y * target.width;
            if (top == previous) {
                System.arraycopy(target.samples, at - target.width, target.samples, at, target.width);
            } else if (rows == 1 && width == target.width) {
                System.arraycopy(samples, top * width, target.samples, at, width);
            } else {
                sumColumns(top, rows, columns);
                average(columns, rows, edges, target.samples, at);
            }
            previous = top;
        }
    }

    private void sumColumns(int top, int rows, int[] columns) {
        Arrays.fill(columns, 0);
        for (int start = top * width; start < (top + rows) * width; start += width) {
            for (int x = 0; x < width; x++) {
                columns[x] += samples[start + x] & 0xFF;
            }
        }
    }

    private static void average(int[] columns, int rows, int[] edges, byte[] into, int at) {
        for (int x = 0; x < edges.length - 1; x++) {
            int sum = columns[edges[x]];
            int count = rows;
            for (int column = edges[x] + 1; column < edges[x + 1]; column++) {
                sum += columns[column];
                count += rows;
            }
            into[at + x] = (byte) (count == 1 ? sum : (sum + count / 2) / count);
        }
    }
}
