package i750.ide.files;

import i750.common.file.InputFiles;
import i750.debugger.session.Trigger;
import i750.editor.Edit;
import i750.editor.Editor;
import i750.editor.Kind;
import i750.editor.Language;
import i750.ide.ui.Overlay;
import i750.toolchain.build.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.fxmisc.richtext.CodeArea;

/** An open text. Its {@link CodeArea} holds the text and its undo history. */
public final class Document {
    public enum Origin {
        FILE,
        /** Read-only text with no file of the user's behind it, such as a built-in include. */
        BUILT_IN,
        /** A binary's {@link BinarySource}. It is read-only, and follows the binary's notes. */
        DISASSEMBLY,
        /** Microcode RAM, disassembled: line 1 is address 0. */
        LISTING
    }

    /** Something that the user should settle, shown above the text. */
    public record Notice(String text, List<Overlay.Answer> answers) {}

    final DiskFile disk;
    StoredText stored;

    /** The file has been changed by another program, and the user has not yet said which text to keep. */
    boolean inConflict;

    private final Path path;
    private final Origin origin;
    private final CodeArea area = new CodeArea();
    private final BooleanProperty dirty = new SimpleBooleanProperty();
    private final IntegerProperty version = new SimpleIntegerProperty();
    private final ObjectProperty<Optional<Notice>> notice = new SimpleObjectProperty<>(Optional.empty());
    private boolean lost;

    Document(Path path, Origin origin, DiskFile disk, StoredText stored) {
        this.path = path;
        this.origin = origin;
        this.disk = disk;
        this.stored = stored;
        area.replaceText(stored.text());
        area.moveTo(0);
        area.showParagraphAtTop(0);
        area.getUndoManager().forgetHistory();
        area.setEditable(origin == Origin.FILE);
        area.multiPlainChanges().subscribe(changes -> {
            compare();
            version.set(version.get() + 1);
        });
    }

    public Path path() {
        return path;
    }

    public String name() {
        return String.valueOf(path.getFileName());
    }

    public Origin origin() {
        return origin;
    }

    /** Empty for plain text. */
    public Optional<Language> language() {
        FileType type = FileType.of(path);
        boolean isCode = type == FileType.SOURCE
                || type == FileType.C
                || type == FileType.SCRIPT
                || InputFiles.hasExtension(path, Project.FILE_NAME);
        return isCode || origin == Origin.LISTING ? Optional.of(Language.of(path)) : Optional.empty();
    }

    public boolean isMicrocode() {
        return language().equals(Optional.of(Language.MICROCODE));
    }

    /** Whether its lines are made into words: it is microcode or C. */
    public boolean makesWords() {
        return isMicrocode() || isC();
    }

    public boolean isC() {
        return language().equals(Optional.of(Language.C));
    }

    /** Whether it is a file of the user's, or the disassembly of one. */
    public boolean isUsers() {
        return origin == Origin.FILE || origin == Origin.DISASSEMBLY;
    }

    /** Whether it is a text of the user's that a run may be built from. */
    public boolean isProgramText() {
        return isUsers() && language().isPresent();
    }

    public CodeArea area() {
        return area;
    }

    public String text() {
        return area.getText();
    }

    public int lineCount() {
        return area.getParagraphs().size();
    }

    /** The caret's line, counted from 1. */
    public int line() {
        return area.getCurrentParagraph() + 1;
    }

    /** The caret's column, counted from 1. */
    public int column() {
        return area.getCaretColumn() + 1;
    }

    /** The offset of a line and column that count from 1, or of the nearest place that exists. */
    public int offset(int line, int column) {
        int index = Math.max(0, Math.min(line, lineCount()) - 1);
        return area.getAbsolutePosition(index, Math.max(0, Math.min(column - 1, area.getParagraphLength(index))));
    }

    /** Whether there is such a line, with this text. */
    public boolean reads(int line, String text) {
        return line >= 1 && line <= lineCount() && area.getText(line - 1).equals(text);
    }

    /** The first line from {@code line} on that is more than a comment; {@code line} if there is none. */
    public int codeFrom(int line) {
        return IntStream.rangeClosed(line, lineCount())
                .filter(at -> Editor.highlight(Language.of(path), area.getText(at - 1)).stream()
                        .anyMatch(token -> token.kind() != Kind.COMMENT))
                .findFirst()
                .orElse(line);
    }

    /** The word at the caret, with and then without what can cling to it, as in {@code *in1++}. */
    public List<String> wordAtCaret() {
        String line = area.getText(area.getCurrentParagraph());
        int caret = area.getCaretColumn();
        return Stream.of("\\*?[\\w.]+(-[a-z]+)?(\\+\\+|--)?", "[\\w.]+", "[^\\w\\s,]+")
                .flatMap(word -> Pattern.compile(word)
                        .matcher(line)
                        .results()
                        .filter(found -> found.start() <= caret && caret <= found.end())
                        .limit(1))
                .map(MatchResult::group)
                .distinct()
                .toList();
    }

    /** What a breakpoint on a line would be set off by. */
    public Trigger trigger(int line) {
        return origin == Origin.LISTING ? new Trigger.Address(line - 1) : new Trigger.Line(path.toString(), line);
    }

    public String encoding() {
        return stored.describe();
    }

    /** Whether closing it would lose text. */
    public ReadOnlyBooleanProperty dirty() {
        return dirty;
    }

    /** Goes up with each edit. */
    public ReadOnlyIntegerProperty version() {
        return version;
    }

    public ObjectProperty<Optional<Notice>> notice() {
        return notice;
    }

    /** Makes the editor services' edits, whose line ends may be of any kind, as one that can be undone. */
    public void apply(List<Edit> edits) {
        replace(StoredText.of(name(), Edit.apply(text(), edits)).text());
    }

    /** Changes the text as one edit that can be undone. The caret and the view stay with their lines. */
    public void replace(String text) {
        String old = text();
        if (old.equals(text)) {
            return;
        }
        int shorter = Math.min(old.length(), text.length());
        int head = 0;
        while (head < shorter && old.charAt(head) == text.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < shorter - head && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
            tail++;
        }

        Difference difference = new Difference(old, text);
        int line = difference.follow(line());
        int column = column();
        int top =
                difference.follow(area.getVisibleParagraphs().isEmpty() ? 1 : area.firstVisibleParToAllParIndex() + 1);
        area.getUndoManager().preventMerge();
        area.replaceText(head, old.length() - tail, text.substring(head, text.length() - tail));
        area.getUndoManager().preventMerge();
        area.moveTo(offset(line, column));
        area.showParagraphAtTop(Math.min(top, lineCount()) - 1);
    }

    /** Stops the caret's timer, which would keep the text and its tab for ever. */
    void dispose() {
        area.dispose();
    }

    /** Notes what the disk holds now. */
    void onDisk(StoredText text) {
        stored = text;
        lost = false;
        inConflict = false;
        notice.set(Optional.empty());
        compare();
    }

    /** Notes that the editor has the only copy. */
    void notOnDisk() {
        lost = true;
        compare();
    }

    boolean isEdited() {
        return area.getLength() != stored.text().length() || !text().equals(stored.text());
    }

    private void compare() {
        dirty.set(origin == Origin.FILE && (lost || isEdited()));
    }
}
