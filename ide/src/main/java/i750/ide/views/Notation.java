package i750.ide.views;

import i750.debugger.session.DebugException;
import i750.ide.model.Workbench;
import i750.isa.Numbers;
import java.util.List;
import java.util.StringJoiner;
import javafx.beans.property.StringProperty;
import javafx.scene.control.ComboBox;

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

    /** A list of the notations. All such lists move together, and the choice is remembered. */
    static ComboBox<Notation> choice(Workbench workbench, String id) {
        StringProperty setting = workbench.settings().text("view.notation", HEX.name());
        ComboBox<Notation> box = Widgets.choice(id, "Notation", List.of(values()));
        Runnable follow = () -> box.getItems().stream()
                .filter(each -> each.name().equals(setting.get()))
                .forEach(box::setValue);
        follow.run();
        setting.addListener((unused, before, now) -> follow.run());
        box.valueProperty().addListener((unused, before, now) -> setting.set(now.name()));
        return box;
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
