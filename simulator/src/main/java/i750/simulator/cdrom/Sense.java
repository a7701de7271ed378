package i750.simulator.cdrom;

/** Why the last command failed: a sense key and an additional sense code. */
enum Sense {
    NONE(0, 0, "no error"),
    NO_DISC(2, 0x3A, "there is no disc in the drive"),
    UNREADABLE(3, 0x11, "the disc cannot be read: its file was removed, cut short or changed for another"),
    UNKNOWN_COMMAND(5, 0x20, "the drive does not know the command"),
    OUT_OF_RANGE(5, 0x21, "a sector lies past the end of the disc"),
    NO_SUCH_UNIT(5, 0x25, "the drive has only logical unit 0");

    static final int BYTES = 18;
    static final int KEY_BYTE = 2;
    static final int CODE_BYTE = 12;

    final int key;
    final int code;
    final String meaning;

    Sense(int key, int code, String meaning) {
        this.key = key;
        this.code = code;
        this.meaning = meaning;
    }

    /** The answer to REQUEST SENSE. */
    byte[] data() {
        byte[] data = new byte[BYTES];
        data[0] = 0x70;
        data[KEY_BYTE] = (byte) key;
        data[7] = BYTES - 8;
        data[CODE_BYTE] = (byte) code;
        return data;
    }
}
