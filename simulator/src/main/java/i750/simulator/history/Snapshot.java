package i750.simulator.history;

import i750.common.text.InputException;
import i750.isa.image.Envelope;
import i750.simulator.board.Board;
import i750.simulator.script.Script;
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
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** The whole board and the place in the script, as a file. {@code docs/debugging.md} has the format. */
public final class Snapshot {
    /** The most bytes in a file, and in its fields when unpacked. */
    public static final int LIMIT = 64 << 20;

    private static final String CASE = "case";
    private static final int END = 0;
    private static final int NUMBER = 1;
    private static final int TEXT = 2;
    private static final int BYTES = 3;
    private static final int INTS = 4;
    private static final int LONGS = 5;

    /** What a field counts for against the limit, beside its content. */
    private static final int FIELD_BYTES = 512;

    private final String name;
    private final Map<String, Object> fields = new LinkedHashMap<>();
    private long room = LIMIT;

    private Snapshot(String name) {
        this.name = name;
    }

    /** The file for the present state. */
    public static byte[] write(Timeline timeline, Machine machine) {
        Map<String, Object> fields = timeline.present().fields();
        fields.put(CASE, fingerprint(machine.cases().get(machine.now().test())));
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

    /** Reads the file called {@code name}. */
    public static Snapshot read(String name, byte[] file) {
        ByteBuffer content = Envelope.SNAPSHOT.unseal(name, file);
        Snapshot snapshot = new Snapshot(name);
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(
                new InflaterInputStream(new ByteArrayInputStream(file, content.position(), content.remaining()))))) {
            for (int kind = in.readByte(); kind != END; kind = in.readByte()) {
                String field = new String(snapshot.bytes(in, 1), StandardCharsets.UTF_8);
                snapshot.fields.put(field, snapshot.value(in, kind));
            }
        } catch (IOException e) {
            throw snapshot.damaged();
        }
        return snapshot;
    }

    /** Resumes the case in which it was taken. History starts afresh. */
    public void restore(Timeline timeline, Machine machine) {
        int test = 0;
        while (test < machine.cases().size()
                && !Long.valueOf(fingerprint(machine.cases().get(test))).equals(fields.get(CASE))) {
            test++;
        }
        if (test == machine.cases().size()) {
            throw new InputException(
                    name, "it was taken in another script, or this one has changed; debug the snapshot by itself");
        }
        fields.put("test", (long) test);
        timeline.startFrom(() -> checked(() -> {
            Checkpoint.of(fields).restore(machine);
            machine.statement();
            check(machine.board());
        }));
    }

    /** Restores only the board. */
    public void restore(Board board) {
        checked(() -> {
            Checkpoint.of(fields).restore(state -> state.part("run", run -> run.part("board", board)));
            check(board);
        });
    }

    private void check(Board board) {
        if (board.clock.now < 0 || board.pb.pc >>> 9 != 0 || !fields.containsKey("run.board.clock.now")) {
            throw damaged();
        }
    }

    /** A field of the wrong kind, or out of its range, shows as any kind of exception. */
    private void checked(Runnable restoring) {
        try {
            restoring.run();
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw damaged();
        }
    }

    private static long fingerprint(Script.Case chosen) {
        CRC32 crc = new CRC32();
        crc.update(chosen.name().getBytes(StandardCharsets.UTF_8));
        chosen.statements().forEach(line -> crc.update(("\n" + line.span().text()).getBytes(StandardCharsets.UTF_8)));
        return crc.getValue();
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

    private Object value(DataInputStream in, int kind) throws IOException {
        return switch (kind) {
            case NUMBER -> in.readLong();
            case TEXT -> new String(bytes(in, 1), StandardCharsets.UTF_8);
            case BYTES -> bytes(in, 1);
            case INTS -> {
                ByteBuffer bytes = ByteBuffer.wrap(bytes(in, Integer.BYTES));
                int[] ints = new int[bytes.remaining() / Integer.BYTES];
                bytes.asIntBuffer().get(ints);
                yield ints;
            }
            case LONGS -> {
                ByteBuffer bytes = ByteBuffer.wrap(bytes(in, Long.BYTES));
                long[] longs = new long[bytes.remaining() / Long.BYTES];
                bytes.asLongBuffer().get(longs);
                yield longs;
            }
            default -> throw damaged();
        };
    }

    /** Reads a count, and that many items of {@code size} bytes. */
    private byte[] bytes(DataInputStream in, int size) throws IOException {
        long length = Integer.toUnsignedLong(in.readInt()) * size;
        room -= length + FIELD_BYTES;
        if (room < 0) {
            throw new InputException(name, "a snapshot holds at most " + (LIMIT >> 20) + " MB");
        }
        byte[] bytes = new byte[(int) length];
        in.readFully(bytes);
        return bytes;
    }

    private InputException damaged() {
        return new InputException(name, "the file is damaged: its fields do not describe a board");
    }
}
