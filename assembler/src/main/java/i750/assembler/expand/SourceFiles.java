package i750.assembler.expand;

import i750.assembler.library.Library;
import i750.assembler.syntax.Directive;
import i750.assembler.syntax.FileParser;
import i750.assembler.syntax.Limits;
import i750.assembler.syntax.LineParser;
import i750.assembler.syntax.Node;
import i750.assembler.syntax.SyntaxTree;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Source;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The files of one assembly: finds what they include, parses each once, and knows which are being read. */
final class SourceFiles {
    private final Includes includes;
    private final ExpansionLog trace;
    private final Symbols symbols;
    private final Messages messages;
    private final LineParser parser = new LineParser();

    /** The names of the files that are being read, outermost first. */
    private final List<String> open = new ArrayList<>();

    SourceFiles(Includes includes, ExpansionLog trace, Symbols symbols, Messages messages) {
        this.includes = includes;
        this.trace = trace;
        this.symbols = symbols;
        this.messages = messages;
    }

    /** The lines of {@code source}, which counts as being read until {@link #close}. */
    SyntaxTree open(Source source, Scope scope) {
        SyntaxTree tree = trace.files.get(source.name());
        if (tree == null) {
            tree = FileParser.parse(source, parser);
            trace.files.put(source.name(), tree);
            for (Diagnostic error : tree.errors()) {
                messages.report(scope.origin(error.span()).explain(error));
            }
            if (!tree.closed()) {
                symbols.excuseAll();
            }
        }
        open.add(source.name());
        return tree;
    }

    void close() {
        open.remove(open.size() - 1);
    }

    /** The file that an {@code .include} with this argument reads; null for a built-in one that has been read. */
    @Nullable
    Source included(Term argument) {
        Source source = find(argument);
        trace.links.add(new ExpansionLog.Link(argument.expr().span(), source.name()));
        if (Library.holds(source.name()) && trace.files.containsKey(source.name())) {
            return null;
        }
        refuseCycle(source.name(), argument);
        if (open.size() > Limits.INCLUDE_DEPTH) {
            throw new InputException(
                    argument.origin().error("includes are nested deeper than the limit of " + Limits.INCLUDE_DEPTH));
        }
        return source;
    }

    /** What an {@code .incbin} with this argument reads. */
    ByteBuffer bytes(Term argument) {
        Includes.Bytes file = ask(argument, includes::bytes)
                .orElseThrow(() -> argument.mistake(
                        "cannot find " + Directives.text(argument), "it is not beside this file or in an -I folder"));
        trace.links.add(new ExpansionLog.Link(argument.expr().span(), file.name()));
        return file.content();
    }

    private static <T> Optional<T> ask(Term argument, BiFunction<String, String, Optional<T>> finder) {
        String name = Directives.text(argument);
        String includer = argument.expr().span().file();
        try {
            return Library.holds(includer) ? Optional.empty() : finder.apply(name, includer);
        } catch (InputException unreadable) {
            throw argument.mistake("cannot include " + name + ": "
                    + unreadable.diagnostics().get(0).message());
        }
    }

    private Source find(Term argument) {
        String name = Directives.text(argument);
        return ask(argument, includes::find)
                .or(() -> Library.find(name))
                .orElseThrow(() -> argument.mistake(
                        "cannot find " + name,
                        "it is not beside this file or in an -I folder; the built-in files are "
                                + String.join(", ", Library.names())));
    }

    /** A file may be read once more from within itself, since a guard in it may end the circle. */
    private void refuseCycle(String file, Term argument) {
        int last = open.lastIndexOf(file);
        if (last >= 0 && (open.indexOf(file) != last || !isGuarded(file))) {
            throw new InputException(argument.origin()
                    .error("these files include each other in a cycle: "
                            + String.join(" -> ", open.subList(last, open.size())) + " -> " + file));
        }
    }

    private boolean isGuarded(String file) {
        List<Node> nodes = Objects.requireNonNull(trace.files.get(file)).nodes();
        return nodes.get(0) instanceof Node.Block block && block.head().directive() == Directive.IF;
    }
}
