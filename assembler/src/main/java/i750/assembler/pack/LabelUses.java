package i750.assembler.pack;

import i750.assembler.object.ObjectFile;
import i750.assembler.object.Symbol;
import i750.assembler.object.Target;
import i750.assembler.object.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Which line each label of a file names, and which labels and tables make entries into its blocks. */
final class LabelUses {
    /** Stands for a place that is not a line of this file. */
    static final int NO_LINE = -1;

    private final ObjectFile file;
    private final Map<String, Symbol> symbols = new HashMap<>();

    /** The names that anything but a block's line or a table uses, and the global ones. */
    private final Set<String> outside = new HashSet<>();

    /** The blocks whose lines use each name as a value. */
    private final Map<String, Set<BlockSteps>> asValues = new HashMap<>();

    /** {@code file} has one word for each line, and none of those in blocks uses a name. */
    LabelUses(ObjectFile file) {
        this.file = file;
        List<Symbol> withoutTables = new ArrayList<>();
        for (Symbol symbol : file.symbols()) {
            symbols.put(symbol.name(), symbol);
            if (symbol.global()) {
                outside.add(symbol.name());
            }
            if (!(symbol.definition() instanceof Symbol.Table)) {
                withoutTables.add(symbol);
            }
        }
        new ObjectFile(
                        "",
                        file.format(),
                        file.code(),
                        file.data(),
                        withoutTables,
                        file.entry(),
                        file.assertions(),
                        List.of(),
                        List.of(),
                        List.of())
                .forEachUse((name, unused) -> outside.add(name));
    }

    int line(Target target) {
        if (target instanceof Target.Following following) {
            return following.index();
        }
        return target instanceof Target.Label label ? line(label.symbol()) : NO_LINE;
    }

    private int line(String name) {
        Symbol symbol = symbols.get(name);
        return symbol != null && symbol.definition() instanceof Symbol.Code code ? code.index() : NO_LINE;
    }

    /**
     * Adds to each block the entries that labels make, and gives it its own tables: those that lead only to its lines and
     * that only its lines name.
     */
    Map<BlockSteps, Map<String, List<Integer>>> enter(List<BlockSteps> blocks) {
        BlockSteps[] owners = new BlockSteps[file.code().size()];
        Map<BlockSteps, Map<String, List<Integer>>> tables = new HashMap<>();
        BitSet entered = new BitSet();
        for (BlockSteps block : blocks) {
            tables.put(block, new LinkedHashMap<>());
            Arrays.fill(owners, block.source.first, block.source.end, block);
            entered.set(block.source.first);
            block.exits.forEach(exit -> mark(entered, line(exit)));
            for (Value value : block.linked.all()) {
                value.forEachName((name, unused) ->
                        asValues.computeIfAbsent(name, first -> new HashSet<>()).add(block));
            }
        }
        outside.forEach(name -> mark(entered, line(name)));
        asValues.keySet().forEach(name -> mark(entered, line(name)));
        for (Symbol symbol : file.symbols()) {
            if (symbol.definition() instanceof Symbol.Table table) {
                List<Integer> lines = table.entries().stream().map(this::line).toList();
                BlockSteps owner = lines.get(0) < 0 ? null : owners[lines.get(0)];
                if (owner != null && isOwn(owner, symbol.name(), lines)) {
                    Objects.requireNonNull(tables.get(owner))
                            .put(
                                    symbol.name(),
                                    lines.stream()
                                            .map(line -> line - owner.source.first)
                                            .distinct()
                                            .toList());
                } else {
                    lines.forEach(line -> mark(entered, line));
                }
            }
        }
        entered.stream()
                .filter(line -> owners[line] != null)
                .forEach(line -> owners[line].entries.add(line - owners[line].source.first));
        return tables;
    }

    /** The lines of ordinary labels that nothing names: only a host can start there. */
    BitSet unnamed() {
        BitSet lines = new BitSet();
        for (Symbol symbol : file.symbols()) {
            if (!symbol.used() && !symbol.name().contains("@")) {
                mark(lines, line(symbol.name()));
            }
        }
        return lines;
    }

    private boolean isOwn(BlockSteps block, String table, List<Integer> lines) {
        return !outside.contains(table)
                && Set.of(block).equals(asValues.get(table))
                && lines.stream().allMatch(block.source::holds);
    }

    private static void mark(BitSet lines, int line) {
        if (line != NO_LINE) {
            lines.set(line);
        }
    }
}
