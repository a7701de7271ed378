package i750.toolchain.binary;

import i750.assembler.dis.Annotations;
import i750.assembler.dis.Disassembler;
import i750.assembler.dis.Disassembly;
import i750.common.file.InputFiles;
import i750.common.text.InputException;
import i750.isa.Format;
import i750.isa.Numbers;
import i750.isa.Operand;
import i750.isa.image.Program;
import i750.linker.Linker;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The disassembly of a run in a binary, with the user's notes, as a source that is in no file. The run at offset 0x1A40
 * of {@code driver.sys} is called {@code driver.sys@1A40.uc}, and a build, editor or debugger reads it by that name.
 */
public record BinarySource(Path binary, int offset) {
    /** The most bytes of a file that is taken apart. */
    public static final int LIMIT = 64 << 20;

    private static final Pattern NAME = Pattern.compile("(.+)@(\\p{XDigit}{1,7})\\.uc");
    private static final int KEPT = 8;

    private record Request(Program program, Annotations notes) {}

    /** Finding the fewest pins takes many links, and editors ask again and again. */
    private static final Map<Request, Disassembly> MADE = new LinkedHashMap<>();

    /** The source that {@code path} names, if no real file has that name and the binary is there. */
    public static Optional<BinarySource> named(Path path) {
        Matcher name = NAME.matcher(String.valueOf(path.getFileName()));
        return name.matches() && !Files.exists(path) && Files.isRegularFile(path.resolveSibling(name.group(1)))
                ? Optional.of(new BinarySource(path.resolveSibling(name.group(1)), Integer.parseInt(name.group(2), 16)))
                : Optional.empty();
    }

    /** Whether {@code file} has the form of such a source's name. */
    public static boolean isName(String file) {
        return NAME.matcher(file).matches();
    }

    /** That of the first run in a binary's notes, if it has any. */
    public static Optional<BinarySource> firstIn(Path binary) {
        return Stream.of(binary)
                .filter(Notes::existFor)
                .flatMap(file -> Notes.on(file).runs().stream())
                .findFirst()
                .map(run -> new BinarySource(binary, run.offset()));
    }

    /** The files that it is made from. */
    public List<Path> inputs() {
        return Stream.of(binary, Notes.fileFor(binary)).filter(Files::exists).toList();
    }

    public Path path() {
        return binary.resolveSibling(String.format(Locale.ROOT, "%s@%X.uc", binary.getFileName(), offset));
    }

    /**
     * Disassembles it as the binary and its notes are now.
     *
     * @throws InputException if either cannot be read, or they have no such run
     */
    public Disassembly read() {
        Notes notes = Notes.on(binary);
        Request request =
                new Request(run(notes).program(binary, InputFiles.bytes(binary, LIMIT)), notes.annotations(offset));
        synchronized (MADE) {
            Disassembly made = MADE.computeIfAbsent(
                    request, unused -> Disassembler.annotated(request.program(), request.notes(), Linker::link));
            if (MADE.size() > KEPT) {
                MADE.remove(MADE.keySet().iterator().next());
            }
            return made;
        }
    }

    /** What a name given at {@code word} of a line would name: a label, register or data address, or else the line. */
    public Optional<NoteSubject> subjectAt(int line, String word) {
        Disassembly source = read();
        Annotations notes = Notes.on(binary).annotations(offset);
        String text = source.text().lines().skip(line - 1L).findFirst().orElse("");
        String pointers = Stream.concat(
                        Stream.of("dram\\d"),
                        notes.registers().entrySet().stream()
                                .filter(named -> named.getKey().isPointer())
                                .map(Map.Entry::getValue))
                .collect(Collectors.joining("|"));
        boolean isAddress = word.matches("\\d{1,3}")
                && Integer.parseInt(word) < Format.RAM_WORDS
                && Pattern.compile("(?<![*\\w])(" + pointers + ") = " + word + "\\b")
                        .matcher(text)
                        .find();
        return Optional.ofNullable(source.labels().get(word))
                .<NoteSubject>map(NoteSubject.Label::new)
                .or(() -> keyOf(notes.registers(), word)
                        .or(() -> Operand.named(word).filter(Operand::holdsValue))
                        .map(NoteSubject.Register::new))
                .or(() -> (isAddress ? Optional.of(Integer.parseInt(word)) : keyOf(notes.data(), word))
                        .map(NoteSubject.Data::new))
                .or(() -> Optional.ofNullable(source.words().get(line)).map(NoteSubject.Label::new));
    }

    /** The name or comment that {@code subject} has now; empty if it has none. */
    public String noteOn(NoteSubject subject) {
        return Notes.on(binary).text(offset, subject);
    }

    /**
     * Saves a name or comment in the notes. An empty text takes it away.
     *
     * @throws InputException if the name cannot be used, or the notes cannot be saved
     */
    public void note(NoteSubject subject, String text) {
        Notes notes = Notes.on(binary);
        notes.with(run(notes), subject, text).save();
    }

    private CodeRun run(Notes notes) {
        return notes.runAt(offset)
                .or(() -> Optional.of(CodeRun.PROGRAM).filter(whole -> offset == 0))
                .orElseThrow(() -> new InputException(
                        Notes.fileFor(binary).toString(), "there is no run at offset " + Numbers.hex(offset)));
    }

    private static <K> Optional<K> keyOf(Map<K, String> names, String name) {
        return names.entrySet().stream()
                .filter(entry -> entry.getValue().equals(name))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
