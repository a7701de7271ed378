package i750.ide.editor;

import i750.common.file.InputFiles;
import i750.common.text.InputException;
import i750.common.text.Source;
import i750.common.text.Span;
import i750.ide.files.Document;
import i750.ide.files.Documents;
import i750.ide.model.Simulation;
import i750.toolchain.build.Sources;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** Opens the text that a place is in: from a tab, the disk, the built-in files or the session. */
final class SourceFinder {
    private final Documents documents;
    private final LiveAnalysis analysis;
    private final Simulation simulation;

    SourceFinder(Documents documents, LiveAnalysis analysis, Simulation simulation) {
        this.documents = documents;
        this.analysis = analysis;
        this.simulation = simulation;
    }

    static boolean isIn(Span place, Document document) {
        return path(place).equals(Optional.of(document.path()));
    }

    void find(Span place, Consumer<Document> then, Runnable otherwise) {
        Optional<Path> named = path(place);
        try {
            if (named.isPresent() && (documents.find(named.get()).isPresent() || Sources.DISK.exists(named.get()))) {
                then.accept(documents.open(named.get()));
                return;
            }
        } catch (InputException e) {
            otherwise.run();
            return;
        }
        analysis.ask(services -> services.path(place), file -> {
            Consumer<String> open = text -> then.accept(documents.view(file, Document.Origin.BUILT_IN, text));
            if (Files.isRegularFile(file)) {
                open.accept(InputFiles.text(file).text());
            } else {
                simulation.ask(
                        debugger -> debugger.source(place.file()),
                        source -> source.map(Source::text).ifPresentOrElse(open, otherwise),
                        refusal -> otherwise.run());
            }
        });
    }

    private static Optional<Path> path(Span place) {
        try {
            return Optional.of(Path.of(place.file()).toAbsolutePath().normalize());
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
