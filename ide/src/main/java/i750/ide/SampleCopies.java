package i750.ide;

import i750.common.file.OutputFiles;
import i750.ide.ui.Overlay;
import i750.toolchain.Sample;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The user's own copies of the samples, which keep the installation from being written. */
final class SampleCopies {
    private final MainWindow window;

    SampleCopies(MainWindow window) {
        this.window = window;
    }

    /** Opens a copy, made now if there is none. */
    void open(Sample sample) {
        Path copy = copyOf(sample);
        window.worker.ask(
                () -> {
                    Map<Path, byte[]> missing = new HashMap<>(sample.copiedTo(copy));
                    missing.keySet().removeIf(Files::exists);
                    OutputFiles.create(missing);
                    return copy;
                },
                window.opening::open);
    }

    void restore() {
        window.opening.attempt(() -> Sample.all().stream()
                .filter(sample -> window.tree.folder().equals(Optional.of(copyOf(sample))))
                .findFirst()
                .ifPresentOrElse(this::askToRestore, () -> window.workbench.say("The open folder is not a sample")));
    }

    private void askToRestore(Sample sample) {
        Path copy = copyOf(sample);
        Runnable restore = () -> {
            sample.copiedTo(copy).forEach(OutputFiles::writeOwn);
            window.opening.openMain(copy);
        };
        window.overlay.confirm(
                "Restore the sample " + sample.name() + "?",
                "Its files are replaced by the originals, and your changes to them are lost.",
                List.of(),
                new Overlay.Answer("Restore", () -> window.opening.switchTo(copy, restore)));
    }

    private Path copyOf(Sample sample) {
        return window.workbench.settings().folder().resolve("samples").resolve(sample.name());
    }
}
