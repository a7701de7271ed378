package i750.ide.views;

import i750.debugger.session.DebugException;
import i750.debugger.session.Debugger;
import i750.debugger.session.LastWrite;
import i750.debugger.session.Place;
import i750.debugger.session.Space;
import i750.ide.model.Wording;
import i750.isa.Numbers;
import i750.media.Picture;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;

/** Any part of VRAM as a picture, with the FIFOs' and the decoder's pointers marked on it. */
final class PicturePage implements MemoryView.Page, Inspector.Source {
    private static final int LARGEST_SIDE = 2048;
    private static final int LARGEST_PITCH = 65_536;

    private record Shape(int address, int width, int height, int pitch, PixelLayout layout) {
        int addressOf(PictureCanvas.Pixel pixel) {
            return address + pixel.y() * pitch + pixel.x() * layout.bits() / 8;
        }

        /** The pixel that holds a byte, in whichever plane. */
        Optional<PictureCanvas.Pixel> pixelAt(int byteAddress) {
            int offset = byteAddress - address;
            int x = offset % pitch * 8 / layout.bits();
            return offset < 0 || offset / pitch >= height * layout.planes() || x >= width
                    ? Optional.empty()
                    : Optional.of(new PictureCanvas.Pixel(x, offset / pitch % height));
        }
    }

    private record Typed(String address, String width, String height, String pitch) {}

    private final Panel view;
    private final TextField address = field("picture-address", "0", 6);
    private final TextField width = field("picture-width", "256", 3);
    private final TextField height = field("picture-height", "240", 3);
    private final TextField pitch = field("picture-pitch", "", 3);
    private final ComboBox<PixelLayout> layout =
            Widgets.choice("picture-format", "Format", List.of(PixelLayout.values()));
    private final Inspector inspector;
    private final List<Node> controls;
    private Shape shape = new Shape(0, 1, 1, 1, PixelLayout.GREY_8);

    /** The fields as they were when Enter was last pressed in one, or it was left. */
    private Typed entered = typed();

    PicturePage(Panel view) {
        this.view = view;
        inspector = new Inspector(view, this);
        inspector.canvas.setId("vram-picture");
        pitch.setPromptText("auto");
        layout.valueProperty().addListener((unused, before, now) -> enter());
        controls = List.of(
                layout,
                inspector.canvas.zoom,
                Widgets.captioned("Address", address),
                Widgets.captioned("Width", width),
                Widgets.captioned("Height", height),
                Widgets.captioned("Pitch", pitch));
    }

    @Override
    public Node content() {
        return inspector;
    }

    @Override
    public List<Node> controls() {
        return controls;
    }

    @Override
    public Function<Debugger, Runnable> look() {
        Typed texts = entered;
        PixelLayout chosen = layout.getValue();
        return debugger -> {
            int start = number(debugger, "address", texts.address(), 0, debugger.vramSize() - 1);
            int columns = number(debugger, "width", texts.width(), 1, LARGEST_SIDE);
            int rows = number(debugger, "height", texts.height(), 1, LARGEST_SIDE);
            int step = texts.pitch().isBlank()
                    ? chosen.rowBytes(columns)
                    : number(debugger, "pitch", texts.pitch(), 1, LARGEST_PITCH);
            Shape found = new Shape(start, columns, rows, step, chosen);
            int length = (rows * chosen.planes() - 1) * step + chosen.rowBytes(columns);
            byte[] bytes = debugger.read(Space.BUS, start, Math.min(length, debugger.vramSize() - start));
            Picture picture = chosen.decode(bytes, columns, rows, step);
            Map<Integer, String> pointers = Pointers.in(Space.BUS, debugger);
            return () -> show(found, picture, pointers);
        };
    }

    @Override
    public void forget() {
        inspector.clear();
    }

    @Override
    public Function<Debugger, Optional<LastWrite>> writer(PictureCanvas.Pixel pixel) {
        Place place = new Place.Memory(shape.addressOf(pixel), (shape.layout().bits() + 7) / 8);
        return debugger -> debugger.whoWrote(place);
    }

    @Override
    public String describe(PictureCanvas.Pixel pixel) {
        return "at " + Numbers.bus(shape.addressOf(pixel));
    }

    private void show(Shape found, Picture picture, Map<Integer, String> pointers) {
        shape = found;
        List<PictureCanvas.Marker> markers = new ArrayList<>();
        pointers.forEach((at, names) ->
                found.pixelAt(at).ifPresent(pixel -> markers.add(new PictureCanvas.Marker(names, pixel))));
        markers.sort(Comparator.comparingInt(marker -> marker.at().y()));
        inspector.show(picture, markers);
    }

    private TextField field(String id, String text, int columns) {
        TextField field = Widgets.field(id, "", columns);
        field.setText(text);
        field.setOnAction(unused -> enter());
        field.focusedProperty().addListener((unused, before, now) -> {
            if (!typed().equals(entered)) {
                enter();
            }
        });
        return field;
    }

    private Typed typed() {
        return new Typed(address.getText(), width.getText(), height.getText(), pitch.getText());
    }

    private void enter() {
        entered = typed();
        view.complain("");
        view.refresh();
    }

    private static int number(Debugger debugger, String what, String text, int least, int most) {
        long value = text.isBlank() ? -1 : debugger.evaluate(text);
        if (value < least || value > most) {
            throw new DebugException("the " + what + " must be from " + least + " to " + Wording.count(most));
        }
        return (int) value;
    }

    @Override
    public String toString() {
        return "Picture";
    }
}
