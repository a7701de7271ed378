package i750.ide.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Orientation;

/** A part of a window: one pane, or two parts side by side. */
sealed interface Tile {
    /** The panes in it, from the left and the top. */
    Stream<Leaf> leaves();

    /** The editor alone, the tree alone, or the tabs of some views. */
    final class Leaf implements Tile {
        final List<String> ids;
        String chosen;

        Leaf(List<String> ids, String chosen) {
            this.ids = new ArrayList<>(ids);
            this.chosen = ids.contains(chosen) ? chosen : ids.get(0);
        }

        Leaf(String id) {
            this(List.of(id), id);
        }

        boolean hasTabs() {
            return !ids.contains(Panes.EDITOR) && !ids.contains(Panes.TREE);
        }

        @Override
        public Stream<Leaf> leaves() {
            return Stream.of(this);
        }
    }

    /** Two parts, of which the first has {@code share} of the room. */
    final class Pair implements Tile {
        final Orientation orientation;
        double share;
        Tile first;
        Tile second;

        Pair(Orientation orientation, double share, Tile first, Tile second) {
            this.orientation = orientation;
            this.share = share;
            this.first = first;
            this.second = second;
        }

        @Override
        public Stream<Leaf> leaves() {
            return Stream.concat(first.leaves(), second.leaves());
        }
    }
}
