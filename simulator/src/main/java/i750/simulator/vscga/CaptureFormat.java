package i750.simulator.vscga;

import i750.media.Channel;

/** What the capture module sends. */
public enum CaptureFormat {
    OFF(0),
    Y8(1),
    YVU9(2),
    YVU10(3),
    YVU12(4),
    YVU24(5),
    RGB24(6),
    /** YVU10 in even fields and Y8 in odd ones, as Intel's own software captured interlaced video. */
    ALTERNATE(7);

    private static final CaptureFormat[] BY_CODE = values();

    private final int code;

    CaptureFormat(int code) {
        this.code = code;
    }

    static CaptureFormat of(int code) {
        return BY_CODE[code];
    }

    /** Its value in CM_CST's FORMAT. */
    int code() {
        return code;
    }

    /** How many frames it takes to send a picture. */
    int parts() {
        return this == YVU24 || this == RGB24 ? 3 : 1;
    }

    /** How many lines of a field share a line of V and U; 0 if the field has none. */
    int chromaLines(boolean even) {
        return switch (this) {
            case YVU9 -> 4;
            case YVU10 -> 2;
            case YVU12 -> 1;
            case ALTERNATE -> even ? 2 : 0;
            case OFF, Y8, YVU24, RGB24 -> 0;
        };
    }

    /** What goes through the Y pointer during {@code part}. */
    Channel channel(int part) {
        boolean rgb = this == RGB24;
        return switch (part) {
            case 0 -> rgb ? Channel.RED : Channel.Y;
            case 1 -> rgb ? Channel.GREEN : Channel.V;
            default -> rgb ? Channel.BLUE : Channel.U;
        };
    }
}
