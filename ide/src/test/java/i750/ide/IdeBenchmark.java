package i750.ide;

import i750.common.file.OutputFiles;
import i750.ide.model.Settings;
import i750.ide.model.Simulation;
import i750.ide.run.Speed;
import i750.ide.ui.Desktop;
import i750.testing.Jvm;
import java.io.BufferedReader;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;

/**
 * Times the IDE in a real window: {@code xvfb-run bench/run ide}. Each figure stands beside a yardstick from the same run.
 */
public final class IdeBenchmark {
    private static final int STARTS = 3;
    private static final int KEYS = 190;
    private static final int PAUSES = 12;

    /** Milliseconds on the clock, and of processor time, which other programs disturb far less. */
    private record Time(double elapsed, double processor) {}

    private final MainWindow window;
    private final Path folder;

    private IdeBenchmark(MainWindow window, Path folder) {
        this.window = window;
        this.folder = folder;
    }

    /** With the arguments {@code ide} or {@code bare} and a folder, it shows that window, says so, and ends. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length == 2) {
            showOnce(arguments[0].equals("ide"), Path.of(arguments[1]));
            return;
        }
        Path folder = Files.createTempDirectory("i750-bench");
        List<Time> bare = new ArrayList<>();
        List<Time> whole = new ArrayList<>();
        for (int i = 0; i < STARTS; i++) {
            bare.add(start("bare", folder));
            whole.add(start("ide", folder));
        }
        report("start to the first frame, one button", bare);
        report("start to the first frame, the IDE", whole);
        Desktop.show(stage -> {
            IdeBenchmark benchmark = new IdeBenchmark(new MainWindow(stage, new Settings(folder)), folder);
            new Thread(benchmark::measure).start();
        });
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }

    private static void showOnce(boolean ide, Path folder) {
        Desktop.show(stage -> {
            if (ide) {
                new MainWindow(stage, new Settings(folder)).stage.requestFocus();
            } else {
                stage.setScene(new Scene(new Button("Run")));
            }
            new AnimationTimer() {
                private int frames;

                // The second frame cannot begin until the first has been handed to the renderer.
                @Override
                public void handle(long now) {
                    if (++frames == 2) {
                        System.out.println("shown");
                    }
                }
            }.start();
        });
    }

    private static Time start(String kind, Path folder) throws IOException {
        long begun = System.nanoTime();
        Process process = new ProcessBuilder(new Jvm(IdeBenchmark.class.getName())
                        .options("-XX:+UseSerialGC")
                        .command(kind, folder))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            Objects.requireNonNull(output.readLine(), "the window did not open");
            return new Time(since(begun), (double)
                    process.info().totalCpuDuration().orElseThrow().toMillis());
        } finally {
            process.destroyForcibly().onExit().join();
        }
    }

    private void measure() {
        try {
            typing(50);
            report("key to styled and laid-out text, 50 lines", typing(50));
            report("key to styled and laid-out text, 5,000 lines", typing(5000));
            report("Pause to stopped, flat out", pausing());
        } finally {
            Platform.runLater(window::close);
        }
    }

    /** Types instructions into the middle of a file. The wait for the next frame, and painting, are not counted. */
    private List<Time> typing(int lines) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < lines / 5; i++) {
            text.append("; Step " + i + "\n        .equ STEP" + i + ", " + i + "\n");
            text.append("        .macro step" + i + " x\n        r1 = STEP" + i + ", r2 = x\n        .endm\n");
        }
        open("typing" + System.nanoTime() + ".uc", text.toString());
        CodeArea area = get(() -> window.editors.active().get().orElseThrow().area());
        get(() -> {
            area.moveTo(lines / 10 * 5, 0);
            area.requestFollowCaret();
            return true;
        });
        String typed = "        alu = r1 + STEP1, cnt-- ; add\n";
        List<Time> times = new ArrayList<>();
        for (int i = 0; i < KEYS; i++) {
            char key = typed.charAt(i % typed.length());
            rest(i % 20 == 0 ? 400 : 40);
            long begun = System.nanoTime();
            times.add(get(() -> {
                double spent = threadTime();
                Event.fireEvent(
                        area,
                        key == '\n'
                                ? new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false)
                                : new KeyEvent(
                                        KeyEvent.KEY_TYPED,
                                        String.valueOf(key),
                                        "",
                                        KeyCode.UNDEFINED,
                                        false,
                                        false,
                                        false,
                                        false));
                window.overlay.root().layout();
                return new Time(since(begun), threadTime() - spent);
            }));
        }
        return times;
    }

    private List<Time> pausing() {
        open("endless.uc", "top:    alu = r1 + 1\n        r1 = alu, goto top\n");
        Simulation simulation = window.workbench.simulation();
        List<Time> times = new ArrayList<>();
        for (int i = 0; i < PAUSES; i++) {
            Platform.runLater(() -> {
                window.speed.setValue(Speed.FLAT_OUT);
                window.runner.run();
            });
            await(() -> simulation.state().get() == Simulation.State.RUNNING);
            rest(700);
            long begun = System.nanoTime();
            Platform.runLater(simulation::pause);
            await(() -> simulation.state().get() == Simulation.State.PAUSED);
            times.add(new Time(since(begun), Double.NaN));
            rest(200);
        }
        return times;
    }

    private void open(String name, String text) {
        Path file = folder.resolve("project").resolve(name);
        OutputFiles.writeOwn(file, text.getBytes(StandardCharsets.UTF_8));
        Platform.runLater(() -> window.opening.open(file));
        rest(2000);
    }

    private static void await(BooleanSupplier condition) {
        while (!get(condition::getAsBoolean)) {
            rest(1);
        }
    }

    private static <T> T get(Supplier<T> value) {
        return CompletableFuture.supplyAsync(value, Platform::runLater).join();
    }

    private static void rest(int milliseconds) {
        CompletableFuture.runAsync(() -> {}, CompletableFuture.delayedExecutor(milliseconds, TimeUnit.MILLISECONDS))
                .join();
    }

    private static double since(long begun) {
        return (System.nanoTime() - begun) / 1e6;
    }

    private static double threadTime() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e6;
    }

    private static void report(String what, List<Time> times) {
        double[] elapsed = times.stream().mapToDouble(Time::elapsed).sorted().toArray();
        double[] processor =
                times.stream().mapToDouble(Time::processor).sorted().toArray();
        int count = times.size();
        System.out.printf(
                Locale.ROOT,
                "%-46s median %7.1f ms, 95th percentile %7.1f ms%s%n",
                what,
                elapsed[count / 2],
                elapsed[count * 95 / 100],
                Double.isNaN(processor[0])
                        ? ""
                        : String.format(Locale.ROOT, "; processor time %.1f ms", processor[count / 2]));
    }
}
