package i750.toolchain.run;

import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.host.script.Environment;
import i750.host.script.Script;
import i750.simulator.board.Board;
import i750.testing.Golden;
import i750.toolchain.build.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Runs every case of a script,  and gives all that it prints or reports. */
public final class ScriptRunner {
    private ScriptRunner() {}

    public static String transcript(Path folder, String text) throws IOException {
        return transcript(Files.writeString(folder.resolve("s.host"), text), folder, Environment.DEFAULT_MAX_CYCLES);
    }

    static String ofSample(String name, Path out) {
        return transcript(
                Golden.ROOT.resolve("samples/" + name + "/" + name + ".host"), out, Environment.DEFAULT_MAX_CYCLES);
    }

    static String transcript(Path file, Path out, long maxCycles) {
        StringBuilder text = new StringBuilder();
        Consumer<Diagnostic> warnings = warning -> text.append(warning.render());
        Environment environment = new Environment(
                new ScriptTools(warnings, Sources.DISK),
                Board::new,
                out,
                maxCycles,
                warnings,
                line -> text.append(line).append('\n'));
        try {
            Script script = Scripts.read(file);
            environment.plan(script, script.cases());
            script.cases()
                    .forEach(chosen ->
                            text.append(Scripts.run(script, chosen, environment).report()));
        } catch (InputException e) {
            text.append(e.getMessage());
        }
        return text.toString();
    }
}
