package i750.assembler.expand;

import i750.assembler.object.BinaryOperator;
import i750.assembler.object.Calculator;
import i750.assembler.object.Symbol;
import i750.assembler.object.Value;
import i750.assembler.syntax.Limits;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Works out, without the linker, a value whose only addresses are pinned data or distances within one block of data. */
final class EarlyValues extends Calculator {
    private final Symbols symbols;
    private int terms;

    EarlyValues(Symbols symbols) {
        this.symbols = symbols;
    }

    @Override
    protected boolean mayEnter(int depth) {
        return depth <= Limits.NESTING && ++terms <= Limits.EXPANDED_TERMS;
    }

    @Override
    protected OptionalLong shortcut(Value.Binary binary) {
        return binary.operator() == BinaryOperator.SUBTRACT
                        && definition(binary.left()) instanceof Symbol.Data end
                        && definition(binary.right()) instanceof Symbol.Data start
                        && end.block() == start.block()
                ? OptionalLong.of(end.offset() - start.offset())
                : OptionalLong.empty();
    }

    @Override
    protected OptionalLong named(Value.Name name, int depth) {
        Binding binding = symbols.named(name.symbol());
        if (binding.address >= 0) {
            return OptionalLong.of(binding.address);
        }
        return binding.value == null ? OptionalLong.empty() : of(binding.value, depth + 1);
    }

    private Symbol.@Nullable Definition definition(Value value) {
        return value instanceof Value.Name name ? symbols.named(name.symbol()).definition : null;
    }
}
