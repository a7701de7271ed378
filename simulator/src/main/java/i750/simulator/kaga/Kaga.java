package i750.simulator.kaga;

import i750.isa.registers.Chip;
import i750.isa.registers.KagaRegisters;
import i750.isa.registers.Register;
import i750.simulator.bus.Device;
import i750.simulator.chip.ByteLanes;
import i750.simulator.chip.SimulatedChip;
import i750.simulator.chip.VgaCard;
import i750.simulator.chip.Wiring;
import i750.simulator.chip.Write;
import i750.simulator.db.Db;
import i750.simulator.state.State;
import i750.simulator.vscga.Vscga;

/** The chip as the bus sees it: 24 bytes of registers, which repeat every 32 bytes through 128 KB. */
public final class Kaga implements Device, SimulatedChip {
    /** The crystal that the N counter divides. */
    public static final long CRYSTAL_HERTZ = 10_000_000;

    public static final long FASTEST_VCO = 50_000_000;

    /** What the N and M counters can divide by. Their registers hold 2 less. */
    public static final int LEAST_MODULUS = 10;

    public static final int MOST_MODULUS = 4096;

    static final String TITLE = "82750LA";

    private static final int WINDOW = 0x20000;
    private static final int OFFSET_MASK = 0x1F;
    private static final int END = 0x18;
    private static final int HIGH_BYTE = 0xFF00;
    private static final int MODULUS_BITS = 0xFFF;

    /** The external RGB input. */
    public final VgaCard rgb = new VgaCard();

    private final ByteLanes lanes = new ByteLanes(KagaRegisters.CHIP, KagaRegisters.BASE, END);
    private final Audio audio;
    private final Genlock genlock;
    private final KeyingLogic mixer;

    public Kaga(Wiring wiring, Db db, VgaCard vga, Vscga vscga) {
        audio = new Audio(wiring, db::inVerticalSync);
        genlock = new Genlock(wiring, db, vscga);
        mixer = new KeyingLogic(wiring.reports(), genlock, db, vga, rgb);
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
    public boolean isInterrupting() {
        return audio.isInterrupting();
    }

    @Override
    public boolean answers(int address) {
        return address >= KagaRegisters.BASE && address < KagaRegisters.BASE + WINDOW && (address & OFFSET_MASK) < END;
    }

    @Override
    public int peek(int address, int bytes) {
        return lanes.read(folded(address), bytes, this::peek);
    }

    @Override
    public int read(int address, int bytes) {
        if (ByteLanes.reachesTopOf(KagaRegisters.MDVI, folded(address), bytes)) {
            audio.dvint = false;
        }
        return peek(address, bytes);
    }

    @Override
    public void write(int address, int bytes, int value) {
        if (!audio.dma.active) {
            lanes.write(folded(address), bytes, value, this::write);
        }
    }

    /** The same place in the first of the repeats. */
    private static int folded(int address) {
        return KagaRegisters.BASE + (address & OFFSET_MASK);
    }

    @Override
    public Chip chip() {
        return KagaRegisters.CHIP;
    }

    @Override
    public long peek(Register register) {
        return switch (register.name()) {
            case "BOOT" -> audio.boot;
            case "MDVI" -> audio.mdvi;
            case "MDSP" -> audio.mdsp;
            case "DCS" -> audio.dcs();
            case "NMOD" -> genlock.nmod;
            case "MMOD" -> genlock.mmod;
            case "NCTR" -> genlock.nCounter();
            case "MCTR" -> genlock.mCounter();
            case "GCSR" -> genlock.gcsr;
            case "CKVAL" -> mixer.keyValue;
            case "KMSEL" -> mixer.mode;
            default -> audio.peek(ofDsp(register));
        };
    }

    @Override
    public void poke(Register register, long value) {
        if (register.space() == Register.Space.INDEX) {
            audio.write(ofDsp(register), (int) value);
        } else {
            write(register.address(), register.bits() / 8, (int) value);
        }
    }

    private static DspRegister ofDsp(Register register) {
        return DspRegister.numbered(register.address()).orElseThrow();
    }

    private void write(Register register, Write write) {
        switch (register.name()) {
            case "BOOT" -> audio.writeBoot(write.bits());
            case "MDSP" -> {
                audio.mdsp = write.over(audio.mdsp);
                if ((write.mask() & HIGH_BYTE) != 0) {
                    audio.send();
                }
            }
            case "DCS" -> audio.writeDcs(write.over(audio.dcs()));
            case "NMOD" -> {
                genlock.nmod = write.over(genlock.nmod) & MODULUS_BITS;
                genlock.update();
            }
            case "MMOD" -> {
                genlock.mmod = write.over(genlock.mmod) & MODULUS_BITS;
                genlock.update();
            }
            case "GCSR" -> genlock.writeGcsr(write.over(genlock.gcsr));
            case "CKVAL" -> mixer.keyValue = write.bits();
            case "KMSEL" -> mixer.mode = KagaRegisters.MODE.get(write.bits());
            default -> {}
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
