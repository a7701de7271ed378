package i750.ide.run;

import i750.ide.files.Document;
import i750.ide.files.Documents;
import i750.ide.model.Simulation;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** Tells whether the editor's texts are still those that the session was built from. */
final class Staleness {
    final BooleanProperty stale = new SimpleBooleanProperty();

    private final Simulation simulation;
    private final Documents documents;

    /** What the editor held when the session was built, and what it first held of each file opened since. */
    private final Map<Path, String> built = new HashMap<>();

    /** A disassembly has come to stand for other words than the session's. */
    private boolean outgrown;

    Staleness(Simulation simulation, Documents documents) {
        this.simulation = simulation;
        this.documents = documents;
        documents.edits().addListener((property, before, now) -> check());
        simulation.sessions().addListener((property, before, now) -> stale.set(false));
    }

    void builtFrom(Map<Path, String> texts) {
        built.clear();
        built.putAll(texts);
        outgrown = false;
    }

    void check() {
        Simulation.State state = simulation.state().get();
        if (state == Simulation.State.NONE || state == Simulation.State.BUILDING) {
            return;
        }
        boolean differs = false;
        for (Document document :
                documents.all().stream().filter(Document::isProgramText).toList()) {
            String text = document.text();
            if (built.computeIfAbsent(document.path(), path -> text).equals(text)) {
                continue;
            }
            if (document.origin() == Document.Origin.DISASSEMBLY) {
                takeNames(document.path(), text);
            } else {
                differs = true;
            }
        }
        stale.set(differs || outgrown);
    }

    /** A name or a comment changes no word, so the session goes on with it. */
    private void takeNames(Path disassembly, String text) {
        built.put(disassembly, text);
        simulation.rename(disassembly, text, () -> {
            outgrown = true;
            stale.set(true);
        });
    }
}
