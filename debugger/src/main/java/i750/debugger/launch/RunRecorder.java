package i750.debugger.launch;

import i750.assembler.library.Library;
import i750.common.file.FileErrors;
import i750.common.file.OutputFiles;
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
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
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
    private boolean started;

    /** No file is touched until the first case's programs have been built. */
    public RunRecorder(Options options) {
        this.options = options;
        if (options.trace() != null) {
            logs.add(new TraceLog(file(options.trace()), sources));
        }
        if (options.vcd() != null) {
            logs.add(new VcdLog(file(options.vcd())));
        }
    }

    /** Runs a case to its end. {@code title} is empty for an only case, and {@code progress} is called now and then. */
    public void drive(Run run, String title, Runnable progress) {
        boolean counts = options.profile() || options.coverage() != null;
        if (counts || !logs.isEmpty()) {
            Programs.all(run.statements(), run.environment().tools()).forEach(coverage::include);
            started = true;
            files.forEach(TextFile::open);
        }
        new Tracer(run, counts ? profiler : null, logs, options.first(), options.last()).drive(title, progress);
    }

    /** The profile as a report; empty if none was wanted. */
    public String profile() {
        return options.profile() && started ? ProfileText.of(profiler.profile()) : "";
    }

    /** Finishes the files, with what has run so far. */
    @Override
    public void close() {
        files.forEach(TextFile::close);
        if (options.coverage() != null && started) {
            String text = coverage.lcov(profiler.profile(), file -> !Library.holds(file));
            OutputFiles.write(options.coverage(), text.getBytes(StandardCharsets.UTF_8));
        }
    }

    private TextFile file(Path path) {
        TextFile file = new TextFile(path);
        files.add(file);
        return file;
    }

    /** A file that is written as the run goes, so that one that is cut off still has all up to then. */
    private static final class TextFile implements Consumer<CharSequence> {
        private final Path path;
        private @Nullable Writer out;

        TextFile(Path path) {
            this.path = path;
        }

        Writer open() {
            try {
                if (out == null) {
                    OutputFiles.makeFolderFor(path);
                    out = new BufferedWriter(
                            new OutputStreamWriter(Files.newOutputStream(path), StandardCharsets.UTF_8), 1 << 16);
                }
                return out;
            } catch (IOException e) {
                throw FileErrors.writing(path, e);
            }
        }

        @Override
        public void accept(CharSequence text) {
            try {
                open().append(text);
            } catch (IOException e) {
                out = Writer.nullWriter();
                throw FileErrors.writing(path, e);
            }
        }

        void close() {
            try {
                if (out != null) {
                    out.close();
                }
            } catch (IOException e) {
                throw FileErrors.writing(path, e);
            }
        }
    }
}
