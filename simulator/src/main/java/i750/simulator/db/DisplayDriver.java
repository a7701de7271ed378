package i750.simulator.db;

import i750.isa.registers.PbRegisters.Slot;
import i750.simulator.bus.Bus;
import i750.simulator.bus.Master;

/**
 * Sets a mode up as a host would: through VRAM, the PB's host port, the board's clock setting and the reset pin.
 *
 * <pre>{@code
 * DisplayMode mode = DisplayMode.of(320, 200, PixelFormat.YVU9);
 * Bitmap front = mode.bitmapAt(0);
 * Bitmap back = mode.bitmapAt(mode.bytes());
 * DisplayDriver driver = new DisplayDriver(board.bus, board.db, mode);
 * driver.start(DisplayDriver.LIST, front);
 * driver.show(back); // from the next field on
 * }</pre>
 */
public final class DisplayDriver {
    /** The usual place for the register list: 4 KB just below the system area. */
    public static final int LIST = 0x1DF000;

    private final Bus bus;
    private final Db db;
    private final DisplayMode mode;

    public DisplayDriver(Bus bus, Db db, DisplayMode mode) {
        this.bus = bus;
        this.db = db;
        this.mode = mode;
    }

    /** Starts the display on {@code bitmap}, with its list at {@code listAddress}. A CLUT mode gets a grey ramp. */
    public void start(int listAddress, Bitmap bitmap) {
        show(bitmap);
        RegisterList list = mode.registers();
        list.write(bus, listAddress);
        write(Slot.VPTR, 4, listAddress);
        db.setBoardClock(mode.raster().hertz());
        db.reset();
        if (mode.format() == PixelFormat.CLUT8) {
            // Too long for the load after a reset, so it waits for the first field's.
            for (int entry = 0; entry < 256; entry++) {
                list.colour(entry, entry * 0x010101);
            }
            list.write(bus, listAddress);
        }
    }

    /**
     * Shows {@code bitmap} from the start of the next field, which is how buffers are flipped without tearing.
     *
     * @throws IllegalArgumentException if the chip cannot follow its pitches
     */
    public void show(Bitmap bitmap) {
        int fields = mode.raster().interlaced() ? 2 : 1;
        if (fields == 2 && mode.chromaSamples() != 0 && bitmap.vuPitch() != mode.chromaSamples()) {
            throw new IllegalArgumentException(
                    "an interlaced display fetches V and U together, so their pitch must be " + mode.chromaSamples());
        }
        write(Slot.YPITCH, 2, pitch(bitmap.pitch(), fields));
        write(Slot.VUPITCH, 2, pitch(bitmap.vuPitch(), fields));
        write(Slot.YODD, 4, bitmap.address());
        write(Slot.YEVEN, 4, bitmap.address() + (fields - 1) * bitmap.pitch());
        write(Slot.VU, 4, bitmap.vu());
    }

    private static int pitch(long bytes, int fields) {
        if (bytes * fields != (short) (bytes * fields)) {
            throw new IllegalArgumentException("a pitch of " + bytes + " does not fit the PB's signed 16 bits");
        }
        return (int) bytes * fields;
    }

    private void write(int slot, int bytes, int value) {
        bus.write(Master.HOST, Slot.address(slot), bytes, value);
    }
}
