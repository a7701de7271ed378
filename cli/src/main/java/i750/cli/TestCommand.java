package i750.cli;

import i750.common.file.OutputFiles;
import i750.common.text.InputException;
import i750.common.text.Printable;
import i750.host.script.Environment;
import i750.host.script.Script;
import i750.toolchain.run.JUnitReport;
import i750.toolchain.run.Outcome;
import i750.toolchain.run.Scripts;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "test",
        description = "Runs every case of many host scripts, on all cores, and reports them in order.",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        footerHeading = "%nExamples:%n",
        footer = {"  i750 test samples conformance", "  i750 test tests --junit results.xml"})
final class TestCommand implements Callable<Integer> {
    /** The heap that one running script is allowed for. */
    private static final long BYTES_A_BOARD = 96 << 20;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "PATH", description = "Scripts, or folders to search for .host files (default: this one).")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--junit", paramLabel = "F", description = "Also write the results as JUnit XML.")
    private @Nullable Path junit;

    @Mixin
    private ScriptOptions options = new ScriptOptions();

    /** One script's cases, and what it printed, which waits for its turn. */
    private record Result(List<Outcome> outcomes, List<String> names, StringBuilder out, StringBuilder err) {}

    @Override
    public Integer call() {
        List<Path> roots = paths.isEmpty() ? List.of(Path.of(".")) : paths;
        List<Path> scripts = roots.stream()
                .flatMap(root -> Scripts.find(root).stream())
                .distinct()
                .toList();
        List<Result> results = runAll(scripts);
        List<Outcome> outcomes =
                results.stream().flatMap(result -> result.outcomes().stream()).toList();
        if (outcomes.isEmpty()) {
            throw Scripts.nothingToRun(
                    roots.get(0).toString(),
                    options.onlyCase(),
                    results.stream().flatMap(result -> result.names().stream()).toList());
        }
        long failed = outcomes.stream().filter(outcome -> !outcome.passed()).count();
        spec.commandLine().getOut().println((outcomes.size() - failed) + " passed, " + failed + " failed");
        if (junit != null) {
            OutputFiles.write(junit, JUnitReport.of(outcomes));
        }
        return failed == 0 ? 0 : Main.FAILED;
    }

    private List<Result> runAll(List<Path> scripts) {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Runtime runtime = Runtime.getRuntime();
        int threads = (int) Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / BYTES_A_BOARD));
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        AtomicLong done = new AtomicLong();
        List<Result> results = new ArrayList<>();
        try (Progress progress = new Progress("Scripts", scripts.size(), done::get)) {
            List<CompletableFuture<Result>> running = scripts.stream()
                    .map(script -> CompletableFuture.supplyAsync(() -> run(script), pool))
                    .toList();
            for (CompletableFuture<Result> future : running) {
                Result result = future.join();
                results.add(result);
                done.incrementAndGet();
                progress.aside(() -> {
                    err.append(result.err()).flush();
                    out.append(result.out()).flush();
                });
            }
        } catch (CompletionException e) {
            if (e.getCause() instanceof OutOfMemoryError memory) {
                throw memory;
            }
            throw e;
        } finally {
            pool.shutdownNow();
        }
        return results;
    }

    private Result run(Path path) {
        Result result = new Result(new ArrayList<>(), new ArrayList<>(), new StringBuilder(), new StringBuilder());
        Environment environment = options.environment(result.err()::append, result.out()::append);
        try {
            Script script = Scripts.read(path);
            script.cases().forEach(each -> result.names().add(each.name()));
            for (Script.Case chosen : Scripts.cases(script, options.onlyCase())) {
                add(result, Scripts.run(script, chosen, environment));
            }
        } catch (InputException e) {
            add(result, Outcome.unreadable(path, e));
        }
        return result;
    }

    private static void add(Result result, Outcome outcome) {
        result.outcomes().add(outcome);
        result.err().append(outcome.report());
        String name = outcome.name().isEmpty() ? "" : ": " + Printable.of(outcome.name());
        result.out().append(outcome.passed() ? "pass  " : "FAIL  ").append(outcome.script() + name + "\n");
    }
}
