package i750.isa.image;

import i750.common.text.InputException;
import i750.common.text.Span;
import i750.isa.Operand;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Reads what {@link RecordWriter} wrote. Every fault is an {@link InputException} that names the file. */
public final class RecordReader {
    /** How deep an expression or a chain of macro calls may be. */
    public static final int DEEPEST = 1000;

    /** How many records, texts and parts of expressions one file may hold. */
    public static final int MOST_RECORDS = 1_000_000;

    static final List<Origin.Kind> EXPANSIONS =
            List.of(Origin.Kind.MACRO, Origin.Kind.REPEAT, Origin.Kind.INCLUDE, Origin.Kind.INLINE);

    private final String name;
    private final ByteBuffer in;
    private final UnaryOperator<String> fileNames;
    private final Map<String, String> realNames = new HashMap<>();
    private final List<String> texts = new ArrayList<>();
    private final List<Origin> origins = new ArrayList<>();
    private final List<Integer> depths = new ArrayList<>();
    private int records;

    /** Opens the file called {@code name}. Each stored name of a source file goes through {@code fileNames}. */
    public RecordReader(Envelope kind, String name, byte[] bytes, UnaryOperator<String> fileNames) {
        this.name = name;
        this.in = kind.open(name, bytes);
        this.fileNames = fileNames;
        Envelope.verify(name, bytes);
        texts.addAll(list(this::newText));
        for (int left = count(); left > 0; left--) {
            origins.add(newOrigin());
        }
    }

    public long number() {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            require(in.hasRemaining(), "it is cut short");
            byte next = in.get();
            value |= (long) (next & 0x7F) << shift;
            if (next >= 0) {
                return value;
            }
        }
        throw damaged("a number has more than 64 bits");
    }

    /** A number from 0 to {@code limit} - 1. */
    public int below(int limit, String what) {
        long value = number();
        if (value < 0 || value >= limit) {
            throw damaged(what + " is out of range");
        }
        return (int) value;
    }

    public long signed() {
        long folded = number();
        return (folded >>> 1) ^ -(folded & 1);
    }

    public boolean flag() {
        return below(2, "a flag") == 1;
    }

    /** The one of {@code choices} that the next number picks. */
    public <T> T oneOf(List<T> choices, String what) {
        return choices.get(below(choices.size(), what));
    }

    public String text() {
        return oneOf(texts, "a text's number");
    }

    public String fileName() {
        String stored = text();
        require(stored.indexOf('\0') < 0, "a file name holds a zero byte");
        return realNames.computeIfAbsent(stored, fileNames);
    }

    public Origin origin() {
        return oneOf(origins, "an origin's number");
    }

    public DebugInfo.Alias alias() {
        return new DebugInfo.Alias(text(), operand(), origin());
    }

    Operand operand() {
        return Operand.named(text()).orElseThrow(() -> damaged("an alias names no register"));
    }

    /** The version of the format that the file has. */
    public int version() {
        return in.getChar(Envelope.HEAD - Character.BYTES);
    }

    public <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            items.add(item.get());
        }
        return items;
    }

    /** Counts {@code more} records against the limit, which keeps a small file from filling the memory. */
    public void spend(int more) {
        records += more;
        if (records > MOST_RECORDS) {
            throw new InputException(name, "the file holds more than the limit of " + MOST_RECORDS + " records");
        }
    }

    public void require(boolean holds, String otherwise) {
        if (!holds) {
            throw damaged(otherwise);
        }
    }

    /** Checks that nothing is left. */
    public void finish() {
        require(!in.hasRemaining(), "it goes on after its end");
    }

    private InputException damaged(String reason) {
        return Envelope.damaged(name, reason);
    }

    private int count() {
        int count = below(in.remaining(), "a list's length");
        spend(count);
        return count;
    }

    private String newText() {
        byte[] bytes = new byte[below(in.remaining(), "a text's length")];
        require(bytes.length <= in.remaining(), "it is cut short");
        in.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    private Origin newOrigin() {
        Span span = new Span(fileName(), position(), position(), position(), text());
        int code = below(1 + EXPANSIONS.size(), "an origin's kind");
        if (code == 0) {
            depths.add(0);
            return new Origin(span);
        }
        Origin.Kind kind = EXPANSIONS.get(code - 1);
        String expanded = kind == Origin.Kind.INCLUDE ? fileName() : text();
        int site = below(origins.size(), "an origin's number");
        require(depths.get(site) < DEEPEST, "a chain of macro calls is too deep");
        depths.add(depths.get(site) + 1);
        return new Origin(span, new Origin.Expansion(kind, expanded, origins.get(site)));
    }

    private int position() {
        return below(Integer.MAX_VALUE, "a line or column");
    }
}
