package i750.ide;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.input.KeyCombination;

/**
 * Something that the user can do: a menu item, an entry of the palette, and perhaps a key.
 *
 * @param keys as {@link KeyCombination#valueOf} reads them, or empty
 * @param local whether the key belongs to whichever control has the focus, as Copy does
 */
record MenuCommand(String title, String keys, boolean local, Runnable action) {
    /** A menu. A line separates its groups. */
    record Section(String title, List<List<MenuCommand>> groups) {
        Stream<MenuCommand> commands() {
            return groups.stream().flatMap(List::stream);
        }
    }

    MenuCommand(String title, String keys, Runnable action) {
        this(title, keys, false, action);
    }

    Optional<KeyCombination> combination() {
        return keys.isEmpty() ? Optional.empty() : Optional.of(KeyCombination.valueOf(keys));
    }

    String keysText() {
        return combination().map(KeyCombination::getDisplayText).orElse("");
    }
}
