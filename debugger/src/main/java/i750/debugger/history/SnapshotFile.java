package i750.debugger.history;

import i750.common.text.InputException;
import i750.isa.image.Envelope;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** A snapshot's fields as bytes. {@code docs/debugging.md} has the format. */
final class SnapshotFile {
    private static final int END = 0;
    private static final int NUMBER = 1;
    private static final int TEXT = 2;
    private static final int BYTES = 3;
    private static final int INTS = 4;
    private static final int LONGS = 5;

    /** What a field counts for against the limit, beside its content. */
    private static final int FIELD_BYTES = 512;

    private final String name;
    private final DataInputStream in;
    private long room = Snapshot.LIMIT;

    private SnapshotFile(String name, DataInputStream in) {
        this.name = name;
        this.in = in;
    }

    /** Each value is a {@code Long}, a {@code String} or an array. */
    static byte[] write(Map<String, Object> fields) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(packed)))) {
            for (Map.Entry<String, Object> field : fields.entrySet()) {
                write(out, field.getKey(), field.getValue());
            }
            out.writeByte(END);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Envelope.SNAPSHOT.seal(packed.toByteArray());
    }

    /** The fields of the file called {@code name}. */
    static Map<String, Object> read(String name, byte[] file) {
        ByteBuffer content = Envelope.SNAPSHOT.unseal(name, file);
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(
                new InflaterInputStream(new ByteArrayInputStream(file, content.position(), content.remaining()))))) {
            return new SnapshotFile(name, in).fields();
        } catch (IOException e) {
            throw damaged(name);
        }
    }

    static InputException damaged(String name) {
        return new InputException(name, "the file is damaged: its fields do not describe a board");
    }

    private static void write(DataOutputStream out, String field, Object value) throws IOException {
        if (value instanceof Long number) {
            head(out, NUMBER, field).writeLong(number);
        } else if (value instanceof String text) {
            text(head(out, TEXT, field), text);
        } else if (value instanceof byte[] bytes) {
            head(out, BYTES, field).writeInt(bytes.length);
            out.write(bytes);
        } else if (value instanceof int[] ints) {
            head(out, INTS, field).writeInt(ints.length);
            for (int item : ints) {
                out.writeInt(item);
            }
        } else if (value instanceof long[] longs) {
            head(out, LONGS, field).writeInt(longs.length);
            for (long item : longs) {
                out.writeLong(item);
            }
        }
    }

    private static DataOutputStream head(DataOutputStream out, int kind, String field) throws IOException {
        out.writeByte(kind);
        text(out, field);
        return out;
    }

    private static void text(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private Map<String, Object> fields() throws IOException {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (int kind = in.readByte(); kind != END; kind = in.readByte()) {
            String field = new String(bytes(1), StandardCharsets.UTF_8);
            fields.put(field, value(kind));
        }
        return fields;
    }

    private Object value(int kind) throws IOException {
        return switch (kind) {
            case NUMBER -> in.readLong();
            case TEXT -> new String(bytes(1), StandardCharsets.UTF_8);
            case BYTES -> bytes(1);
            case INTS -> {
                ByteBuffer bytes = ByteBuffer.wrap(bytes(Integer.BYTES));
                int[] ints = new int[bytes.remaining() / Integer.BYTES];
                bytes.asIntBuffer().get(ints);
                yield ints;
            }
            case LONGS -> {
                ByteBuffer bytes = ByteBuffer.wrap(bytes(Long.BYTES));
                long[] longs = new long[bytes.remaining() / Long.BYTES];
                bytes.asLongBuffer().get(longs);
                yield longs;
            }
            default -> throw damaged(name);
        };
    }

    /** Reads a count, and that many items of {@code size} bytes. */
    private byte[] bytes(int size) throws IOException {
        long length = Integer.toUnsignedLong(in.readInt()) * size;
        room -= length + FIELD_BYTES;
        if (room < 0) {
            throw new InputException(name, "a snapshot holds at most " + (Snapshot.LIMIT >> 20) + " MB");
        }
        byte[] bytes = new byte[(int) length];
        in.readFully(bytes);
        return bytes;
    }
}
