package i750.debugger.launch;

import i750.assembler.library.Library;
import i750.common.file.FileFormat;
import i750.common.file.OutputFile;
import i750.common.file.OutputGuard;
import i750.common.file.StreamedFile;
import i750.debugger.trace.Coverage;
import i750.debugger.trace.CycleLog;
import i750.debugger.trace.ProfileText;
import i750.debugger.trace.Profiler;
import i750.debugger.trace.SourceMap;
import i750.debugger.trace.TraceLog;
import i750.debugger.trace.Tracer;
import i750.debugger.trace.VcdLog;
import i750.host.script.Programs;
import i750.host.script.Run;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Records a script's cases as they run: a trace, a waveform, a profile and coverage, each if it is wanted. */
public final class RunRecorder implements AutoCloseable {
    /**
     * What to record.
     *
     * @param first the first cycle of each case in the trace and the waveform; {@code last} is in them too
     */
    public record Options(
            @Nullable Path trace,
            @Nullable Path vcd,
            long first,
            long last,
            boolean profile,
            @Nullable Path coverage) {}

    private final Options options;
    private final SourceMap sources = new SourceMap();
    private final Profiler profiler = new Profiler(sources);
    private final Coverage coverage = new Coverage(sources);
    private final List<TextFile> files = new ArrayList<>();
    private final List<CycleLog> logs = new ArrayList<>();
    private final @Nullable OutputFile coverageFile;
    private boolean started;

    /** {@code guard} has to know the run's inputs. No file is touched until the first case's programs are built. */
    public RunRecorder(Options options, OutputGuard guard) {
        this.options = options;
        coverageFile = options.coverage() == null ? null : claim(options.coverage(), guard);
        if (options.trace() != null) {
            logs.add(new TraceLog(file(options.trace(), guard), sources));
        }
        if (options.vcd() != null) {
            logs.add(new VcdLog(file(options.vcd(), guard)));
        }
    }

    /** Runs a case to its end. {@code title} is empty for an only case, and {@code progress} is called now and then. */
    public void drive(Run run, String title, Runnable progress) {
        boolean counts = options.profile() || options.coverage() != null;
        if (counts || !logs.isEmpty()) {
            Programs.all(run.script(), run.chosen(), run.environment()).forEach(coverage::include);
            started = true;
            files.forEach(TextFile::open);
        }
        Tracer tracer = new Tracer(run, counts ? profiler : null, logs, options.first(), options.last());
        tracer.drive(title, () -> {
            // Once the cycles that are wanted have passed, a run that is killed outright has lost none of them.
            if (run.board().clock.now > options.last()) {
                files.forEach(file -> file.open().flush());
            }
            progress.run();
        });
    }

    /** The profile as a report; empty if none was wanted. */
    public String profile() {
        return options.profile() && started ? ProfileText.of(profiler.profile()) : "";
    }

    /** Finishes the files, with what has run so far. */
    @Override
    public void close() {
        files.forEach(TextFile::close);
        if (coverageFile != null && started) {
            String text = coverage.lcov(profiler.profile(), file -> !Library.holds(file));
            coverageFile.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    private static OutputFile claim(Path path, OutputGuard guard) {
        return guard.claim(path, FileFormat.REPORT).checked();
    }

    private TextFile file(Path path, OutputGuard guard) {
        TextFile file = new TextFile(claim(path, guard));
        files.add(file);
        return file;
    }

    /** A file that is opened when it is first needed. */
    private static final class TextFile implements Consumer<CharSequence> {
        private final OutputFile file;
        private @Nullable StreamedFile out;

        TextFile(OutputFile file) {
            this.file = file;
        }

        StreamedFile open() {
            if (out == null) {
                out = file.open();
            }
            return out;
        }

        @Override
        public void accept(CharSequence text) {
            open().write(text);
        }

        void close() {
            if (out != null) {
                out.close();
            }
        }
    }
}
