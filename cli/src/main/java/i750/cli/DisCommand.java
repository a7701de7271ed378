package i750.cli;

import i750.assembler.dis.Annotations;
import i750.assembler.dis.Disassembler;
import i750.assembler.scan.DumpLayout;
import i750.assembler.scan.RomScanner;
import i750.common.file.FileFormat;
import i750.common.file.InputFiles;
import i750.common.file.OutputGuard;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Span;
import i750.common.text.TextEncoding;
import i750.isa.Format;
import i750.isa.image.Program;
import i750.linker.Linker;
import i750.toolchain.binary.BinarySource;
import i750.toolchain.binary.CodeRun;
import i750.toolchain.binary.Notes;
import i750.toolchain.build.BuildOptions;
import i750.toolchain.build.Builder;
import i750.toolchain.build.FileKind;
import i750.toolchain.build.Sources;
import i750.toolchain.build.StoredFiles;
import i750.toolchain.flow.DotGraph;
import i750.toolchain.flow.Routine;
import i750.toolchain.flow.RoutineFinder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "dis",
        description = "Disassembles a .bin or a raw dump, or searches any file for microcode.",
        sortOptions = false,
        footer = {
            "  i750 dis filter.bin",
            "  i750 dis --scan driver.sys",
            "  i750 dis driver.sys --offset 0x1A40 --count 64 --layout 321,le,8 -o found.uc",
            "  i750 dis filter.bin --graph | dot -Tsvg > filter.svg"
        })
final class DisCommand extends BaseCommand {

    private static final int MOST_HITS = 1000;
    private static final List<FileKind> TEXTS = List.of(FileKind.SOURCE, FileKind.PROJECT, FileKind.SCRIPT);

    @Parameters(paramLabel = "FILE", description = "A .bin, a raw dump, or with --scan any file.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write here, not to standard output.")
    private @Nullable Path output;

    @Option(names = "--format", paramLabel = "pb|pa", description = "The dump's instruction format; pb by default.")
    private @Nullable Format format;

    @Option(
            names = "--offset",
            paramLabel = "BYTES",
            converter = Amount.class,
            description = "Where the dump's first word starts, in decimal or 0x hex.")
    private @Nullable Integer offset;

    @Option(names = "--count", paramLabel = "WORDS", converter = Amount.class, description = "How many words to read.")
    private @Nullable Integer count;

    @Option(
            names = "--layout",
            paramLabel = "LAYOUT",
            converter = LayoutText.class,
            description = "The order of mcode1, mcode2 and mcode3, their byte order (le or be), and the bytes from one"
                    + " word to the next (6 or 8); 123,le,6 by default.")
    private @Nullable DumpLayout layout;

    @Option(
            names = "--scan",
            description = "List the runs of words that look like microcode, best first. It tries every format and"
                    + " layout unless one is given.")
    private boolean scan;

    @Option(
            names = "--at",
            paramLabel = "ADDRESS",
            converter = Amount.class,
            description = "Where the dump's first word loads; 0 by default.")
    private @Nullable Integer at;

    @Option(names = "--graph", description = "Write the routines' flow graphs for Graphviz, not source.")
    private boolean graph;

    @Option(names = "--routine", paramLabel = "NAME", description = "With --graph, draw only this routine.")
    private @Nullable String routine;

    static final class Amount implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            try {
                return CodeRun.number(text, Integer.MAX_VALUE);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }

    static final class LayoutText implements ITypeConverter<DumpLayout> {
        @Override
        public DumpLayout convert(String text) {
            try {
                return DumpLayout.parse(text);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }

    @Override
    public Integer call() {
        if (scan && (offset != null || count != null)) {
            throw wrong("--scan searches the whole file, so it takes no --offset or --count");
        }
        if ((scan && (graph || at != null)) || (routine != null && !graph)) {
            throw wrong(scan ? "--scan takes no --graph or --at" : "--routine goes with --graph");
        }
        Optional<Notes> notes = Optional.of(file)
                .filter(binary -> !scan && Notes.existFor(binary))
                .map(Notes::on);
        notes.flatMap(noted -> offset == null ? noted.runs().stream().findFirst() : noted.runAt(offset))
                .ifPresent(this::adopt);
        if (count != null && (count == 0 || count > dumpFormat().capacity())) {
            throw wrong("--count is 1 to " + dumpFormat().capacity() + " in " + dumpFormat() + " format");
        }
        byte[] bytes = InputFiles.bytes(file, BinarySource.LIMIT);
        OutputGuard guard = new OutputGuard().reads(file);
        String text;
        if (scan) {
            text = hits(bytes);
        } else {
            Program program = program(bytes);
            guard.reads(StoredFiles.companions(file, program));
            Annotations said = notes.map(noted -> noted.annotations(Objects.requireNonNullElse(offset, 0)))
                    .orElse(Annotations.NONE);
            Supplier<String> source =
                    () -> Disassembler.annotated(program, said, Linker::link).text();
            text = graph
                    ? graph(program.debug().words().isEmpty() ? assembled(source.get()) : program)
                    : sealed(source.get());
        }
        if (output == null) {
            out().print(text);
        } else {
            guard.write(
                    output,
                    scan || graph ? FileFormat.REPORT : FileFormat.DISASSEMBLY,
                    text.getBytes(StandardCharsets.UTF_8));
        }
        return 0;
    }

    /** A noted run says what the options leave out. */
    private void adopt(CodeRun run) {
        if (!run.equals(CodeRun.PROGRAM)) {
            offset = run.offset();
            count = Objects.requireNonNullElse(count, run.count());
            layout = Objects.requireNonNullElse(layout, run.layout());
            format = Objects.requireNonNullElse(format, run.format());
            at = Objects.requireNonNullElse(at, run.address());
        }
    }

    private static String sealed(String source) {
        return source + FileFormat.seal(source);
    }

    private Program assembled(String source) {
        Path name = Path.of(file + ".uc");
        return Builder.build(List.of(name), BuildOptions.DEFAULT, Sources.DISK.with(name, source))
                .programOrThrow();
    }

    private String graph(Program program) {
        List<Routine> all = RoutineFinder.in(program);
        List<Routine> chosen = all.stream()
                .filter(each -> routine == null || each.name().equals(routine))
                .toList();
        if (chosen.isEmpty() && routine != null) {
            throw fault(
                    "no routine starts at " + routine,
                    "the routines are "
                            + String.join(", ", all.stream().map(Routine::name).toList()));
        }
        return DotGraph.of(chosen);
    }

    private Format dumpFormat() {
        return Objects.requireNonNullElse(format, Format.PB);
    }

    private Program program(byte[] bytes) {
        if (!StoredFiles.isOurs(bytes) || offset != null || layout != null || at != null) {
            warnOfText(bytes);
            return dump(bytes).program(file, bytes);
        }
        Program program = StoredFiles.stored(file, unusable -> {
            Diagnostic reason = unusable.diagnostics().get(0);
            warn(reason.span().file(), "labels get invented names: " + reason.message());
        });
        Format stored = program.image().format();
        if (count != null || (format != null && format != stored)) {
            throw fault(
                    "this is a .bin in " + stored + " format, and --count and --format are for raw dumps",
                    "leave them out, or give --offset to read its bytes as a dump");
        }
        return program;
    }

    /** Any bytes are words, but those of a text were hardly meant to be. */
    private void warnOfText(byte[] bytes) {
        Optional<FileKind> kind = FileKind.of(file).filter(TEXTS::contains);
        boolean isText = kind.isPresent()
                ? TextEncoding.of(bytes).decode(bytes).indexOf('\0') < 0
                : IntStream.range(0, bytes.length)
                        .allMatch(at -> bytes[at] >= ' ' || Character.isWhitespace(bytes[at]));
        if (isText && bytes.length > 0) {
            String message = "this looks like " + kind.map(FileKind::noun).orElse("text")
                    + ", not a program; its characters are read as instruction words";
            String help = kind.map(known -> known.advice(file)).orElse("dis takes a .bin, or a dump of raw bytes");
            err().print(Diagnostic.warning(null, Span.wholeFile(file.toString()), message)
                    .withHelp(help)
                    .render());
        }
    }

    private CodeRun dump(byte[] bytes) {
        DumpLayout shape = Objects.requireNonNullElse(layout, DumpLayout.RAW);
        int start = Objects.requireNonNullElse(offset, 0);
        int present = shape.wordsIn(Math.max(0, bytes.length - start));
        int capacity = dumpFormat().capacity();
        if (present < Objects.requireNonNullElse(count, 1)) {
            throw fault(
                    "the file's " + bytes.length + " bytes hold " + present + " whole words from offset " + start
                            + (count == null ? "" : ", not " + count),
                    "a word takes " + shape.spacing() + " bytes; --offset counts bytes and --count words");
        }
        if (count == null && offset == null && present > capacity) {
            throw fault(
                    "the file holds " + present + " words, and a " + dumpFormat() + " program has at most " + capacity,
                    "choose a part with --offset and --count; --scan finds where the microcode is");
        }
        int address = Objects.requireNonNullElse(at, 0);
        int words = count != null ? count : Math.min(present, Math.max(1, capacity - address));
        int rest = bytes.length - start - words * shape.spacing();
        if (count == null && rest > 0) {
            warn(
                    file.toString(),
                    "the last " + rest + " bytes are left out: they are not a whole word, or lie beyond the RAM");
        }
        return new CodeRun(start, words, shape, dumpFormat(), address);
    }

    private String hits(byte[] bytes) {
        List<RomScanner.Hit> hits = RomScanner.scan(
                bytes,
                format == null ? List.of(Format.PB, Format.PA) : List.of(format),
                layout == null ? DumpLayout.all() : List.of(layout));
        StringBuilder text = new StringBuilder();
        for (RomScanner.Hit hit : hits.subList(0, Math.min(hits.size(), MOST_HITS))) {
            text.append(String.format(
                    Locale.ROOT,
                    "--offset 0x%X --count %d --layout %s --format %s  # score %d, at byte %d%s\n",
                    hit.offset(),
                    hit.words(),
                    hit.layout(),
                    hit.format().spelling(),
                    hit.score(),
                    hit.offset(),
                    hit.address() == 0 ? "" : String.format(Locale.ROOT, ", loads at 0x%03X", hit.address())));
        }
        if (hits.isEmpty()) {
            err().println(file + ": no microcode found");
        } else if (hits.size() > MOST_HITS) {
            warn(file.toString(), "only the best " + MOST_HITS + " of " + hits.size() + " runs are listed");
        }
        return text.toString();
    }

    private void warn(String about, String message) {
        err().println(about + ": warning: " + message);
    }

    private InputException fault(String message, String help) {
        return new InputException(file.toString(), message, help);
    }
}
