package i750.toolchain.build;

import i750.assembler.Assembly;
import i750.assembler.format.Formatter;
import i750.assembler.index.SourceIndex;
import i750.assembler.syntax.Lexeme;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Source;
import i750.common.text.TextEncoding;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Jazzer's target: whatever the bytes, a source gives messages or a program, and formatting changes neither. */
public final class SourceFuzzer {
    private static final Path FILE = Path.of("fuzz.uc");

    private SourceFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        Source source;
        try {
            source = TextEncoding.read(FILE.toString(), bytes);
        } catch (InputException notText) {
            return;
        }
        // Includes stay among the built-in files and the few names beside the corpus.
        if (source.text().toLowerCase(Locale.ROOT).matches("(?s).*(\"[^\"\r\n]*[/\\\\]).*")) {
            return;
        }
        Build build = build(source.text());
        build.diagnostics().forEach(Diagnostic::render);
        require(build.program().isPresent() != build.failed(), "a build gives a program or an error");
        require(
                build.diagnostics().stream().noneMatch(fault -> fault.message().contains("fault of the assembler")),
                "a block is packed, or refused for its source");
        for (Assembly assembly : build.assemblies()) {
            askAsAnEditor(source, assembly.index());
        }
        String formatted;
        try {
            formatted = Formatter.format(source);
        } catch (InputException syntaxErrors) {
            return;
        }
        require(Formatter.format(new Source(source.name(), formatted)).equals(formatted), "formatting settles");
        require(image(build(formatted)).equals(image(build)), "formatting keeps the program");
    }

    private static void askAsAnEditor(Source source, SourceIndex index) {
        index.definitions().stream().limit(5).forEach(index::documentation);
        index.references().stream().limit(5).forEach(name -> index.value(name.span()));
        for (int line = 1; line <= Math.min(source.lineCount(), 5); line++) {
            Lexeme.of(source.line(line));
            index.expansion(source.name(), line);
            index.visibleAt(source.name(), line);
            index.encode(source.name(), line, source.line(line));
        }
    }

    private static Build build(String text) {
        return Builder.build(List.of(FILE), BuildOptions.DEFAULT, Sources.withBuffers(Map.of(FILE, text)));
    }

    private static Optional<Object> image(Build build) {
        return build.program().map(program -> program.image());
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new AssertionError(rule);
        }
    }
}
