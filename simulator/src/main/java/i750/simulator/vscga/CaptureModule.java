package i750.simulator.vscga;

import static i750.simulator.chip.Bits.flag;

import i750.isa.registers.VscgaRegisters;
import i750.isa.registers.VscgaRegisters.CmCst;
import i750.media.Channel;
import i750.simulator.camera.Camera;
import i750.simulator.camera.Digitizer;
import i750.simulator.camera.Standard;
import i750.simulator.chip.Bits;
import i750.simulator.chip.Wiring;
import i750.simulator.chip.Write;
import i750.simulator.clock.Clock;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** The stand-in for the capture module: it turns the camera's picture into fields of Y and VU bursts. */
final class CaptureModule implements Stateful {
    private static final int WRITABLE = Bits.named(VscgaRegisters.CM_CST) & ~Bits.mask(CmCst.PART, CmCst.CAMERA);

    /** 4.7 microseconds, the width of a horizontal sync. */
    private static final int PULSE_CYCLES = 118;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int EVEN_BYTES = 0x00FF00FF;

    private final Wiring wiring;
    private final Clock clock;
    private final Camera camera;
    private final Digitizer digitizer;
    private final Capture capture;
    private final Clock.Timer timer;
    private final byte[] chroma = new byte[Capture.MAX_WIDTH / 2];

    private int command;

    /** The command as it was when this frame began; 0 while stopped. */
    private int running;

    private int part;

    /** When line 0 began. */
    private long origin;

    /** The line at which the timer is due, counting on through every frame. */
    private long line;

    CaptureModule(Wiring wiring, Camera camera, Capture capture) {
        this.wiring = wiring;
        this.clock = wiring.clock();
        this.camera = camera;
        this.digitizer = camera.digitizer();
        this.capture = capture;
        this.timer = clock.timer("vscga.line", this::startLine);
    }

    int peek() {
        return command | (int) CmCst.PART.of(part) | flag(CmCst.CAMERA, camera.isConnected());
    }

    void write(Write write) {
        command = write.over(command) & WRITABLE;
        if (format(command) == CaptureFormat.OFF) {
            stop();
        } else if (!isRunning()) {
            origin = clock.now + 1;
            line = 0;
            timer.at(origin);
        }
    }

    boolean isRunning() {
        return running != 0 || timer.isSet();
    }

    Standard standard() {
        return CmCst.PAL.get(running == 0 ? command : running) != 0 ? Standard.PAL : Standard.NTSC;
    }

    long origin() {
        return origin;
    }

    /** The level of HTIM. */
    boolean isPulsing() {
        long elapsed = clock.now - origin;
        return running != 0 && elapsed - standard().lineStart(standard().lineAt(elapsed)) < PULSE_CYCLES;
    }

    private void stop() {
        running = 0;
        part = 0;
        timer.cancel();
    }

    private void startLine() {
        if (line % standard().lines() == 0 && !startFrame()) {
            return;
        }
        Standard standard = standard();
        int ofFrame = (int) (line % standard.lines());
        boolean even = ofFrame < standard.oddFieldLine();
        int ofField = even ? ofFrame : ofFrame - standard.oddFieldLine();
        int active = ofField - standard.firstActiveLine();
        long frameLine = line - ofFrame;
        if (ofField == 0) {
            line += standard.firstActiveLine();
        } else if (active < standard.activeLines()) {
            line += 1L << CmCst.SHRINK.get(running);
        } else {
            line = frameLine + (even ? standard.oddFieldLine() : standard.lines());
        }
        // The bursts come last, since a pointer gone astray can make them write this module's own register.
        timer.at(origin + standard.lineStart(line));
        if (ofField == 0) {
            capture.startField(even, (int) standard.lineStart(1));
        } else if (active < standard.activeLines()) {
            long shownAt = origin + standard.lineStart(frameLine + standard.firstActiveLine());
            send(active >> CmCst.SHRINK.get(running), even, shownAt);
        } else {
            capture.endField();
        }
    }

    /** Takes up the command, and says whether there is a frame to send. */
    private boolean startFrame() {
        boolean wasRunning = running != 0;
        part = command == running ? (part + 1) % format(running).parts() : 0;
        if (command == running && part == 0 && CmCst.ONCE.get(command) != 0) {
            command &= ~(int) CmCst.FORMAT.mask();
        }
        if (format(command) == CaptureFormat.OFF || !isPossible()) {
            stop();
            if (wasRunning) {
                capture.changeField(true);
            }
            return false;
        }
        if (CmCst.PAL.get(command ^ running) != 0) {
            origin = clock.now;
            line = 0;
        }
        running = command;
        if (!camera.isConnected()) {
            wiring.reports().device(Vscga.TITLE, "CM_CST_CAMERA", "no camera is connected, so capture gives black");
        }
        return true;
    }

    private boolean isPossible() {
        int width = width(command);
        if (width == 0 || width > Capture.MAX_WIDTH) {
            refuse("WIDTH gives " + width + " pixels, and a line has 16 to " + Capture.MAX_WIDTH);
            return false;
        }
        if (CmCst.SHRINK.get(command) == 3) {
            refuse("SHRINK is 3, and must be 0, 1 or 2");
            return false;
        }
        return true;
    }

    private void refuse(String why) {
        wiring.reports().device(Vscga.TITLE, "CM_CST", "nothing is captured: " + why);
    }

    private void send(int row, boolean even, long shownAt) {
        CaptureFormat format = format(running);
        int width = width(running);
        int height = 2 * (standard().activeLines() >> CmCst.SHRINK.get(running));
        int frameRow = 2 * row + (even ? 0 : 1);
        int lines = format.chromaLines(even);
        boolean hasChroma = lines != 0 && row % lines == 0;
        if (hasChroma) {
            mix(digitizer.plane(Channel.V, width / 4, height, shownAt), width / 4, frameRow, lines, 0);
            mix(digitizer.plane(Channel.U, width / 4, height, shownAt), width / 4, frameRow, lines, 4);
        }
        byte[] plane = digitizer.plane(format.channel(part), width, height, shownAt);
        capture.line(plane, frameRow * width, width, chroma, hasChroma ? width / 2 : 0);
    }

    /** Puts the mean of some lines of one field into alternate words of the VU burst, from byte {@code first}. */
    private void mix(byte[] plane, int width, int frameRow, int lines, int first) {
        int shift = Integer.numberOfTrailingZeros(lines);
        for (int x = 0; x < width; x += 4) {
            // Four samples at once: the even and the odd bytes of a word are summed apart, so that nothing carries.
            int even = lines / 2 * 0x10001;
            int odd = even;
            for (int i = 0; i < lines; i++) {
                int word = (int) WORDS.get(plane, (frameRow + 2 * i) * width + x);
                even += word & EVEN_BYTES;
                odd += word >> 8 & EVEN_BYTES;
            }
            WORDS.set(chroma, first + 2 * x, (even >> shift & EVEN_BYTES) | (odd >> shift & EVEN_BYTES) << 8);
        }
    }

    private static CaptureFormat format(int setting) {
        return CaptureFormat.of(CmCst.FORMAT.get(setting));
    }

    private static int width(int setting) {
        return 16 * CmCst.WIDTH.get(setting);
    }

    @Override
    public void state(State state) {
        command = state.of("command", command);
        running = state.of("running", running);
        part = state.of("part", part);
        origin = state.of("origin", origin);
        line = state.of("line", line);
    }
}
