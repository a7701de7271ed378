package i750.assembler.dis;

import i750.assembler.Assembly;
import i750.assembler.expand.Binding;
import i750.assembler.expand.Expander;
import i750.assembler.expand.ExpansionLog;
import i750.assembler.expand.PackSource;
import i750.assembler.expand.Scope;
import i750.assembler.format.Formatter;
import i750.assembler.library.Library;
import i750.assembler.object.ObjectFile;
import i750.assembler.object.Symbol;
import i750.assembler.syntax.Directive;
import i750.assembler.syntax.Expr;
import i750.assembler.syntax.Lexeme;
import i750.assembler.syntax.Node;
import i750.assembler.syntax.Statement;
import i750.common.text.Source;
import i750.common.text.Span;
import i750.isa.image.Origin;
import i750.isa.image.PackedBlock;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A source with each packed block replaced by plain lines. A macro call, repetition or include that has part of a block
 * in it is written out; every other line stays as it is.
 */
public final class PlainSource {
    private static final Set<Directive> OF_BLOCKS = EnumSet.of(
            Directive.PACK, Directive.ENDPACK, Directive.VAR, Directive.APART, Directive.VOLATILE, Directive.SMALL);

    private static final Pattern NAME = Pattern.compile("@?\\w+");

    private final Source source;
    private final Expander expansion;
    private final ObjectFile object;
    private final PlainNames names;
    private final PlainWords words;

    /** The readings that each line of the source leads to. */
    private final Map<Integer, List<ExpansionLog.Visit>> readings = new TreeMap<>();

    private final Map<PackSource, PackedBlock> blocks = new HashMap<>();
    private final Map<String, Symbol> symbols = new HashMap<>();
    private final StringBuilder out = new StringBuilder();

    /** New lines that wait to be laid out. */
    private final List<String> waiting = new ArrayList<>();

    /** Those of them that are a macro's {@code .set} of a local name, in a block. */
    private final BitSet workings = new BitSet();

    private int blocksBegun;

    private PlainSource(Assembly assembly, boolean ordinaryNames) {
        source = assembly.source();
        expansion = assembly.expansion();
        object = assembly.objectOrThrow();
        object.symbols().forEach(symbol -> symbols.put(symbol.name(), symbol));
        for (PackSource block : expansion.layout.blocks) {
            if (block.end > block.first) {
                blocks.put(block, object.blocks().get(blocks.size()));
            }
        }
        for (ExpansionLog.Visit visit : expansion.trace.visits) {
            Origin top = visit.scope().origin(visit.line().span());
            while (top.via() != null) {
                top = top.via().site();
            }
            if (visit.active()) {
                readings.computeIfAbsent(top.span().line(), first -> new ArrayList<>())
                        .add(visit);
            }
        }
        Set<String> owners = new HashSet<>();
        for (List<ExpansionLog.Visit> visits : readings.values()) {
            for (ExpansionLog.Visit visit :
                    visits.stream().anyMatch(PlainSource::isPacked) ? visits : List.<ExpansionLog.Visit>of()) {
                Scope.Locals locals = visit.scope().locals();
                owners.addAll(List.of(locals.label(), Objects.requireNonNullElse(locals.indexed(), locals.label())));
            }
        }
        names = new PlainNames(expansion, ordinaryNames ? owners : null);
        words = new PlainWords(object, names);
    }

    /**
     * The text for an assembly that has no mistakes.
     *
     * @param ordinaryNames makes the local names in and around blocks ordinary. Otherwise they read better, but some may
     *     be out of reach where an ordinary label has moved.
     * @param placed the blocks as they were linked, to keep their spills in place; or none
     */
    public static String of(Assembly assembly, boolean ordinaryNames, List<PackedBlock> placed) {
        PlainSource plain = new PlainSource(assembly, ordinaryNames);
        Source source = assembly.source();
        plain.write(
                Objects.requireNonNull(assembly.expansion().trace.files.get(source.name()))
                        .nodes(),
                1,
                source.lineCount());
        plain.addSpills(placed);
        plain.flush();
        return plain.out.toString();
    }

    private static boolean isPacked(ExpansionLog.Visit visit) {
        Directive directive = visit.line().directive();
        return directive == Directive.PACK
                || (visit.block() != null
                        && (directive == null
                                || !visit.line().labels().isEmpty()
                                || OF_BLOCKS.contains(directive)
                                || directive == Directive.BUDGET));
    }

    /** Writes lines {@code from} to {@code to}, which hold {@code nodes}. */
    private void write(List<Node> nodes, int from, int to) {
        int next = from;
        for (Node node : nodes) {
            Node.Line line = node.head();
            int last = node instanceof Node.Block block ? block.lastLine() : line.number();
            List<ExpansionLog.Visit> visits = readings.getOrDefault(line.number(), List.of());
            if (visits.isEmpty() || visits.get(0).block() == null) {
                copy(next, line.number() - 1);
            }
            if (node instanceof Node.Block block
                    && line.directive() == Directive.IF
                    && changesWithin(line.number(), last)) {
                visits.forEach(this::add);
                List<Node> taken = block.body().stream().anyMatch(this::wasRead)
                        ? block.body()
                        : block.otherwise().stream().filter(this::wasRead).toList();
                write(taken, taken.isEmpty() ? last : taken.get(0).head().number(), 0);
            } else if (visits.stream().anyMatch(PlainSource::isPacked)
                    || (line.directive() == Directive.REPT && changesWithin(line.number(), last))) {
                visits.forEach(this::add);
            } else if (!(node instanceof Node.Block) && !visits.isEmpty() && changes(visits.get(0))) {
                addOwnLine(visits.get(0));
            } else {
                copy(line.number(), last);
            }
            next = last + 1;
        }
        copy(next, to);
    }

    private boolean wasRead(Node node) {
        return readings.containsKey(node.head().number());
    }

    private boolean changesWithin(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(line -> readings.getOrDefault(line, List.of()))
                .flatMap(List::stream)
                .anyMatch(visit -> isPacked(visit) || (visit.scope().locals().expansion() == 0 && changes(visit)));
    }

    private boolean changes(ExpansionLog.Visit visit) {
        Statement statement = visit.line().statement();
        return Stream.concat(
                        visit.line().labels().stream(), statement == null ? Stream.of() : statement.parts().stream())
                .anyMatch(part -> names.changes(visit.scope().term(part)));
    }

    private void copy(int first, int last) {
        for (int line = first; line <= last; line++) {
            flush();
            out.append(source.line(line)).append(source.lineEnd(line));
        }
    }

    /** Drops the local constants that only served to choose a macro's steps. */
    private void dropWorkings() {
        Set<String> named = new HashSet<>();
        for (int line = waiting.size() - 1; line >= 0; line--) {
            List<String> tokens = NAME.matcher(waiting.get(line))
                    .results()
                    .map(MatchResult::group)
                    .toList();
            if (workings.get(line) && !named.contains(tokens.get(1))) {
                waiting.remove(line);
            } else {
                named.addAll(tokens);
            }
        }
        workings.clear();
    }

    private void flush() {
        dropWorkings();
        if (!waiting.isEmpty()) {
            boolean ended = out.isEmpty() || "\r\n".indexOf(out.charAt(out.length() - 1)) >= 0;
            String end = source.lineEnd(1).isEmpty() ? "\n" : source.lineEnd(1);
            out.append(ended ? "" : end).append(Formatter.format(new Source("", String.join(end, waiting) + end)));
            waiting.clear();
        }
    }

    /** A line that stays, but for its names. */
    private void addOwnLine(ExpansionLog.Visit visit) {
        Statement statement = visit.line().statement();
        waiting.add(labels(visit) + (statement == null ? "" : names.text(statement, visit.scope())) + " "
                + Lexeme.commentOf(visit.line().span().lineText()));
    }

    private String labels(ExpansionLog.Visit visit) {
        StringBuilder text = new StringBuilder();
        for (Expr label : visit.line().labels()) {
            Binding binding = Objects.requireNonNull(names.binding(visit.scope().term(label)));
            if (visit.block() == null || binding.kind() == Binding.Kind.DATA) {
                text.append(names.of(binding.name())).append(": ");
            }
        }
        return text.toString();
    }

    /** Adds what is left of one reading of a line once its macros and blocks are gone. */
    private void add(ExpansionLog.Visit visit) {
        Statement statement = visit.line().statement();
        Directive directive = visit.line().directive();
        Origin.Expansion via = visit.scope().via();
        if (isBuiltInInclude(via)) {
            return;
        }
        boolean stays = directive == null
                ? statement instanceof Statement.Instruction
                        && visit.block() == null
                        && !isMacroCall(statement, visit.scope())
                : directive == Directive.INCLUDE
                        ? linksToBuiltIn(visit)
                        : directive.closer() == null
                                && !OF_BLOCKS.contains(directive)
                                && !(directive == Directive.BUDGET && isBudgetOfABlock(visit));
        if (stays) {
            addOwnLine(visit);
            if (directive == Directive.SET
                    && visit.block() != null
                    && visit.line().labels().isEmpty()
                    && visit.scope().locals().expansion() != 0
                    && visit.line().span().lineText().matches("\\s*\\S+\\s+@.*")) {
                workings.set(waiting.size() - 1);
            }
        } else if (!labels(visit).isEmpty()) {
            waiting.add(labels(visit));
        }
        if (directive == Directive.MACRO) {
            addDefinition(visit);
        } else if (directive == Directive.PACK) {
            addBlock(expansion.layout.blocks.get(blocksBegun++));
        }
    }

    private boolean isBudgetOfABlock(ExpansionLog.Visit visit) {
        Origin origin = visit.scope().origin(visit.line().span());
        return expansion.layout.code.stream()
                .anyMatch(line -> line.block != null
                        && line.budget != null
                        && line.budget.origin().equals(origin));
    }

    private static boolean isBuiltInInclude(Origin.@Nullable Expansion via) {
        return via != null
                && ((via.kind() == Origin.Kind.INCLUDE && Library.holds(via.name()))
                        || isBuiltInInclude(via.site().via()));
    }

    private boolean linksToBuiltIn(ExpansionLog.Visit visit) {
        Span name = visit.scope()
                .term(Objects.requireNonNull(visit.line().statement()).parts().get(0))
                .resolved()
                .expr()
                .span();
        return expansion.trace.links.stream().anyMatch(link -> link.span().equals(name) && Library.holds(link.file()));
    }

    private boolean isMacroCall(Statement statement, Scope scope) {
        return expansion.trace.macros.containsKey(names.text(statement, scope));
    }

    private void addDefinition(ExpansionLog.Visit visit) {
        Source file = Objects.requireNonNull(
                        expansion.trace.files.get(visit.line().span().file()))
                .source();
        for (ExpansionLog.Macro macro : expansion.trace.macros.values()) {
            if (macro.block().head().equals(visit.line())) {
                IntStream.rangeClosed(visit.line().number(), macro.block().lastLine())
                        .forEach(line -> waiting.add(file.line(line)));
            }
        }
    }

    private void addBlock(PackSource packed) {
        PackedBlock block = blocks.get(packed);
        int first = block == null ? 0 : block.firstWord();
        int end = block == null ? 0 : first + block.words().size();
        List<Symbol> own = new ArrayList<>();
        List<String> after = new ArrayList<>();
        for (ExpansionLog.Visit visit : expansion.trace.visits) {
            for (Expr label : visit.active() && packed.equals(visit.block())
                    ? visit.line().labels()
                    : List.<Expr>of()) {
                Symbol symbol = symbols.get(
                        Objects.requireNonNull(names.binding(visit.scope().term(label)))
                                .name());
                if (symbol != null && symbol.definition() instanceof Symbol.Code code) {
                    if (code.index() >= first && code.index() < end) {
                        own.add(symbol);
                    } else {
                        after.add(names.of(symbol.name()));
                    }
                }
            }
        }
        if (block != null) {
            object.symbols().stream()
                    .filter(symbol -> symbol.name().startsWith("@return.")
                            && symbol.definition() instanceof Symbol.Code code
                            && code.index() >= first
                            && code.index() < end)
                    .forEach(own::add);
            int next = IntStream.range(end, object.code().size())
                    .filter(word -> Objects.equals(object.code().get(word).overlay(), packed.overlay))
                    .findFirst()
                    .orElse(-1);
            waiting.addAll(words.lines(block, own, next, () -> {
                if (after.isEmpty()) {
                    after.add(names.forWord(block.words().size() + 1));
                }
                return after.get(0);
            }));
        }
        after.forEach(label -> waiting.add(label + ":"));
    }

    private void addSpills(List<PackedBlock> placed) {
        boolean pinned = object.data().stream().anyMatch(block -> block.pin() != null);
        for (Symbol symbol : object.symbols()) {
            if (symbol.name().startsWith("@spills.") && symbol.definition() instanceof Symbol.Data data) {
                waiting.addAll(List.of("", ".data"));
                for (int i = 0; pinned && i < placed.size(); i++) {
                    if (object.blocks().get(i).spills() > 0
                            && object.blocks().get(i).spillsAt() == data.block()) {
                        waiting.add(".org " + placed.get(i).spillsAt());
                    }
                }
                waiting.add(names.of(symbol.name()) + ": .space "
                        + object.data().get(data.block()).cells().size());
            }
        }
    }
}
