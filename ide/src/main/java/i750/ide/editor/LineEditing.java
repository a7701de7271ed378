package i750.ide.editor;

import i750.editor.Editor;
import i750.editor.Language;
import i750.ide.files.Document;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.scene.control.IndexRange;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;

/** The edits that work on whole lines: indenting, and commenting out. */
final class LineEditing {
    private final Document document;
    private final CodeArea area;
    private final boolean microcode;
    private final int tabWidth;

    LineEditing(Document document) {
        this.document = document;
        area = document.area();
        microcode = document.isMicrocode();
        tabWidth = microcode ? 8 : 4;
        area.addEventFilter(KeyEvent.KEY_TYPED, this::closeBrace);
    }

    void press(KeyEvent event) {
        if (event.isConsumed()
                || !area.isEditable()
                || event.isShortcutDown()
                || event.isControlDown()
                || event.isAltDown()) {
            return;
        }
        if (event.getCode() == KeyCode.ENTER) {
            newLine();
        } else if (event.getCode() == KeyCode.TAB) {
            tab(event.isShiftDown());
        } else {
            return;
        }
        area.requestFollowCaret();
        event.consume();
    }

    void toggleComment() {
        String sign = microcode ? ";" : document.isC() ? "//" : "#";
        changeLines(lines -> {
            boolean commented = lines.stream()
                    .allMatch(line -> line.isBlank() || line.stripLeading().startsWith(sign));
            int column = lines.stream()
                    .filter(line -> !line.isBlank())
                    .mapToInt(LineEditing::indent)
                    .min()
                    .orElse(0);
            return lines.stream()
                    .map(line -> line.isBlank()
                            ? line
                            : commented
                                    ? line.replaceFirst(sign + " ?", "")
                                    : line.substring(0, column) + sign + " " + line.substring(column))
                    .toList();
        });
    }

    /** The new line is indented like this one; after a label or an opening brace, a step further. */
    private void newLine() {
        String before = area.getText(area.getCurrentParagraph()).substring(0, area.getCaretColumn());
        String indent = before.substring(0, indent(before));
        boolean afterLabel = microcode
                && indent.isEmpty()
                && Editor.highlight(Language.MICROCODE, before).stream()
                        .limit(1)
                        .anyMatch(token -> before.startsWith(":", token.end()));
        boolean afterBrace = document.isC() && before.stripTrailing().endsWith("{");
        area.replaceSelection("\n" + indent + (afterLabel || afterBrace ? " ".repeat(tabWidth) : ""));
    }

    /** In C, a closing brace that starts its line goes back a step. */
    private void closeBrace(KeyEvent event) {
        String before = area.getText(area.getCurrentParagraph()).substring(0, area.getCaretColumn());
        if (document.isC()
                && area.isEditable()
                && event.getCharacter().equals("}")
                && before.isBlank()
                && area.getSelection().getLength() == 0) {
            area.deleteText(
                    area.getCaretPosition() - (before.endsWith("\t") ? 1 : Math.min(tabWidth, before.length())),
                    area.getCaretPosition());
        }
    }

    private void tab(boolean back) {
        if (back) {
            changeLines(lines -> lines.stream()
                    .map(line -> line.substring(line.startsWith("\t") ? 1 : Math.min(tabWidth, indent(line))))
                    .toList());
        } else if (area.getSelectedText().contains("\n")) {
            changeLines(lines -> lines.stream()
                    .map(line -> line.isEmpty() ? line : " ".repeat(tabWidth) + line)
                    .toList());
        } else {
            area.replaceSelection(" ".repeat(tabWidth - area.getCaretColumn() % tabWidth));
        }
    }

    private void changeLines(UnaryOperator<List<String>> change) {
        if (!area.isEditable()) {
            return;
        }
        String text = document.text();
        IndexRange selection = area.getSelection();
        int start = text.lastIndexOf('\n', selection.getStart() - 1) + 1;
        int lineEnd = text.indexOf('\n', Math.max(selection.getStart(), selection.getEnd() - 1));
        int end = lineEnd < 0 ? text.length() : lineEnd;
        String changed = String.join(
                "\n", change.apply(List.of(text.substring(start, end).split("\n", -1))));
        document.replace(text.substring(0, start) + changed + text.substring(end));
        if (selection.getLength() > 0) {
            area.selectRange(start, start + changed.length());
        } else {
            area.moveTo(Math.max(start, selection.getStart() + changed.length() - (end - start)));
        }
    }

    private static int indent(String line) {
        return line.length() - line.stripLeading().length();
    }
}
