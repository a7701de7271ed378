package i750.ide.views;

import i750.common.file.InputFiles;
import i750.debugger.session.DebugException;
import i750.debugger.session.Debugger;
import i750.debugger.session.DisplayState;
import i750.editor.Markdown;
import i750.ide.model.Wording;
import i750.ide.model.Workbench;
import i750.ide.ui.Controls;
import i750.media.Picture;
import i750.media.Pictures;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;

/** The live picture of any of the board's displays. */
final class DisplayView extends SessionView {
    /** A display by its id, or a file that the script has saved, or neither for whichever has the picture to see. */
    private record Choice(String id, String title, @Nullable Path file) {
        static final Choice AUTOMATIC = new Choice("", "Automatic", null);

        @Override
        public String toString() {
            return title;
        }
    }

    /** A picture as it was when {@code saves} had the value {@code version}. */
    private record Saved(Path file, int version, Picture picture) {}

    private final ComboBox<Choice> choice = Widgets.choice("display-choice", "Display", List.of(Choice.AUTOMATIC));
    private final Label status = Controls.label("", "muted");
    private final Label absence = Controls.hint("");
    private final PixelInspector inspector;
    private String shown = "";
    private @Nullable Saved saved;

    /** Goes up whenever the script saves a file, even one that it has saved before. */
    private int saves;

    DisplayView(Workbench workbench) {
        super(workbench);
        inspector = new PixelInspector(this, pixel -> {
            String id = shown;
            return debugger -> {
                if (id.isEmpty()) {
                    throw new DebugException("a saved file has no past; find its pixels under Picture");
                }
                return debugger.whoWrotePixel(id, pixel.x(), pixel.y());
            };
        });
        inspector.canvas.setId("display");
        status.setId("display-status");
        absence.setId("display-absence");
        absence.setMouseTransparent(true);
        inspector.cover(absence);
        inspector.caption("Click a pixel, or use the arrow keys.");
        choice.valueProperty().addListener((unused, before, now) -> refresh());
        simulation.savedFiles().addListener((InvalidationListener) unused -> {
            saves++;
            refresh();
        });
        body.setTop(Widgets.strip(status, choice, inspector.canvas.zoom, status, inspector.tools()));
        body.setCenter(inspector);
    }

    @Override
    Function<Debugger, Runnable> look() {
        Choice wanted = Objects.requireNonNullElse(choice.getValue(), Choice.AUTOMATIC);
        int version = saves;
        List<Path> files = simulation.savedFiles().stream()
                .filter(file -> InputFiles.hasExtension(file, ".png"))
                .toList();
        Path file = wanted.file() == null && !files.isEmpty() ? files.get(files.size() - 1) : wanted.file();
        Saved known = saved;
        return debugger -> {
            List<DisplayState> screens = debugger.screens();
            DisplayState screen = wanted.file() == null ? pick(screens, wanted.id()) : null;
            boolean automatic = wanted.equals(Choice.AUTOMATIC);
            if (file == null || (screen != null && (screen.picture() != null || !automatic))) {
                return () -> {
                    offer(screens, files);
                    show(screen, automatic);
                };
            }
            Saved read = known != null && known.file().equals(file) && known.version() == version
                    ? known
                    : new Saved(file, version, Pictures.read(file));
            return () -> {
                offer(screens, files);
                show(read);
            };
        };
    }

    @Override
    void forget() {
        saved = null;
        if (choice.getValue().file() != null) {
            choice.setValue(Choice.AUTOMATIC);
        }
        choice.getItems().removeIf(each -> each.file() != null);
        inspector.clear();
    }

    private static @Nullable DisplayState pick(List<DisplayState> screens, String id) {
        return screens.stream()
                .filter(each -> id.isEmpty() ? each.isOutput() : each.id().equals(id))
                .findFirst()
                .or(() ->
                        screens.stream().filter(each -> each.picture() != null).findFirst())
                .orElse(null);
    }

    private void offer(List<DisplayState> screens, List<Path> files) {
        Stream.concat(
                        screens.stream().map(screen -> new Choice(screen.id(), screen.title(), null)),
                        files.stream().map(file -> new Choice("", String.valueOf(file.getFileName()), file)))
                .filter(each -> !choice.getItems().contains(each))
                .forEachOrdered(choice.getItems()::add);
    }

    private void show(Saved file) {
        saved = file;
        shown = "";
        inspector.show(file.picture(), List.of());
        status.setText("Saved as " + file.file().getFileName() + ", " + size(file.picture()));
        absence.setText("");
    }

    private static String size(Picture picture) {
        return picture.width() + " × " + picture.height();
    }

    private void show(@Nullable DisplayState screen, boolean named) {
        Picture picture = screen == null ? null : screen.picture();
        inspector.show(picture, List.of());
        if (screen == null) {
            status.setText("");
            absence.setText("No display is running.\nPicture shows any part of VRAM as a picture.");
            return;
        }
        shown = screen.id();
        boolean runs = screen.whyStopped().isEmpty();
        status.setText((named ? screen.title() + ", " : "")
                + (picture == null ? "" : size(picture) + ", ")
                + (runs ? "field " + Wording.count(screen.fields()) : "stopped"));
        absence.setText(
                picture != null
                        ? ""
                        : runs
                                ? "It has not finished a picture yet."
                                : "It is not running: " + Markdown.plain(screen.whyStopped()) + ".");
    }
}
