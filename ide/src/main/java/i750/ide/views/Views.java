package i750.ide.views;

import i750.ide.model.View;
import i750.ide.model.Workbench;
import java.util.List;

/** The views of the machine. */
public final class Views {
    private Views() {}

    /** Every view, in the order of their tabs. */
    public static List<View> all(Workbench workbench) {
        return List.of();
    }
}
