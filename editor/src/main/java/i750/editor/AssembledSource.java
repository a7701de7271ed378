package i750.editor;

import i750.assembler.Assembly;
import i750.assembler.expand.ExpansionLog;
import i750.assembler.index.Definition;
import i750.assembler.index.SourceIndex;
import i750.assembler.object.Symbol;
import i750.assembler.syntax.Directive;
import i750.assembler.syntax.Expr;
import i750.assembler.syntax.Lexeme;
import i750.assembler.syntax.Node;
import i750.assembler.syntax.Statement;
import i750.assembler.syntax.SyntaxTree;
import i750.common.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One source with its includes, as one build assembled it. */
final class AssembledSource {
    final BuiltProgram unit;
    final Assembly assembly;
    final SourceIndex index;
    final NameTable names;

    private final Map<Path, SyntaxTree> trees = new HashMap<>();
    private @Nullable Set<String> globals;

    AssembledSource(BuiltProgram unit, Assembly assembly, FileTexts texts) {
        this.unit = unit;
        this.assembly = assembly;
        index = assembly.index();
        index.files().forEach((name, tree) -> trees.put(texts.path(name), tree));
        names = new NameTable(this, index.references(), index.definitions(), Map.of(), texts);
    }

    @Nullable
    SyntaxTree tree(Path file) {
        return trees.get(file);
    }

    /** What the index calls {@code file}. */
    String nameOf(Path file) {
        SyntaxTree tree = trees.get(file);
        return tree == null ? file.toString() : tree.source().name();
    }

    /** The place of a lexeme of the cursor's line, as the index knows it. */
    Span span(Cursor cursor, Lexeme lexeme) {
        return new Span(nameOf(cursor.file()), cursor.line(), lexeme.start() + 1, lexeme.end() + 1, cursor.text());
    }

    Optional<Node.Line> line(Path file, int number) {
        return Stream.ofNullable(trees.get(file))
                .flatMap(tree -> SyntaxTree.lines(tree.nodes()).stream())
                .filter(line -> line.number() == number)
                .findFirst();
    }

    Optional<ExpansionLog.Macro> macro(String name) {
        return index.macros().stream()
                .filter(macro -> macro.name().text().equals(name))
                .findFirst();
    }

    /** The definition of {@code id} here that is not a mere {@code .extern}. */
    Optional<Definition> own(String id) {
        return index.definitions(id).stream()
                .filter(definition -> definition.kind() != Definition.Kind.EXTERN)
                .findFirst();
    }

    /** Whether {@code id} means the same here as in each other source that shares it. */
    boolean shares(String id) {
        Optional<Definition> own = own(id);
        return own.isEmpty()
                ? !index.definitions(id).isEmpty()
                : own.get().kind() == Definition.Kind.OVERLAY || globals().contains(id);
    }

    /** The object knows those that a macro declares, and the lines still tell while there is no object. */
    Set<String> globals() {
        if (globals == null) {
            Set<String> found = new TreeSet<>();
            assembly.object().stream()
                    .flatMap(object -> object.symbols().stream())
                    .filter(Symbol::global)
                    .forEach(symbol -> found.add(symbol.name().replaceFirst("\\[.*", "")));
            trees.values().stream()
                    .flatMap(tree -> SyntaxTree.lines(tree.nodes()).stream())
                    .flatMap(line -> Stream.ofNullable(line.statement()))
                    .flatMap(this::declared)
                    .forEach(found::add);
            globals = found;
        }
        return globals;
    }

    /** The names that a line makes global, itself or as the arguments of a macro. */
    private Stream<String> declared(Statement statement) {
        List<String> written = new ArrayList<>();
        if (statement.directive() == Directive.GLOBAL) {
            for (Expr part : statement.parts()) {
                if (part instanceof Expr.Name name) {
                    written.add(name.text());
                }
            }
        } else if (statement instanceof Statement.Call call) {
            macro(call.macro().span().text()).ifPresent(macro -> {
                int given = Math.min(macro.parameters().size(), call.arguments().size());
                for (int at = 0; at < given; at++) {
                    if (declaresGlobal(macro, macro.parameters().get(at).text())) {
                        written.add(call.arguments().get(at).span().text());
                    }
                }
            });
        }
        return written.stream();
    }

    private static boolean declaresGlobal(ExpansionLog.Macro macro, String parameter) {
        return SyntaxTree.lines(macro.block().body()).stream()
                .flatMap(line -> Stream.ofNullable(line.statement()))
                .filter(statement -> statement.directive() == Directive.GLOBAL)
                .flatMap(statement -> statement.parts().stream())
                .anyMatch(part -> part.span().text().equals(parameter));
    }
}
