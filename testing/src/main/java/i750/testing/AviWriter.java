package i750.testing;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Puts AVI files together from parts, so that a test can make them odd. */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer comes from little().
public final class AviWriter {
    private AviWriter() {}

    public static byte[] file(byte[] streams, byte[] movie) {
        return chunk(
                "RIFF", join(ascii("AVI "), list("hdrl", chunk("avih", new byte[56]), streams), list("movi", movie)));
    }

    public static byte[] video(String codec, int width, int height, int perSecond) {
        ByteBuffer header = little(56).put(ascii("vids" + codec)).putInt(20, 1).putInt(24, perSecond);
        ByteBuffer format = little(40).putInt(40).putInt(width).putInt(height).putInt(24 << 16 | 1);
        return list(
                "strl",
                chunk("strh", header.array()),
                chunk("strf", format.put(ascii(codec)).array()));
    }

    public static byte[] sound(int tag, int rate, int bits, int channels) {
        int frame = bits / 8 * channels;
        ByteBuffer header =
                little(56).put(ascii("auds")).putInt(20, 1).putInt(24, rate).putInt(44, frame);
        ByteBuffer format = little(16).putInt(channels << 16 | tag).putInt(rate).putInt(rate * frame);
        return list(
                "strl",
                chunk("strh", header.array()),
                chunk("strf", format.putInt(bits << 16 | frame).array()));
    }

    public static byte[] list(String type, byte[]... members) {
        return chunk("LIST", join(ascii(type), join(members)));
    }

    public static byte[] chunk(String id, byte[] data) {
        return Arrays.copyOf(unpadded(id, data), 8 + data.length + data.length % 2);
    }

    public static byte[] unpadded(String id, byte[] data) {
        return join(ascii(id), little(4).putInt(data.length).array(), data);
    }

    public static byte[] join(byte[]... parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(bytes::writeBytes);
        return bytes.toByteArray();
    }

    public static ByteBuffer little(int length) {
        return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
