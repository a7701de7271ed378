package i750.simulator.kaga;

import i750.isa.registers.Chip;
import i750.isa.registers.KagaRegisters;
import i750.isa.registers.Register;
import i750.simulator.bus.Device;
import i750.simulator.chip.Unit;
import i750.simulator.chip.VgaCard;
import i750.simulator.chip.Wiring;
import i750.simulator.db.Db;
import i750.simulator.state.State;
import i750.simulator.vscga.Vscga;

/** The chip as the bus sees it: 24 bytes of registers, which repeat every 32 bytes through 128 KB. */
public final class Kaga implements Device, Unit {
    public static final String TITLE = "82750LA";

    private static final int WINDOW = 0x20000;
    private static final int OFFSET_MASK = 0x1F;
    private static final int BOOT = 0x00;
    private static final int MDVI = 0x02;
    private static final int MDSP = 0x04;
    private static final int DCS = 0x06;
    private static final int NMOD = 0x08;
    private static final int MMOD = 0x0A;
    private static final int NCTR = 0x0C;
    private static final int MCTR = 0x0E;
    private static final int GCSR_LOW = 0x10;
    private static final int GCSR_HIGH = 0x12;
    private static final int KEYING = 0x14;
    private static final int END = 0x18;
    private static final int LOW_BYTE = 0x00FF;
    private static final int HIGH_BYTE = 0xFF00;
    private static final int MODULUS_BITS = 0xFFF;

    /** The external RGB input. */
    public final VgaCard rgb = new VgaCard();

    private final Audio audio;
    private final Genlock genlock;
    private final Mixer mixer;

    public Kaga(Wiring wiring, Db db, VgaCard vga, Vscga camera) {
        audio = new Audio(wiring, db::inVerticalSync);
        genlock = new Genlock(wiring, db, camera);
        mixer = new Mixer(wiring.reports(), genlock, db, vga, rgb);
        db.setKeyer(mixer);
    }

    public Microphone microphone() {
        return audio.converters.microphone;
    }

    public void listen(SoundListener listener) {
        audio.converters.listeners.add(listener);
    }

    public void stopListening(SoundListener listener) {
        audio.converters.listeners.remove(listener);
    }

    /** The level of the DVINT pin. */
    public boolean isInterruptRequested() {
        return audio.isInterruptRequested();
    }

    @Override
    public boolean answers(int address) {
        return address >= KagaRegisters.BASE && address < KagaRegisters.BASE + WINDOW && (address & OFFSET_MASK) < END;
    }

    @Override
    public int peek(int address, int bytes) {
        int offset = address & OFFSET_MASK;
        return (word(offset & ~1) | (bytes == 4 ? word(offset + 2) << 16 : 0)) >>> (8 * (offset & 1));
    }

    @Override
    public int read(int address, int bytes) {
        int offset = address & OFFSET_MASK;
        if (offset <= MDVI + 1 && offset + bytes > MDVI + 1) {
            audio.dvint = false;
        }
        return peek(address, bytes);
    }

    private int word(int offset) {
        return switch (offset) {
            case BOOT -> audio.boot;
            case MDVI -> audio.mdvi;
            case MDSP -> audio.mdsp;
            case DCS -> audio.dcs();
            case NMOD -> genlock.nmod;
            case MMOD -> genlock.mmod;
            case NCTR -> genlock.nCounter();
            case MCTR -> genlock.mCounter();
            case GCSR_LOW -> genlock.gcsr & 0xFFFF;
            case GCSR_HIGH -> genlock.gcsr >>> 16;
            case KEYING -> mixer.keyValue | mixer.mode << 8;
            default -> 0;
        };
    }

    @Override
    public void write(int address, int bytes, int value) {
        int offset = address & OFFSET_MASK;
        if (audio.dma.active) {
            return;
        }
        if (bytes == 1) {
            writeWord(offset & ~1, value << (8 * (offset & 1)), offset % 2 == 0 ? LOW_BYTE : HIGH_BYTE);
        } else if (bytes == 2) {
            writeWord(offset, value, 0xFFFF);
        } else if (offset == GCSR_LOW) {
            genlock.writeGcsr(value);
        } else {
            writeWord(offset, value, 0xFFFF);
            writeWord(offset + 2, value >>> 16, 0xFFFF);
        }
    }

    private void writeWord(int offset, int bits, int lanes) {
        int value = (word(offset) & ~lanes) | (bits & lanes);
        boolean high = lanes != LOW_BYTE;
        switch (offset) {
            case BOOT -> {
                if (lanes != HIGH_BYTE) {
                    audio.writeBoot(value & LOW_BYTE);
                }
            }
            case MDSP -> {
                audio.mdsp = value;
                if (high) {
                    audio.send();
                }
            }
            case DCS -> audio.writeDcs(value);
            case NMOD -> {
                genlock.nmod = value & MODULUS_BITS;
                genlock.update();
            }
            case MMOD -> {
                genlock.mmod = value & MODULUS_BITS;
                genlock.update();
            }
            case GCSR_LOW -> genlock.writeGcsr(word(GCSR_HIGH) << 16 | value);
            case GCSR_HIGH -> genlock.writeGcsr(value << 16 | word(GCSR_LOW));
            case KEYING -> {
                mixer.keyValue = value & LOW_BYTE;
                mixer.mode = KagaRegisters.MODE.get(value >> 8);
            }
            default -> {}
        }
    }

    @Override
    public Chip chip() {
        return KagaRegisters.CHIP;
    }

    @Override
    public long peek(Register register) {
        if (register.space() == Register.Space.INDEX) {
            return audio.peek(register.address());
        }
        return peek(register.address(), register.bits() / 8) & ((1L << register.bits()) - 1);
    }

    @Override
    public void poke(Register register, long value) {
        if (register.space() == Register.Space.INDEX) {
            audio.write(register.address(), (int) value);
        } else {
            write(register.address(), register.bits() / 8, (int) value);
        }
    }

    @Override
    public void state(State state) {
        state.part("audio", audio);
        state.part("genlock", genlock);
        state.part("mixer", mixer);
        state.part("rgb", rgb);
    }
}
