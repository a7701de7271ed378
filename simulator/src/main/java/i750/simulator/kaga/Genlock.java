package i750.simulator.kaga;

import static i750.isa.registers.KagaRegisters.DBC;
import static i750.isa.registers.KagaRegisters.GSEL;
import static i750.isa.registers.KagaRegisters.HREN;
import static i750.isa.registers.KagaRegisters.PBC;
import static i750.isa.registers.KagaRegisters.SCAP;
import static i750.isa.registers.KagaRegisters.SEXT;
import static i750.isa.registers.KagaRegisters.UDBC;
import static i750.isa.registers.KagaRegisters.UPBC;
import static i750.isa.registers.KagaRegisters.VREN;
import static i750.simulator.kaga.Kaga.CRYSTAL_HERTZ;
import static i750.simulator.kaga.Kaga.FASTEST_VCO;
import static i750.simulator.kaga.Kaga.LEAST_MODULUS;

import i750.isa.registers.KagaRegisters;
import i750.simulator.camera.Standard;
import i750.simulator.chip.Bits;
import i750.simulator.chip.Display.Rate;
import i750.simulator.chip.VgaCard;
import i750.simulator.chip.Wiring;
import i750.simulator.clock.Clock;
import i750.simulator.db.Db;
import i750.simulator.db.Resets;
import i750.simulator.report.Reports;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import i750.simulator.vscga.Vscga;
import java.math.BigInteger;
import java.util.Locale;

/** The phase-locked loop, the clock selectors and the 82750DB's resets. */
final class Genlock implements Stateful {
    /** Whose syncs the loop and the resets follow. */
    enum Source {
        VGA,
        RGB,
        CAMERA
    }

    private record Syncs(Rate lines, int halfLinesAField) {
        Rate fields() {
            return new Rate(2 * lines.numerator(), halfLinesAField * lines.denominator());
        }
    }

    private static final Syncs VGA =
            new Syncs(new Rate(VgaCard.DOT_HERTZ, VgaCard.DOTS_A_LINE), 2 * VgaCard.LINES_A_FRAME);

    private static final long AUDIO_HERTZ = 16_934_400;
    private static final int MODULUS_BITS = 0xFFF;
    private static final int RESET_MODULUS = 0x200;
    private static final int GCSR_BITS = Bits.named(KagaRegisters.GCSR) & ~Bits.mask(UDBC, UPBC);

    // The codes of DBC and PBC. Every other one selects the crystal.
    private static final int VCO = 1;
    private static final int AUDIO_CRYSTAL = 3;
    private static final int HALF_VCO = 4;
    private static final int VGA_DOTS = 6;
    private static final int PB_CRYSTAL = 7;

    private static final int NOT_SELECTED = -1;

    /** A program needs several writes to go from one good setting to the next, so faults are judged 40 µs later. */
    private static final int SETTLING_CYCLES = 1000;

    int nmod = RESET_MODULUS;
    int mmod = RESET_MODULUS;
    int gcsr;

    private final Clock clock;
    private final Reports reports;
    private final Db db;
    private final Vscga vscga;

    private final Clock.Timer settled;
    private int dbSelection = NOT_SELECTED;

    Genlock(Wiring wiring, Db db, Vscga vscga) {
        this.clock = wiring.clock();
        this.reports = wiring.reports();
        this.db = db;
        this.vscga = vscga;
        db.connectResets(() -> new Resets(
                resetsLines() ? reference() : Resets.NEVER,
                resetsFields() ? syncs().fields() : Resets.NEVER,
                origin()));
        settled = clock.timer("kaga-pll", this::judgeLoop);
    }

    void setModuli(int n, int m) {
        nmod = n & MODULUS_BITS;
        mmod = m & MODULUS_BITS;
        update();
    }

    void writeGcsr(int value) {
        gcsr = value & GCSR_BITS;
        if (UDBC.get(value) != 0) {
            dbSelection = DBC.get(value);
        }
        if (UPBC.get(value) != 0 && hertz(PBC.get(value)) != Clock.HERTZ) {
            reports.device(
                    Kaga.TITLE,
                    "GCSR PBC",
                    "a clock of " + hertz(PBC.get(value))
                            + " Hz is selected for the 82750PB, which is simulated only at 25 MHz and stays there");
        }
        update();
    }

    /** Applies the registers. A loop that cannot lock leaves the 82750DB on the clock that it had. */
    private void update() {
        boolean onLoop = dbSelection == VCO || dbSelection == HALF_VCO;
        if (onLoop && !isLocked()) {
            settled.after(SETTLING_CYCLES);
        } else if (dbSelection != NOT_SELECTED) {
            settled.cancel();
            if (db.clockHertz() != hertz(dbSelection) || !onLoop) {
                db.selectClock(hertz(dbSelection));
            }
        }
    }

    private void judgeLoop() {
        if (modulus(mmod) < LEAST_MODULUS) {
            stopped("MMOD", mmod);
        } else if (!followsLines() && modulus(nmod) < LEAST_MODULUS) {
            stopped("NMOD", nmod);
        } else {
            reports.device(
                    Kaga.TITLE,
                    "MMOD",
                    String.format(
                            Locale.ROOT,
                            "the PLL is asked for %.3f MHz and reaches only 50; the 82750DB keeps its last clock",
                            vco().hertz() / 1e6));
        }
    }

    private void stopped(String register, int value) {
        reports.device(
                Kaga.TITLE,
                register,
                value + " is below 8, which stops the counter, so the PLL cannot lock; the 82750DB keeps its last"
                        + " clock");
    }

    Source source() {
        return SCAP.get(gcsr) != 0 ? Source.CAMERA : SEXT.get(gcsr) != 0 ? Source.RGB : Source.VGA;
    }

    boolean resetsLines() {
        return HREN.get(gcsr) != 0 && (followsLines() || modulus(nmod) >= LEAST_MODULUS);
    }

    boolean resetsFields() {
        return VREN.get(gcsr) != 0;
    }

    /** The phase detector's reference, which is also the horizontal reset. */
    Rate reference() {
        return followsLines() ? syncs().lines() : new Rate(CRYSTAL_HERTZ, modulus(nmod));
    }

    int nCounter() {
        return count(new Rate(CRYSTAL_HERTZ, 1), nmod);
    }

    int mCounter() {
        return isLocked() ? count(vco(), mmod) : 0;
    }

    private int count(Rate input, int register) {
        return modulus(register) < LEAST_MODULUS
                ? 0
                : BigInteger.valueOf(clock.now)
                        .multiply(BigInteger.valueOf(input.numerator()))
                        .divide(BigInteger.valueOf(input.denominator() * Clock.HERTZ))
                        .mod(BigInteger.valueOf(modulus(register)))
                        .intValue();
    }

    /** Whether the reference is the source's line sync, and not the divided crystal. */
    boolean followsLines() {
        return source() != Source.VGA || GSEL.get(gcsr) != 0;
    }

    private Syncs syncs() {
        Standard camera = vscga.standard();
        return source() == Source.CAMERA ? new Syncs(camera.lineRate(), camera.lines()) : VGA;
    }

    private static int modulus(int register) {
        return (register & 0xFFE) + 2;
    }

    private Rate vco() {
        Rate reference = reference();
        return new Rate(reference.numerator() * modulus(mmod), reference.denominator());
    }

    private boolean isLocked() {
        return modulus(mmod) >= LEAST_MODULUS
                && (followsLines() || modulus(nmod) >= LEAST_MODULUS)
                && vco().hertz() <= FASTEST_VCO;
    }

    private long hertz(int selection) {
        return switch (selection) {
            case VCO -> Math.round(vco().hertz());
            case AUDIO_CRYSTAL -> AUDIO_HERTZ;
            case HALF_VCO -> Math.round(vco().hertz() / 2);
            case VGA_DOTS -> VgaCard.DOT_HERTZ;
            case PB_CRYSTAL -> Clock.HERTZ;
            default -> CRYSTAL_HERTZ;
        };
    }

    /** When the source's first field began. */
    private long origin() {
        return source() == Source.CAMERA ? vscga.syncOrigin() : 0;
    }

    @Override
    public void state(State state) {
        nmod = state.of("nmod", nmod);
        mmod = state.of("mmod", mmod);
        gcsr = state.of("gcsr", gcsr);
        dbSelection = state.of("dbSelection", dbSelection);
    }
}
