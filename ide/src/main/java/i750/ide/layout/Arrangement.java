package i750.ide.layout;

import i750.ide.model.View;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Orientation;

/** Which pane each view is in, and where each pane lies. Every view is in exactly one. It has no controls. */
final class Arrangement {
    /** Where a view goes, as seen from another pane. */
    enum Where {
        WITH("Among the tabs of"),
        LEFT("Left of"),
        RIGHT("Right of"),
        ABOVE("Above"),
        BELOW("Below");

        final String words;

        Where(String words) {
            this.words = words;
        }
    }

    /** A divider keeps this share of its room on either side. */
    static final double EDGE = 0.02;

    /** The main window's. */
    Tile root;

    /** The panes that have windows of their own. */
    final List<Tile.Leaf> windows = new ArrayList<>();

    private final List<View> views;

    Arrangement(List<View> views, Tile root) {
        this.views = views;
        this.root = root;
    }

    Stream<Tile.Leaf> leaves() {
        return Stream.concat(root.leaves(), windows.stream());
    }

    Optional<Tile.Leaf> leafOf(String id) {
        return leaves().filter(leaf -> leaf.ids.contains(id)).findFirst();
    }

    /** Whether {@link #move} would change anything. A window of its own holds only tabs. */
    boolean canMove(String id, Where where, Tile.Leaf target) {
        return where == Where.WITH
                ? target.hasTabs() && !target.ids.contains(id)
                : !windows.contains(target) && !target.ids.equals(List.of(id));
    }

    void move(String id, Where where, Tile.Leaf target) {
        remove(id);
        if (where == Where.WITH) {
            target.ids.add(id);
            target.chosen = id;
            return;
        }
        Orientation orientation =
                where == Where.LEFT || where == Where.RIGHT ? Orientation.HORIZONTAL : Orientation.VERTICAL;
        boolean before = where == Where.LEFT || where == Where.ABOVE;
        Tile moved = new Tile.Leaf(id);
        root = replace(root, target, new Tile.Pair(orientation, 0.5, before ? moved : target, before ? target : moved));
    }

    void detach(String id) {
        remove(id);
        windows.add(new Tile.Leaf(id));
    }

    /** Puts a view among the tabs of others of its kind in the main window or, with none there, beside the editor. */
    void sendHome(String id) {
        remove(id);
        View.Area area = views.stream()
                .filter(view -> view.id().equals(id))
                .findFirst()
                .orElseThrow()
                .area();
        root.leaves()
                .filter(leaf -> kin(leaf, area) > 0)
                .max(Comparator.comparingLong(leaf -> kin(leaf, area)))
                .ifPresentOrElse(
                        home -> home.ids.add(id),
                        () -> move(
                                id,
                                area == View.Area.LOG ? Where.BELOW : Where.RIGHT,
                                leafOf(Panes.EDITOR).orElseThrow()));
    }

    private long kin(Tile.Leaf leaf, View.Area area) {
        return views.stream()
                .filter(view -> view.area() == area && leaf.ids.contains(view.id()))
                .count();
    }

    void remove(String id) {
        leafOf(id).ifPresent(leaf -> {
            leaf.ids.remove(id);
            if (!leaf.ids.isEmpty()) {
                leaf.chosen = leaf.chosen.equals(id) ? leaf.ids.get(0) : leaf.chosen;
            } else if (!windows.remove(leaf)) {
                root = without(root, leaf);
            }
        });
    }

    private static Tile replace(Tile tile, Tile old, Tile now) {
        if (tile.equals(old)) {
            return now;
        }
        if (tile instanceof Tile.Pair pair) {
            pair.first = replace(pair.first, old, now);
            pair.second = replace(pair.second, old, now);
        }
        return tile;
    }

    private static Tile without(Tile tile, Tile.Leaf gone) {
        if (tile instanceof Tile.Pair pair) {
            if (pair.first.equals(gone) || pair.second.equals(gone)) {
                return pair.first.equals(gone) ? pair.second : pair.first;
            }
            pair.first = without(pair.first, gone);
            pair.second = without(pair.second, gone);
        }
        return tile;
    }
}
