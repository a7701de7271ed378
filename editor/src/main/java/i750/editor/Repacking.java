package i750.editor;

import i750.assembler.object.CodeWord;
import i750.assembler.object.Flow;
import i750.assembler.object.Target;
import i750.assembler.syntax.Clause;
import i750.assembler.syntax.Directive;
import i750.assembler.syntax.Lexeme;
import i750.assembler.syntax.Node;
import i750.assembler.syntax.Statement;
import i750.assembler.syntax.SyntaxTree;
import i750.common.text.Diagnostic;
import i750.common.text.Source;
import i750.common.text.Span;
import i750.isa.AluOp;
import i750.isa.DataBus;
import i750.isa.Instruction;
import i750.isa.Operand;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Splits a line that does not fit, or merges two that do, where that changes nothing but the count of cycles. */
final class Repacking {
    /** A line with more clauses than this is not worth trying every way to divide. */
    private static final int MOST_CLAUSES = 10;

    private final AssembledSource module;
    private final Path file;
    private final String name;
    private final Source source;

    /** The lines that are read once and where they stand: not those of a macro or a repetition. */
    private final List<Node.Line> lines = new ArrayList<>();

    private Repacking(AssembledSource module, Path file) {
        this.module = module;
        this.file = file;
        name = module.nameOf(file);
        SyntaxTree tree = Objects.requireNonNull(module.tree(file));
        source = tree.source();
        collect(tree.nodes());
    }

    /** The edit has to be right in every source that includes the file. */
    static Optional<Edit> split(List<AssembledSource> modules, Path file, int line) {
        return agreed(modules, module -> new Repacking(module, file).split(line));
    }

    static Optional<Edit> merge(List<AssembledSource> modules, Path file, int line) {
        return agreed(modules, module -> new Repacking(module, file).merge(line));
    }

    private static Optional<Edit> agreed(
            List<AssembledSource> modules, Function<AssembledSource, Optional<Edit>> work) {
        List<Optional<Edit>> edits = modules.stream().map(work).distinct().toList();
        return edits.size() == 1 ? edits.get(0) : Optional.empty();
    }

    private void collect(List<Node> nodes) {
        for (Node node : nodes) {
            if (!(node instanceof Node.Block block)) {
                lines.add((Node.Line) node);
            } else if (block.head().directive() != Directive.MACRO) {
                lines.add(block.head());
                if (block.head().directive() == Directive.IF) {
                    collect(block.body());
                    collect(block.otherwise());
                }
            }
        }
    }

    private Optional<Edit> split(int number) {
        int at = find(number);
        if (at < 0
                || !(lines.get(at).statement() instanceof Statement.Instruction whole)
                || !words(at).isEmpty()
                || mayFollowPcWrite(at)) {
            return Optional.empty();
        }
        List<Clause> clauses = whole.clauses();
        boolean goesOn = clauses.stream()
                        .anyMatch(clause ->
                                clause instanceof Clause.Jump jump && (jump.test() == null || jump.otherwise() != null))
                || IntStream.range(at + 1, lines.size())
                        .anyMatch(later -> !words(later).isEmpty());
        boolean bound = clauses.stream().anyMatch(Repacking::bindsItsLine);
        if (!goesOn || bound || clauses.size() > MOST_CLAUSES) {
            return Optional.empty();
        }
        // A set bit moves a clause down. The first clause is the highest bit, so the last ones move most readily.
        for (int moved = 1; moved < (1 << clauses.size()) - 1; moved++) {
            List<Clause> first = new ArrayList<>();
            List<Clause> second = new ArrayList<>();
            for (int i = 0; i < clauses.size(); i++) {
                (((moved >> (clauses.size() - 1 - i)) & 1) == 0 ? first : second).add(clauses.get(i));
            }
            if (areSeparable(number, first, second)) {
                return Optional.of(divided(whole.span(), first, second));
            }
        }
        return Optional.empty();
    }

    /** The comment stays on the first line, and the second starts in the column of the first. */
    private Edit divided(Span statement, List<Clause> first, List<Clause> second) {
        String line = statement.lineText();
        String rest = line.substring(statement.endColumn() - 1);
        String indent = line.substring(0, statement.column() - 1).replaceAll("[^\\t]", " ");
        String text = text(first) + rest + Edit.lineEnd(source) + indent + text(second);
        return new Edit(file, statement.line(), statement.column(), statement.line(), line.length() + 1, text);
    }

    private boolean areSeparable(int number, List<Clause> first, List<Clause> second) {
        // `keep cc` speaks of its own line's ALU clause.
        boolean keepsAlone = Stream.of(first, second)
                .anyMatch(part -> part.stream().anyMatch(Clause.Option.class::isInstance)
                        && wordOf(number, text(part))
                                .filter(made -> made.word.operation().writesResult())
                                .isEmpty());
        if (keepsAlone || first.stream().anyMatch(Clause.Jump.class::isInstance)) {
            return false;
        }
        Optional<MovableWord> one = wordOf(number, text(first));
        Optional<MovableWord> two = wordOf(number, text(second));
        return one.isPresent()
                && two.isPresent()
                && one.get().canPrecede(two.get())
                && readSameCounter(one.get(), two.get())
                && readSameCounter(two.get(), one.get());
    }

    private Optional<Edit> merge(int number) {
        int at = find(number);
        if (at < 0
                || find(number + 1) < 0
                || !lines.get(at + 1).labels().isEmpty()
                || !(lines.get(at).statement() instanceof Statement.Instruction upper)
                || !(lines.get(at + 1).statement() instanceof Statement.Instruction lower)
                || words(at).size() != 1
                || words(at + 1).size() != 1
                || mayFollowPcWrite(at)) {
            return Optional.empty();
        }
        CodeWord first = words(at).get(0);
        CodeWord second = words(at + 1).get(0);
        String text = upper.span().text() + ", " + lower.span().text();
        MovableWord one = new MovableWord(module.index.format(), first);
        MovableWord two = new MovableWord(module.index.format(), second);
        MovableWord both = wordOf(number, text).orElse(null);
        boolean repeats = second.flow().targets().stream()
                .anyMatch(target -> target instanceof Target.Self || target instanceof Target.OffTheEnd);
        if (both == null
                || !fallsThrough(first)
                || repeats
                || !one.canPrecede(two)
                || !readSameCounter(one, both)
                || !readSameCounter(two, both)) {
            return Optional.empty();
        }
        // The assembler may choose the buses anew, and later lines may rely on what the latches hold.
        Map<DataBus, String> latches = new HashMap<>(one.latches);
        latches.putAll(two.latches);
        AluOp.Flags flags = (one.word.operation().writesResult() ? one : two).word.flags();
        if (!both.latches.equals(latches) || both.word.flags() != flags) {
            return Optional.empty();
        }
        String comments = Stream.of(upper, lower)
                .map(part -> Lexeme.commentOf(part.span().lineText()))
                .filter(comment -> !comment.isEmpty())
                .map(comment -> " " + comment)
                .collect(Collectors.joining());
        return Optional.of(new Edit(
                file,
                number,
                upper.span().column(),
                number + 1,
                lower.span().lineText().length() + 1,
                text + comments));
    }

    /** Bit 5 of {@code cc} reports the counter that its word selects. */
    private static boolean readSameCounter(MovableWord reader, MovableWord other) {
        return !reader.word.reads(Operand.CC) || reader.word.counter() == other.word.counter();
    }

    /** Exactly one word runs after a write of {@code pc}, so that word cannot grow or shrink. In doubt, it is one. */
    private boolean mayFollowPcWrite(int at) {
        boolean labelled = !lines.get(at).labels().isEmpty();
        int above = at - 1;
        for (; above >= 0 && words(above).isEmpty() && !isBrokenTransfer(above); above--) {
            if (isRefused(above)) {
                return true;
            }
            labelled |= !lines.get(above).labels().isEmpty();
        }
        boolean startsAnInclude =
                above < 0 && !name.equals(module.assembly.source().name());
        List<CodeWord> before = above < 0 ? List.of() : words(above);
        if (startsAnInclude || (!before.isEmpty() && writesPc(before.get(before.size() - 1)))) {
            return true;
        }
        boolean afterExpansion = above >= 0 && !(lines.get(above).statement() instanceof Statement.Instruction);
        return (labelled || afterExpansion) && module.unit.modules().stream().anyMatch(this::jumpsAfterPcWrite);
    }

    /** Whether a line is refused, but plainly is a word that does not write {@code pc}. */
    private boolean isBrokenTransfer(int at) {
        return lines.get(at).statement() instanceof Statement.Instruction word
                && word.clauses().size() > 1
                && isRefused(at)
                && word.parts().stream()
                        .noneMatch(part -> module.index.operand(part.span()).equals(Optional.of(Operand.PC)));
    }

    /** Whether an error is on a line, or in what that line calls. */
    private boolean isRefused(int at) {
        return module.assembly.errors().stream()
                .flatMap(error -> Stream.concat(
                        Stream.of(error.span()), error.notes().stream().map(Diagnostic.Note::span)))
                .anyMatch(span ->
                        span.line() == lines.get(at).number() && span.file().equals(name));
    }

    private boolean jumpsAfterPcWrite(AssembledSource other) {
        Source root = other.assembly.source();
        return IntStream.rangeClosed(1, root.lineCount())
                .mapToObj(line -> other.index.words(root.name(), line))
                .flatMap(List::stream)
                .anyMatch(word -> writesPc(word) && !fallsThrough(word));
    }

    private boolean writesPc(CodeWord word) {
        return Instruction.decode(module.index.format(), word.bits()).writes(Operand.PC);
    }

    private static boolean fallsThrough(CodeWord word) {
        return word.flow() instanceof Flow.Jump jump && jump.target() instanceof Target.Following;
    }

    /** {@code halt} repeats its whole word, and {@code use} speaks of the others on its line. */
    private static boolean bindsItsLine(Clause clause) {
        return clause.span().text().equalsIgnoreCase("halt")
                || (clause instanceof Clause.Option option && option.word().equals("use"));
    }

    private Optional<MovableWord> wordOf(int number, String text) {
        return module.index.encode(name, number, text).map(word -> new MovableWord(module.index.format(), word));
    }

    private List<CodeWord> words(int at) {
        return module.index.words(name, lines.get(at).number());
    }

    /** A line of a packed block is not found: the assembler chooses its words, and its clauses see other state. */
    private int find(int number) {
        if (PackedWords.isPacked(module, file, number)) {
            return -1;
        }
        return IntStream.range(0, lines.size())
                .filter(at -> lines.get(at).number() == number)
                .findFirst()
                .orElse(-1);
    }

    private static String text(List<Clause> clauses) {
        return clauses.stream().map(clause -> clause.span().text()).collect(Collectors.joining(", "));
    }
}
