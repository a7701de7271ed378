package i750.media.jpeg;

/** The low {@code length} of {@code bits} stand for {@code symbol}. */
public record HuffmanCode(int bits, int length, int symbol) {}
