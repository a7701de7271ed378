package i750.assembler;

import i750.assembler.expand.Includes;
import i750.assembler.pack.PackMode;
import i750.isa.Format;
import i750.isa.image.Origin;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * What an assembly depends on, besides its source.
 *
 * @param format the format unless the source has a {@code .format}
 * @param defines constants that are defined before the first line
 * @param drafts whether {@code packing} is only looked up, as {@link PackMode#DRAFT} says
 * @param places for text that a compiler wrote, the place in its own source that a place stands for. Words, symbols and
 *     messages then name that place.
 */
public record AssemblyOptions(
        Format format,
        Map<String, Long> defines,
        Includes includes,
        PackMode packing,
        boolean drafts,
        UnaryOperator<Origin> places) {
    public static final AssemblyOptions DEFAULT = new AssemblyOptions(Format.PB, Map.of(), Includes.NONE);

    public AssemblyOptions(Format format, Map<String, Long> defines, Includes includes) {
        this(format, defines, includes, PackMode.FULL, false, UnaryOperator.identity());
    }

    public AssemblyOptions placing(UnaryOperator<Origin> elsewhere) {
        return new AssemblyOptions(format, defines, includes, packing, drafts, elsewhere);
    }

    /** {@link PackMode#DRAFT} drafts the mode that these options have. */
    public AssemblyOptions with(PackMode mode) {
        boolean draft = mode == PackMode.DRAFT;
        return new AssemblyOptions(format, defines, includes, draft ? packing : mode, draft, places);
    }
}
