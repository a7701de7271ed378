package i750.editor;

import i750.assembler.index.Definition;
import i750.assembler.library.Library;
import i750.assembler.syntax.Directive;
import i750.assembler.syntax.Lexeme;
import i750.assembler.syntax.Node;
import i750.assembler.syntax.SyntaxTree;
import i750.common.text.Diagnostic;
import i750.common.text.Source;
import i750.common.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Offers the edits that cure diagnostics. */
final class QuickFixes {
    /** Where the formatter starts a statement. */
    private static final String INDENT = " ".repeat(8);

    private final Workspace workspace;
    private final Path file;
    private final Source source;
    private final List<AssembledSource> modules;
    private final List<Fix> fixes = new ArrayList<>();

    private QuickFixes(Workspace workspace, Path file) {
        this.workspace = workspace;
        this.file = file;
        source = workspace.texts.read(file);
        modules = workspace.texts.language(file) == Language.MICROCODE ? workspace.modules(file) : List.of();
    }

    static List<Fix> of(Workspace workspace, Path file, int firstLine, int lastLine) {
        if (workspace.texts.isBuiltIn(file)) {
            return List.of();
        }
        QuickFixes found = new QuickFixes(workspace, file);
        Set<Integer> split = new HashSet<>();
        for (Diagnostic diagnostic : Problems.of(workspace, List.of(file)).getOrDefault(file, List.of())) {
            int line = diagnostic.span().line();
            if (line >= Math.max(firstLine, 1) && line <= lastLine) {
                found.cure(diagnostic);
                if (split.add(line)) {
                    Repacking.split(found.modules, file, line)
                            .ifPresent(edit -> found.add("Split into two lines", diagnostic, edit));
                }
            }
        }
        Repacking.merge(found.modules, file, firstLine)
                .ifPresent(edit -> found.add("Merge with the next line", null, edit));
        return found.fixes.stream().distinct().toList();
    }

    private void cure(Diagnostic diagnostic) {
        String name = diagnostic.span().text();
        boolean undefined = diagnostic.code() == Diagnostic.Code.UNDEFINED_NAME
                && diagnostic.subject().equals(name)
                && !name.startsWith("@")
                && !modules.isEmpty();
        boolean found = undefined && declare(diagnostic, name);
        Diagnostic.Fix own = diagnostic.fix();
        if (own != null) {
            add(own.title(), diagnostic, Edit.of(workspace.texts.path(own.span().file()), own.span(), own.text()));
        }
        if (undefined && !found) {
            declareVariable(diagnostic, name);
            add("Add .extern " + name, diagnostic, insert(file, ".extern " + name));
        }
        if (!modules.isEmpty() && modules.get(0).macro(name).isEmpty()) {
            Library.fileWithMacro(name).ifPresent(builtIn -> include(diagnostic, builtIn));
        }
        String warning = diagnostic.name();
        if (warning != null && !modules.isEmpty()) {
            String line = diagnostic.span().lineText();
            Span end =
                    source.span(diagnostic.span().line(), line.stripTrailing().length(), line.length());
            String comment = (Lexeme.commentOf(line).isEmpty() ? " ; " : " ") + "allow(" + warning + ")";
            add("Silence " + warning + " on this line", diagnostic, Edit.of(file, end, comment));
        }
    }

    /** Offers to bring in {@code name} from where it is defined, if it is anywhere. */
    private boolean declare(Diagnostic diagnostic, String name) {
        Optional<String> builtIn = Library.fileDefining(name);
        if (builtIn.isPresent()) {
            include(diagnostic, builtIn.get());
            return true;
        }
        Optional<AssembledSource> home = modules.get(0).unit.modules().stream()
                .filter(other -> !other.equals(modules.get(0)))
                .filter(other -> other.own(name)
                        .filter(definition -> definition.kind() != Definition.Kind.REGISTER)
                        .isPresent())
                .min(Comparator.comparing(other -> !other.shares(name)));
        home.ifPresent(other -> {
            Edit extern = insert(file, ".extern " + name);
            Path there = workspace.texts.path(other.assembly.source().name());
            if (other.shares(name)) {
                add("Add .extern " + name, diagnostic, extern);
            } else {
                add(
                        "Add .extern " + name + ", and .global in " + there.getFileName(),
                        diagnostic,
                        extern,
                        insert(there, ".global " + name));
            }
        });
        return home.isPresent();
    }

    /** Offers a {@code .var} under the {@code .pack} above, if the line is in its block. */
    private void declareVariable(Diagnostic diagnostic, String name) {
        int line = diagnostic.span().line();
        SyntaxTree.lines(Outline.nodes(source)).stream()
                .filter(above -> above.number() < line && above.directive() == Directive.PACK)
                .reduce((earlier, later) -> later)
                .filter(unused -> PackedWords.isPacked(modules.get(0), file, line))
                .map(pack -> new Edit(
                        file,
                        pack.number() + 1,
                        1,
                        pack.number() + 1,
                        1,
                        INDENT + ".var " + name + Edit.lineEnd(source)))
                .ifPresent(edit -> add("Add .var " + name, diagnostic, edit));
    }

    private void include(Diagnostic diagnostic, String name) {
        String directive = ".include \"" + name + "\"";
        add("Add " + directive, diagnostic, insert(file, directive));
    }

    /** Puts a directive after those of its kind that open a file, or else above the first line and its comment. */
    private Edit insert(Path target, String directive) {
        Source text = workspace.texts.read(target);
        int line = 0;
        for (Node node : Outline.nodes(text)) {
            Node.Line next = node instanceof Node.Block block ? block.head() : (Node.Line) node;
            Directive opening = next.directive();
            if (opening == Directive.FORMAT
                    || opening == Directive.INCLUDE
                    || opening == Directive.GLOBAL
                    || opening == Directive.EXTERN) {
                line = next.number() + 1;
                continue;
            }
            if (line == 0) {
                line = next.number();
                while (line > 1 && text.line(line - 1).stripLeading().startsWith(";")) {
                    line--;
                }
            }
            break;
        }
        line = Math.max(1, Math.min(line, text.lineCount()));
        return new Edit(target, line, 1, line, 1, INDENT + directive + Edit.lineEnd(text));
    }

    private void add(String title, @Nullable Diagnostic cures, Edit... edits) {
        fixes.add(new Fix(title, List.of(edits), cures));
    }
}
