package i750.media;

import java.util.List;
import java.util.function.IntUnaryOperator;

/** Ways to lay a picture out as planes of bytes, one after another, with no gap between rows. */
public enum Planes {
    /** One plane of brightness, 0 to 255. */
    GREY,
    /** Red, green and blue. */
    RGB,
    /** Y, U and V at full size. */
    YUV,
    /** Y, then V and U at a quarter of the width and height, rounded up. */
    YVU9;

    public int size(int width, int height) {
        return switch (this) {
            case GREY -> width * height;
            case RGB, YUV -> 3 * width * height;
            case YVU9 -> width * height + 2 * quarter(width) * quarter(height);
        };
    }

    public byte[] split(Picture picture) {
        int area = picture.width() * picture.height();
        byte[] planes = new byte[size(picture.width(), picture.height())];
        switch (this) {
            case GREY -> plane(picture, 1, Colours::grey, planes, 0);
            case RGB -> {
                plane(picture, 1, Channel.RED::of, planes, 0);
                plane(picture, 1, Channel.GREEN::of, planes, area);
                plane(picture, 1, Channel.BLUE::of, planes, 2 * area);
            }
            case YUV -> {
                plane(picture, 1, Colours::y, planes, 0);
                plane(picture, 1, Colours::u, planes, area);
                plane(picture, 1, Colours::v, planes, 2 * area);
            }
            case YVU9 -> {
                plane(picture, 1, Colours::y, planes, 0);
                plane(picture, 4, Colours::v, planes, area);
                plane(picture, 4, Colours::u, planes, (area + planes.length) / 2);
            }
        }
        return planes;
    }

    public Picture join(byte[] planes, int width, int height) {
        Picture picture = new Picture(width, height);
        for (int i = 0; i < width * height; i++) {
            int[] at = samplesOf(i, width, height);
            int first = planes[at[0]] & 0xFF;
            picture.pixels()[i] = switch (this) {
                case GREY -> first * 0x010101;
                case RGB -> first << 16 | (planes[at[1]] & 0xFF) << 8 | (planes[at[2]] & 0xFF);
                case YUV, YVU9 -> Colours.rgb(first, planes[at[1]] & 0xFF, planes[at[2]] & 0xFF);
            };
        }
        return picture;
    }

    /** Where the samples of {@code pixel}, counted row by row, lie: grey; red, green and blue; or Y, U and V. */
    public int[] samplesOf(int pixel, int width, int height) {
        int area = width * height;
        int v = area + (pixel / width / 4) * quarter(width) + (pixel % width) / 4;
        return switch (this) {
            case GREY -> new int[] {pixel};
            case RGB, YUV -> new int[] {pixel, area + pixel, 2 * area + pixel};
            case YVU9 -> new int[] {pixel, v + quarter(width) * quarter(height), v};
        };
    }

    /** The sample at {@code index}, as in "U at 3, 7". The place is within its own plane. */
    public String describe(int index, int width, int height) {
        int area = width * height;
        boolean small = this == YVU9 && index >= area;
        int across = small ? quarter(width) : width;
        int size = small ? across * quarter(height) : area;
        int plane = small ? 1 + (index - area) / size : index / size;
        int at = (small ? index - area : index) % size;
        String name = switch (this) {
            case GREY -> "the pixel";
            case RGB -> List.of("red", "green", "blue").get(plane);
            case YUV, YVU9 -> name().substring(plane, plane + 1);
        };
        return name + " at " + at % across + ", " + at / across;
    }

    /** Stores the mean of {@code sample} over each square of {@code step} pixels. */
    private static void plane(Picture picture, int step, IntUnaryOperator sample, byte[] into, int start) {
        int at = start;
        for (int top = 0; top < picture.height(); top += step) {
            for (int left = 0; left < picture.width(); left += step) {
                int sum = 0;
                int count = 0;
                for (int y = top; y < Math.min(top + step, picture.height()); y++) {
                    for (int x = left; x < Math.min(left + step, picture.width()); x++) {
                        sum += sample.applyAsInt(picture.pixel(x, y));
                        count++;
                    }
                }
                into[at++] = (byte) ((sum + count / 2) / count);
            }
        }
    }

    private static int quarter(int length) {
        return (length + 3) / 4;
    }
}
