package i750.assembler.format;

import i750.assembler.syntax.Directive;
import i750.assembler.syntax.Expr;
import i750.assembler.syntax.FileParser;
import i750.assembler.syntax.Lexeme;
import i750.assembler.syntax.Limits;
import i750.assembler.syntax.LineParser;
import i750.assembler.syntax.Node;
import i750.assembler.syntax.Statement;
import i750.assembler.syntax.SyntaxTree;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Source;
import java.util.ArrayList;
import java.util.List;

/** Formats a file. Every line stays a line, with its comment and its line end. */
public final class Formatter {
    private static final int MARGIN = 8;
    private static final int STEP = 4;
    private static final int TAB = 8;
    private static final int COMMENT_COLUMN = 40;

    /** Code wider than this does not push the comments of its neighbours to the right. */
    private static final int WIDEST_ALIGNED = 70;

    /** A laid-out line. Its comment is {@code aligned} with those of the lines around it, or follows the code as is. */
    private record Row(int number, String code, String comment, boolean aligned) {}

    private final Source source;
    private final LineParser parser = new LineParser();
    private final StringBuilder out = new StringBuilder();
    private final List<Row> paragraph = new ArrayList<>();
    private int depth;
    private int lastCommentColumn = -1;

    private Formatter(Source source) {
        this.source = source;
    }

    /**
     * The formatted text of {@code source}.
     *
     * @throws InputException if it has syntax errors
     */
    public static String format(Source source) {
        SyntaxTree tree = FileParser.parse(source, new LineParser());
        List<Diagnostic> errors = new ArrayList<>(tree.errors());
        for (Node.Line line : SyntaxTree.lines(tree.nodes())) {
            if (line.statement() instanceof Statement.Broken broken) {
                errors.add(broken.error());
            }
        }
        if (!errors.isEmpty()) {
            errors.sort((x, y) -> x.span().line() - y.span().line());
            throw new InputException(errors.subList(0, Math.min(errors.size(), Limits.ERRORS)));
        }
        return new Formatter(source).text();
    }

    private String text() {
        out.append(source.text().startsWith("\uFEFF") ? "\uFEFF" : "");
        for (int number = 1; number <= source.lineCount(); number++) {
            Row row = row(number);
            paragraph.add(row);
            if (row.code().isBlank() && !row.aligned()) {
                flush();
            }
        }
        flush();
        return out.toString();
    }

    private Row row(int number) {
        String text = source.line(number);
        Node.Line line = parser.line(source.name(), number, text);
        String written = Lexeme.commentOf(text);
        int column = written.isEmpty() ? -1 : width(text.substring(0, text.length() - written.length()));
        String comment = withoutTrailingBlanks(written);
        boolean continues = line.isEmpty() && column > indent() && column == lastCommentColumn;
        lastCommentColumn = !line.isEmpty() || continues ? column : -1;
        if (line.isEmpty()) {
            return new Row(number, column <= 0 || continues ? "" : " ".repeat(indent()), comment, continues);
        }
        Directive directive = line.directive();
        depth -= directive == Directive.ENDIF || directive == Directive.ENDR || directive == Directive.ELSE ? 1 : 0;
        StringBuilder code = new StringBuilder();
        for (Expr label : line.labels()) {
            code.append(Printer.expression(label)).append(": ");
        }
        if (line.statement() != null) {
            boolean atEdge = depth == 0 && (directive == Directive.MACRO || directive == Directive.ENDM);
            code.append(" ".repeat(atEdge ? 0 : Math.max(0, indent() - code.length())));
            code.append(Printer.statement(line.statement()));
        }
        depth += directive == Directive.IF || directive == Directive.REPT || directive == Directive.ELSE ? 1 : 0;
        return new Row(number, code.toString().stripTrailing(), comment, !comment.isEmpty());
    }

    private int indent() {
        return MARGIN + STEP * depth;
    }

    private void flush() {
        int column = COMMENT_COLUMN;
        for (Row row : paragraph) {
            if (row.aligned() && row.code().length() <= WIDEST_ALIGNED) {
                column = Math.max(column, row.code().length() + 2);
            }
        }
        int previous = column;
        for (Row row : paragraph) {
            out.append(row.code());
            if (out.length() > 0
                    && out.charAt(out.length() - 1) == '\r'
                    && row.comment().isEmpty()
                    && source.lineEnd(row.number()).equals("\n")) {
                out.append(' '); // Without it a CR and an LF would be read as one line end.
            }
            if (row.aligned()) {
                previous = row.code().isEmpty() ? previous : Math.max(column, width(row.code()) + 2);
                out.append(" ".repeat(previous - width(row.code())));
            }
            out.append(row.comment()).append(source.lineEnd(row.number()));
        }
        paragraph.clear();
    }

    /** Only spaces and tabs go: what else looks blank may be a letter of another code page. */
    private static String withoutTrailingBlanks(String comment) {
        int end = comment.length();
        while (end > 0 && (comment.charAt(end - 1) == ' ' || comment.charAt(end - 1) == '\t')) {
            end--;
        }
        return comment.substring(0, end);
    }

    private static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i++) {
            width += text.charAt(i) == '\t' ? TAB - width % TAB : 1;
        }
        return width;
    }
}
