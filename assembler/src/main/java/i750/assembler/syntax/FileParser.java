package i750.assembler.syntax;

import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Source;
import i750.common.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Parses a file's lines and gathers them into blocks. */
public final class FileParser {
    /** Well past the limit on errors, since lines that are never assembled may be anything. */
    private static final int BROKEN_LINES = 10 * Limits.ERRORS;

    private final Deque<Open> open = new ArrayDeque<>();
    private final List<Node> top = new ArrayList<>();
    private final List<Diagnostic> errors = new ArrayList<>();
    private boolean closed = true;

    /** A block that has not ended yet. */
    private static final class Open {
        final Node.Line head;
        final Directive directive;
        final Span span;
        final List<Node> body = new ArrayList<>();

        @Nullable
        List<Node> otherwise;

        Open(Node.Line head, Directive directive, Span span) {
            this.head = head;
            this.directive = directive;
            this.span = span;
        }
    }

    private FileParser() {}

    /**
     * Parses {@code source}. The limit on tokens is for all that {@code lines} ever reads.
     *
     * @throws InputException past a limit
     */
    public static SyntaxTree parse(Source source, LineParser lines) {
        if (source.lineCount() > Limits.FILE_LINES + 1) {
            throw new InputException(source.name(), "the file has more lines than the limit of " + Limits.FILE_LINES);
        }
        FileParser file = new FileParser();
        int broken = 0;
        for (int number = 1; number <= source.lineCount(); number++) {
            Node.Line line = lines.line(source.name(), number, source.line(number));
            if (line.isEmpty()) {
                continue;
            }
            if (lines.tokensRead() > Limits.TOKENS) {
                throw new InputException(
                        source.span(number, 0, 0), "the source has more tokens than the limit of " + Limits.TOKENS);
            }
            file.add(line);
            if (line.statement() instanceof Statement.Broken && ++broken == BROKEN_LINES) {
                throw new InputException(
                        source.name(),
                        "this is not microcode source: the limit of " + BROKEN_LINES
                                + " lines with syntax errors is reached at line " + number);
            }
        }
        while (!file.open.isEmpty()) {
            file.abandon(source.lineCount());
        }
        return new SyntaxTree(source, file.top, file.errors, file.closed);
    }

    private List<Node> current() {
        Open block = open.peek();
        return block == null ? top : block.otherwise != null ? block.otherwise : block.body;
    }

    private void add(Node.Line line) {
        Statement statement = line.statement();
        Directive directive = line.directive();
        if (statement == null || directive == null) {
            current().add(line);
        } else if (directive.closer() != null) {
            if (open.size() == Limits.BLOCK_DEPTH) {
                throw new InputException(
                        statement.span(), "blocks are nested deeper than the limit of " + Limits.BLOCK_DEPTH);
            }
            open.push(new Open(line, directive, statement.span()));
        } else if (directive == Directive.ELSE || directive == Directive.ENDIF) {
            end(line, statement, Directive.IF);
        } else if (directive == Directive.ENDM || directive == Directive.ENDR) {
            end(line, statement, directive == Directive.ENDM ? Directive.MACRO : Directive.REPT);
        } else {
            current().add(line);
        }
    }

    private void end(Node.Line line, Statement statement, Directive opener) {
        if (!line.labels().isEmpty()) {
            current().add(new Node.Line(line.number(), line.labels(), null, line.allowed()));
        }
        boolean opened = open.stream().anyMatch(block -> block.directive == opener);
        if (statement instanceof Statement.Broken broken) {
            errors.add(broken.error());
        } else if (!opened) {
            errors.add(unopened(statement, opener));
        }
        boolean divides = statement.directive() == Directive.ELSE;
        if (!opened) {
            // The wrong word for ending a block still ends it.
            if (!open.isEmpty() && !divides) {
                close(line.number());
            }
            return;
        }
        while (open.element().directive != opener) {
            abandon(line.number() - 1);
        }
        if (!divides) {
            close(line.number());
        } else if (open.element().otherwise == null) {
            open.element().otherwise = new ArrayList<>();
        } else {
            errors.add(Diagnostic.error(statement.span(), "this .if already has an .else"));
        }
    }

    private Diagnostic unopened(Statement statement, Directive opener) {
        Diagnostic error = Diagnostic.error(
                statement.span(), "this " + statement.span().text() + " has no " + opener.spelling() + " before it");
        Open block = open.peek();
        return block == null
                ? error
                : error.withNote(block.span, "the open block is this one, which ends with " + closer(block));
    }

    private void abandon(int lastLine) {
        Open block = open.element();
        closed = false;
        if (!(block.head.statement() instanceof Statement.Broken)) {
            errors.add(Diagnostic.error(block.span, "this " + block.directive.spelling() + " has no " + closer(block)));
        }
        close(lastLine);
    }

    private static String closer(Open block) {
        return Objects.requireNonNull(block.directive.closer()).spelling();
    }

    private void close(int lastLine) {
        Open block = open.pop();
        current()
                .add(new Node.Block(
                        block.head, block.body, block.otherwise == null ? List.of() : block.otherwise, lastLine));
    }
}
