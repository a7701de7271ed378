package i750.simulator.pcvideo;

import static i750.isa.registers.PcVideoRegisters.ACQUIRE;
import static i750.isa.registers.PcVideoRegisters.ENABLE;
import static i750.isa.registers.PcVideoRegisters.ENABLE_MEMORY;

import i750.simulator.bus.Device;

/** The frame buffer as the bus sees it. */
final class MemoryPort implements Device {
    private final IndexedRegisters settings;
    private final FrameBuffer buffer;
    private final Acquisition acquisition;

    MemoryPort(IndexedRegisters settings, FrameBuffer buffer, Acquisition acquisition) {
        this.settings = settings;
        this.buffer = buffer;
        this.acquisition = acquisition;
    }

    boolean isEnabled() {
        return settings.has(ENABLE, ENABLE_MEMORY);
    }

    @Override
    public boolean answers(int address) {
        return isEnabled() && address >= buffer.base() && address < buffer.base() + FrameBuffer.BYTES;
    }

    @Override
    public int peek(int address, int bytes) {
        int pixel = (address - buffer.base()) / 2;
        return bytes == 4
                ? buffer.word(pixel) | buffer.word(pixel + 1) << 16
                : buffer.word(pixel) >> (8 * (address & 1));
    }

    @Override
    public int read(int address, int bytes) {
        return isRefused() ? -1 : peek(address, bytes);
    }

    @Override
    public void write(int address, int bytes, int value) {
        if (isRefused()) {
            return;
        }
        int pixel = (address - buffer.base()) / 2;
        int shift = 8 * (address & 1);
        buffer.store(pixel, value << shift, buffer.writeMask() & (bytes == 1 ? 0xFF << shift : 0xFFFF));
        if (bytes == 4) {
            buffer.store(pixel + 1, value >>> 16, buffer.writeMask());
        }
    }

    private boolean isRefused() {
        if (acquisition.isActive()) {
            settings.report(
                    "frame buffer",
                    "it cannot be reached during acquisition, so reads give all ones and writes are lost; clear bit 0 of "
                            + ACQUIRE.name() + " and wait until it reads 0");
        }
        return acquisition.isActive();
    }
}
