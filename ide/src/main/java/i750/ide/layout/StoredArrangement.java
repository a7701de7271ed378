package i750.ide.layout;

import i750.ide.model.Settings;
import i750.ide.model.View;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Orientation;

/**
 * An arrangement in the settings. {@code layout} is {@code across} or {@code down}, a share and two parts; or a pane's
 * ids with commas between, and {@code *} before the one in front. Each {@code layout.window.N} is a pane.
 */
final class StoredArrangement {
    private static final String KEY = "layout";
    private static final String WINDOWS = "layout.window";
    private static final int MOST_WORDS = 200;

    private StoredArrangement() {}

    /** What was kept, with any view that it lacks in its usual place; if it makes no sense, the usual arrangement. */
    static Arrangement read(Settings settings, List<View> views, boolean wide) {
        try {
            Deque<String> words =
                    new ArrayDeque<>(List.of(settings.text(KEY, "").get().split(" +", MOST_WORDS)));
            Arrangement kept = new Arrangement(views, tile(words));
            settings.list(WINDOWS).forEach(text -> kept.windows.add(leaf(text)));
            List<String> ids = kept.leaves().flatMap(leaf -> leaf.ids.stream()).toList();
            boolean sound = Set.copyOf(ids).size() == ids.size()
                    && kept.root
                                    .leaves()
                                    .filter(leaf -> !leaf.hasTabs() && leaf.ids.size() == 1)
                                    .count()
                            == 2;
            if (sound) {
                List<String> known = Stream.concat(
                                Stream.of(Panes.EDITOR, Panes.TREE),
                                views.stream().map(View::id))
                        .toList();
                ids.stream().filter(id -> !known.contains(id)).forEach(kept::remove);
                known.stream().filter(id -> !ids.contains(id)).forEach(kept::sendHome);
                return kept;
            }
        } catch (NoSuchElementException | NumberFormatException damaged) {
            return fromDividers(settings, views, wide);
        }
        return fromDividers(settings, views, wide);
    }

    static void write(Arrangement arrangement, Settings settings) {
        settings.text(KEY, "").set(text(arrangement.root));
        settings.putList(
                WINDOWS,
                arrangement.windows.stream().map(StoredArrangement::text).toList());
    }

    /** A window that is not {@code wide} has the tree below the editor, which leaves room for whole lines. */
    static Arrangement usual(List<View> views, boolean wide) {
        return usual(views, wide, (key, share) -> share, area -> "");
    }

    /** Before views could be moved, the settings kept each divider and each pane's tab under a key of its own. */
    private static Arrangement fromDividers(Settings settings, List<View> views, boolean wide) {
        return usual(
                views,
                wide || !settings.text("split.columns.0", "").get().isEmpty(),
                (key, share) -> settings.number("split." + key, share, Arrangement.EDGE, 1 - Arrangement.EDGE),
                area -> settings.text("tab." + area.name().toLowerCase(Locale.ROOT), "")
                        .get());
    }

    private static Arrangement usual(
            List<View> views,
            boolean wide,
            ToDoubleBiFunction<String, Double> share,
            Function<View.Area, String> chosen) {
        Function<View.Area, Tile> pane = area -> new Tile.Leaf(
                views.stream().filter(view -> view.area() == area).map(View::id).toList(), chosen.apply(area));
        Tile tree = new Tile.Leaf(Panes.TREE);
        Tile log = wide
                ? pane.apply(View.Area.LOG)
                : new Tile.Pair(Orientation.HORIZONTAL, 0.25, tree, pane.apply(View.Area.LOG));
        Tile left = new Tile.Pair(
                Orientation.VERTICAL, share.applyAsDouble("editor.0", 0.72), new Tile.Leaf(Panes.EDITOR), log);
        Tile right = new Tile.Pair(
                Orientation.VERTICAL,
                share.applyAsDouble("machine.0", 0.72),
                pane.apply(View.Area.MACHINE),
                pane.apply(View.Area.STATE));
        if (!wide) {
            return new Arrangement(
                    views, new Tile.Pair(Orientation.HORIZONTAL, share.applyAsDouble("halves.0", 0.5), left, right));
        }
        double beside = share.applyAsDouble("columns.0", 0.1);
        double middle = (share.applyAsDouble("columns.1", 0.55) - beside) / (1 - beside);
        return new Arrangement(
                views,
                new Tile.Pair(
                        Orientation.HORIZONTAL,
                        beside,
                        tree,
                        new Tile.Pair(Orientation.HORIZONTAL, limited(middle), left, right)));
    }

    static double limited(double share) {
        return share >= Arrangement.EDGE ? Math.min(1 - Arrangement.EDGE, share) : Arrangement.EDGE;
    }

    private static String text(Tile tile) {
        if (tile instanceof Tile.Pair pair) {
            return String.format(
                    Locale.ROOT,
                    "%s %.3f %s %s",
                    pair.orientation == Orientation.HORIZONTAL ? "across" : "down",
                    pair.share,
                    text(pair.first),
                    text(pair.second));
        }
        Tile.Leaf leaf = (Tile.Leaf) tile;
        return leaf.ids.stream()
                .map(id -> (id.equals(leaf.chosen) ? "*" : "") + id)
                .collect(Collectors.joining(","));
    }

    private static Tile tile(Deque<String> words) {
        String word = words.remove();
        return word.equals("across") || word.equals("down")
                ? new Tile.Pair(
                        word.equals("across") ? Orientation.HORIZONTAL : Orientation.VERTICAL,
                        limited(Double.parseDouble(words.remove())),
                        tile(words),
                        tile(words))
                : leaf(word);
    }

    private static Tile.Leaf leaf(String text) {
        return new Tile.Leaf(List.of(text.replace("*", "").split(",", -1)), text.replaceFirst(".*\\*([^,]*).*", "$1"));
    }
}
