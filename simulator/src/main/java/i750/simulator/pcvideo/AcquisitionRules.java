package i750.simulator.pcvideo;

import static i750.isa.registers.PcVideoRegisters.ACQUIRE;
import static i750.isa.registers.PcVideoRegisters.CROP;
import static i750.isa.registers.PcVideoRegisters.CROP_BOTTOM_LO;
import static i750.isa.registers.PcVideoRegisters.CROP_LEFT_LO;
import static i750.isa.registers.PcVideoRegisters.CROP_RIGHT_LO;
import static i750.isa.registers.PcVideoRegisters.CROP_TOP_LO;
import static i750.isa.registers.PcVideoRegisters.FIELD;
import static i750.isa.registers.PcVideoRegisters.INPUT;
import static i750.isa.registers.PcVideoRegisters.OVERLAY;
import static i750.isa.registers.PcVideoRegisters.PAN_X;
import static i750.isa.registers.PcVideoRegisters.PROGRESSIVE;
import static i750.isa.registers.PcVideoRegisters.SCALE_X;
import static i750.isa.registers.PcVideoRegisters.SCALE_Y;
import static i750.isa.registers.PcVideoRegisters.VIDEO_START;
import static i750.isa.registers.PcVideoRegisters.WINDOW;
import static i750.isa.registers.PcVideoRegisters.WINDOW_BOTTOM_LO;
import static i750.isa.registers.PcVideoRegisters.WINDOW_LEFT_LO;
import static i750.isa.registers.PcVideoRegisters.WINDOW_RIGHT_LO;
import static i750.isa.registers.PcVideoRegisters.WINDOW_TOP_LO;
import static i750.isa.registers.PcVideoRegisters.X_SCALE;
import static i750.isa.registers.PcVideoRegisters.Y_SCALE;
import static i750.isa.registers.PcVideoRegisters.Y_SCALE_ODD;

import i750.isa.registers.Register;

/** The rules that span registers. They are checked when the values are used, so that any order of writing will do. */
final class AcquisitionRules {
    private AcquisitionRules() {}

    static void checkAcquisition(IndexedRegisters settings) {
        if (settings.get(VIDEO_START) == 0) {
            settings.report(VIDEO_START, "the start adjustment must not be 0; this board's picture begins at 6");
        }
        if (settings.has(ACQUIRE, FIELD) && settings.has(ACQUIRE, PROGRESSIVE)) {
            settings.report(ACQUIRE, "a field (bit 2) can be acquired only from interlaced input (bit 7 clear)");
        }
        if (settings.has(INPUT, SCALE_X)) {
            checkScale(settings, X_SCALE);
        }
        if (settings.has(INPUT, SCALE_Y) && checkScale(settings, Y_SCALE) && !settings.has(ACQUIRE, PROGRESSIVE)) {
            checkScale(settings, Y_SCALE_ODD);
        }
        if (settings.has(INPUT, CROP)) {
            checkOrder(settings, CROP_LEFT_LO, CROP_RIGHT_LO);
            checkOrder(settings, CROP_TOP_LO, CROP_BOTTOM_LO);
        }
    }

    static void checkOverlay(IndexedRegisters settings) {
        if (SampleFormat.of(settings) == SampleFormat.YUV411 && settings.get(PAN_X) % 2 != 0) {
            settings.report(PAN_X, "bit 0 must be clear in the 4:1:1 format, which pans in steps of 4 pixels");
        }
        if (settings.has(OVERLAY, WINDOW)) {
            checkOrder(settings, WINDOW_LEFT_LO, WINDOW_RIGHT_LO);
            checkOrder(settings, WINDOW_TOP_LO, WINDOW_BOTTOM_LO);
        }
    }

    private static boolean checkScale(IndexedRegisters settings, Register scale) {
        boolean valid = settings.get(scale) >= 1 && settings.get(scale) <= 63;
        if (!valid) {
            settings.report(scale, "it is " + settings.get(scale) + ", but must be 1 to 63 while scaling is enabled");
        }
        return valid;
    }

    private static void checkOrder(IndexedRegisters settings, Register start, Register end) {
        if (settings.pair(end) < settings.pair(start)) {
            settings.report(
                    end,
                    "the window ends at " + settings.pair(end) + ", before its start at " + settings.pair(start)
                            + ", so it is empty");
        }
    }
}
