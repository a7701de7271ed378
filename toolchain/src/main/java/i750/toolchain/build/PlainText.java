package i750.toolchain.build;

import i750.assembler.dis.PlainSource;
import i750.assembler.object.CodeWord;
import i750.assembler.object.Linkage;
import i750.assembler.object.ObjectFile;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Source;
import i750.common.text.Span;
import i750.isa.image.PackedBlock;
import i750.isa.image.Program;
import i750.linker.Linker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** A source with its packed blocks written as plain lines. The text is assembled before it is given out. */
public final class PlainText {
    private PlainText() {}

    /**
     * The text of {@code file}, which assembles to the same words.
     *
     * @throws InputException if the file has mistakes, or no such text is found
     */
    public static String of(Path file, BuildOptions options, Sources sources) {
        BuildOptions lenient = options.with(Warnings.ALL);
        Build packed = Builder.assemble(List.of(file), lenient, sources);
        if (packed.failed()) {
            throw new InputException(packed.diagnostics());
        }
        if (packed.assemblies().isEmpty()
                || !packed.assemblies()
                        .get(0)
                        .source()
                        .text()
                        .equals(sources.read(file).text())) {
            Diagnostic error = Diagnostic.error(Span.wholeFile(file.toString()), "this is not microcode source");
            throw new InputException(
                    FileKind.isC(file)
                            ? error.withHelp("`i750 asm -S` writes C as microcode source, which this command takes")
                            : error);
        }
        ObjectFile object = packed.objects().get(0);
        Optional<Program> program = linked(object);
        if (program.isEmpty() && options.packing().tighter() != options.packing() && lacksRoom(object)) {
            return of(file, options.with(options.packing().tighter()), sources);
        }
        List<PackedBlock> placed = program.map(whole -> whole.debug().blocks()).orElse(List.of());
        for (boolean ordinaryNames : List.of(false, true)) {
            String text = PlainSource.of(packed.assemblies().get(0), ordinaryNames, placed);
            Build plain = Builder.assemble(List.of(file), lenient, sources.with(file, text));
            if (!plain.failed()
                    && words(plain.objects().get(0)).equals(words(object))
                    && program.map(Program::image)
                            .equals(linked(plain.objects().get(0)).map(Program::image))) {
                return allowing(new Source(file.toString(), text), plain);
            }
        }
        throw new InputException(
                file.toString(),
                "this file's blocks cannot be written as lines that give the same words",
                "`i750 asm --listing` shows the words, and `i750 dis` makes source of a program");
    }

    /** The program, unless the file needs others. */
    private static Optional<Program> linked(ObjectFile object) {
        try {
            return Optional.of(Linker.link(List.of(object)));
        } catch (InputException notAlone) {
            return Optional.empty();
        }
    }

    private static boolean lacksRoom(ObjectFile object) {
        try {
            Linker.link(List.of(object));
            return false;
        } catch (InputException e) {
            return e.diagnostics().stream().anyMatch(fault -> fault.code() == Diagnostic.Code.NO_ROOM);
        }
    }

    /** Each word's bits, and the words of the file that it goes to. */
    private static List<List<Long>> words(ObjectFile object) {
        Linkage linkage = new Linkage(List.of(object));
        List<List<Long>> words = new ArrayList<>();
        for (CodeWord word : object.code()) {
            List<Long> numbers = new ArrayList<>(List.of(word.bits()));
            word.flow().targets().forEach(target -> numbers.add((long) linkage.wordAt(words.size(), target)));
            words.add(numbers);
        }
        return words;
    }

    /** Silences the warnings that the packer's lines draw: they are about habits of people who pack by hand. */
    private static String allowing(Source text, Build build) {
        Map<Integer, Set<String>> allowed = new HashMap<>();
        for (Diagnostic warning : build.diagnostics()) {
            Span place = warning.span();
            if (place.file().equals(text.name()) && place.lineText().matches(".*; Lines? [\\d, ]+")) {
                allowed.computeIfAbsent(place.line(), first -> new TreeSet<>()).add(String.valueOf(warning.name()));
            }
        }
        StringBuilder out = new StringBuilder();
        for (int line = 1; line <= text.lineCount(); line++) {
            Set<String> names = allowed.get(line);
            out.append(text.line(line))
                    .append(names == null ? "" : "; allow(" + String.join(", ", names) + ")")
                    .append(text.lineEnd(line));
        }
        return out.toString();
    }
}
