package i750.ide.model;

import i750.debugger.session.Breakpoint;
import i750.debugger.session.Place;
import i750.debugger.session.Trigger;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a breakpoint as one value of a settings file, and reads it back. Tabs part its fields. */
public final class BreakpointText {
    private static final int FIXED_FIELDS = 5;

    private BreakpointText() {}

    public static String write(Breakpoints.Kept kept) {
        Breakpoint.Request request = kept.request();
        return Stream.concat(
                        Stream.of(
                                kept.enabled() ? "on" : "off",
                                request.condition(),
                                request.hitCount(),
                                request.log(),
                                kept.anchor()),
                        fields(request.trigger()).stream())
                .map(field -> field.toString().replace("%", "%25").replace("\t", "%09"))
                .collect(Collectors.joining("\t"));
    }

    /** Empty if the text is damaged. */
    public static Optional<Breakpoints.Kept> read(String text) {
        List<String> fields = Stream.of(text.split("\t", -1))
                .map(field -> field.replace("%09", "\t").replace("%25", "%"))
                .toList();
        try {
            Trigger trigger = trigger(fields.subList(FIXED_FIELDS, fields.size()));
            return Optional.of(new Breakpoints.Kept(
                    new Breakpoint.Request(trigger, fields.get(1), fields.get(2), fields.get(3)),
                    fields.get(0).equals("on"),
                    fields.get(4)));
        } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
            return Optional.empty();
        }
    }

    private static List<?> fields(Trigger trigger) {
        if (trigger instanceof Trigger.Line line) {
            return List.of("line", line.file(), line.line());
        } else if (trigger instanceof Trigger.Label label) {
            return List.of("label", label.name());
        } else if (trigger instanceof Trigger.Address address) {
            return List.of("address", address.address());
        } else if (trigger instanceof Trigger.Watch watch) {
            String kind = !watch.reads() ? "write" : watch.writes() ? "access" : "read";
            return Stream.concat(Stream.of(kind), fields(watch.place()).stream())
                    .toList();
        }
        return List.of("event", trigger);
    }

    private static List<?> fields(Place place) {
        if (place instanceof Place.Data data) {
            return List.of("dram", data.address(), data.words());
        }
        return place instanceof Place.Memory memory
                ? List.of("vram", memory.address(), memory.bytes())
                : List.of("register", place.text());
    }

    private static Trigger trigger(List<String> fields) {
        String kind = fields.get(0);
        return switch (kind) {
            case "line" -> new Trigger.Line(Path.of(fields.get(1)).toString(), Integer.parseUnsignedInt(fields.get(2)));
            case "label" -> new Trigger.Label(fields.get(1));
            case "address" -> new Trigger.Address(Integer.parseInt(fields.get(1)));
            case "read", "write", "access" ->
                new Trigger.Watch(place(fields.subList(1, fields.size())), !kind.equals("write"), !kind.equals("read"));
            default -> Trigger.Event.valueOf(fields.get(1));
        };
    }

    private static Place place(List<String> fields) {
        return switch (fields.get(0)) {
            case "dram" -> new Place.Data(Integer.parseInt(fields.get(1)), Integer.parseInt(fields.get(2)));
            case "vram" -> new Place.Memory(Integer.parseInt(fields.get(1)), Integer.parseInt(fields.get(2)));
            default -> new Place.Register(fields.get(1));
        };
    }
}
