package i750.toolchain.binary;

import static i750.toolchain.binary.CodeRun.number;

import i750.assembler.dis.WordPlace;
import i750.assembler.scan.DumpLayout;
import i750.assembler.syntax.Reserved;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Source;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.image.Image;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Reads a notes file: a header, and then each {@code run} or {@code program} line with the notes below it. */
final class NotesReader {
    static final String HEADER = "i750 notes 1";

    record Entry(int line, NoteSubject subject, String text) {}

    record Section(int line, CodeRun run, List<Entry> entries) {}

    private final List<Section> sections = new ArrayList<>();

    private NotesReader() {}

    /** Gives the sections, or throws an {@link InputException} with every mistake. */
    static List<Section> read(Source source) {
        if (!String.join(" ", source.line(1).strip().split("\\s+", -1)).equals(HEADER)) {
            throw new InputException(
                    source.span(1, 0, source.line(1).length()),
                    "this i750 reads notes whose first line is `" + HEADER + "`");
        }
        NotesReader reader = new NotesReader();
        List<Diagnostic> mistakes = new ArrayList<>();
        for (int number = 2; number <= source.lineCount(); number++) {
            String line = source.line(number).strip();
            try {
                if (!line.isEmpty() && !line.startsWith("#")) {
                    reader.line(number, line);
                }
            } catch (IllegalArgumentException e) {
                mistakes.add(Diagnostic.error(
                        source.span(number, 0, source.line(number).length()), String.valueOf(e.getMessage())));
            }
        }
        if (!mistakes.isEmpty()) {
            throw new InputException(mistakes);
        }
        return reader.sections;
    }

    private void line(int number, String line) {
        String[] words = Arrays.copyOf(line.split("\\s+", 3), 3);
        String about = Objects.requireNonNullElse(words[1], "");
        String text = Objects.requireNonNullElse(words[2], "");
        switch (words[0]) {
            case "program" -> start(number, CodeRun.PROGRAM);
            case "run" -> start(number, run(about + " " + text));
            case "label" -> name(number, new NoteSubject.Label(place(about)), text);
            case "data" -> name(number, new NoteSubject.Data(number(about, Format.RAM_WORDS - 1)), text);
            case "register" ->
                name(
                        number,
                        new NoteSubject.Register(
                                Operand.named(about)
                                        .filter(Operand::holdsValue)
                                        .orElseThrow(
                                                () -> new IllegalArgumentException(
                                                        "the registers that can be named are r0 to r15, dram1 to dram4, cnt and cnt2"))),
                        text);
            case "comment" -> entries().add(new Entry(number, new NoteSubject.Comment(place(about)), text));
            default ->
                throw new IllegalArgumentException(
                        "a line starts with run, program, label, register, data, comment or #");
        }
    }

    private void start(int number, CodeRun run) {
        if (sections.stream().anyMatch(section -> section.run().offset() == run.offset())) {
            throw new IllegalArgumentException("an earlier run has this offset");
        }
        sections.add(new Section(number, run, new ArrayList<>()));
    }

    private void name(int number, NoteSubject subject, String name) {
        Reserved.requirePlainName(name);
        for (Entry other : entries()) {
            if (other.subject().equals(subject)) {
                throw new IllegalArgumentException(subject.key() + " is named " + other.text() + " already");
            }
            if (other.text().equals(name) && !(other.subject() instanceof NoteSubject.Comment)) {
                throw new IllegalArgumentException(
                        name + " names both " + other.subject().key() + " and " + subject.key());
            }
        }
        entries().add(new Entry(number, subject, name));
    }

    private List<Entry> entries() {
        if (sections.isEmpty()) {
            throw new IllegalArgumentException("a `run` or `program` line must come first");
        }
        return sections.get(sections.size() - 1).entries();
    }

    private static CodeRun run(String settings) {
        Map<String, String> values = new HashMap<>(
                Map.of("offset", "0", "count", "", "layout", DumpLayout.RAW.toString(), "format", "pb", "at", "0"));
        for (String setting : settings.strip().split("\\s+", -1)) {
            String[] parts = setting.split("=", 2);
            if (parts.length < 2 || values.replace(parts[0], parts[1]) == null) {
                throw new IllegalArgumentException(
                        "write a run as: run offset=0x1A40 count=64 layout=123,le,6 format=pb at=0");
            }
        }
        UnaryOperator<String> value = key -> values.getOrDefault(key, "");
        Format format = Format.named(value.apply("format"))
                .orElseThrow(() -> new IllegalArgumentException("the format is pb or pa"));
        int count = value.apply("count").isEmpty() ? 0 : number(value.apply("count"), format.capacity());
        if (count == 0) {
            throw new IllegalArgumentException("a run needs count=, from 1 to " + format.capacity() + " words");
        }
        return new CodeRun(
                number(value.apply("offset"), Integer.MAX_VALUE),
                count,
                DumpLayout.parse(value.apply("layout")),
                format,
                number(value.apply("at"), format.capacity() - count));
    }

    private static WordPlace place(String text) {
        int colon = text.indexOf(':');
        return new WordPlace(
                colon < 0 ? Image.RESIDENT : number(text.substring(0, colon), Image.MOST_OVERLAYS),
                number(text.substring(colon + 1), Format.RAM_WORDS - 1));
    }
}
