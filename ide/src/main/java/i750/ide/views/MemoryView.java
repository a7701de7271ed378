package i750.ide.views;

import i750.debugger.session.Debugger;
import i750.debugger.session.Space;
import i750.ide.model.Workbench;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;

/** The three memories, one at a time. */
final class MemoryView extends SessionView {
    /** One way to look at one memory. Its {@code toString} is its title. */
    interface Page {
        Node content();

        /** What it adds to the view's bar. */
        List<Node> controls();

        /** As {@link SessionView#look}. */
        Function<Debugger, Runnable> look();

        default void forget() {}
    }

    private final List<Page> pages =
            List.of(new CodePage(this), new HexPage(this, Space.DATA), new HexPage(this, Space.BUS));
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(pages.get(0));
    private final FlowPane bar = Widgets.bar(Widgets.segments(page, pages));

    MemoryView(Workbench workbench) {
        super(workbench);
        body.setTop(bar);
        page.addListener((unused, before, now) -> turn());
        turn();
    }

    @Override
    Function<Debugger, Runnable> look() {
        return page.get().look();
    }

    @Override
    void forget() {
        pages.forEach(Page::forget);
    }

    private void turn() {
        bar.getChildren().remove(1, bar.getChildren().size());
        bar.getChildren().addAll(page.get().controls());
        body.setCenter(page.get().content());
        complain("");
        refresh();
    }
}
