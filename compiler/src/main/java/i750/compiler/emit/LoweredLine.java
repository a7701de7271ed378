package i750.compiler.emit;

import i750.compiler.ir.Addressable;
import i750.compiler.ir.SourcePoint;
import i750.compiler.ir.Storage;
import i750.compiler.ir.VariableWord;
import i750.isa.Operand;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one line of the lowered text comes from.
 *
 * @param held where the words of variables are that are not in their own memory, with the values that they had as the line of C
 *     started. For a call, it is where they are when that returns.
 * @param stores the word that it stores to, if other lines may overlap it
 */
public record LoweredLine(
        SourcePoint point,
        Map<VariableWord, Held> held,
        @Nullable VariableWord stores) {
    public LoweredLine(SourcePoint point) {
        this(point, Map.of(), null);
    }

    public sealed interface Held {}

    /** In a {@code .var} of the line's block. */
    public record InVariable(String name) implements Held {}

    public record InRegister(Operand register) implements Held {}

    /** It waits in this word, to outlast a call. */
    public record Saved(Storage storage, int offset) implements Held {}

    /** It is {@code number}, added to the address of {@code base} if there is one. */
    public record Constant(@Nullable Addressable base, int number) implements Held {}

    public record Nowhere() implements Held {}
}
