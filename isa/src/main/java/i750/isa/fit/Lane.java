package i750.isa.fit;

import i750.isa.Operand;
import org.jspecify.annotations.Nullable;

/**
 * What is asked of one bus. It has one source and one destination, and can load its latch besides.
 *
 * @param source what must drive it; null if anything may
 * @param destination what it must write; null if nothing need be
 */
public record Lane(@Nullable Input source, @Nullable Operand destination, Load load) {
    public static final Lane IDLE = new Lane(null, null, Load.NONE);

    /** Whether the bus's latch is loaded, and why. */
    public enum Load {
        NONE,
        /** A clause names the latch. */
        NAMED,
        /** It is on the way to the ALU. */
        CHOSEN
    }

    public boolean isIdle() {
        return source == null && destination == null;
    }

    /** The operand that it reads, or null if it reads none or a constant. */
    public @Nullable Operand operand() {
        return source instanceof Input.Read read ? read.operand() : null;
    }

    boolean fits(Lane other) {
        return (destination == null || other.destination == null)
                && (source == null || other.source == null || source.sameAs(other.source));
    }

    Lane merge(Lane other) {
        if (isIdle() || other.isIdle()) {
            return isIdle() ? other : this;
        }
        return new Lane(
                source != null ? source : other.source,
                destination != null ? destination : other.destination,
                load == Load.NAMED || other.load == Load.NONE ? load : other.load);
    }
}
