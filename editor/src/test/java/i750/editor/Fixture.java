package i750.editor;

import i750.common.file.OutputFiles;
import i750.common.text.Source;
import i750.common.text.Span;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Files in a folder of their own, with an editor over them. In a text, {@code $0} marks the cursor. */
abstract class Fixture {
    @TempDir
    Path folder;

    Editor editor;
    Path file;
    int line = 1;
    int column = 1;

    @BeforeEach
    void start() {
        editor = new Editor(folder.resolve(".cache"));
        editor.setFolders(List.of(folder));
    }

    /** Puts a file on disk. */
    Path save(String name, String text) {
        Path path = folder.resolve(name);
        OutputFiles.writeOwn(path, text.getBytes(StandardCharsets.UTF_8));
        editor.diskChanged();
        return path;
    }

    /** Opens an unsaved {@code main.uc}. */
    void open(String marked) {
        open("main.uc", marked);
    }

    void open(String name, String marked) {
        file = folder.resolve(name);
        int mark = marked.indexOf("$0");
        if (mark >= 0) {
            Source before = new Source("", marked.substring(0, mark));
            line = before.lineCount();
            column = before.line(line).length() + 1;
        }
        editor.setText(file, marked.replace("$0", ""));
    }

    String place(Span span) {
        return editor.path(span).getFileName() + ":" + span.line() + ":" + span.column();
    }

    List<String> problems() {
        return editor.diagnostics().values().stream()
                .flatMap(List::stream)
                .map(found -> place(found.span()) + " " + found.message())
                .toList();
    }

    void apply(List<Edit> edits) {
        edits.stream()
                .collect(Collectors.groupingBy(Edit::file))
                .forEach((path, own) ->
                        editor.setText(path, Edit.apply(editor.text(path).text(), own)));
    }

    String text(String name) {
        return editor.text(folder.resolve(name)).text();
    }
}
