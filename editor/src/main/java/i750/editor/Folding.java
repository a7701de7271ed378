package i750.editor;

import i750.assembler.syntax.Directive;
import i750.assembler.syntax.Node;
import i750.assembler.syntax.SyntaxTree;
import i750.common.text.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Folds blocks, routines, cases and runs of comments. */
final class Folding {
    private Folding() {}

    static List<Fold> of(FileTexts texts, Path file) {
        if (texts.language(file) == Language.C) {
            return List.of();
        }
        Source source = texts.read(file);
        boolean microcode = texts.language(file) == Language.MICROCODE;
        List<Fold> folds = new ArrayList<>();
        if (microcode) {
            List<Node> nodes = Outline.nodes(source);
            blocks(nodes, source, folds);
            packedBlocks(nodes, folds);
        }
        Outline.of(texts, file).forEach(item -> folds.add(new Fold(item.span().line(), item.lastLine(), false)));
        int first = 1;
        for (int line = 1; line <= source.lineCount() + 1; line++) {
            if (line > source.lineCount() || !source.line(line).stripLeading().startsWith(microcode ? ";" : "#")) {
                folds.add(new Fold(first, line - 1, true));
                first = line + 1;
            }
        }
        return folds.stream()
                .filter(fold -> fold.lastLine() > fold.firstLine())
                .distinct()
                .sorted(Comparator.comparingInt(Fold::firstLine))
                .toList();
    }

    private static void packedBlocks(List<Node> nodes, List<Fold> folds) {
        int first = 0;
        for (Node.Line line : SyntaxTree.lines(nodes)) {
            if (line.directive() == Directive.PACK) {
                first = line.number();
            } else if (line.directive() == Directive.ENDPACK && first > 0) {
                folds.add(new Fold(first, line.number(), false));
                first = 0;
            }
        }
    }

    private static void blocks(List<Node> nodes, Source source, List<Fold> folds) {
        for (Node node : nodes) {
            if (node instanceof Node.Block block) {
                int first = block.head().number();
                if (!block.otherwise().isEmpty()) {
                    int divider = SyntaxTree.lines(block.otherwise()).get(0).number() - 1;
                    while (divider > first
                            && !source.line(divider)
                                    .stripLeading()
                                    .toLowerCase(Locale.ROOT)
                                    .startsWith(Directive.ELSE.spelling())) {
                        divider--;
                    }
                    folds.add(new Fold(first, divider - 1, false));
                    first = divider;
                }
                folds.add(new Fold(first, block.lastLine(), false));
                blocks(block.body(), source, folds);
                blocks(block.otherwise(), source, folds);
            }
        }
    }
}
