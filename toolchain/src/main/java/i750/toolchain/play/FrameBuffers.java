package i750.toolchain.play;

import i750.isa.registers.PbRegisters;
import i750.simulator.board.Board;
import i750.simulator.db.DisplayDriver;
import i750.simulator.pb.Interrupts;
import java.util.Arrays;

/** The three buffers, and which of them the display may be reading. */
final class FrameBuffers {
    static final int FIELDS_A_SECOND = 60;

    private static final byte NO_COLOUR = (byte) 128;
    private static final byte BLACK = 16;

    private final Board board;
    private final DisplayDriver display;
    private final VramLayout layout;

    /** The buffer that the present field comes from. */
    private int shown;

    /** The buffer that the next field will come from. */
    private int next;

    FrameBuffers(Board board, DisplayDriver display, VramLayout layout) {
        this.board = board;
        this.display = display;
        this.layout = layout;
        byte[] blank = new byte[layout.mode().bytes()];
        Arrays.fill(blank, NO_COLOUR);
        Arrays.fill(blank, 0, layout.bitmap(0).vu(), BLACK);
        for (int buffer = 0; buffer < VramLayout.BUFFERS; buffer++) {
            board.writeBytes(layout.bitmap(buffer).address(), blank);
        }
    }

    /** Starts the display, on the latest picture. */
    void start() {
        shown = next;
        display.start(DisplayDriver.LIST, layout.bitmap(next));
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
        repeatEdges(layout.v(buffer));
        repeatEdges(layout.u(buffer));
        poll();
        display.show(layout.bitmap(buffer));
        next = buffer;
    }

    /** The display interpolates chroma towards the samples beyond the last column and row. */
    private void repeatEdges(VramLayout.Plane plane) {
        int width = Math.min(plane.width() + 1, plane.pitch() / 2);
        for (int row = 0; row < plane.height() && width > plane.width(); row++) {
            int end = plane.address() + row * plane.pitch() + plane.width();
            board.write(end, 1, board.read(end - 1, 1));
        }
        int below = plane.address() + plane.height() * plane.pitch();
        board.writeBytes(below, board.readBytes(below - plane.pitch(), width));
    }
}
