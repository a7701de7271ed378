package i750.editor;

import i750.assembler.syntax.Directive;
import i750.assembler.syntax.Expr;
import i750.assembler.syntax.FileParser;
import i750.assembler.syntax.LineParser;
import i750.assembler.syntax.Node;
import i750.assembler.syntax.Statement;
import i750.common.text.InputException;
import i750.common.text.Source;
import i750.host.script.Word;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What a file defines, from its own text alone. */
final class Outline {
    /** The most items that a search gives. */
    private static final int MOST_FOUND = 500;

    private static final Map<Directive, Kind> DEFINING = Map.of(
            Directive.EQU, Kind.CONSTANT,
            Directive.SET, Kind.CONSTANT,
            Directive.REG, Kind.REGISTER,
            Directive.TABLE, Kind.LABEL,
            Directive.OVERLAY, Kind.OVERLAY,
            Directive.MACRO, Kind.MACRO);

    private final List<Item> items = new ArrayList<>();

    /** The place in {@link #items} of the label or case that lines now belong to, or -1. */
    private int open = -1;

    private final Set<String> set = new HashSet<>();
    private boolean inData;

    private Outline() {}

    static List<Item> of(FileTexts texts, Path file) {
        Outline outline = new Outline();
        Source source = texts.read(file);
        switch (texts.language(file)) {
            case MICROCODE -> outline.read(nodes(source));
            case SCRIPT -> outline.script(source);
            case PROJECT, C -> {}
        }
        return outline.items;
    }

    static List<Node> nodes(Source source) {
        try {
            return FileParser.parse(source, new LineParser()).nodes();
        } catch (InputException pastALimit) {
            return List.of();
        }
    }

    static List<Item> search(Workspace workspace, String query) {
        workspace.catalogue.rescan();
        List<Item> all = new ArrayList<>();
        for (Language language : Language.values()) {
            workspace.catalogue.files(language).stream()
                    .filter(file -> !workspace.texts.isBuiltIn(file))
                    .forEach(file -> flatten(of(workspace.texts, file), all));
        }
        return Matching.best(all, Item::name, query).stream().limit(MOST_FOUND).toList();
    }

    private static void flatten(List<Item> items, List<Item> all) {
        for (Item item : items) {
            all.add(item);
            flatten(item.children(), all);
        }
    }

    private void read(List<Node> nodes) {
        for (Node node : nodes) {
            if (!(node instanceof Node.Block block)) {
                line((Node.Line) node, ((Node.Line) node).number(), List.of());
            } else if (block.head().directive() == Directive.MACRO) {
                Outline inner = new Outline();
                inner.read(block.body());
                line(block.head(), block.lastLine(), inner.items);
            } else {
                int outer = open;
                line(block.head(), block.head().number(), List.of());
                read(block.body());
                read(block.otherwise());
                if (open == outer) {
                    extend(block.lastLine());
                }
            }
        }
    }

    private void line(Node.Line line, int lastLine, List<Item> children) {
        Directive directive = line.directive();
        if (directive == Directive.DATA || directive == Directive.CODE || directive == Directive.OVERLAY) {
            inData = directive == Directive.DATA;
            open = -1;
        }
        for (Expr label : line.labels()) {
            if (label instanceof Expr.Name name) {
                Item item = new Item(
                        name.span().text(),
                        inData ? Kind.DATA : Kind.LABEL,
                        "",
                        name.span(),
                        line.number(),
                        new ArrayList<>());
                if (name.isLocal() && open >= 0) {
                    items.get(open).children().add(item);
                    extend(line.number());
                } else {
                    open = name.isLocal() ? -1 : items.size();
                    items.add(item);
                }
            }
        }
        Statement statement = line.statement();
        Kind kind = directive == null ? null : DEFINING.get(directive);
        if (statement != null && directive == Directive.VAR) {
            List<Item> holder = open < 0 ? items : items.get(open).children();
            statement
                    .parts()
                    .forEach(name -> holder.add(
                            new Item(name.span().text(), Kind.REGISTER, "variable", name.span(), lastLine, List.of())));
            extend(line.number());
        } else if (statement != null
                && kind != null
                && !statement.parts().isEmpty()
                && statement.parts().get(0) instanceof Expr.Name name) {
            String detail = statement.parts().stream()
                    .skip(1)
                    .map(part -> part.span().text())
                    .collect(Collectors.joining(", "));
            if (directive != Directive.SET || set.add(name.span().text())) {
                items.add(new Item(name.span().text(), kind, detail, name.span(), lastLine, children));
            }
        } else if (statement != null && (directive == null || inData || directive == Directive.WORD)) {
            extend(line.number());
        }
    }

    private void script(Source source) {
        for (int number = 1; number <= source.lineCount(); number++) {
            List<Word> words = ScriptLine.of(source, number).words();
            String command = words.size() < 2 || words.get(1).text().isBlank()
                    ? ""
                    : words.get(0).text().toLowerCase(Locale.ROOT);
            if (command.equals("test")) {
                open = items.size();
                items.add(new Item(
                        words.get(1).text(), Kind.CASE, "test", words.get(1).span(), number, List.of()));
            } else if (command.equals("define")) {
                String value = words.size() > 2 ? words.get(2).text() : "";
                items.add(new Item(
                        words.get(1).text(), Kind.CONSTANT, value, words.get(1).span(), number, List.of()));
            } else if (!words.isEmpty()) {
                extend(number);
            }
        }
    }

    private void extend(int lastLine) {
        if (open >= 0) {
            Item item = items.get(open);
            items.set(open, new Item(item.name(), item.kind(), item.detail(), item.span(), lastLine, item.children()));
        }
    }
}
