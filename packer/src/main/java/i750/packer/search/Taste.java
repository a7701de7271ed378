package i750.packer.search;

import java.util.List;

/**
 * The weights on which {@link Appraisal}s differ, in hundredths of a transfer. They were fitted by a random search for the fewest
 * words on a few long loop bodies. No one set is best everywhere, so a search that has work to spare tries the next.
 *
 * @param neediest for each word that the neediest of the buses, the ALU and the longest chain must take
 * @param aluJob for each job that is left for the ALU
 * @param height for each word of the longest chain
 * @param disorder in tenths, for each pair of jobs that are done out of order
 * @param savedResult for a result that is expected to need saving
 * @param savedRead likewise for what a read gives
 * @param unsavedResult for a result that is only in {@code alu}, with no job ready to take it
 * @param shortShift for a shift that {@code r0} could do
 * @param preload what a latch is worth whose job is nearly ready
 */
record Taste(
        int neediest,
        int aluJob,
        int height,
        int disorder,
        int savedResult,
        int savedRead,
        int unsavedResult,
        int shortShift,
        int preload) {

    private static final List<Taste> ALL = List.of(
            new Taste(60, 140, 40, 55, 95, 55, 48, 115, 52),
            new Taste(67, 168, 0, 23, 81, 67, 87, 106, 76),
            new Taste(100, 40, 10, 5, 0, 0, 70, 150, 70),
            new Taste(5, 145, 52, 103, 68, 45, 12, 105, 46));

    static Taste of(Manner manner) {
        return ALL.get(manner.taste() % ALL.size());
    }
}
