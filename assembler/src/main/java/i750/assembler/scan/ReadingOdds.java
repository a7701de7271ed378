package i750.assembler.scan;

/**
 * Scores the readings of a stretch.
 *
 * <p>What tells microcode from other data is NADDR: the words of a program lead to one another. A score is the
 * evidence for that in bits: the logarithm of how much likelier the words are as a program than as random bytes.
 */
final class ReadingOdds {
    /** The shares of a program's words that go to the next word, near by, anywhere in it, and anywhere at all. */
    private static final double FALLS = 0.4;

    private static final double STAYS_NEAR = 0.2;
    private static final double STAYS_INSIDE = 0.37;
    private static final double STRAYS = 0.03;

    /** The longest jump that is near by. */
    private static final int NEAR = 4;

    /** The size that is assumed of a program whose ends are not known yet. */
    private static final int USUAL_SIZE = 128;

    /** The bits that a word gives for what it is, wherever it goes. */
    private static final double PLAUSIBLE = 1.3;

    private static final double IMPLAUSIBLE = -6;
    private static final double ZERO = -0.5;
    private static final double NEXT_DOOR = -1;
    private static final double UNREACHED = -3;

    /** The bits that a NADDR gives by where it leads. */
    private record Weights(double falls, double near, double inside, double outside) {}

    private final WordRun stretch;
    private final int capacity;

    ReadingOdds(WordRun stretch) {
        this.stretch = stretch;
        capacity = stretch.format.capacity();
    }

    /** The best range from {@code from} up to {@code to}, if a program's size is not known. */
    Reading rough(int from, int to, int origin) {
        Reading best = new Reading(from, from, origin, 0);
        int start = Math.max(from, origin);
        double sum = 0;
        Weights weights = weights(USUAL_SIZE);
        for (int i = start; i < Math.min(to, origin + capacity); i++) {
            boolean inside = Math.abs(stretch.distance(i, origin)) <= USUAL_SIZE / 2;
            sum += belongsNextDoor(i, origin) ? NEXT_DOOR : weight(i, origin, inside, weights);
            if (sum <= 0) {
                start = i + 1;
                sum = 0;
            } else if (sum > best.score()) {
                best = new Reading(start, i + 1, origin, sum);
            }
        }
        return best;
    }

    /** The score of one reading, in which a short jump counts for more than a long one. */
    Reading byDistance(int start, int end, int origin) {
        Weights weights = weights(end - start);
        double score = guess(start, origin);
        for (int i = start; i < end; i++) {
            score +=
                    belongsNextDoor(i, origin) ? NEXT_DOOR : weight(i, origin, staysIn(i, start, end, origin), weights);
        }
        return new Reading(start, end, origin, score);
    }

    /** The score if every jump that stays inside counts alike, and a word that nothing goes to counts against it. */
    Reading byReach(int start, int end, int origin) {
        double inside = log2((double) capacity / (end - start));
        Weights weights = new Weights(inside, inside, inside, log2(STRAYS));
        double score = guess(start, origin);
        for (int i = start; i < end; i++) {
            score += weight(i, origin, staysIn(i, start, end, origin), weights);
        }
        return new Reading(start, end, origin, score + UNREACHED * (end - start - stretch.reached(start, end, origin)));
    }

    /** Any load address but 0 is one guess among all of them. */
    private double guess(int start, int origin) {
        return start == origin ? 0 : -log2(capacity);
    }

    private boolean staysIn(int i, int start, int end, int origin) {
        int target = origin + stretch.next(i);
        return target >= start && target < end;
    }

    private Weights weights(int size) {
        double inside = STRAYS + STAYS_INSIDE * capacity / size;
        double near = inside + STAYS_NEAR * capacity / (2 * NEAR + 1);
        return new Weights(log2(near + FALLS * capacity), log2(near), log2(inside), log2(STRAYS));
    }

    /** Whether word {@code i} falls through in a neighbouring program, which has another address 0. */
    private boolean belongsNextDoor(int i, int origin) {
        return Math.abs(stretch.distance(i, origin)) > NEAR && stretch.inStepWith(i) >= WordRun.FEWEST_WORDS;
    }

    private double weight(int i, int origin, boolean inside, Weights weights) {
        if (stretch.word(i) == 0) {
            return ZERO;
        }
        int distance = stretch.distance(i, origin);
        double within =
                distance == 1 ? weights.falls() : Math.abs(distance) <= NEAR ? weights.near() : weights.inside();
        double jump = inside ? within : weights.outside();
        return stretch.isPlausible(i) ? PLAUSIBLE + jump : IMPLAUSIBLE + Math.min(jump, weights.inside());
    }

    private static double log2(double x) {
        return Math.log(x) / Math.log(2);
    }
}
