package i750.isa.image;

import i750.common.text.Span;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Writes the numbers, texts and origins of which object and debug files are made. {@link RecordReader} reads them. */
public final class RecordWriter {
    /** An origin whose chain has been numbered, so that comparing two takes no walk along it. */
    private record Place(Span span, int kind, String name, int site) {
        // Written out, as the generated pair is slow to start.
        @Override
        public boolean equals(Object other) {
            return other instanceof Place that
                    && kind == that.kind
                    && site == that.site
                    && span.equals(that.span)
                    && name.equals(that.name);
        }

        @Override
        public int hashCode() {
            return 31 * (31 * span.hashCode() + name.hashCode()) + site;
        }
    }

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream placeTable = new ByteArrayOutputStream();
    private final ByteArrayOutputStream textTable = new ByteArrayOutputStream();
    private final Map<String, Integer> texts = new HashMap<>();
    private final Map<Place, Integer> places = new HashMap<>();
    private final Map<String, String> storedNames = new HashMap<>();
    private final UnaryOperator<String> fileNames;

    /** Starts a file in which each source file goes by the name that {@code fileNames} gives it. */
    public RecordWriter(UnaryOperator<String> fileNames) {
        this.fileNames = fileNames;
    }

    public void number(long value) {
        put(out, value);
    }

    public void signed(long value) {
        number((value << 1) ^ (value >> 63));
    }

    public void flag(boolean value) {
        number(value ? 1 : 0);
    }

    public void text(String text) {
        number(indexOf(text));
    }

    public void fileName(String name) {
        text(stored(name));
    }

    public void origin(Origin origin) {
        number(indexOf(origin));
    }

    public void alias(DebugInfo.Alias alias) {
        text(alias.name());
        text(alias.register().spelling());
        origin(alias.origin());
    }

    public <T> void list(Collection<T> items, Consumer<T> item) {
        number(items.size());
        items.forEach(item);
    }

    public byte[] finish(Envelope kind) {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        put(content, texts.size());
        content.writeBytes(textTable.toByteArray());
        put(content, places.size());
        content.writeBytes(placeTable.toByteArray());
        content.writeBytes(out.toByteArray());
        return kind.seal(content.toByteArray());
    }

    private String stored(String name) {
        return storedNames.computeIfAbsent(name, fileNames);
    }

    private int indexOf(String text) {
        Integer known = texts.putIfAbsent(text, texts.size());
        if (known != null) {
            return known;
        }
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        put(textTable, bytes.length);
        textTable.writeBytes(bytes);
        return texts.size() - 1;
    }

    private int indexOf(Origin origin) {
        Span span = origin.span();
        Origin.Expansion via = origin.via();
        Place place = via == null
                ? new Place(span, 0, "", 0)
                : new Place(
                        span,
                        1 + RecordReader.EXPANSIONS.indexOf(via.kind()),
                        via.kind() == Origin.Kind.INCLUDE ? stored(via.name()) : via.name(),
                        indexOf(via.site()));
        Integer known = places.putIfAbsent(place, places.size());
        if (known != null) {
            return known;
        }
        put(placeTable, indexOf(stored(span.file())));
        put(placeTable, span.line());
        put(placeTable, span.column());
        put(placeTable, span.endColumn());
        put(placeTable, indexOf(span.lineText()));
        put(placeTable, place.kind());
        if (via != null) {
            put(placeTable, indexOf(place.name()));
            put(placeTable, place.site());
        }
        return places.size() - 1;
    }

    private static void put(ByteArrayOutputStream to, long value) {
        long rest = value;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            to.write((int) (rest & 0x7F) | 0x80);
        }
        to.write((int) rest);
    }
}
