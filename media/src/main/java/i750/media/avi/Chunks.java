package i750.media.avi;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A walk over a file's chunks in the order in which they lie. Past damage it finds the next sound or picture. */
public final class Chunks {
    /** The bytes of a chunk's id and length. */
    static final int HEAD = 8;

    /** The same, with a list's type. */
    static final int LIST_HEAD = 12;

    private static final int SEARCH_BLOCK = 4096;

    private final ByteSource medium;
    private final long size;
    private long position;

    /** Whether the last chunk had an odd length, which some writers do not pad. */
    private boolean padded;

    public Chunks(ByteSource medium, long size, long position) {
        this.medium = medium;
        this.size = size;
        this.position = position;
    }

    /** The next chunk of stream {@code number}, or null at the end. */
    public @Nullable Chunk next(int number) {
        Chunk chunk = next();
        while (chunk != null && !chunk.isOf(number)) {
            chunk = next();
        }
        return chunk;
    }

    public @Nullable Chunk next() {
        if (padded && position + HEAD <= size + 1 && Chunk.isData(id(medium.read(position - 1, 4), 0))) {
            position--;
        }
        padded = false;
        while (position + HEAD <= size) {
            byte[] head = medium.read(position, LIST_HEAD);
            String id = id(head, 0);
            long start = position + HEAD;
            if ((id.equals("LIST") || id.equals("RIFF")) && head.length == LIST_HEAD) {
                position += LIST_HEAD;
                return new Chunk(id(head, HEAD), position, 0, false);
            }
            long length = length(head, 0);
            boolean fits = length <= size - start;
            if (fits && id.chars().allMatch(c -> c >= ' ' && c <= '~')) {
                padded = length % 2 != 0;
                position = start + length + length % 2;
                return new Chunk(id, start, length, false);
            }
            position = search(position + 1);
            if (position == size && Chunk.isData(id)) {
                return new Chunk(id, start, size - start, true);
            }
        }
        return null;
    }

    /** The first place from {@code from} where a whole chunk of sound or pictures begins, or the file's size. */
    private long search(long from) {
        for (long block = from; block + HEAD <= size; block += SEARCH_BLOCK) {
            byte[] bytes = medium.read(block, SEARCH_BLOCK + HEAD - 1);
            for (int i = 0; i + HEAD <= bytes.length; i++) {
                if (bytes[i] == '0' && Chunk.isData(id(bytes, i)) && length(bytes, i) <= size - block - i - HEAD) {
                    return block + i;
                }
            }
        }
        return size;
    }

    static String id(byte[] bytes, int offset) {
        return new String(bytes, offset, 4, StandardCharsets.ISO_8859_1);
    }

    private static long length(byte[] bytes, int offset) {
        return Integer.toUnsignedLong(
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(offset + 4));
    }
}
