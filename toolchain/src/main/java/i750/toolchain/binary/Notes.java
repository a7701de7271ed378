package i750.toolchain.binary;

import i750.assembler.dis.Annotations;
import i750.common.file.InputFiles;
import i750.common.file.OutputFiles;
import i750.common.text.InputException;
import i750.common.text.Source;
import i750.common.text.TextEncoding;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The text file beside a binary in which a user keeps its runs of microcode, and their names and comments. A change
 * rewrites only its own line, so the rest stays as the user left it.
 */
public final class Notes {
    public static final String EXTENSION = ".notes";

    private final Path file;
    private final TextEncoding encoding;
    private final Source source;
    private final List<NotesReader.Section> sections;

    private Notes(Path file, TextEncoding encoding, Source source) {
        this.file = file;
        this.encoding = encoding;
        this.source = source;
        sections = NotesReader.read(source);
    }

    public static Path fileFor(Path binary) {
        return binary.resolveSibling(binary.getFileName() + EXTENSION);
    }

    /** Whether it has notes. Some other file that happens to have their name does not count. */
    public static boolean existFor(Path binary) {
        try {
            return Files.isRegularFile(fileFor(binary))
                    && InputFiles.text(fileFor(binary)).line(1).matches("\\s*i750\\s+notes\\b.*");
        } catch (InputException noText) {
            return false;
        }
    }

    /**
     * The notes on {@code binary}; empty ones if it has no such file.
     *
     * @throws InputException with every mistake in the file
     */
    public static Notes on(Path binary) {
        Path file = fileFor(binary);
        byte[] bytes = Files.isRegularFile(file)
                ? InputFiles.bytes(file, InputFiles.TEXT_LIMIT)
                : (NotesReader.HEADER + "\n").getBytes(StandardCharsets.UTF_8);
        return new Notes(file, TextEncoding.of(bytes), TextEncoding.read(file.toString(), bytes));
    }

    public List<CodeRun> runs() {
        return sections.stream().map(NotesReader.Section::run).toList();
    }

    /** A run is known by its offset. */
    public Optional<CodeRun> runAt(int offset) {
        return section(offset).map(NotesReader.Section::run);
    }

    /** What is said of the run at {@code offset}. */
    public Annotations annotations(int offset) {
        Annotations all = new Annotations(new HashMap<>(), new HashMap<>(), new HashMap<>(), new HashMap<>());
        for (NotesReader.Entry entry :
                section(offset).map(NotesReader.Section::entries).orElse(List.of())) {
            if (entry.subject() instanceof NoteSubject.Label label) {
                all.labels().put(label.place(), entry.text());
            } else if (entry.subject() instanceof NoteSubject.Register register) {
                all.registers().put(register.register(), entry.text());
            } else if (entry.subject() instanceof NoteSubject.Data data) {
                all.data().put(data.address(), entry.text());
            } else if (entry.subject() instanceof NoteSubject.Comment comment) {
                all.comments().merge(comment.place(), entry.text(), (above, below) -> above + "\n" + below);
            }
        }
        return all;
    }

    /** What is said of one thing in that run; empty if nothing is. */
    String text(int offset, NoteSubject subject) {
        return section(offset).stream()
                .flatMap(section -> section.entries().stream())
                .filter(entry -> entry.subject().equals(subject))
                .map(NotesReader.Entry::text)
                .collect(Collectors.joining("\n"));
    }

    /** These notes with {@code run} added or, if one has its offset, in that one's place. */
    public Notes with(CodeRun run) {
        List<String> lines = lines();
        String line = run.equals(CodeRun.PROGRAM)
                ? "program"
                : String.format(
                        Locale.ROOT,
                        "run offset=0x%X count=%d layout=%s format=%s at=0x%03X",
                        run.offset(),
                        run.count(),
                        run.layout(),
                        run.format().spelling(),
                        run.address());
        section(run.offset())
                .ifPresentOrElse(old -> lines.set(old.line() - 1, line), () -> lines.addAll(List.of("", line)));
        return of(lines);
    }

    /**
     * These notes with {@code text} said of something in a run. An empty text takes the note away.
     *
     * @throws InputException if it is to be a name, and cannot
     */
    public Notes with(CodeRun run, NoteSubject subject, String text) {
        NotesReader.Section section = section(run.offset()).orElse(null);
        if (section == null) {
            return with(run).with(run, subject, text);
        }
        List<String> lines = lines();
        List<Integer> old = section.entries().stream()
                .filter(entry -> entry.subject().equals(subject))
                .map(NotesReader.Entry::line)
                .toList();
        int last = section.entries().stream()
                .mapToInt(NotesReader.Entry::line)
                .max()
                .orElse(section.line());
        old.stream().sorted(Comparator.reverseOrder()).forEach(line -> lines.remove(line - 1));
        lines.addAll(
                old.isEmpty() ? last : old.get(0) - 1,
                text.strip().lines().map(line -> subject.key() + " " + line).toList());
        return of(lines);
    }

    public void save() {
        boolean fits = encoding.charset().newEncoder().canEncode(source.text());
        OutputFiles.saveEdit(
                file, fits ? encoding.encode(source.text()) : source.text().getBytes(StandardCharsets.UTF_8));
    }

    private Optional<NotesReader.Section> section(int offset) {
        return sections.stream()
                .filter(section -> section.run().offset() == offset)
                .findFirst();
    }

    private List<String> lines() {
        return source.text().lines().collect(Collectors.toCollection(ArrayList::new));
    }

    private Notes of(List<String> lines) {
        String end = source.text().contains("\r\n") ? "\r\n" : "\n";
        return new Notes(file, encoding, new Source(source.name(), String.join(end, lines) + end));
    }
}
