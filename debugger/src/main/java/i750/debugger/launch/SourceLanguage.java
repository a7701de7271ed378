package i750.debugger.launch;

import i750.assembler.Expression;
import i750.assembler.dis.WordText;
import i750.assembler.library.Library;
import i750.common.text.InputException;
import i750.common.text.Source;
import i750.common.text.Span;
import i750.debugger.session.Language;
import i750.isa.Format;
import i750.isa.Numbers;
import i750.toolchain.build.Sources;
import i750.toolchain.run.ScriptTools;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** Gives a session the assembler's expressions and disassembly. Each source is read once. */
final class SourceLanguage implements Language {
    private final Sources sources;
    private final Map<String, Optional<Source>> texts = new HashMap<>();

    SourceLanguage(Sources sources) {
        this.sources = sources;
    }

    @Override
    public Formula parse(Span span) {
        Expression expression = Expression.parse(span);
        return (names, known) -> ScriptTools.evaluate(expression, names, known);
    }

    @Override
    public String text(Format format, long word, int address, IntFunction<Optional<String>> labels) {
        return WordText.of(format, word, address, target -> labels.apply(target).orElse(Numbers.word(target)));
    }

    @Override
    public Optional<Source> source(String file) {
        return texts.computeIfAbsent(file, this::read);
    }

    private Optional<Source> read(String file) {
        if (Library.holds(file)) {
            return Library.find(file.substring(Library.FOLDER.length()));
        }
        try {
            return Optional.of(sources.read(Path.of(file)));
        } catch (InputException | InvalidPathException e) {
            return Optional.empty();
        }
    }
}
