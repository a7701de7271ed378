package i750.ide.run;

import atlantafx.base.controls.ProgressSliderSkin;
import atlantafx.base.theme.Styles;
import i750.debugger.history.Moment;
import i750.debugger.session.Motion;
import i750.debugger.session.Status;
import i750.ide.model.SessionPosition;
import i750.ide.model.Simulation;
import i750.ide.ui.Controls;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** The timeline of the present case. Dragging it moves the session, with one motion under way at a time. */
public final class Scrubber extends HBox {
    private final Simulation simulation;
    private final SessionRunner runner;
    private final Slider slider = Controls.styled(new Slider(0, 1, 0), Styles.SMALL);
    private final Label cycle = Controls.label("", "mono", "cycle");

    /** The slider is being moved to follow the session, and not by the user. */
    private boolean showing;

    private boolean scrubbing;

    /** The user has moved the slider since the motion that is under way began. */
    private boolean again;

    private int test = -1;
    private long furthest;

    public Scrubber(Simulation simulation, SessionRunner runner) {
        this.simulation = simulation;
        this.runner = runner;
        slider.setId("timeline");
        slider.setSkin(new ProgressSliderSkin(slider));
        slider.setAccessibleText("Timeline");
        slider.setMinWidth(40);
        cycle.setId("cycle");
        cycle.setMinWidth(Region.USE_PREF_SIZE);
        HBox.setHgrow(slider, Priority.ALWAYS);
        getChildren().addAll(slider, cycle);
        getStyleClass().add("row");
        slider.valueProperty().addListener((property, before, now) -> {
            if (!showing) {
                scrub();
            }
        });
        slider.valueChangingProperty().addListener((property, before, now) -> show());
        simulation.position().addListener((property, before, now) -> show());
        simulation.sessions().addListener((property, before, now) -> {
            test = -1;
            scrubbing = false;
            again = false;
        });
        simulation.changes().addListener((property, before, now) -> {
            if (scrubbing && !simulation.isMoving()) {
                scrubbing = false;
                if (again) {
                    scrub();
                }
            }
        });
        show();
    }

    private void scrub() {
        again = scrubbing;
        if (!scrubbing && simulation.position().get().isPresent()) {
            scrubbing = true;
            runner.move(new Motion.ToCycle(Math.round(slider.getValue())));
        }
    }

    private void show() {
        Optional<Status> status = simulation.position().get().map(SessionPosition::status);
        slider.setDisable(status.isEmpty());
        showing = true;
        status.ifPresentOrElse(this::show, () -> {
            cycle.setText("no run");
            slider.setMin(0);
            slider.setValue(0);
        });
        showing = false;
    }

    private void show(Status status) {
        Moment now = status.now();
        // History does not tell where an earlier case ended, so that is as far as it has been seen to go.
        furthest = status.latest().test() == now.test()
                ? status.latest().cycle()
                : Math.max(now.cycle(), test == now.test() ? furthest : 0);
        test = now.test();
        cycle.setText(String.format(Locale.ROOT, "cycle %,d of %,d", now.cycle(), furthest));
        if (!slider.isValueChanging() && !scrubbing) {
            long first = status.first().test() == test ? status.first().cycle() : 0;
            slider.setMin((double) first);
            slider.setMax((double) Math.max(first + 1, furthest));
            slider.setBlockIncrement(Math.max(1, Math.rint((furthest - first) / 100.0)));
            slider.setValue((double) now.cycle());
        }
    }
}
