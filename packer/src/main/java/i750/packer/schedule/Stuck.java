package i750.packer.schedule;

/** Some way through the block could not be done with the places that are free on it. */
final class Stuck extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stuck() {
        super(null, null, false, false);
    }
}
