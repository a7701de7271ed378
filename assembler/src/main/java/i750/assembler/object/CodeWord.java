package i750.assembler.object;

import i750.isa.image.Origin;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One instruction.
 *
 * @param bits the word, with NADDR zero unless it is raw
 * @param literal what the linker puts in the LITERAL field, if that depends on a name
 * @param pin the address that {@code .org} gave it
 * @param overlay the overlay that it belongs to; null if it is resident
 * @param names the {@code .reg} names that its line uses
 * @param silenced the names of the warnings that are turned off for this line
 */
public record CodeWord(
        long bits,
        @Nullable Value literal,
        Flow flow,
        @Nullable Integer pin,
        @Nullable String overlay,
        LatchLoad loadA,
        LatchLoad loadB,
        List<NamedAccess> names,
        Set<String> silenced,
        Origin origin) {

    public CodeWord {
        names = List.copyOf(names);
        silenced = Set.copyOf(silenced);
    }
}
