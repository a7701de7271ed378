package i750.simulator.pcvideo;

import static i750.isa.registers.PcVideoRegisters.ACQUIRE;
import static i750.isa.registers.PcVideoRegisters.BASE;
import static i750.isa.registers.PcVideoRegisters.DATA;
import static i750.isa.registers.PcVideoRegisters.DECODE_GPIO1;
import static i750.isa.registers.PcVideoRegisters.ENABLE;
import static i750.isa.registers.PcVideoRegisters.ENABLE_REGISTERS;
import static i750.isa.registers.PcVideoRegisters.EVEN_INTERRUPT;
import static i750.isa.registers.PcVideoRegisters.GPIO1;
import static i750.isa.registers.PcVideoRegisters.I2C;
import static i750.isa.registers.PcVideoRegisters.I2C_CLOCK;
import static i750.isa.registers.PcVideoRegisters.I2C_DATA;
import static i750.isa.registers.PcVideoRegisters.I2C_INPUT;
import static i750.isa.registers.PcVideoRegisters.INDEX;
import static i750.isa.registers.PcVideoRegisters.INTERRUPT;
import static i750.isa.registers.PcVideoRegisters.IO_ADDRESS;
import static i750.isa.registers.PcVideoRegisters.ODD_INTERRUPT;
import static i750.isa.registers.PcVideoRegisters.OVERLAY;
import static i750.isa.registers.PcVideoRegisters.SHOW;
import static i750.isa.registers.PcVideoRegisters.VERSION;
import static i750.simulator.chip.Bits.flag;

import i750.isa.registers.Chip;
import i750.isa.registers.PcVideoRegisters;
import i750.isa.registers.Register;
import i750.media.Picture;
import i750.simulator.bus.Bus;
import i750.simulator.bus.Device;
import i750.simulator.camera.Camera;
import i750.simulator.camera.VideoDecoder;
import i750.simulator.chip.Bits;
import i750.simulator.chip.Display;
import i750.simulator.chip.VgaCard;
import i750.simulator.chip.Wiring;
import i750.simulator.state.State;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The chip and its two ports. A wider access goes a byte at a time, the index first, as on the ISA bus. */
public final class PcVideo implements Device, Display {
    static final String TITLE = "PC Video";

    private static final int FLOATING = 0xFF;
    private static final Map<Integer, Register> BY_INDEX = PcVideoRegisters.CHIP.registers().stream()
            .filter(register -> register.space() == Register.Space.INDEX)
            .collect(Collectors.toUnmodifiableMap(Register::address, register -> register));

    private final Bus bus;
    private final IndexedRegisters settings;
    private final FrameBuffer buffer;
    private final Acquisition acquisition;
    private final MemoryPort memory;
    private final WindowMixer mixer;
    private final OutputRaster output;
    private int index;

    public PcVideo(Wiring wiring, Camera camera, VgaCard vga) {
        bus = wiring.bus();
        settings = new IndexedRegisters(wiring.reports());
        buffer = new FrameBuffer(settings, bus);
        acquisition = new Acquisition(settings, new VideoDecoder(camera), buffer, wiring.clock());
        memory = new MemoryPort(settings, buffer, acquisition);
        bus.attachBeneath(memory);
        mixer = new WindowMixer(settings, buffer, vga);
        output = new OutputRaster(settings, mixer, vga, wiring.clock());
        settings.set(IO_ADDRESS, 0xD6);
        settings.set(BASE, 0x1F);
        settings.set(I2C, 0x03);
    }

    /** Fits 4, 6 or 8 VRAMs. With 4, the 4:1:1 format becomes 2:1:1. */
    public void fit(int chips) {
        buffer.chips = chips;
    }

    /** Whether the IRQ pin is high. */
    public boolean isInterrupting() {
        return acquisition.isInterrupting();
    }

    /** Whether bit 0 of the acquisition mode register reads 1. */
    public boolean isAcquiring() {
        return acquisition.isActive() || settings.has(ACQUIRE, PcVideoRegisters.START);
    }

    private boolean isEnabled() {
        return settings.has(ENABLE, ENABLE_REGISTERS);
    }

    @Override
    public boolean answers(int address) {
        return address == INDEX.address() || address == DATA.address();
    }

    @Override
    public int peek(int address, int bytes) {
        if (!isEnabled()) {
            return -1;
        }
        return address == DATA.address() ? data() : index | data() << 8 | -1 << 16;
    }

    @Override
    public int read(int address, int bytes) {
        Register register = BY_INDEX.get(index);
        if (register != null && isEnabled() && isDecoded(register) && (address == DATA.address() || bytes > 1)) {
            bus.reached(register, false, null);
        }
        return peek(address, bytes);
    }

    private int data() {
        Register register = BY_INDEX.get(index);
        if (register == null || !isDecoded(register)) {
            return FLOATING;
        }
        return register.equals(ENABLE) ? (int) VERSION.of(1) : value(register);
    }

    private boolean isDecoded(Register register) {
        return !register.equals(GPIO1) || settings.has(I2C, DECODE_GPIO1);
    }

    private int value(Register register) {
        int stored = settings.get(register);
        if (register.equals(INTERRUPT)) {
            // A chip that is not in use must not seem to change in a debugger or a trace.
            return isEnabled() ? stored | acquisition.poll() | output.poll() : stored;
        }
        if (register.equals(ENABLE)) {
            return stored | (int) VERSION.of(1);
        }
        return register.equals(ACQUIRE) ? stored | flag(PcVideoRegisters.START, isAcquiring()) : stored;
    }

    @Override
    public void write(int address, int bytes, int value) {
        if (address == INDEX.address()) {
            index = value & 0xFF;
        }
        if (address == DATA.address() || bytes > 1) {
            writeData((address == DATA.address() ? value : value >> 8) & 0xFF);
        }
    }

    private void writeData(int value) {
        Register register = BY_INDEX.get(index);
        if (!isEnabled() && index != ENABLE.address()) {
            settings.report(ENABLE, "the other registers ignore writes until bit 0 of this one, index 0xFF, is set");
        } else if (register == null) {
            settings.report(
                    INDEX, String.format(Locale.ROOT, "no register has index 0x%02X; the write is lost", index));
        } else if (isDecoded(register)) {
            bus.reached(register, true, null);
            store(register, value);
        }
    }

    private void store(Register register, int written) {
        int value = written & definedBits(register);
        if (value != written) {
            settings.report(
                    register,
                    String.format(Locale.ROOT, "bits 0x%02X are reserved and must be written as 0", written ^ value));
        }
        if (register.equals(I2C)) {
            boolean rises = I2C_CLOCK.get(value) > settings.get(I2C, I2C_CLOCK);
            int sampled = rises ? I2C_DATA.get(value) : settings.get(I2C, I2C_INPUT);
            value = (int) ((value & ~I2C_INPUT.mask()) | I2C_INPUT.of(sampled));
        } else if (register.equals(INTERRUPT)) {
            value &= (int) (EVEN_INTERRUPT.mask() | ODD_INTERRUPT.mask());
        } else if (register.equals(ENABLE)) {
            value &= ~(int) VERSION.mask();
        }
        settings.set(register, value);
        if ((register.equals(BASE) || register.equals(ENABLE)) && memory.isEnabled()) {
            checkBase();
        }
        acquisition.settingsChanged();
        output.setRunning(isEnabled() || settings.get(OVERLAY, SHOW) != 0);
    }

    private static int definedBits(Register register) {
        int all = (1 << register.bits()) - 1;
        if (register.equals(IO_ADDRESS)) {
            return all & ~1;
        }
        return register.fields().isEmpty() || register.equals(BASE) ? all : Bits.named(register);
    }

    private void checkBase() {
        if (buffer.base() + FrameBuffer.BYTES <= bus.vram.length) {
            settings.report(
                    BASE,
                    String.format(
                            Locale.ROOT,
                            "the frame buffer at 0x%06X is hidden by VRAM; it must lie at 0x%06X or above",
                            buffer.base(),
                            bus.vram.length));
        }
    }

    @Override
    public Chip chip() {
        return PcVideoRegisters.CHIP;
    }

    /** Unlike the ports, it shows every register whether or not the chip is enabled, and the enables too. */
    @Override
    public long peek(Register register) {
        if (register.space() == Register.Space.BUS) {
            return register.equals(INDEX) ? index : data();
        }
        return value(register);
    }

    /** An indexed register is written without the ports, so the index stays, and the chip need not be enabled. */
    @Override
    public void poke(Register register, long value) {
        if (register.space() == Register.Space.BUS) {
            write(register.address(), 1, (int) value);
        } else {
            store(register, (int) value & 0xFF);
        }
    }

    @Override
    public String title() {
        return TITLE;
    }

    @Override
    public boolean isRunning() {
        return output.isRunning();
    }

    @Override
    public String whyStopped() {
        return "bit 0 of PCV_ENABLE, index 0xFF, is clear";
    }

    @Override
    public long fields() {
        return output.fields;
    }

    @Override
    public long lines() {
        return output.lines;
    }

    @Override
    public boolean inVerticalSync() {
        return output.inVerticalSync();
    }

    @Override
    public @Nullable Picture frame() {
        return output.frames.finished();
    }

    @Override
    public Rate frameRate() {
        return output.frameRate();
    }

    @Override
    public OptionalInt addressOf(int x, int y) {
        int pixel = memory.isEnabled() ? mixer.source(x, y) : -1;
        return pixel < 0 ? OptionalInt.empty() : OptionalInt.of(buffer.base() + 2 * pixel);
    }

    @Override
    public void onFrame(Runnable listener) {
        output.frames.listen(listener);
    }

    @Override
    public void state(State state) {
        index = state.of("index", index);
        state.part("settings", settings);
        state.part("buffer", buffer);
        state.part("acquisition", acquisition);
        state.part("output", output);
    }
}
