package i750.ide.views;

import i750.debugger.picture.PicturePreset;
import i750.debugger.session.Debugger;
import i750.debugger.session.LastWrite;
import i750.debugger.session.PictureRequest;
import i750.debugger.session.Place;
import i750.debugger.session.ViewedPicture;
import i750.ide.model.Workbench;
import i750.ide.ui.Controls;
import i750.isa.Numbers;
import i750.media.MemoryPicture;
import i750.media.PixelLayout;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;

/** Any part of memory as a picture, with the FIFOs' and the decoder's pointers marked on it. */
final class MemoryPictureView extends SessionView implements PixelInspector.Source {
    private static final String AUTOMATIC = "Automatic";
    private static final String CUSTOM = "Custom";

    private final ComboBox<String> preset =
            Widgets.choice("picture-preset", "Which picture", List.of(AUTOMATIC, CUSTOM));
    private final ComboBox<PixelLayout> layout =
            Widgets.choice("picture-format", "Format", List.of(PixelLayout.values()));
    private final GridPane form = Controls.styled(new GridPane(), "view-side", "form");
    private final TextField address = field("Address", "picture-address", "");
    private final TextField width = field("Width", "picture-width", "");
    private final TextField height = field("Height", "picture-height", "");
    private final TextField pitch = field("Pitch", "picture-pitch", "rows touch");
    private final TextField chroma = field("VU at", "picture-chroma", "after Y");
    private final TextField chromaPitch = field("VU pitch", "picture-chroma-pitch", "rows touch");
    private final PixelInspector inspector = new PixelInspector(this, this);

    private MemoryPicture shape = MemoryPicture.packed(PixelLayout.GREY_8, 0, 256, 256);

    /** The form as it was last filled in from a preset, or entered by the user. */
    private PictureRequest.Custom entered;

    private boolean filling;

    MemoryPictureView(Workbench workbench) {
        super(workbench);
        entered = fill(shape);
        inspector.canvas.setId("vram-picture");
        form.add(layout, 0, 0, 2, 1);
        layout.setMaxWidth(Double.MAX_VALUE);
        layout.setVisibleRowCount(16);
        layout.valueProperty().addListener((unused, before, now) -> enter());
        chroma.disableProperty().bind(layout.valueProperty().map(chosen -> !chosen.hasChroma()));
        chromaPitch.disableProperty().bind(chroma.disableProperty());
        ToggleButton shaping = new ToggleButton("Shape");
        shaping.setId("picture-shape");
        shaping.setTooltip(new Tooltip("The picture's format, address and size"));
        body.rightProperty().bind(shaping.selectedProperty().map(shown -> shown ? form : null));
        preset.valueProperty().addListener((unused, before, now) -> {
            shaping.setSelected(shaping.isSelected() || CUSTOM.equals(now));
            complain("");
            refresh();
        });
        body.setTop(Widgets.strip(preset, preset, shaping, inspector.canvas.zoom, inspector.tools()));
        body.setCenter(inspector);
    }

    @Override
    Function<Debugger, Runnable> look() {
        String title = Objects.requireNonNullElse(preset.getValue(), AUTOMATIC);
        PictureRequest request = title.equals(CUSTOM) ? entered : new PictureRequest.Preset(title);
        return debugger -> {
            List<String> titles = debugger.memory().presets().stream()
                    .map(PicturePreset::title)
                    .toList();
            ViewedPicture viewed = debugger.memory().picture(request);
            return () -> show(titles, viewed);
        };
    }

    @Override
    void forget() {
        inspector.clear();
    }

    @Override
    public Function<Debugger, Optional<LastWrite>> writer(PictureCanvas.Pixel pixel) {
        Place place = new Place.Memory(
                shape.addressOf(pixel.x(), pixel.y()), (shape.layout().bits() + 7) / 8);
        return debugger -> debugger.whoWrote(place);
    }

    @Override
    public String describe(PictureCanvas.Pixel pixel) {
        return "at " + Numbers.bus(shape.addressOf(pixel.x(), pixel.y()));
    }

    private void show(List<String> titles, ViewedPicture viewed) {
        List<String> items = preset.getItems();
        items.removeIf(item -> !titles.contains(item)
                && !item.equals(AUTOMATIC)
                && !item.equals(CUSTOM)
                && !item.equals(preset.getValue()));
        titles.stream()
                .filter(title -> !items.contains(title))
                .forEachOrdered(title -> items.add(Math.min(items.size() - 1, 1 + titles.indexOf(title)), title));
        if (!viewed.title().isEmpty() && !viewed.shape().equals(shape) && !CUSTOM.equals(preset.getValue())) {
            entered = fill(viewed.shape());
        }
        shape = viewed.shape();
        inspector.caption((viewed.title().isEmpty() ? "" : viewed.title() + ": ") + shape.width() + " × "
                + shape.height() + ", " + shape.layout());
        inspector.show(
                viewed.picture(),
                viewed.pointers().stream()
                        .map(pointer -> new PictureCanvas.Marker(
                                pointer.names(), new PictureCanvas.Pixel(pointer.x(), pointer.y())))
                        .toList());
    }

    /** What follows from the width is left blank, so that it goes on following when the user changes that. */
    private PictureRequest.Custom fill(MemoryPicture from) {
        MemoryPicture packed = MemoryPicture.packed(from.layout(), from.address(), from.width(), from.height());
        boolean hasChroma = from.layout().hasChroma();
        filling = true;
        layout.setValue(from.layout());
        filling = false;
        address.setText(Numbers.bus(from.address()));
        width.setText(Integer.toString(from.width()));
        height.setText(Integer.toString(from.height()));
        pitch.setText(from.pitch() == packed.pitch() ? "" : Integer.toString(from.pitch()));
        chroma.setText(
                !hasChroma || from.chroma() == from.address() + from.pitch() * from.height()
                        ? ""
                        : Numbers.bus(from.chroma()));
        chromaPitch.setText(
                !hasChroma || from.chromaPitch() == packed.chromaPitch() ? "" : Integer.toString(from.chromaPitch()));
        return typed();
    }

    private TextField field(String caption, String id, String whenBlank) {
        TextField field = Widgets.field(id, whenBlank, 7);
        field.setOnAction(unused -> enter());
        field.focusedProperty().addListener((unused, before, now) -> enter());
        Label label = Controls.label(caption, "muted");
        label.setLabelFor(field);
        label.setMinWidth(USE_PREF_SIZE);
        form.addRow(Math.max(1, form.getRowCount()), label, field);
        return field;
    }

    private PictureRequest.Custom typed() {
        return new PictureRequest.Custom(
                layout.getValue(),
                address.getText(),
                width.getText(),
                height.getText(),
                pitch.getText(),
                chroma.getText(),
                chromaPitch.getText());
    }

    private void enter() {
        if (!filling && !typed().equals(entered)) {
            entered = typed();
            preset.setValue(CUSTOM);
            complain("");
            refresh();
        }
    }
}
