package i750.isa;

/** How we know a fact about the hardware. None has been checked on a real chip. */
public enum Evidence {
    D("stated in the data sheet"),
    M("the data sheet is silent; MAME behaves so"),
    R("reconstructed from a damaged figure of the data sheet"),
    C("our choice; nothing confirms it");

    private final String meaning;

    Evidence(String meaning) {
        this.meaning = meaning;
    }

    public String meaning() {
        return meaning;
    }

    /** The mark as the manual prints it. */
    public String mark() {
        return "[" + name() + "]";
    }
}
