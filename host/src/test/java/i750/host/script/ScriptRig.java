package i750.host.script;

import i750.common.file.InputFiles;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Span;
import i750.isa.image.BinFile;
import i750.isa.image.DebugInfo;
import i750.isa.image.Program;
import i750.simulator.board.Board;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;

/** Runs scripts that need no assembler, and keeps all that they print or report. */
final class ScriptRig implements ProgramTools {
    private final StringBuilder transcript = new StringBuilder();

    private ScriptRig() {}

    /** Runs every case, with its output beside the script. A case that passes in silence adds nothing. */
    static String transcript(Path file) {
        return new ScriptRig().run(file);
    }

    static String transcript(Path folder, String text) throws IOException {
        return transcript(Files.writeString(folder.resolve("s.host"), text));
    }

    private String run(Path file) {
        Script script = ScriptReader.read(InputFiles.text(file), InputFiles::text);
        script.errors().forEach(this::report);
        if (script.errors().isEmpty()) {
            Environment environment = new Environment(
                    this,
                    Board::new,
                    file.getParent(),
                    Environment.DEFAULT_MAX_CYCLES,
                    this::report,
                    line -> transcript.append(line).append('\n'));
            environment.plan(script, script.cases());
            for (Script.Case chosen : script.cases()) {
                try (Run run = new Run(script, chosen, environment)) {
                    run.finish();
                } catch (InputException e) {
                    transcript
                            .append("FAIL ")
                            .append(chosen.name())
                            .append('\n')
                            .append(e.getMessage());
                }
            }
        }
        return transcript.toString();
    }

    private void report(Diagnostic message) {
        transcript.append(message.render());
    }

    @Override
    public Program program(List<Path> files, Map<String, Long> constants) {
        return new Program(
                BinFile.read(files.get(0).toString(), InputFiles.bytes(files.get(0), BinFile.LIMIT)), DebugInfo.NONE);
    }

    @Override
    public long evaluate(Span span, Function<String, OptionalLong> names, Iterable<String> known) {
        throw new AssertionError("a script with an expression is tested in the toolchain: " + span.text());
    }
}
