package i750.ide.views;

import i750.media.Picture;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollBar;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;

/** A picture with square, unblurred pixels, which can be zoomed and scrolled, and in which a pixel can be chosen. */
final class PictureCanvas extends Region {
    record Pixel(int x, int y) {}

    record Marker(String name, Pixel at) {}

    /** The room on both sides together for the line that shows the focus. */
    static final int FRAME = 4;

    private static final int FAST_STEP = 10;
    private static final double LABEL_HEIGHT = 16;
    private static final double LABEL_PADDING = 3;
    private static final double LABEL_GAP = 5;
    private static final double FONT_SIZE = 12;
    private static final double LETTER_WIDTH = 7.3;

    final ComboBox<Zoom> zoom = Zoom.choice("zoom", 0.5, 1, 2, 3, 4, 8, 16, 32);
    final ObjectProperty<@Nullable Pixel> chosen = new SimpleObjectProperty<>();
    final ObjectProperty<@Nullable Pixel> hovered = new SimpleObjectProperty<>();

    private final Canvas canvas = new Canvas();
    private final ScrollBar across = new ScrollBar();
    private final ScrollBar down = new ScrollBar();
    private Picture picture = new Picture(0, 0);
    private @Nullable WritableImage image;
    private List<Marker> markers = List.of();
    private double scale = 1;

    PictureCanvas() {
        getStyleClass().add("picture");
        down.setOrientation(Orientation.VERTICAL);
        canvas.setManaged(false);
        getChildren().addAll(canvas, across, down);
        setMinSize(0, 0);
        setPrefSize(320, 240);
        across.valueProperty().addListener((unused, before, now) -> draw());
        down.valueProperty().addListener((unused, before, now) -> draw());
        chosen.addListener((unused, before, now) -> draw());
        zoom.valueProperty().addListener((unused, before, now) -> rezoom());
        addEventHandler(ScrollEvent.SCROLL, this::scroll);
    }

    /** Lets the pointer and the keyboard choose a pixel. Enter or a double click then calls {@code action}. */
    void makeInspectable(Runnable action) {
        setFocusTraversable(true);
        setAccessibleText("Picture. The arrow keys choose a pixel, and Enter goes to the instruction that wrote it.");
        canvas.setOnMouseMoved(mouse -> hovered.set(under(mouse)));
        canvas.setOnMouseExited(mouse -> hovered.set(null));
        canvas.setOnMousePressed(mouse -> {
            requestFocus();
            chosen.set(under(mouse));
            if (mouse.getClickCount() == 2) {
                action.run();
            }
            // Otherwise the tab pane around it takes the focus.
            mouse.consume();
        });
        addEventHandler(KeyEvent.KEY_TYPED, key -> Zoom.type(key, zoom, scale));
        addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            int step = key.isShiftDown() ? FAST_STEP : 1;
            switch (key.getCode()) {
                case LEFT -> move(-step, 0);
                case RIGHT -> move(step, 0);
                case UP -> move(0, -step);
                case DOWN -> move(0, step);
                case ENTER -> action.run();
                default -> {
                    return;
                }
            }
            key.consume();
        });
    }

    /** Shows {@code shown}, which must not change afterwards. Null shows nothing. */
    void show(@Nullable Picture shown, List<Marker> marks) {
        Picture next = shown == null ? new Picture(0, 0) : shown;
        int width = next.width();
        int height = next.height();
        if (width != picture.width() || height != picture.height()) {
            image = width == 0 || height == 0 ? null : new WritableImage(width, height);
            requestLayout();
        }
        picture = next;
        markers = marks;
        if (image != null) {
            int[] opaque = new int[width * height];
            for (int i = 0; i < opaque.length; i++) {
                opaque[i] = next.pixels()[i] | 0xFF000000;
            }
            image.getPixelWriter()
                    .setPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), opaque, 0, width);
        }
        draw();
    }

    Picture picture() {
        return picture;
    }

    /** A copy of the picture, without its marks. */
    Optional<Image> image() {
        return Optional.ofNullable(image)
                .map(shown -> new WritableImage(shown.getPixelReader(), picture.width(), picture.height()));
    }

    List<Marker> markers() {
        return markers;
    }

    boolean holds(Pixel pixel) {
        return pixel.x() >= 0 && pixel.y() >= 0 && pixel.x() < picture.width() && pixel.y() < picture.height();
    }

    @Override
    protected void layoutChildren() {
        double width = Math.max(0, getWidth() - FRAME);
        double height = Math.max(0, getHeight() - FRAME);
        double fit = Math.min(width / Math.max(1, picture.width()), height / Math.max(1, picture.height()));
        scale = zoom.getValue().equals(Zoom.FIT)
                ? Math.max(fit, 0.01)
                : zoom.getValue().factor();
        canvas.relocate(FRAME / 2.0, FRAME / 2.0);
        canvas.setWidth(width);
        canvas.setHeight(height);
        range(across, picture.width() * scale, width);
        range(down, picture.height() * scale, height);
        across.resizeRelocate(0, getHeight() - across.prefHeight(-1), getWidth(), across.prefHeight(-1));
        down.resizeRelocate(getWidth() - down.prefWidth(-1), 0, down.prefWidth(-1), getHeight());
        draw();
    }

    /** Zooms about the chosen pixel, or else about the middle of what is on show. */
    private void rezoom() {
        Pixel pixel = chosen.get();
        double x = pixel == null ? (canvas.getWidth() / 2 - left()) / scale : pixel.x() + 0.5;
        double y = pixel == null ? (canvas.getHeight() / 2 - top()) / scale : pixel.y() + 0.5;
        layoutChildren();
        set(across, x * scale - canvas.getWidth() / 2);
        set(down, y * scale - canvas.getHeight() / 2);
    }

    private void move(int dx, int dy) {
        Pixel from = chosen.get();
        if (image == null) {
            return;
        }
        Pixel to = from == null
                ? new Pixel(picture.width() / 2, picture.height() / 2)
                : new Pixel(
                        Math.max(0, Math.min(picture.width() - 1, from.x() + dx)),
                        Math.max(0, Math.min(picture.height() - 1, from.y() + dy)));
        hovered.set(null);
        chosen.set(to);
        set(
                across,
                Math.max((to.x() + 2) * scale - canvas.getWidth(), Math.min(across.getValue(), (to.x() - 1) * scale)));
        set(down, Math.max((to.y() + 2) * scale - canvas.getHeight(), Math.min(down.getValue(), (to.y() - 1) * scale)));
    }

    private void scroll(ScrollEvent wheel) {
        if (!wheel.isShortcutDown()) {
            set(across, across.getValue() - wheel.getDeltaX());
            set(down, down.getValue() - wheel.getDeltaY());
        } else if (wheel.getDeltaY() != 0) {
            Zoom.step(zoom, scale, wheel.getDeltaY() > 0);
        }
        wheel.consume();
    }

    private @Nullable Pixel under(MouseEvent mouse) {
        Pixel pixel = new Pixel(
                (int) Math.floor((mouse.getX() - left()) / scale), (int) Math.floor((mouse.getY() - top()) / scale));
        return holds(pixel) ? pixel : null;
    }

    private double left() {
        return Math.floor(across.isVisible() ? -across.getValue() : (canvas.getWidth() - picture.width() * scale) / 2);
    }

    private double top() {
        return Math.floor(down.isVisible() ? -down.getValue() : (canvas.getHeight() - picture.height() * scale) / 2);
    }

    private void draw() {
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        if (image == null) {
            return;
        }
        pen.setImageSmoothing(scale < 1);
        pen.drawImage(image, left(), top(), picture.width() * scale, picture.height() * scale);
        List<Rectangle2D> labels = new ArrayList<>();
        for (Marker marker : markers) {
            frame(pen, marker.at(), Color.YELLOW);
            label(pen, marker, labels);
        }
        Pixel pixel = chosen.get();
        if (pixel != null && holds(pixel)) {
            frame(pen, pixel, Color.WHITE);
        }
    }

    /** Names a marker that is in sight, to its right or else its left, and adds that place to {@code taken}. */
    private void label(GraphicsContext pen, Marker marker, List<Rectangle2D> taken) {
        double width = marker.name().length() * LETTER_WIDTH + 2 * LABEL_PADDING;
        double right = left() + (marker.at().x() + 1) * scale + LABEL_GAP;
        double y = top() + marker.at().y() * scale;
        if (right <= 0 || right >= canvas.getWidth() + scale + LABEL_GAP || y <= -scale || y >= canvas.getHeight()) {
            return;
        }
        double x = right + width > canvas.getWidth() ? right - scale - width - 2 * LABEL_GAP : right;
        Rectangle2D box = new Rectangle2D(x, Math.min(y, canvas.getHeight() - LABEL_HEIGHT), width, LABEL_HEIGHT);
        // Markers come from the top down, so one pass moves a label clear of those before it.
        for (Rectangle2D other : taken) {
            box = box.intersects(other) ? new Rectangle2D(x, other.getMaxY(), width, LABEL_HEIGHT) : box;
        }
        taken.add(box);
        pen.setFill(Color.BLACK);
        pen.fillRect(x, box.getMinY(), width, LABEL_HEIGHT);
        pen.setFill(Color.YELLOW);
        pen.setFont(Font.font("Monospaced", FONT_SIZE));
        pen.fillText(marker.name(), x + LABEL_PADDING, box.getMinY() + FONT_SIZE);
    }

    /** Outlines a pixel in a light colour on black, which shows on any picture. */
    private void frame(GraphicsContext pen, Pixel pixel, Color colour) {
        double size = Math.max(scale, 5) + 3;
        double x = left() + (pixel.x() + 0.5) * scale - size / 2;
        double y = top() + (pixel.y() + 0.5) * scale - size / 2;
        pen.setStroke(Color.BLACK);
        pen.setLineWidth(3.5);
        pen.strokeRect(x, y, size, size);
        pen.setStroke(colour);
        pen.setLineWidth(1.5);
        pen.strokeRect(x, y, size, size);
    }

    private static void range(ScrollBar bar, double content, double room) {
        double hidden = Math.max(0, content - room);
        bar.setVisible(hidden > 0.5);
        bar.setMax(hidden);
        bar.setVisibleAmount(content == 0 ? 0 : hidden * room / content);
        bar.setUnitIncrement(room / FAST_STEP);
        bar.setBlockIncrement(room);
        set(bar, bar.getValue());
    }

    private static void set(ScrollBar bar, double value) {
        bar.setValue(Math.max(0, Math.min(bar.getMax(), value)));
    }
}
