package i750.simulator.driver;

import i750.isa.registers.KagaRegisters;
import i750.simulator.board.Board;

/** Sets up KAGA's phase-locked loop as the 82750DB's clock, in the data sheet's common configurations. */
public final class ClockDriver {
    private static final int FREE_RUNNING = 0x6800;
    private static final int DB_ON_VCO = (int) (KagaRegisters.UDBC.mask() | KagaRegisters.DBC.of(1));
    private static final double REFERENCE_HERTZ = 10e6;
    private static final double MAX_HERTZ = 50e6;
    private static final int LEAST_MODULUS = 10;
    private static final int MOST_MODULUS = 4096;

    /** What the 82750DB can be locked to, with the GCSR of the data sheet's cases B, D and G. */
    public enum Source {
        VGA(0x8600),
        RGB(0x20600),
        CAMERA(0x46E00);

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
            long m = 2 * Math.round(hertz / REFERENCE_HERTZ * n / 2);
            double made = REFERENCE_HERTZ * m / n;
            if (m >= LEAST_MODULUS && m <= MOST_MODULUS && made <= MAX_HERTZ && Math.abs(made - hertz) < leastError) {
                leastError = Math.abs(made - hertz);
                bestN = n;
                bestM = m;
            }
        }
        board.write(KagaRegisters.NMOD.address(), 2, bestN - 2);
        select(board, (int) bestM, FREE_RUNNING);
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
