package i750.assembler.object;

import i750.isa.Format;
import i750.isa.image.DebugInfo;
import i750.isa.image.Origin;
import i750.isa.image.PackedBlock;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One assembled source file.
 *
 * @param name the source file's name
 * @param entry what {@code .entry} named, if there is one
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
        List<DebugInfo.Alias> aliases,
        List<PackedBlock> blocks,
        List<Budget> budgets) {

    /** A {@code .budget} for the loop that holds word number {@code word}. */
    public record Budget(int word, int cycles, Origin origin) {
        public static final String NO_LOOP = "no loop starts at the line after this .budget";
    }

    public record Assertion(Value condition, String message, Origin origin) {}

    public ObjectFile {
        code = List.copyOf(code);
        data = List.copyOf(data);
        symbols = List.copyOf(symbols);
        assertions = List.copyOf(assertions);
        aliases = List.copyOf(aliases);
        blocks = List.copyOf(blocks);
        budgets = List.copyOf(budgets);
    }

    /** This file, with the parts that packing its blocks changes. */
    public ObjectFile packed(
            List<CodeWord> words,
            List<DataBlock> withSpills,
            List<Symbol> names,
            List<Assertion> checks,
            List<PackedBlock> facts,
            List<Budget> limits) {
        return new ObjectFile(name, format, words, withSpills, names, entry, checks, aliases, facts, limits);
    }

    /** Gives {@code use} each name that a word, datum, symbol, entry or assertion refers to, and where. */
    public void forEachUse(BiConsumer<String, Origin> use) {
        for (CodeWord word : code) {
            if (word.literal() != null) {
                word.literal().forEachName(use);
            }
            for (Target target : word.flow().targets()) {
                if (target instanceof Target.Label label) {
                    use.accept(label.symbol(), label.origin());
                }
            }
        }
        data.forEach(block -> block.cells().forEach(cell -> cell.value().forEachName(use)));
        for (Symbol symbol : symbols) {
            if (symbol.definition() instanceof Symbol.Equate equate) {
                equate.value().forEachName(use);
            } else if (symbol.definition() instanceof Symbol.Table table) {
                table.entries().forEach(label -> use.accept(label.symbol(), label.origin()));
            }
        }
        if (entry != null) {
            use.accept(entry.symbol(), entry.origin());
        }
        assertions.forEach(assertion -> assertion.condition().forEachName(use));
    }
}
