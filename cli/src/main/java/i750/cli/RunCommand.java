package i750.cli;

import i750.debugger.launch.RunRecorder;
import i750.host.script.Environment;
import i750.host.script.Run;
import i750.host.script.Script;
import i750.simulator.clock.Clock;
import i750.toolchain.run.Outcome;
import i750.toolchain.run.Scripts;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "Runs a host script on the simulated board, and stops at the first check that fails.",
        footer = {
            "  i750 run samples/brighten/brighten.host",
            "  i750 run filter.host --out build --max-cycles 1000000",
            "  i750 run filter.host --profile --trace trace.txt --cycles 1000..2000"
        })
final class RunCommand extends BaseCommand {

    @Parameters(paramLabel = "SCRIPT", description = "A .host file.")
    private Path path = Path.of("");

    @Mixin
    private ScriptOptions options = new ScriptOptions();

    @Mixin
    private RecordingOptions recordingOptions = new RecordingOptions();

    private final AtomicLong milliseconds = new AtomicLong();

    @Override
    public Integer call() {
        RunRecorder.Options wanted = recordingOptions.options();
        Script script = Scripts.read(path);
        List<Script.Case> cases = Scripts.requireCases(script, options.onlyCase());
        try (Progress progress = new Progress("Board time in ms", Progress.UNKNOWN, milliseconds::get)) {
            Environment environment = options.environment(
                    text -> progress.aside(() -> err().append(text).flush()),
                    text -> progress.aside(() -> out().append(text).flush()));
            environment.plan(script, cases);
            RunRecorder recording = new RunRecorder(wanted, environment.files().guard());
            try (recording) {
                for (Script.Case chosen : cases) {
                    String title = cases.size() > 1 ? "test " + chosen.name() : "";
                    Outcome outcome = Scripts.run(script, chosen, environment, run -> drive(run, recording, title));
                    if (!outcome.passed()) {
                        progress.aside(() -> err().print(outcome.report()));
                        return Main.FAILED;
                    }
                }
            } finally {
                progress.aside(() -> out().print(recording.profile()));
            }
        }
        return 0;
    }

    private void drive(Run run, RunRecorder recording, String title) {
        Clock clock = run.board().clock;
        try {
            recording.drive(run, title, () -> milliseconds.lazySet(clock.now / (Clock.HERTZ / 1000)));
        } finally {
            run.written().forEach(file -> run.environment().printer().accept("wrote " + file));
        }
    }
}
