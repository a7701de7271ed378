package i750.ide;

import i750.ide.ui.Desktop;
import i750.ide.ui.Overlay;
import java.util.List;
import java.util.Optional;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;

/** Turns keys into commands, in any of the IDE's windows. */
final class KeyBindings {
    private final List<MenuCommand> commands;
    private final Overlay overlay;
    private boolean pressWasCommand;

    KeyBindings(List<MenuCommand> commands, Overlay overlay) {
        this.commands = commands;
        this.overlay = overlay;
    }

    /** Makes the keys work in a window. */
    void listenTo(Scene scene) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        scene.addEventFilter(KeyEvent.KEY_TYPED, this::typed);
        scene.addEventHandler(KeyEvent.KEY_PRESSED, this::passedOver);
    }

    /** Sees every key before any control does. */
    private void press(KeyEvent event) {
        Optional<MenuCommand> command = commandFor(event).filter(found -> !found.local() && !overlay.hasDialog());
        pressWasCommand = command.isPresent();
        command.ifPresent(found -> {
            event.consume();
            found.action().run();
        });
    }

    /** A key that gave a command, or opens a menu, must not type its letter too. On macOS, Alt is for typing. */
    private void typed(KeyEvent event) {
        boolean forMenu = event.isAltDown() && !event.isControlDown() && !Desktop.isMac();
        boolean modified = event.isAltDown() || event.isControlDown() || event.isMetaDown();
        if (forMenu || (pressWasCommand && modified)) {
            event.consume();
        }
    }

    /** Sees the keys that no control took. The menu would let an editing key change the text from another pane. */
    private void passedOver(KeyEvent event) {
        if (commandFor(event).filter(MenuCommand::local).isPresent() && !(event.getTarget() instanceof CodeArea)) {
            event.consume();
        }
    }

    private Optional<MenuCommand> commandFor(KeyEvent event) {
        return commands.stream()
                .filter(command ->
                        command.combination().filter(key -> key.match(event)).isPresent())
                .findFirst();
    }
}
