package i750.host.timing;

/** A mode that is badly written or that a chip cannot make. The message names the constraint. */
public final class ImpossibleMode extends RuntimeException {
    private static final long serialVersionUID = 1;

    ImpossibleMode(String constraint) {
        super(constraint);
    }
}
