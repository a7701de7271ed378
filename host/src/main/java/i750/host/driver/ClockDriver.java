package i750.host.driver;

import static i750.isa.registers.KagaRegisters.GSEL;
import static i750.isa.registers.KagaRegisters.HREN;
import static i750.isa.registers.KagaRegisters.SCAP;
import static i750.isa.registers.KagaRegisters.SEXT;
import static i750.isa.registers.KagaRegisters.VREN;
import static i750.simulator.kaga.Kaga.CRYSTAL_HERTZ;
import static i750.simulator.kaga.Kaga.FASTEST_VCO;
import static i750.simulator.kaga.Kaga.LEAST_MODULUS;
import static i750.simulator.kaga.Kaga.MOST_MODULUS;

import i750.isa.registers.KagaRegisters;
import i750.simulator.board.Board;
import i750.simulator.chip.Bits;

/** Sets up KAGA's phase-locked loop as the 82750DB's clock, in the data sheet's common configurations. */
public final class ClockDriver {
    /** The monitor gets the 82750DB's own syncs, inverted. */
    private static final int OWN_SYNCS = Bits.mask(KagaRegisters.SDB, KagaRegisters.IHS, KagaRegisters.IVS);

    private static final int DB_ON_VCO = (int) (KagaRegisters.UDBC.mask() | KagaRegisters.DBC.of(1));

    /** What the 82750DB can be locked to, with the GCSR of the data sheet's cases B, D and G. */
    public enum Source {
        VGA(Bits.mask(GSEL, HREN, VREN)),
        RGB(Bits.mask(SEXT, HREN, VREN)),
        CAMERA(Bits.mask(SCAP, HREN, VREN) | OWN_SYNCS);

        private final int gcsr;

        Source(int gcsr) {
            this.gcsr = gcsr;
        }
    }

    private ClockDriver() {}

    /** Makes the frequency that is nearest to {@code hertz}, with the smallest N that does. */
    public static void synthesize(Board board, int hertz) {
        int bestN = LEAST_MODULUS;
        long bestM = LEAST_MODULUS;
        double leastError = Double.MAX_VALUE;
        for (int n = LEAST_MODULUS; n <= MOST_MODULUS; n += 2) {
            long m = 2 * Math.round((double) hertz / CRYSTAL_HERTZ * n / 2);
            double made = (double) CRYSTAL_HERTZ * m / n;
            if (m >= LEAST_MODULUS && m <= MOST_MODULUS && made <= FASTEST_VCO && Math.abs(made - hertz) < leastError) {
                leastError = Math.abs(made - hertz);
                bestN = n;
                bestM = m;
            }
        }
        board.write(KagaRegisters.NMOD.address(), 2, bestN - 2);
        select(board, (int) bestM, OWN_SYNCS);
    }

    /** Makes {@code dots} T-cycles, an even number, to each line of {@code source}, and enables both resets. */
    public static void genlock(Board board, Source source, int dots) {
        select(board, dots, source.gcsr);
    }

    private static void select(Board board, int m, int gcsr) {
        board.write(KagaRegisters.MMOD.address(), 2, m - 2);
        board.write(KagaRegisters.GCSR.address(), 4, gcsr | DB_ON_VCO);
    }
}
