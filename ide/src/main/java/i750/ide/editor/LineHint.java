package i750.ide.editor;

import i750.editor.Editor;
import i750.editor.Kind;
import i750.editor.Language;
import i750.editor.LineInfo;
import i750.editor.Token;
import i750.ide.files.Document;
import i750.ide.ui.Controls;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import org.fxmisc.richtext.CodeArea;

/**
 * Says beside a line what the loop that starts there costs, and which packed words the line went into. It hangs from
 * the line's gutter. It stands after the text or, where there is no room, over the comment, but never over code.
 */
final class LineHint {
    private static final int GAP_LETTERS = 2;

    private LineHint() {}

    /** Empty if there is nothing to say. */
    static Optional<Node> of(Document document, LineInfo info, Region gutter) {
        // The gutter's card has the reasons in brackets, the advice, and the bound of a loop with several ways round.
        String cost = info.loop()
                .replaceFirst("( \\(|; the ).*", "")
                .replace(" per pass", "")
                .replace("lower bound", "bound")
                .replaceFirst(", and more.*", " or more");
        String text =
                Stream.of(cost, info.packed()).filter(part -> !part.isEmpty()).collect(Collectors.joining(" · "));
        if (text.isEmpty()) {
            return Optional.empty();
        }
        CodeArea area = document.area();
        Text letter = Controls.styled(new Text("m"), "gauge");
        Label hint = Controls.label(text, "line-hint", cost.isEmpty() ? "packed-hint" : "loop-hint");
        Group holder = new Group(letter, hint);
        letter.setVisible(false);
        holder.setManaged(false);
        holder.setMouseTransparent(true);
        hint.layoutYProperty()
                .bind(gutter.heightProperty().subtract(hint.heightProperty()).divide(2));
        hint.layoutXProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> {
                            String line = info.line() <= document.lineCount() ? area.getText(info.line() - 1) : "";
                            double width = letter.getLayoutBounds().getWidth();
                            double start = gutter.getWidth()
                                    - area.estimatedScrollXProperty().getOrElse(0.0)
                                    + GAP_LETTERS * width;
                            double afterText = start + columns(line) * width;
                            double atEdge = area.getWidth() - hint.getWidth() - width;
                            return Math.rint(Math.max(
                                    start + columns(code(line, Language.of(document.path()))) * width,
                                    Math.min(afterText, atEdge)));
                        },
                        document.version(),
                        area.widthProperty(),
                        area.estimatedScrollXProperty(),
                        gutter.widthProperty(),
                        hint.widthProperty(),
                        letter.layoutBoundsProperty()));
        return Optional.of(holder);
    }

    private static String code(String line, Language language) {
        int end = Editor.highlight(language, line).stream()
                .filter(token -> token.kind() == Kind.COMMENT)
                .mapToInt(Token::start)
                .findFirst()
                .orElse(line.length());
        return line.substring(0, end).stripTrailing();
    }

    private static int columns(String text) {
        return text.chars().reduce(0, (column, letter) -> letter == '\t' ? column / 8 * 8 + 8 : column + 1);
    }
}
