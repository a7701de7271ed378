package i750.isa.effects;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** A set of parts, as bits, so that a search can afford to compare them. */
@SuppressWarnings("EnumOrdinal")
public record PartSet(long low, long high) {
    public static final PartSet NONE = new PartSet(0, 0);

    public static PartSet of(Part... parts) {
        long low = 0;
        long high = 0;
        for (Part part : parts) {
            low |= part.ordinal() < Long.SIZE ? 1L << part.ordinal() : 0;
            high |= part.ordinal() < Long.SIZE ? 0 : 1L << part.ordinal();
        }
        return new PartSet(low, high);
    }

    public static PartSet where(Predicate<Part> test) {
        return of(Arrays.stream(Part.values()).filter(test).toArray(Part[]::new));
    }

    public boolean has(Part part) {
        return ((part.ordinal() < Long.SIZE ? low : high) >>> part.ordinal() & 1) != 0;
    }

    public boolean isEmpty() {
        return (low | high) == 0;
    }

    /** Whether the two have a part in common. */
    public boolean meets(PartSet other) {
        return ((low & other.low) | (high & other.high)) != 0;
    }

    public PartSet or(PartSet other) {
        return new PartSet(low | other.low, high | other.high);
    }

    public PartSet and(PartSet other) {
        return new PartSet(low & other.low, high & other.high);
    }

    public PartSet without(PartSet other) {
        return new PartSet(low & ~other.low, high & ~other.high);
    }

    public List<Part> list() {
        return Arrays.stream(Part.values()).filter(this::has).toList();
    }

    @Override
    public String toString() {
        return list().toString();
    }
}
