package i750.media;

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
        int area = width * height;
        int small = quarter(width) * quarter(height);
        for (int i = 0; i < area; i++) {
            int first = planes[i] & 0xFF;
            picture.pixels()[i] = switch (this) {
                case GREY -> first * 0x010101;
                case RGB -> first << 16 | (planes[area + i] & 0xFF) << 8 | (planes[2 * area + i] & 0xFF);
                case YUV -> Colours.rgb(first, planes[area + i] & 0xFF, planes[2 * area + i] & 0xFF);
                case YVU9 -> {
                    int v = area + (i / width / 4) * quarter(width) + (i % width) / 4;
                    yield Colours.rgb(first, planes[v + small] & 0xFF, planes[v] & 0xFF);
                }
            };
        }
        return picture;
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
