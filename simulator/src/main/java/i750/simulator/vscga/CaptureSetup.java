package i750.simulator.vscga;

import i750.isa.registers.Register;
import i750.isa.registers.VscgaRegisters;
import i750.isa.registers.VscgaRegisters.CapCst;
import i750.isa.registers.VscgaRegisters.CmCst;
import i750.isa.registers.VscgaRegisters.Pointer;
import i750.simulator.camera.Standard;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The register values for a common way to capture. Y rows lie {@link #pitch} apart; V and U rows alternate, {@link
 * #chromaPitch} apart, as the 82750DB wants them; the planes of a 24-bit format follow one another.
 *
 * @param shrink as in CM_CST
 * @param interleaved whether the two fields make one picture, or each is a picture that replaces the last
 */
public record CaptureSetup(CaptureFormat format, int width, Standard standard, int shrink, boolean interleaved) {
    public static final String SIZES =
            "the width is a multiple of 16 up to 768, and the height is 60, 120, 240 or 480 (NTSC) or 72, 144, 288 or"
                    + " 576 (PAL)";

    /** Empty if the size is not one of {@link #SIZES}. */
    public static Optional<CaptureSetup> of(CaptureFormat format, int width, int height) {
        if (width <= 0 || width % 16 != 0 || width > Capture.MAX_WIDTH) {
            return Optional.empty();
        }
        for (Standard standard : Standard.values()) {
            if (height == 2 * standard.activeLines()) {
                return Optional.of(new CaptureSetup(format, width, standard, 0, true));
            }
            for (int shrink = 0; shrink <= 2; shrink++) {
                if (height == standard.activeLines() >> shrink) {
                    return Optional.of(new CaptureSetup(format, width, standard, shrink, false));
                }
            }
        }
        return Optional.empty();
    }

    public int pitch() {
        return Integer.highestOneBit(2 * width - 1);
    }

    private int chromaPitch() {
        return Math.max(8, pitch() / 4);
    }

    /** The bytes from one line of a field to the next, of which the Y address must be a multiple. */
    public int step() {
        return pitch() * fields();
    }

    /** As {@link #step}, for the VU address. */
    public int chromaStep() {
        return 2 * chromaPitch() * (hasTwoChromaFields() ? 2 : 1);
    }

    public int bytes() {
        return format.parts() * lines() * step();
    }

    /** The bytes at the VU address, {@link #marginBytes} included. */
    public int chromaBytes() {
        return format.chromaLines(true) == 0 ? 0 : lines() / format.chromaLines(true) * chromaStep() + marginBytes();
    }

    /** The V and U rows below the picture, which the 82750DB blends into its last lines and capture never writes. */
    public int marginBytes() {
        return format == CaptureFormat.YVU9 ? 2 * chromaPitch() : 0;
    }

    /** What to write, in order, to start at the next frame. A 24-bit format is always captured only once. */
    public Map<Register, Long> registers(int address, int chromaAddress, boolean once) {
        // TRAN leaves each pointer at the end of its field, which is where the next of three planes starts.
        long following = Pointer.TRAN.of(format.parts() > 1 ? 1 : 0);
        Map<Register, Long> values = new LinkedHashMap<>();
        values.put(VscgaRegisters.Y_EVEN, pointer(address, step()) | following);
        values.put(VscgaRegisters.Y_ODD, pointer(address + (interleaved ? pitch() : 0), step()) | following);
        values.put(VscgaRegisters.VU_EVEN, pointer(chromaAddress, chromaStep()));
        values.put(
                VscgaRegisters.VU_ODD,
                pointer(chromaAddress + (hasTwoChromaFields() ? 2 * chromaPitch() : 0), chromaStep()));
        values.put(VscgaRegisters.VU_PITCH, chromaPitch() / 8L);
        values.put(
                VscgaRegisters.CAP_CST, CapCst.EOIE.mask() | CapCst.IMD.mask() | CapCst.VUD.mask() | CapCst.OR.mask());
        values.put(
                VscgaRegisters.CM_CST,
                CmCst.FORMAT.of(format.code())
                        | CmCst.PAL.of(standard == Standard.PAL ? 1 : 0)
                        | CmCst.WIDTH.of(width / 16)
                        | CmCst.SHRINK.of(shrink)
                        | CmCst.ONCE.of(once || format.parts() > 1 ? 1 : 0));
        return values;
    }

    private static long pointer(int address, int step) {
        return Pointer.LSB.mask()
                | Pointer.OFF.of(Integer.numberOfTrailingZeros(step / 8))
                | Pointer.ADDRESS.of(address);
    }

    private boolean hasTwoChromaFields() {
        return interleaved && format.chromaLines(false) != 0;
    }

    private int fields() {
        return interleaved ? 2 : 1;
    }

    private int lines() {
        return standard.activeLines() >> shrink;
    }
}
