package i750.ide.files;

import i750.common.text.InputException;
import i750.common.text.Source;
import i750.common.text.TextEncoding;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A file's text with LF line ends, and what it takes to write an edited text back in the same way. */
final class StoredText {
    /** The editor lays out a line in one piece, and a longer one would stall it. */
    static final int LONGEST_LINE = 20_000;

    private final TextEncoding encoding;
    private final Source source;
    private final String text;
    private final String digest;

    private StoredText(TextEncoding encoding, Source source) {
        this.encoding = encoding;
        this.source = source;
        text = IntStream.rangeClosed(1, source.lineCount())
                .mapToObj(source::line)
                .collect(Collectors.joining("\n"));
        digest = UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }

    /** A text as UTF-8. */
    static StoredText of(String name, String text) {
        return new StoredText(new TextEncoding(StandardCharsets.UTF_8, false), new Source(name, text));
    }

    /**
     * Reads a file's bytes.
     *
     * @throws InputException if they are not text that the editor can show
     */
    static StoredText read(String name, byte[] bytes) {
        StoredText stored = new StoredText(TextEncoding.of(bytes), TextEncoding.read(name, bytes));
        if (stored.text.lines().anyMatch(line -> line.length() > LONGEST_LINE)) {
            throw new InputException(
                    name, "a line is longer than the editor's limit of " + LONGEST_LINE + " characters");
        }
        return stored;
    }

    String text() {
        return text;
    }

    /** Tells this text from any other that the file may come to hold. */
    String digest() {
        return digest;
    }

    /** Such as {@code UTF-8, CRLF}. */
    String describe() {
        return encoding.charset().name()
                + (encoding.byteOrderMark() ? " with BOM, " : ", ")
                + usualEnd().replace("\r", "CR").replace("\n", "LF");
    }

    boolean canHold(String edited) {
        return encoding.charset().newEncoder().canEncode(edited);
    }

    StoredText inUtf8() {
        return new StoredText(new TextEncoding(StandardCharsets.UTF_8, false), source);
    }

    /** The same file with another text. Lines that were there keep their own ends, and new ones get the usual end. */
    StoredText with(String edited) {
        Map<String, Deque<String>> ends = new HashMap<>();
        for (int line = 1; line < source.lineCount(); line++) {
            ends.computeIfAbsent(source.line(line), unused -> new ArrayDeque<>())
                    .add(source.lineEnd(line));
        }
        String usual = usualEnd();
        String[] lines = edited.split("\n", -1);
        StringBuilder whole = new StringBuilder();
        String end = "";
        for (int i = 0; i < lines.length - 1; i++) {
            Deque<String> own = ends.get(lines[i]);
            boolean afterCr = lines[i].isEmpty() && end.equals("\r");
            end = own == null || own.isEmpty() ? usual : own.remove();
            // CR and then LF would be read back as one line end.
            end = afterCr && end.equals("\n") ? "\r" : end;
            whole.append(lines[i]).append(end);
        }
        whole.append(lines[lines.length - 1]).append(source.lineEnd(source.lineCount()));
        return new StoredText(encoding, new Source(source.name(), whole.toString()));
    }

    byte[] bytes() {
        return encoding.encode(source.text());
    }

    private String usualEnd() {
        Map<String, Integer> counts = new TreeMap<>();
        for (int line = 1; line < source.lineCount(); line++) {
            counts.merge(source.lineEnd(line), 1, Integer::sum);
        }
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("\n");
    }
}
