package i750.assembler.object;

import i750.isa.image.Origin;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One instruction.
 *
 * @param bits the word, with NADDR zero unless it is raw
 * @param literal what the linker puts in the LITERAL field, if that depends on a name
 * @param pin the address that {@code .org} gave it
 * @param overlay the overlay that it belongs to; null if it is resident
 * @param choseA the assembler, not the source, chose to load latch {@code a}
 * @param choseB likewise {@code b}
 * @param silenced the names of the warnings that are turned off for this line
 */
public record CodeWord(
        long bits,
        @Nullable Value literal,
        Flow flow,
        @Nullable Integer pin,
        @Nullable String overlay,
        boolean choseA,
        boolean choseB,
        Set<String> silenced,
        Origin origin) {

    public CodeWord {
        silenced = Set.copyOf(silenced);
    }
}
