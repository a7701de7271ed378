package i750.toolchain.run;

import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Span;
import i750.isa.image.Program;
import i750.simulator.script.Tools;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;

public final class ScriptTools implements Tools {
    public ScriptTools(Consumer<Diagnostic> warnings) {}

    @Override
    public Program program(List<Path> files) {
        throw new InputException(files.get(0).toString(), "there is no assembler yet");
    }

    @Override
    public long evaluate(Span span, Function<String, OptionalLong> names, Iterable<String> known) {
        throw new InputException(Diagnostic.error(span, "there is no assembler yet"));
    }
}
