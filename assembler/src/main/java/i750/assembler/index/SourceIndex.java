package i750.assembler.index;

import i750.assembler.encode.LineEncoder;
import i750.assembler.expand.Evaluator;
import i750.assembler.expand.Expander;
import i750.assembler.expand.ExpansionLog;
import i750.assembler.expand.Layout;
import i750.assembler.expand.Messages;
import i750.assembler.expand.PackSource;
import i750.assembler.expand.Scope;
import i750.assembler.expand.Term;
import i750.assembler.object.CodeWord;
import i750.assembler.object.Flow;
import i750.assembler.object.ObjectFile;
import i750.assembler.object.Value;
import i750.assembler.syntax.Directive;
import i750.assembler.syntax.Expr;
import i750.assembler.syntax.Lexeme;
import i750.assembler.syntax.LineParser;
import i750.assembler.syntax.Mistake;
import i750.assembler.syntax.Reserved;
import i750.assembler.syntax.Statement;
import i750.assembler.syntax.SyntaxTree;
import i750.common.text.InputException;
import i750.common.text.Source;
import i750.common.text.Span;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.image.Origin;
import i750.isa.image.PackedBlock;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions about one source and its includes, for one thread. Files go by their {@link Source#name}; lines
 * and columns count from 1.
 */
public final class SourceIndex {
    private final Expander expansion;
    private final ExpansionLog trace;
    private final @Nullable ObjectFile object;
    private final Occurrences names;
    private final LineParser parser = new LineParser();

    /** {@code object} may have come from a source with mistakes. */
    public SourceIndex(Expander expansion, @Nullable ObjectFile object) {
        this.expansion = expansion;
        this.object = object;
        trace = expansion.trace;
        names = new Occurrences(expansion);
    }

    public Format format() {
        return expansion.format();
    }

    /** The source and each file that it includes, built-in ones too, by name. */
    public Map<String, SyntaxTree> files() {
        return Collections.unmodifiableMap(trace.files);
    }

    public List<ExpansionLog.Link> includes() {
        return Collections.unmodifiableList(trace.links);
    }

    public Collection<ExpansionLog.Macro> macros() {
        return Collections.unmodifiableCollection(trace.macros.values());
    }

    public List<Definition> definitions() {
        return names.definitions.values().stream().flatMap(List::stream).toList();
    }

    /** The definitions of {@code id}, with those that were assembled first. A name set by {@code -D} has none. */
    public List<Definition> definitions(String id) {
        return Collections.unmodifiableList(names.definitions.getOrDefault(id, List.of()));
    }

    /** Every written name, in skipped lines and uncalled macros too. */
    public List<Reference> references() {
        return Collections.unmodifiableList(names.references);
    }

    /** One definition of each name that can be used on a line. */
    public List<Definition> visibleAt(String file, int line) {
        Scope scope = scopeAt(file, line, false);
        PackSource block = blockAt(file, line);
        return names.definitions.values().stream()
                .map(all -> all.get(0))
                .filter(name -> name.id()
                        .equals(names.resolve(name.name(), scope, block, name.kind() == Definition.Kind.MACRO)))
                .toList();
    }

    /** The comment on the line of {@code definition} or, failing that, those just above it, without semicolons. */
    public String documentation(Definition definition) {
        Span span = definition.span();
        SyntaxTree file = trace.files.get(span.file());
        List<String> lines = new ArrayList<>();
        String own = Lexeme.commentOf(span.lineText());
        if (!own.isEmpty()) {
            lines.add(own);
        }
        for (int above = span.line() - 1; file != null && own.isEmpty() && above >= 1; above--) {
            String text = file.source().line(above).strip();
            if (!text.startsWith(";")) {
                break;
            }
            lines.add(0, text);
        }
        return String.join(
                "\n", lines.stream().map(text -> text.replaceFirst("^;+ ?", "")).toList());
    }

    /** The value of the expression that {@code span} covers, if it is a constant where it stands. */
    public OptionalLong value(Span span) {
        try {
            return evaluator().value(term(span)) instanceof Value.Constant known
                    ? OptionalLong.of(known.value())
                    : OptionalLong.empty();
        } catch (Mistake | InputException none) {
            return OptionalLong.empty();
        }
    }

    /** The operand that {@code span} names where it stands: directly, or through a {@code .reg} or a parameter. */
    public Optional<Operand> operand(Span span) {
        try {
            return Optional.ofNullable(evaluator().word(term(span))).map(Reserved::operand);
        } catch (Mistake | InputException none) {
            return Optional.empty();
        }
    }

    /**
     * The words that a line makes or, in a packed block, has a clause in: itself or through the macros that it calls. Lines
     * with mistakes make none.
     */
    public List<CodeWord> words(String file, int line) {
        List<CodeWord> code = object == null ? List.of() : object.code();
        BitSet made = new BitSet();
        for (int number = 0; number < code.size(); number++) {
            made.set(number, comesFrom(code.get(number).origin(), file, line));
        }
        for (PackedBlock block : object == null ? List.<PackedBlock>of() : object.blocks()) {
            for (int i = 0; i < block.words().size(); i++) {
                if (block.words().get(i).lines().stream().anyMatch(origin -> comesFrom(origin, file, line))) {
                    made.set(block.firstWord() + i);
                }
            }
        }
        return made.stream()
                .mapToObj(code::get)
                .filter(word -> !(word.flow() instanceof Flow.Raw)
                        || isRawDirective(word.origin().span()))
                .toList();
    }

    private static boolean isRawDirective(Span statement) {
        return statement.text().toLowerCase(Locale.ROOT).startsWith(Directive.WORD.spelling());
    }

    /** The lines that the macro call or repetition on a line comes to, with arguments put in, when first read. */
    public List<String> expansion(String file, int line) {
        List<String> lines = new ArrayList<>();
        int readings = 0;
        List<ExpansionLog.Visit> visits = trace.visits;
        for (int i = 0; i < visits.size() && readings < 2; i++) {
            ExpansionLog.Visit visit = visits.get(i);
            Origin.Expansion via = visit.scope().via();
            if (visit.active() && isOn(visit.line().span(), file, line)) {
                readings++;
            } else if (visit.active() && via != null && comesFrom(via.site(), file, line)) {
                String text = expanded(visit);
                if (!text.isEmpty()) {
                    lines.add(text);
                }
            }
        }
        return lines;
    }

    private String expanded(ExpansionLog.Visit visit) {
        StringBuilder out = new StringBuilder();
        for (Expr label : visit.line().labels()) {
            out.append(visit.scope().term(label).text()).append(": ");
        }
        Statement statement = visit.line().statement();
        Directive directive = visit.line().directive();
        if (statement != null && directive != Directive.IF && directive != Directive.REPT) {
            String text = Term.text(statement.span(), statement.parts(), visit.scope());
            out.append(statement instanceof Statement.Call || trace.macros.containsKey(text) ? "" : text);
        }
        return out.toString().strip();
    }

    /** The word that {@code text} would make if it stood on a line, or nothing if it would be refused there. */
    public Optional<CodeWord> encode(String file, int line, String text) {
        if (!(parser.line(file, line, text).statement() instanceof Statement.Instruction instruction)) {
            return Optional.empty();
        }
        Scope scope = scopeAt(file, line, true);
        Messages ignored = new Messages();
        try {
            return Optional.ofNullable(new LineEncoder(expansion.evaluator.afterwards(ignored), ignored, format())
                    .encode(new Layout.Slot(instruction, null, scope, scope.origin(instruction.span()), Set.of())));
        } catch (InputException pastALimit) {
            return Optional.empty();
        }
    }

    private Evaluator evaluator() {
        return expansion.evaluator.afterwards(new Messages());
    }

    private Term term(Span span) {
        return scopeAt(span.file(), span.line(), true).term(parser.expression(span));
    }

    /** The scope of the nearest line at or above this one: if {@code called}, of its first real reading. */
    private Scope scopeAt(String file, int line, boolean called) {
        ExpansionLog.Visit visit = visitAt(file, line, called);
        return visit == null ? Scope.TOP : visit.scope();
    }

    /** Whether the source has a packed block. */
    public boolean hasBlocks() {
        return !expansion.layout.blocks.isEmpty();
    }

    /** Whether a line, which may be empty, is in a packed block: in a macro, whether its first call is. */
    public boolean isPacked(String file, int line) {
        return blockAt(file, line) != null;
    }

    private @Nullable PackSource blockAt(String file, int line) {
        ExpansionLog.Visit visit = visitAt(file, line, true);
        if (visit == null || visit.line().number() == line) {
            return visit == null ? null : visit.block();
        }
        // Below the line that was read, the block is the one that was open after it.
        int next = trace.visits.indexOf(visit) + 1;
        return next < trace.visits.size() ? trace.visits.get(next).block() : expansion.layout.unendedBlock();
    }

    private ExpansionLog.@Nullable Visit visitAt(String file, int line, boolean called) {
        ExpansionLog.Visit best = null;
        for (ExpansionLog.Visit visit : trace.visits) {
            int number = visit.line().number();
            boolean better = best == null
                    || number > best.line().number()
                    || (number == best.line().number() && called && visit.active() && !best.active());
            if (number <= line && better && visit.line().span().file().equals(file) && !hasEnded(visit, file, line)) {
                best = visit;
            }
        }
        return best;
    }

    /** Whether {@code visit} is in a macro that ends above {@code line}. */
    private boolean hasEnded(ExpansionLog.Visit visit, String file, int line) {
        if (visit.scope().locals().expansion() == 0) {
            return false;
        }
        for (ExpansionLog.Macro macro : trace.macros.values()) {
            if (macro.block().lastLine() < line
                    && macro.block().lastLine() >= visit.line().number()
                    && macro.block().head().number() < visit.line().number()
                    && macro.name().span().file().equals(file)) {
                return true;
            }
        }
        return false;
    }

    private static boolean comesFrom(Origin origin, String file, int line) {
        return isOn(origin.span(), file, line)
                || (origin.via() != null && comesFrom(origin.via().site(), file, line));
    }

    private static boolean isOn(Span span, String file, int line) {
        return span.line() == line && span.file().equals(file);
    }
}
