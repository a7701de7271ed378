package i750.toolchain.play;

import i750.isa.registers.PbRegisters;
import i750.simulator.board.Board;
import i750.simulator.db.DisplayDriver;
import i750.simulator.pb.Interrupts;

/** The three buffers, and which of them the display may be reading. */
final class FrameBuffers {
    static final int FIELDS_A_SECOND = 60;

    private final Board board;
    private final DisplayDriver display;
    private final FrameDecoder decoder;

    /** The buffer that the present field comes from. */
    private int shown;

    /** The buffer that the next field will come from. */
    private int next;

    FrameBuffers(Board board, FrameDecoder decoder) {
        this.board = board;
        this.decoder = decoder;
        display = new DisplayDriver(board.bus, board.db, decoder.mode());
    }

    /** Starts the display, on the latest picture. */
    void start() {
        shown = next;
        display.start(DisplayDriver.LIST, decoder.bitmap(next));
        // A CLUT is too long for the load after a reset, so it waits for the first field's.
        decoder.registers().write(board.bus, DisplayDriver.LIST);
    }

    /** Reads and clears the processor's interrupt flags, and says whether a field has begun since the last call. */
    boolean poll() {
        int flags = board.read(PbRegisters.FLAGS.address(), 2);
        boolean began = (flags & (Interrupts.ODD_FIELD | Interrupts.EVEN_FIELD)) != 0;
        shown = began ? next : shown;
        return began;
    }

    int latest() {
        return next;
    }

    /** A buffer that can be drawn in without tearing. */
    int free() {
        poll();
        int buffer = 0;
        while (buffer == shown || buffer == next) {
            buffer++;
        }
        return buffer;
    }

    /** Shows {@code buffer} from the next field on. */
    void show(int buffer) {
        poll();
        display.show(decoder.bitmap(buffer));
        next = buffer;
    }
}
