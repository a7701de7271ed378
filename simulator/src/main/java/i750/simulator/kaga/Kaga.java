package i750.simulator.kaga;

import i750.isa.registers.Chip;
import i750.isa.registers.KagaRegisters;
import i750.isa.registers.Register;
import i750.simulator.bus.Device;
import i750.simulator.chip.RegisterBank;
import i750.simulator.chip.SimulatedChip;
import i750.simulator.chip.VgaCard;
import i750.simulator.chip.Wiring;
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

    /** The external RGB input. */
    public final VgaCard rgb = new VgaCard();

    private final RegisterBank bank = new RegisterBank(KagaRegisters.BASE, END);
    private final Audio audio;
    private final Genlock genlock;
    private final KeyingLogic mixer;

    public Kaga(Wiring wiring, Db db, VgaCard vga, Vscga vscga) {
        audio = new Audio(wiring, vscga.busTime(), db::inVerticalSync);
        genlock = new Genlock(wiring, db, vscga);
        mixer = new KeyingLogic(wiring.reports(), genlock, db, vga, rgb);
        db.setKeyer(mixer);
        bank.bind(KagaRegisters.BOOT, () -> audio.boot, write -> audio.writeBoot(write.bits()));
        bank.bindReadOnly(KagaRegisters.MDVI, () -> audio.mdvi);
        bank.bind(KagaRegisters.MDSP, () -> audio.mdsp, audio::writeMessage);
        bank.bind(KagaRegisters.DCS, audio::dcs, write -> audio.writeDcs(write.over(audio.dcs())));
        bank.bind(
                KagaRegisters.NMOD,
                () -> genlock.nmod,
                write -> genlock.setModuli(write.over(genlock.nmod), genlock.mmod));
        bank.bind(
                KagaRegisters.MMOD,
                () -> genlock.mmod,
                write -> genlock.setModuli(genlock.nmod, write.over(genlock.mmod)));
        bank.bindReadOnly(KagaRegisters.NCTR, genlock::nCounter);
        bank.bindReadOnly(KagaRegisters.MCTR, genlock::mCounter);
        bank.bind(KagaRegisters.GCSR, () -> genlock.gcsr, write -> genlock.writeGcsr(write.over(genlock.gcsr)));
        bank.bind(KagaRegisters.CKVAL, () -> mixer.keyValue, write -> mixer.keyValue = write.bits());
        bank.bind(KagaRegisters.KMSEL, () -> mixer.mode, write -> mixer.mode = KagaRegisters.MODE.get(write.bits()));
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
        return bank.read(folded(address), bytes);
    }

    @Override
    public int read(int address, int bytes) {
        if (RegisterBank.reachesTopOf(KagaRegisters.MDVI, folded(address), bytes)) {
            audio.dvint = false;
        }
        return peek(address, bytes);
    }

    @Override
    public void write(int address, int bytes, int value) {
        if (!audio.dma.active) {
            bank.write(folded(address), bytes, value);
        }
    }

    @Override
    public int addressOf(Register register, int near) {
        return answers(near) ? near - folded(near) + register.address() : register.address();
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
        return register.space() == Register.Space.INDEX ? audio.peek(ofDsp(register)) : bank.peek(register);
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

    @Override
    public void state(State state) {
        state.part("audio", audio);
        state.part("genlock", genlock);
        state.part("mixer", mixer);
        state.part("rgb", rgb);
    }
}
