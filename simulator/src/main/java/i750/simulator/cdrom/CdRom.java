package i750.simulator.cdrom;

import i750.simulator.clock.Clock;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;

/** The drive: it carries out one command at a time, and then has data to give. */
public final class CdRom implements Stateful {
    public static final int SECTOR = 2048;

    /** The drive's ID on the SCSI bus. */
    public static final int ID = 0;

    /** 150 KB/s, in bytes a second. */
    public static final int SINGLE_SPEED = 75 * SECTOR;

    static final int REQUEST_SENSE = 0x03;
    static final int READ_10 = 0x28;
    private static final int TEST_UNIT_READY = 0x00;
    private static final int READ_6 = 0x08;
    private static final int SEEK_6 = 0x0B;
    private static final int INQUIRY = 0x12;
    private static final int READ_CAPACITY = 0x25;
    private static final int SEEK_10 = 0x2B;

    static final int GOOD = 0;
    private static final int CHECK_CONDITION = 2;

    /** A removable CD-ROM of SCSI-2, then the vendor, product and revision. */
    private static final String IDENTITY = "\5\200\2\2\37\0\0\0" + "i750    " + "CD-ROM STAND-IN " + "1.0 ";

    private final Clock clock;
    private final DiscImage disc = new DiscImage();
    private int speed = SINGLE_SPEED;
    private Sense sense = Sense.NONE;

    /** The command's data is {@link #reply} or, if that is empty, the disc from {@link #origin} on. */
    private byte[] reply = new byte[0];

    private long origin;
    private int length;
    private int given;
    private long startedAt;
    private int startedSpeed = SINGLE_SPEED;

    public CdRom(Clock clock) {
        this.clock = clock;
    }

    /** Makes any file the disc, usually an ISO 9660 image. A read that is under way fails when it ends. */
    public void insert(Path image) {
        disc.insert(image);
        sense = remaining() > 0 && reply.length == 0 ? Sense.UNREADABLE : sense;
    }

    /** Sets how many bytes a second come off the disc, from the next command on. */
    public void setSpeed(int bytesPerSecond) {
        if (bytesPerSecond < 1) {
            throw new IllegalArgumentException("a drive's speed is at least 1 byte a second, not " + bytesPerSecond);
        }
        speed = bytesPerSecond;
    }

    /** How many bytes the command that starts with {@code operation} has. */
    static int commandLength(int operation) {
        return switch (operation >> 5 & 7) {
            case 1, 2 -> 10;
            case 5 -> 12;
            default -> 6;
        };
    }

    void execute(byte[] command) {
        ByteBuffer fields = ByteBuffer.wrap(command);
        long shortSector = fields.getInt(0) & 0x1FFFFF;
        long longSector = Integer.toUnsignedLong(fields.getInt(2));
        int shortCount = command[4] & 0xFF;
        int logicalUnit = command[1] >> 5 & 7;
        Sense before = sense;
        abort();
        if (logicalUnit != 0) {
            sense = Sense.NO_SUCH_UNIT;
            return;
        }
        switch (command[0] & 0xFF) {
            case TEST_UNIT_READY -> read(0, 0);
            case REQUEST_SENSE -> answer(before.data(), shortCount);
            case INQUIRY -> answer(IDENTITY.getBytes(StandardCharsets.ISO_8859_1), shortCount);
            case READ_CAPACITY -> capacity();
            case READ_6 -> read(shortSector, shortCount == 0 ? 256 : shortCount);
            case READ_10 -> read(longSector, fields.getChar(7));
            case SEEK_6 -> read(shortSector, 0);
            case SEEK_10 -> read(longSector, 0);
            default -> sense = Sense.UNKNOWN_COMMAND;
        }
    }

    void abort() {
        sense = Sense.NONE;
        answer(new byte[0], 0);
    }

    private void answer(byte[] data, int allowed) {
        length = Math.min(data.length, allowed);
        reply = Arrays.copyOf(data, length);
        given = 0;
    }

    private void capacity() {
        read(0, 0);
        if (sense == Sense.NONE) {
            answer(
                    ByteBuffer.allocate(8)
                            .putInt((int) disc.sectors() - 1)
                            .putInt(SECTOR)
                            .array(),
                    8);
        }
    }

    private void read(long sector, int count) {
        if (disc.sectors() == 0) {
            sense = Sense.NO_DISC;
        } else if (sector + Math.max(1, count) > disc.sectors()) {
            sense = Sense.OUT_OF_RANGE;
        } else {
            origin = sector * SECTOR;
            length = count * SECTOR;
            startedAt = clock.now;
            startedSpeed = speed;
        }
    }

    int status() {
        return sense == Sense.NONE ? GOOD : CHECK_CONDITION;
    }

    int remaining() {
        return length - given;
    }

    /** When the next byte can be had: once the whole of its sector has passed under the head. */
    long readyAt() {
        return reply.length > 0 ? 0 : startedAt + (given / SECTOR + 1L) * SECTOR * Clock.HERTZ / startedSpeed;
    }

    int nextByte() {
        byte[] one = new byte[1];
        copy(one, 0, 1);
        return one[0] & 0xFF;
    }

    /** Gives up to {@code most} bytes, no further than the end of a sector, and says how many. */
    int take(byte[] into, int offset, int most) {
        int count = Math.min(most, Math.min(remaining(), SECTOR - given % SECTOR));
        if (!copy(into, offset, count)) {
            Arrays.fill(into, offset, offset + count, (byte) 0);
            sense = Sense.UNREADABLE;
        }
        given += count;
        return count;
    }

    private boolean copy(byte[] into, int offset, int count) {
        if (reply.length == 0) {
            return disc.read(origin + given, into, offset, count);
        }
        System.arraycopy(reply, given, into, offset, count);
        return true;
    }

    @Override
    public void state(State state) {
        state.part("disc", disc);
        speed = state.of("speed", speed);
        sense = state.of("sense", sense);
        reply = state.of("reply", reply);
        origin = state.of("origin", origin);
        length = state.of("length", length);
        given = state.of("given", given);
        startedAt = state.of("startedAt", startedAt);
        startedSpeed = state.of("startedSpeed", startedSpeed);
    }
}
