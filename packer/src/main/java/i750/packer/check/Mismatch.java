package i750.packer.check;

/** A packing could not be shown to do what its block does. That is never a fault of the source. */
public final class Mismatch extends RuntimeException {
    private static final long serialVersionUID = 1;

    static final String TOO_MANY_PATHS = "it has too many paths to check";

    private final int step;

    Mismatch(int step, String message) {
        super(message, null, false, false);
        this.step = step;
    }

    /** The step that the check had reached. */
    public int step() {
        return step;
    }

    /** Whether the check gave up at its limit, and found nothing wrong. */
    public boolean hasTooManyPaths() {
        return TOO_MANY_PATHS.equals(getMessage());
    }
}
