package i750.ide.help;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Cuts a page of Markdown into passages. Pictures are left out. */
final class PageReader {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();
    /** A column is given room for its longest cell, but for no more letters than this. */
    private static final int WIDEST_COLUMN = 48;

    private final String page;
    private final List<Passage> passages = new ArrayList<>();
    private String heading = "";

    private PageReader(String page) {
        this.page = page;
    }

    static List<Passage> read(String page, String markdown) {
        PageReader reader = new PageReader(page);
        reader.block(PARSER.parse(markdown));
        return List.copyOf(reader.passages);
    }

    private void block(Node node) {
        if (node instanceof Heading title) {
            heading = Passage.text(words(node));
            add(title.getLevel() == 1 ? Passage.Kind.TITLE : Passage.Kind.HEADING, words(node));
        } else if (node instanceof Paragraph) {
            boolean bullet = node.getParent() instanceof ListItem && node.getPrevious() == null;
            add(
                    Passage.Kind.PARAGRAPH,
                    Stream.concat(
                                    Stream.of(new Passage.Words(bullet ? "•  " : "", false, false, "")),
                                    words(node).stream())
                            .toList());
        } else if (node instanceof FencedCodeBlock code) {
            add(Passage.Kind.CODE, List.of(new Passage.Words(code.getLiteral().stripTrailing(), true, false, "")));
        } else if (node instanceof TableBlock) {
            table(node);
        } else {
            children(node).forEach(this::block);
        }
    }

    private void table(Node table) {
        List<List<List<Passage.Words>>> rows = children(table)
                .flatMap(PageReader::children)
                .map(row -> children(row).map(PageReader::words).toList())
                .toList();
        int[] widths = new int[rows.get(0).size()];
        for (List<List<Passage.Words>> row : rows) {
            Arrays.setAll(
                    widths,
                    at -> Math.max(
                            widths[at], 3 + Math.min(WIDEST_COLUMN, letters(row.get(at), row.equals(rows.get(0))))));
        }
        double total = Arrays.stream(widths).sum();
        List<Double> shares =
                Arrays.stream(widths).mapToObj(width -> width / total).toList();
        for (int row = 0; row < rows.size(); row++) {
            passages.add(new Passage(
                    page, heading, row == 0 ? Passage.Kind.TABLE_HEAD : Passage.Kind.TABLE_ROW, rows.get(row), shares));
        }
    }

    /** The room that a cell wants. A heading may take several lines, and code has wider letters and cannot be broken. */
    private static int letters(List<Passage.Words> cell, boolean isHeading) {
        return isHeading
                ? Stream.of(Passage.text(cell).split(" ", -1))
                        .mapToInt(String::length)
                        .max()
                        .orElse(0)
                : cell.stream()
                        .mapToInt(words -> words.text().length() * (words.code() ? 3 : 2) / 2)
                        .sum();
    }

    private void add(Passage.Kind kind, List<Passage.Words> words) {
        if (!Passage.text(words).isBlank()) {
            passages.add(new Passage(page, heading, kind, List.of(words), List.of(1.0)));
        }
    }

    private static List<Passage.Words> words(Node node) {
        return words(node, false, "").toList();
    }

    private static Stream<Passage.Words> words(Node node, boolean strong, String link) {
        if (node instanceof Text text) {
            return Stream.of(new Passage.Words(text.getLiteral(), false, strong, link));
        } else if (node instanceof Code code) {
            return Stream.of(new Passage.Words(code.getLiteral(), true, strong, link));
        } else if (node instanceof SoftLineBreak) {
            return Stream.of(new Passage.Words(" ", false, strong, link));
        }
        return children(node)
                .filter(child -> !(node instanceof Image))
                .flatMap(child -> words(
                        child,
                        strong || node instanceof StrongEmphasis,
                        node instanceof Link to ? to.getDestination() : link));
    }

    private static Stream<Node> children(Node node) {
        return Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext);
    }
}
