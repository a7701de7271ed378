package i750.debugger.history;

import i750.common.text.InputException;
import i750.host.script.Script;
import i750.simulator.board.Board;
import i750.simulator.pb.Pb;
import i750.simulator.state.Checkpoint;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.zip.CRC32;

/** The whole board and the place in the script, as a {@link SnapshotFile} holds them. */
public final class Snapshot {
    /** The most bytes in a file, and in its fields when unpacked. */
    public static final int LIMIT = 64 << 20;

    private static final String CASE = "case";

    private final String name;
    private final Map<String, Object> fields;

    private Snapshot(String name, Map<String, Object> fields) {
        this.name = name;
        this.fields = fields;
    }

    /** The file for the present state. */
    public static byte[] write(Timeline timeline, Debuggee debuggee) {
        Map<String, Object> fields = timeline.present().fields();
        fields.put(CASE, fingerprint(debuggee.cases().get(debuggee.now().test())));
        return SnapshotFile.write(fields);
    }

    /** Reads the file called {@code name}. */
    public static Snapshot read(String name, byte[] file) {
        return new Snapshot(name, SnapshotFile.read(name, file));
    }

    /** Resumes the case in which it was taken. History starts afresh. */
    public void restore(Timeline timeline, Debuggee debuggee) {
        int test = 0;
        while (test < debuggee.cases().size()
                && !Long.valueOf(fingerprint(debuggee.cases().get(test))).equals(fields.get(CASE))) {
            test++;
        }
        if (test == debuggee.cases().size()) {
            throw new InputException(
                    name, "it was taken in another script, or this one has changed; debug the snapshot by itself");
        }
        fields.put("test", (long) test);
        timeline.startFrom(() -> checked(() -> {
            Checkpoint.of(fields).restore(debuggee);
            // This throws if the place in the script is out of range.
            debuggee.statement();
            check(debuggee.board());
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
        if (board.clock.now < 0
                || (board.pb.pc & ~Pb.ADDRESS_MASK) != 0
                || !fields.containsKey("run.board.clock.now")) {
            throw SnapshotFile.damaged(name);
        }
    }

    /** A field of the wrong kind, or out of its range, shows as any kind of exception. */
    private void checked(Runnable restoring) {
        try {
            restoring.run();
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw SnapshotFile.damaged(name);
        }
    }

    private static long fingerprint(Script.Case chosen) {
        CRC32 crc = new CRC32();
        crc.update(chosen.name().getBytes(StandardCharsets.UTF_8));
        chosen.statements().forEach(line -> crc.update(("\n" + line.span().text()).getBytes(StandardCharsets.UTF_8)));
        return crc.getValue();
    }
}
