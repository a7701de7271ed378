package i750.toolchain.play;

import i750.isa.image.Program;
import i750.media.avi.Chunk;
import i750.simulator.db.Bitmap;
import i750.simulator.db.DisplayMode;
import i750.simulator.db.RegisterList;
import java.util.List;
import java.util.Optional;

/** The host's side of one kind of video: it hands frames to microcode, and knows where the pictures lie. */
sealed interface FrameDecoder permits Indeo2Decoder, JpegDecoder {
    Program program();

    DisplayMode mode();

    /** The display's registers, once it has started. */
    RegisterList registers();

    Bitmap bitmap(int buffer);

    /** Y, U and V, or grey alone. */
    List<VramLayout.Plane> planes(int buffer);

    /** Whether the frame needs an earlier one. */
    boolean isDelta(Chunk frame);

    /**
     * The cycles that a frame took, and what is wrong with it.
     *
     * @param isWhole whether it filled the buffer, as it may have despite a fault
     */
    record Result(long cycles, Optional<String> fault, boolean isWhole) {
        Result(long cycles, Optional<String> fault) {
            this(cycles, fault, fault.isEmpty());
        }
    }

    Result decode(Chunk frame, int buffer, int previous);
}
