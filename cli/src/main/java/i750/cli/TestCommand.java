package i750.cli;

import i750.common.file.FileFormat;
import i750.common.file.FileIdentity;
import i750.common.file.OutputFile;
import i750.common.file.OutputGuard;
import i750.common.text.InputException;
import i750.common.text.Printable;
import i750.host.script.Environment;
import i750.host.script.Script;
import i750.toolchain.run.JUnitReport;
import i750.toolchain.run.Outcome;
import i750.toolchain.run.Scripts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "test",
        description = "Runs every case of many host scripts, on all cores, and reports them in order.",
        footer = {"  i750 test samples conformance", "  i750 test tests --junit results.xml"})
final class TestCommand extends BaseCommand {
    /** The heap that one running script is allowed for. */
    private static final long BYTES_A_BOARD = 96 << 20;

    @Parameters(paramLabel = "PATH", description = "Scripts, or folders to search for .host files (default: this one).")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--junit", paramLabel = "F", description = "Also write the results as JUnit XML.")
    private @Nullable Path junit;

    @Mixin
    private ScriptOptions options = new ScriptOptions();

    /** One script's cases, and what they print, which waits for the script's turn. */
    private final class Suite {
        final List<Outcome> outcomes = new ArrayList<>();
        final List<String> names = new ArrayList<>();
        final List<Runnable> printing = new ArrayList<>();
        private final List<Supplier<Outcome>> cases = new ArrayList<>();
        private final StringBuilder printed = new StringBuilder();
        private final StringBuilder warnings = new StringBuilder();

        /** Reads the script, and makes its files known to the guard. */
        Suite(Path path) {
            Environment environment = options.environment(warnings::append, printed::append);
            try {
                Script script = Scripts.read(path);
                script.cases().forEach(each -> names.add(each.name()));
                List<Script.Case> chosen = Scripts.cases(script, options.onlyCase());
                environment.plan(script, chosen);
                chosen.forEach(each -> cases.add(() -> Scripts.run(script, each, environment)));
            } catch (InputException e) {
                cases.add(() -> Outcome.unreadable(path, e));
            }
        }

        /** What a case prints, and why it failed, stand under its line. */
        Suite run() {
            for (Supplier<Outcome> each : cases) {
                Outcome outcome = each.get();
                outcomes.add(outcome);
                String name = outcome.name().isEmpty() ? "" : ": " + Printable.of(outcome.name());
                String out = (outcome.passed() ? "pass  " : "FAIL  ") + outcome.script() + name + "\n" + printed;
                String err = warnings + outcome.report();
                printing.add(() -> {
                    out().append(out).flush();
                    err().append(err).flush();
                });
                printed.setLength(0);
                warnings.setLength(0);
            }
            return this;
        }
    }

    @Override
    public Integer call() {
        List<Path> roots = paths.isEmpty() ? List.of(Path.of(".")) : paths;
        Set<Path> seen = new HashSet<>();
        List<Suite> suites = roots.stream()
                .flatMap(root -> Scripts.find(root).stream())
                .filter(script -> seen.add(FileIdentity.real(script)))
                .map(Suite::new)
                .toList();
        OutputGuard guard = options.guard().reads(seen);
        OutputFile report =
                junit == null ? null : guard.claim(junit, FileFormat.REPORT).checked();
        runAll(suites);
        List<Outcome> outcomes =
                suites.stream().flatMap(suite -> suite.outcomes.stream()).toList();
        if (outcomes.isEmpty()) {
            throw Scripts.nothingToRun(
                    roots.get(0).toString(),
                    options.onlyCase(),
                    suites.stream().flatMap(suite -> suite.names.stream()).toList());
        }
        long failed = outcomes.stream().filter(outcome -> !outcome.passed()).count();
        out().println((outcomes.size() - failed) + " passed, " + failed + " failed");
        if (report != null) {
            report.write(JUnitReport.of(outcomes));
        }
        return failed == 0 ? 0 : Main.FAILED;
    }

    private void runAll(List<Suite> suites) {
        Runtime runtime = Runtime.getRuntime();
        int threads = (int) Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / BYTES_A_BOARD));
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        AtomicLong done = new AtomicLong();
        try (Progress progress = new Progress("Scripts", suites.size(), done::get)) {
            List<CompletableFuture<Suite>> running = suites.stream()
                    .map(suite -> CompletableFuture.supplyAsync(suite::run, pool))
                    .toList();
            for (CompletableFuture<Suite> future : running) {
                Suite suite = future.join();
                done.incrementAndGet();
                progress.aside(() -> suite.printing.forEach(Runnable::run));
            }
        } catch (CompletionException e) {
            if (e.getCause() instanceof OutOfMemoryError memory) {
                throw memory;
            }
            throw e;
        } finally {
            pool.shutdownNow();
        }
    }
}
