package i750.ide.views;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import i750.debugger.session.DebugException;
import i750.ide.model.Workbench;
import i750.ide.ui.Controls;
import i750.isa.Numbers;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A way to write a register's value. */
enum Notation {
    HEX("Hex"),
    DECIMAL("Decimal"),
    /** Each byte in decimal, the highest first: two pixels in a word. */
    BYTES("Byte pairs");

    private final String title;

    Notation(String title) {
        this.title = title;
    }

    /** The user's choice. All that follow it move together, and it is remembered. */
    static ObjectProperty<Notation> chosen(Workbench workbench) {
        StringProperty setting = workbench.settings().text("view.notation", HEX.name());
        ObjectProperty<Notation> chosen = new SimpleObjectProperty<>(HEX);
        Runnable follow = () -> Stream.of(values())
                .filter(each -> each.name().equals(setting.get()))
                .forEach(chosen::set);
        follow.run();
        setting.addListener((unused, before, now) -> follow.run());
        chosen.addListener((unused, before, now) -> setting.set(now.name()));
        return chosen;
    }

    /** A list of the notations, which makes that choice. */
    static ComboBox<Notation> choice(Workbench workbench, String id) {
        ComboBox<Notation> box = Widgets.choice(id, "Notation", List.of(values()));
        box.valueProperty().bindBidirectional(chosen(workbench));
        return box;
    }

    /** The same as a small button, for a view with no room to spare. */
    static MenuButton menu(ObjectProperty<Notation> chosen) {
        MenuButton button =
                Controls.styled(new MenuButton(null, new FontIcon(Feather.HASH)), Styles.FLAT, Tweaks.NO_ARROW);
        Stream.of(values()).forEach(each -> button.getItems().add(Controls.item(each.title, () -> chosen.set(each))));
        button.setId("notation");
        button.setAccessibleText("Notation");
        button.setTooltip(new Tooltip("Hex, decimal or byte pairs"));
        return button;
    }

    String text(long value, int bits) {
        if (bits <= 3) {
            return Long.toString(value);
        }
        return switch (this) {
            case HEX -> bits > 48 ? Numbers.wide(value, 16) : Numbers.hex(value, bits);
            case DECIMAL -> Long.toString(value);
            case BYTES -> bits > 48 || bits % 8 != 0 ? Long.toString(value) : bytes(value, bits);
        };
    }

    /** The expression for what a user typed, which may also be a value as any notation writes it. */
    static String expression(String typed) {
        String text = typed.strip();
        if (!text.matches("\\d{1,3}(\\s*:\\s*\\d{1,3}){1,5}")) {
            return text;
        }
        long value = 0;
        for (String part : text.split(":", -1)) {
            int number = Integer.parseInt(part.strip());
            if (number > 0xFF) {
                throw new DebugException(number + " does not fit in a byte");
            }
            value = (value << 8) | number;
        }
        return Long.toString(value);
    }

    private static String bytes(long value, int bits) {
        StringJoiner text = new StringJoiner(":");
        for (int shift = bits - 8; shift >= 0; shift -= 8) {
            text.add(Long.toString((value >> shift) & 0xFF));
        }
        return text.toString();
    }

    @Override
    public String toString() {
        return title;
    }
}
