package i750.packer.check;

/** A packing could not be shown to do what its block does. That is never a fault of the source. */
public final class Mismatch extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int step;
    private final boolean tooManyPaths;

    Mismatch(int step, String message) {
        this(step, message, false);
    }

    private Mismatch(int step, String message, boolean tooManyPaths) {
        super(message, null, false, false);
        this.step = step;
        this.tooManyPaths = tooManyPaths;
    }

    static Mismatch tooManyPaths() {
        return new Mismatch(0, "it has too many paths to check", true);
    }

    /** The step that the check had reached. */
    public int step() {
        return step;
    }

    /** Whether the check gave up at its limit, and found nothing wrong. */
    public boolean hasTooManyPaths() {
        return tooManyPaths;
    }
}
