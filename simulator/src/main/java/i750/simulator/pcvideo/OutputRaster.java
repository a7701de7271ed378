package i750.simulator.pcvideo;

import static i750.isa.registers.PcVideoRegisters.INTERLACE;
import static i750.isa.registers.PcVideoRegisters.OUTPUT;
import static i750.isa.registers.PcVideoRegisters.VGA_HSYNC;
import static i750.isa.registers.PcVideoRegisters.VGA_VSYNC;
import static i750.simulator.chip.Bits.flag;

import i750.media.IndexedPicture;
import i750.simulator.chip.Display;
import i750.simulator.chip.FramePair;
import i750.simulator.chip.VgaCard;
import i750.simulator.clock.Clock;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;

/** Follows the VGA's raster, which has the size of its picture and always the 640x480 mode's porches and field rate. */
final class OutputRaster implements Stateful {
    private static final int MAX_WIDTH = 800;
    private static final int MAX_HEIGHT = 600;
    private static final int PICTURE_START = VgaCard.SYNC_LINES + VgaCard.BACK_PORCH_LINES;
    private static final long FIELD_DOTS = (long) VgaCard.DOTS_A_LINE * VgaCard.LINES_A_FRAME;

    final FramePair frames = new FramePair();
    long fields;
    long lines;

    private final IndexedRegisters settings;
    private final WindowMixer mixer;
    private final VgaCard vga;
    private final Clock clock;
    private final Clock.Timer timer;

    private int width = VgaCard.WIDTH;
    private int height = VgaCard.HEIGHT;
    private boolean interlaced;
    private boolean secondField;
    private int line;
    private long lineStart;
    private long remainder;

    OutputRaster(IndexedRegisters settings, WindowMixer mixer, VgaCard vga, Clock clock) {
        this.settings = settings;
        this.mixer = mixer;
        this.vga = vga;
        this.clock = clock;
        this.timer = clock.timer("pcvideo-output", this::nextLine);
    }

    boolean isRunning() {
        return timer.isSet();
    }

    /** It starts at the beginning of a vertical sync, so that its first picture is whole. */
    void setRunning(boolean running) {
        if (!running) {
            timer.cancel();
        } else if (!isRunning()) {
            line = 0;
            remainder = 0;
            secondField = false;
            schedule();
        }
    }

    private int fieldLines() {
        return height + VgaCard.LINES_A_FRAME - VgaCard.HEIGHT;
    }

    private void schedule() {
        long divisor = VgaCard.DOT_HERTZ * fieldLines();
        long time = remainder + FIELD_DOTS * Clock.HERTZ;
        remainder = time % divisor;
        lineStart = clock.now;
        timer.after(time / divisor);
    }

    private void nextLine() {
        lines++;
        line = (line + 1) % fieldLines();
        if (line == 1 && !secondField) {
            beginFrame();
        }
        schedule();
        int y = line - PICTURE_START;
        if (line == 0) {
            fields++;
            secondField = interlaced && !secondField;
            if (!secondField) {
                frames.finish();
            }
        } else if (y >= 0 && y < height && (!interlaced || (y % 2 != 0) == secondField)) {
            mixer.draw(frames.drawing(width, height), y);
        }
    }

    private void beginFrame() {
        IndexedPicture picture = vga.picture();
        width = picture == null ? VgaCard.WIDTH : picture.colours().width();
        height = picture == null ? VgaCard.HEIGHT : picture.colours().height();
        if (width > MAX_WIDTH || height > MAX_HEIGHT) {
            settings.report(
                    "VGA input",
                    "the picture is " + width + "x" + height
                            + ", but the chip displays at most 800x600; it is cropped");
            width = Math.min(width, MAX_WIDTH);
            height = Math.min(height, MAX_HEIGHT);
        }
        interlaced = settings.has(OUTPUT, INTERLACE);
        AcquisitionRules.checkOverlay(settings);
    }

    boolean inVerticalSync() {
        return isRunning() && line < VgaCard.SYNC_LINES;
    }

    /** The VGA's bits of the interrupt register. */
    int poll() {
        boolean inLineSync = isRunning()
                && (clock.now - lineStart) * VgaCard.DOTS_A_LINE < (timer.due() - lineStart) * VgaCard.SYNC_DOTS;
        return flag(VGA_VSYNC, inVerticalSync()) | flag(VGA_HSYNC, inLineSync);
    }

    Display.Rate frameRate() {
        return new Display.Rate(VgaCard.DOT_HERTZ, FIELD_DOTS * (settings.get(OUTPUT, INTERLACE) + 1));
    }

    @Override
    public void state(State state) {
        state.part("frames", frames);
        fields = state.of("fields", fields);
        lines = state.of("lines", lines);
        width = state.of("width", width);
        height = state.of("height", height);
        interlaced = state.of("interlaced", interlaced);
        secondField = state.of("secondField", secondField);
        line = state.of("line", line);
        lineStart = state.of("lineStart", lineStart);
        remainder = state.of("remainder", remainder);
    }
}
