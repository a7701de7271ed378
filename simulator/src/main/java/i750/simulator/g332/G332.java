package i750.simulator.g332;

import static i750.isa.registers.G332Registers.BASE;
import static i750.isa.registers.G332Registers.BOOT;
import static i750.isa.registers.G332Registers.CHECKSUM0;
import static i750.isa.registers.G332Registers.CHECKSUM2;
import static i750.isa.registers.G332Registers.CONTROL_A;
import static i750.isa.registers.G332Registers.CONTROL_B;
import static i750.isa.registers.G332Registers.CURSOR_POSITION;
import static i750.isa.registers.G332Registers.DEPTH;
import static i750.isa.registers.G332Registers.ENABLE;
import static i750.isa.registers.G332Registers.HALF_SYNC;
import static i750.isa.registers.G332Registers.INTERLACE;
import static i750.isa.registers.G332Registers.MASK;
import static i750.isa.registers.G332Registers.SLAVE;
import static i750.isa.registers.G332Registers.TRANSFER_DELAY;
import static i750.isa.registers.G332Registers.number;

import i750.isa.registers.Chip;
import i750.isa.registers.G332Registers;
import i750.isa.registers.Register;
import i750.media.Picture;
import i750.simulator.bus.Device;
import i750.simulator.chip.Bits;
import i750.simulator.chip.Display;
import i750.simulator.chip.Wiring;
import i750.simulator.report.Reports;
import i750.simulator.state.State;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The chip as the bus sees it. A write of 1 or 2 bytes replaces that part of a register [C]. */
public final class G332 implements Device, Display {
    /** The crystal that the board comes with, in hertz. */
    public static final long DEFAULT_CLOCK_IN = 6_250_000;

    public static final long MIN_CLOCK_IN = 100_000;

    static final String TITLE = "G332";

    private static final int BOOT_BITS = Bits.named(BOOT);
    private static final int MAX_CURSOR_COORDINATE = 2303;
    /** The bits of control A that are taken to be no part of the operating mode [C]. */
    private static final int LIVE_CONTROLS = Bits.mask(G332Registers.FORCE_BLANK, G332Registers.NO_CURSOR);

    private static final Map<Integer, Register> BY_NUMBER = G332Registers.CHIP.registers().stream()
            .collect(Collectors.toUnmodifiableMap(G332Registers::number, register -> register));

    private final Reports reports;
    private final Store store;
    private final PixelPort path;
    private final TimingGenerator generator;
    private long clockIn = DEFAULT_CLOCK_IN;
    private boolean booted;

    public G332(Wiring wiring) {
        reports = wiring.reports();
        store = new Store(reports);
        path = new PixelPort(store, wiring.bus());
        generator = new TimingGenerator(wiring.clock(), path);
    }

    /** Fits another crystal, of {@link #MIN_CLOCK_IN} to {@link ScreenDescription#MAX_DOT_CLOCK} hertz. */
    public void setClockIn(long hertz) {
        clockIn = hertz;
        restart();
    }

    /** Pulses the reset pin. The palettes, the cursor and the screen description keep their contents [C]. */
    public void reset() {
        booted = false;
        store.words[number(BOOT)] = 0;
        store.words[number(CONTROL_A)] = 0;
        generator.stop();
    }

    /** Where a palette entry lies on the bus, with the present alignment. */
    public int paletteAddress(int entry) {
        return BASE + (Store.PALETTE + entry) * spacing();
    }

    @Override
    public int addressOf(Register register, int near) {
        return BASE + number(register) * spacing();
    }

    private int spacing() {
        return G332Registers.ALIGN64.get(store.get(BOOT)) == 0 ? 4 : 8;
    }

    @Override
    public boolean answers(int address) {
        return address >= BASE && address < BASE + Store.WORDS * spacing();
    }

    @Override
    public int peek(int address, int bytes) {
        int number = (address - BASE) / spacing();
        int lane = (address - BASE) % spacing();
        return lane >= 3 || isLocked(number) ? 0 : word(number) >> (8 * lane);
    }

    @Override
    public int read(int address, int bytes) {
        int number = (address - BASE) / spacing();
        if (isLocked(number)) {
            reportLocked(number, "reads 0");
        }
        return peek(address, bytes);
    }

    @Override
    public void write(int address, int bytes, int value) {
        int number = (address - BASE) / spacing();
        int lane = (address - BASE) % spacing();
        if (lane < 3) {
            int lanes = (-1 >>> (32 - 8 * bytes)) << (8 * lane);
            writeWord(number, (store.words[number] & ~lanes) | (value << (8 * lane) & lanes), lane + bytes > 2);
        }
    }

    private int word(int number) {
        return isChecksum(number) ? path.checksum(number - number(CHECKSUM0)) : store.words[number];
    }

    private static boolean isChecksum(int number) {
        return number >= number(CHECKSUM0) && number <= number(CHECKSUM2);
    }

    private boolean isLocked(int number) {
        return number >= number(HALF_SYNC) && number <= number(TRANSFER_DELAY) && store.control(ENABLE) != 0;
    }

    private void reportLocked(int number, String result) {
        reports.device(
                TITLE,
                "timing registers",
                BY_NUMBER.getOrDefault(number, BOOT).name() + " " + result
                        + " while the timing generator is enabled; clear bit 0 of G332_CONTROL_A first");
    }

    /** Writes a register; {@code complete} is false while its top byte may be still to come. */
    private void writeWord(int number, int written, boolean complete) {
        int value = written & (number >= Store.CURSOR ? 0xFFFF : 0xFFFFFF);
        if (!booted && number != number(BOOT)) {
            store.report(BOOT, "the boot location must be written before any other register");
        }
        if (number >= Store.PALETTE || number == number(MASK)) {
            store.words[number] = value;
            path.paletteChanged();
            return;
        }
        Register register = BY_NUMBER.get(number);
        if (register == null) {
            reports.device(
                    TITLE,
                    "reserved registers",
                    String.format(Locale.ROOT, "register 0x%03X is reserved and must not be written", number));
        } else if (isLocked(number)) {
            reportLocked(number, "ignores a write");
        } else if (register.equals(BOOT)) {
            writeBoot(value);
        } else if (register.equals(CONTROL_A)) {
            writeControl(value);
        } else if (register.equals(CONTROL_B) && value != 0) {
            store.report(CONTROL_B, "all its bits are reserved and must be written as 0");
        } else if (!isChecksum(number)) {
            store.words[number] = value;
            if (complete && register.equals(CURSOR_POSITION)) {
                checkCursor(G332Registers.CURSOR_X.get(value));
                checkCursor(G332Registers.CURSOR_Y.get(value));
            }
        }
    }

    private void checkCursor(int half) {
        if (PixelPort.coordinate(half) > MAX_CURSOR_COORDINATE) {
            store.report(
                    CURSOR_POSITION,
                    String.format(Locale.ROOT, "0x%03X is not a coordinate from -64 (0xFC0) to 2303 (0x8FF)", half));
        }
    }

    private void writeBoot(int value) {
        int changed = store.get(BOOT) ^ (value & BOOT_BITS);
        if (value > BOOT_BITS) {
            store.report(BOOT, "bits 23:7 are reserved and must be written as 0");
        } else if (booted && G332Registers.MULTIPLIER.get(changed) != 0) {
            store.report(BOOT, "the PLL multiplier may be changed only after a reset (`g332 reset`)");
        }
        store.words[number(BOOT)] = value & BOOT_BITS;
        if (!booted || changed != 0) {
            booted = true;
            screen().checkClock().ifPresent(this::report);
            restart();
        }
    }

    private void writeControl(int value) {
        int changed = store.get(CONTROL_A) ^ value;
        store.words[number(CONTROL_A)] = value;
        if (ENABLE.get(value & ~changed) != 0 && (changed & ~LIVE_CONTROLS) != 0) {
            reports.device(
                    TITLE,
                    "operating mode",
                    "G332_CONTROL_A changes it while the timing generator is enabled; clear bit 0 first, and set it with the new mode");
        }
        if (path.bitsPerPixel() == 0) {
            store.report(
                    CONTROL_A,
                    DEPTH.get(value) > 5
                            ? "bits 22:20 are " + DEPTH.get(value)
                                    + ", but only 0 to 5 are pixel depths; the screen is black"
                            : "15 and 16 bits a pixel need the interleaved pixel port (bit 18); the screen is black");
        }
        if ((changed & (ENABLE.mask() | INTERLACE.mask() | SLAVE.mask())) != 0) {
            restart();
        }
    }

    private ScreenDescription screen() {
        return new ScreenDescription(store::get, clockIn);
    }

    private void restart() {
        generator.stop();
        if (booted && store.control(ENABLE) != 0) {
            Optional<ScreenDescription.Breach> breach = screen().check();
            breach.ifPresent(this::report);
            if (breach.filter(ScreenDescription.Breach::stops).isEmpty()) {
                generator.start(screen());
            }
        }
    }

    private void report(ScreenDescription.Breach breach) {
        store.report(breach.register(), breach.rule() + (breach.stops() ? ", so there is no picture" : ""));
    }

    @Override
    public Chip chip() {
        return G332Registers.CHIP;
    }

    /** Unlike the bus, it shows the screen description while the timing generator runs. */
    @Override
    public long peek(Register register) {
        return word(number(register));
    }

    @Override
    public void poke(Register register, long value) {
        writeWord(number(register), (int) value, true);
    }

    @Override
    public String title() {
        return TITLE;
    }

    @Override
    public boolean isRunning() {
        return generator.isRunning();
    }

    @Override
    public String whyStopped() {
        if (!booted) {
            return "G332_BOOT has not been written";
        }
        if (store.control(ENABLE) == 0) {
            return "bit 0 of G332_CONTROL_A, which enables the timing generator, is clear";
        }
        return screen().check()
                .map(breach -> breach.register().name() + ": " + breach.rule())
                .orElse("");
    }

    @Override
    public long fields() {
        return generator.fields;
    }

    @Override
    public long lines() {
        return generator.halfLines / 2;
    }

    @Override
    public boolean inVerticalSync() {
        return generator.inVerticalSync();
    }

    @Override
    public @Nullable Picture frame() {
        return generator.frames.finished();
    }

    @Override
    public Rate frameRate() {
        return generator.frameRate();
    }

    @Override
    public OptionalInt addressOf(int x, int y) {
        Picture frame = frame();
        return frame == null ? OptionalInt.empty() : generator.addressOf(x, y, frame.width());
    }

    @Override
    public void onFrame(Runnable listener) {
        generator.frames.listen(listener);
    }

    @Override
    public void state(State state) {
        clockIn = state.of("clockIn", clockIn);
        booted = state.of("booted", booted);
        state.part("store", store);
        state.part("path", path);
        state.part("generator", generator);
    }
}
