package i750.assembler.dis;

/** An address in the resident part, which is overlay 0, or in an overlay. */
public record WordPlace(int overlay, int address) {}
