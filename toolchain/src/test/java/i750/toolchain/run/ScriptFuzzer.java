package i750.toolchain.run;

import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Source;
import i750.common.text.TextEncoding;
import i750.host.script.Environment;
import i750.host.script.Run;
import i750.host.script.Script;
import i750.host.script.ScriptReader;
import i750.host.script.ScriptStatement;
import i750.simulator.board.Board;
import i750.toolchain.build.Sources;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Jazzer's target: any bytes as a script are refused with messages, or run. Lines that name files are left out. */
public final class ScriptFuzzer {
    private static final int CYCLES = 2000;

    private ScriptFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        try {
            Source source = TextEncoding.read("fuzz.host", bytes);
            Script script = ScriptReader.read(source, path -> source);
            script.errors().forEach(Diagnostic::render);
            script.cases().stream().limit(1).forEach(first -> run(script, first));
        } catch (InputException refused) {
            refused.diagnostics().forEach(Diagnostic::render);
        }
    }

    private static void run(Script script, Script.Case first) {
        List<ScriptStatement> statements = first.statements().stream()
                .filter(line -> !line.has("PATH") && !line.has("DIFFERENCE") && !line.namesProgram())
                .toList();
        Environment environment = new Environment(
                new ScriptTools(Diagnostic::render, Sources.DISK),
                Board::new,
                Path.of(""),
                CYCLES,
                Diagnostic::render,
                line -> {});
        try (Run run = new Run(script, new Script.Case("", first.span(), statements, Map.of()), environment)) {
            while (!run.isFinished() && run.board().clock.now < CYCLES) {
                try {
                    run.advance(CYCLES, Long.MAX_VALUE);
                } catch (InputException failed) {
                    failed.diagnostics().forEach(Diagnostic::render);
                    run.skip();
                }
            }
        }
    }
}
