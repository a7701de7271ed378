package i750.assembler.object;

import i750.isa.image.Origin;

/** Where a word goes next. */
public sealed interface Target {
    /** The next line: this object's word number {@code index}. */
    record Following(int index) implements Target {}

    /** A code label of this object or, failing that, a global one. {@code origin} is where it is named. */
    record Label(String symbol, Origin origin) implements Target {}

    /** A fixed address, whatever stands there. */
    record Address(int address) implements Target {}

    /** The word itself, and so each copy itself: {@code halt}. */
    record Self() implements Target {}

    /** There is no next line. The word goes to itself, and the checker warns if that can matter. */
    record OffTheEnd() implements Target {}
}
