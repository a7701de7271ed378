package i750.isa.image;

/** An image with its debug information, which is {@link DebugInfo#NONE} where there is none. */
public record Program(Image image, DebugInfo debug) {}
