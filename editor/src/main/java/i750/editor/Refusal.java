package i750.editor;

/** A request that cannot be met. The message tells the user why. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal(String reason) {
        super(reason);
    }
}
