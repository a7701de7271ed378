package i750.packer.model;

/** What carries a value into a block, but out of it only where an exit says so. */
public enum Held {
    A,
    B,
    ALU,
    SHIFT,
    FLAGS
}
