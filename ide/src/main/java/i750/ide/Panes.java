package i750.ide;

import i750.ide.model.Settings;
import i750.ide.model.View;
import i750.ide.ui.Controls;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.StringProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.MouseEvent;

/** The resizable panes around the editor, and their tabs. Sizes and chosen tabs are remembered. */
final class Panes {
    private final Settings settings;
    private final Map<View.Area, TabPane> areas = new EnumMap<>(View.Area.class);
    private final Map<String, Tab> tabs = new HashMap<>();
    private final SplitPane root;

    Panes(Settings settings, Node tree, Node editor, List<View> views) {
        this.settings = settings;
        for (View.Area area : View.Area.values()) {
            areas.put(area, area(area, views));
        }
        SplitPane left = split("editor", Orientation.VERTICAL, List.of(editor, pane(View.Area.LOG)), 0.72);
        SplitPane right = split(
                "machine", Orientation.VERTICAL, List.of(pane(View.Area.MACHINE), pane(View.Area.STATE)), 0.72);
        root = split("columns", Orientation.HORIZONTAL, List.of(tree, left, right), 0.11, 0.53);
    }

    Node node() {
        return root;
    }

    /** Brings a view to the front, and gives its content. */
    Optional<Node> reveal(String id) {
        return Optional.ofNullable(tabs.get(id)).map(tab -> {
            tab.getTabPane().getSelectionModel().select(tab);
            return tab.getContent();
        });
    }

    void retitle(String id, String title) {
        Objects.requireNonNull(tabs.get(id)).setText(title);
    }

    private TabPane pane(View.Area area) {
        return Objects.requireNonNull(areas.get(area));
    }

    private TabPane area(View.Area area, List<View> views) {
        TabPane pane = Controls.styled(new TabPane(), "panes");
        pane.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        pane.setMinSize(0, 0);
        List<View> own = views.stream().filter(view -> view.area() == area).toList();
        StringProperty chosen = settings.text("tab." + area.name().toLowerCase(Locale.ROOT), "");
        for (View view : own) {
            Tab tab = new Tab(view.title());
            tab.setId("tab-" + view.id());
            tabs.put(view.id(), tab);
            pane.getTabs().add(tab);
            if (view.id().equals(chosen.get())) {
                pane.getSelectionModel().select(tab);
            }
        }
        Runnable fill = () -> {
            Tab tab = pane.getSelectionModel().getSelectedItem();
            if (tab != null) {
                View view = own.get(pane.getTabs().indexOf(tab));
                chosen.set(view.id());
                if (tab.getContent() == null) {
                    tab.setContent(view.content().get());
                }
            }
        };
        pane.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> fill.run());
        fill.run();
        return pane;
    }

    private SplitPane split(String name, Orientation orientation, List<Node> parts, double... usual) {
        SplitPane split = new SplitPane(parts.toArray(Node[]::new));
        split.setOrientation(orientation);
        split.setId("split-" + name);
        Runnable restore = () -> {
            for (int i = 0; i < usual.length; i++) {
                split.setDividerPosition(i, settings.number("split." + name + "." + i, usual[i], 0, 1));
            }
        };
        restore.run();
        // Only a drag is remembered: a window that is still finding its size moves the dividers too.
        split.widthProperty().addListener((property, before, now) -> restore.run());
        split.heightProperty().addListener((property, before, now) -> restore.run());
        split.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (!event.isStillSincePress()) {
                for (int i = 0; i < usual.length; i++) {
                    settings.put("split." + name + "." + i, split.getDividerPositions()[i]);
                }
            }
        });
        return split;
    }
}
