package i750.ide;

import i750.ide.files.Document;
import java.util.Objects;
import java.util.Optional;

/** What the Help menu does. */
final class HelpActions {
    private final MainWindow window;

    HelpActions(MainWindow window) {
        this.window = window;
    }

    void showManual(String link) {
        window.showWorkspace();
        window.help.open(link);
    }

    void explainWord() {
        Optional<Document> front = window.editors.active().get();
        if (front.filter(Document::isC).isPresent()) {
            showManual("c.md");
        } else {
            front.filter(document -> !document.wordAtCaret().isEmpty())
                    .ifPresentOrElse(
                            document -> window.help.explain(
                                    document.wordAtCaret(),
                                    document.area().getText(document.line() - 1),
                                    !document.isMicrocode()),
                            () -> showManual("ide.md"));
        }
    }

    void about() {
        window.overlay.tell(
                "i750 " + Objects.requireNonNullElse(Ide.class.getPackage().getImplementationVersion(), "(unpackaged)"),
                "The toolchain for Intel's 82750PA and 82750PB pixel processors. It follows the data sheets; nothing has been checked on a real chip.\n\n"
                        + "Java " + Runtime.version() + ", JavaFX " + System.getProperty("javafx.version")
                        + "\nSettings: " + window.workbench.settings().folder());
    }
}
