package i750.assembler.object;

import i750.isa.Format;
import i750.isa.image.DebugInfo;
import i750.isa.image.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One assembled source file.
 *
 * @param name the source file's name
 * @param entry what {@code .entry} named
 * @param assertions each {@code .assert} that only the linker can decide
 */
public record ObjectFile(
        String name,
        Format format,
        List<CodeWord> code,
        List<DataBlock> data,
        List<Symbol> symbols,
        Target.@Nullable Label entry,
        List<Assertion> assertions,
        List<DebugInfo.Alias> aliases) {

    public record Assertion(Value condition, String message, Origin origin) {}

    public ObjectFile {
        code = List.copyOf(code);
        data = List.copyOf(data);
        symbols = List.copyOf(symbols);
        assertions = List.copyOf(assertions);
        aliases = List.copyOf(aliases);
    }
}
