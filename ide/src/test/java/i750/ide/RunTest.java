package i750.ide;

import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.F10;
import static javafx.scene.input.KeyCode.F5;
import static javafx.scene.input.KeyCode.F6;
import static javafx.scene.input.KeyCode.F7;
import static javafx.scene.input.KeyCode.F9;
import static javafx.scene.input.KeyCode.SHIFT;
import static org.assertj.core.api.Assertions.assertThat;

import i750.debugger.session.Motion;
import i750.ide.run.Speed;
import i750.isa.image.BinFile;
import i750.isa.image.Program;
import i750.toolchain.Sample;
import i750.toolchain.build.Builder;
import i750.toolchain.build.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RunTest {
    private static final String COUNT = "        r1 = 1\n        r1 = 2\n        r1 = 3\n        halt\n";
    private static final String ENDLESS = "top:    alu = r1 + 1\n        r1 = alu, goto top\n";

    @RegisterExtension
    final IdeFixture ide = new IdeFixture();

    @Test
    void runUsesTheEditorsTextAndEditingMarksTheSessionStale() throws IOException {
        Path source = ide.file("count.uc", COUNT);
        ide.file("check.host", "load count.uc\nrun\nexpect r1=37\nsave picture 0 8 8 rgb black.png\n");
        ide.open(source);
        ide.sees("#state", "F5 runs check.host");
        ide.press(F5);
        ide.sees("#output", "check.host:3: error");
        assertThat(ide.text("#stale")).isEmpty();

        ide.settle();
        ide.open(source);
        ide.caret(3, 99);
        ide.type("7");
        ide.sees("#stale", "before your last edit");
        assertThat(ide.text("#state")).contains("stale");
        ide.press(F5);
        ide.sees("#output", "saved black.png");
        assertThat(ide.text("#output")).doesNotContain("error");
        assertThat(ide.text("#stale")).isEmpty();
        assertThat(Files.readString(source)).isEqualTo(COUNT);
        assertThat(source.resolveSibling("out/black.png")).exists();
    }

    @Test
    void breakpointsFollowEditsAndRunsGoBothWays() {
        ide.open(ide.file("count.uc", COUNT));
        ide.caret(2, 1);
        ide.press(F9);
        ide.caret(1, 1);
        ide.press(ENTER);
        ide.press(F5);
        ide.stopsAt("r1 = 2");
        ide.caret(5, 1);
        ide.press(CONTROL, F10);
        ide.stopsAt("halt");
        ide.press(F7);
        ide.stopsAt("r1 = 3");
        assertThat(ide.get(() -> ide.document().line())).as("the caret follows").isEqualTo(4);
        ide.press(SHIFT, F7);
        ide.stopsAt("r1 = 2");
        ide.press(F10);
        ide.stopsAt("r1 = 3");
        ide.press(CONTROL, SHIFT, F5);
        ide.stopsAt("r1 = 2");
        ide.press(SHIFT, F5);
        ide.sees("#state", "F5 runs");
        assertThat(ide.text(".executing")).isEmpty();
    }

    @Test
    void aPausedSessionLeavesTheEditorWhereTheUserPutsIt() {
        ide.open(ide.file("count.uc", COUNT));
        ide.press(F10);
        ide.stopsAt("r1 = 1");
        ide.open(ide.file("other.uc", "; nothing here\n\n        halt\n"));
        ide.press(F9);
        ide.settle();
        assertThat(ide.get(() -> ide.document().name())).isEqualTo("other.uc");
        assertThat(ide.get(() -> ide.stage().getScene().lookup("#gutter-3 .breakpoint")))
                .isNotNull();
    }

    @Test
    void anEndlessRunLeavesTheWindowFreeAndViewsRefreshAtMostOnceAFrame() {
        ide.open(ide.file("endless.uc", ENDLESS));
        AtomicInteger sinceFrame = new AtomicInteger();
        List<Integer> refreshes = new ArrayList<>();
        AtomicBoolean onWindowThread = new AtomicBoolean();
        ide.run(() -> {
            ide.window().speed.setValue(Speed.FLAT_OUT);
            ide.stage().getScene().addPostLayoutPulseListener(() -> refreshes.add(sinceFrame.getAndSet(0)));
            ide.workbench()
                    .simulation()
                    .follow(
                            ide.stage().getScene().getRoot(),
                            debugger -> onWindowThread.compareAndSet(false, Platform.isFxApplicationThread()),
                            unused -> sinceFrame.incrementAndGet());
        });
        ide.press(F5);
        ide.until(
                "ten refreshes",
                () -> refreshes.stream().filter(count -> count > 0).count() >= 10);
        ide.sees("#run", "Pause");
        ide.run(() -> ide.workbench().reveal("history"));
        ide.sees("#history", "Pause, or run in slow motion");
        ide.press(F6);
        ide.sees("#run", "Continue");
        assertThat(ide.get(() -> List.copyOf(refreshes))).containsOnly(0, 1);
        assertThat(onWindowThread).isFalse();

        ide.settle();
        ide.run(() -> ((Slider) ide.stage().getScene().lookup("#timeline")).setValue(41));
        ide.sees("#cycle", "cycle 41 of");
        ide.stopsAt("r1 = alu, goto top");
        ide.until("heat", () -> ide.stage().getScene().lookup("#gutter-1 .heat-bar") != null);
    }

    @Test
    void testsListEachCaseAndDebugOne() {
        ide.file("count.uc", COUNT);
        ide.open(ide.file(
                "count.host",
                "test right\nload count.uc\nrun\nexpect r1=3\ntest wrong\nload count.uc\nrun\nexpect r1=4\n"));
        ide.press(CONTROL, F5);
        ide.until("the results", () -> ide.text("#tests").lines().anyMatch("1 passed, 1 failed"::equals));
        ide.click("#tests .danger");
        ide.until("the failing line", () -> ide.get(() -> ide.document().line()) == 8);
        ide.click("Debug");
        ide.sees("#state", "Paused in count.host: wrong");
        ide.stopsAt("expect r1=4");
    }

    @Test
    void aProgramWithNoSourceIsSteppedInItsDisassembly() throws IOException {
        Path dump = ide.file("dump.bin", "");
        Program program = Builder.build(List.of(ide.file("count.uc", COUNT)), Sources.DISK)
                .programOrThrow();
        Files.write(dump, BinFile.write(program.image()));
        ide.debug(ide.file("dump.host", "load dump.bin\nrun\n"));
        ide.go(new Motion.ToCycle(0));
        ide.press(KeyCode.F11);
        ide.sees("#editors", "microcode RAM");
        ide.go(new Motion.ToCycle(1));
        ide.until(
                "the second word",
                () -> ide.text(".executing").replace("\n", "").startsWith("r1 = 2"));
    }

    @Test
    void openingAProgramEndsNoSessionUnasked() {
        ide.open(ide.file("count.uc", COUNT));
        ide.press(F10);
        ide.stopsAt("r1 = 1");
        ide.open(ide.file("tables.bin", "123456"));
        ide.sees("#binary", "the whole file");
        ide.open(Sample.named("indeo2").folder().resolve("testsrc-160x120.avi"));
        ide.sees("#dialog", "End the session of count.uc?");
        ide.press(KeyCode.SPACE);
        assertThat(ide.text("#state")).isEqualTo("Paused in count.uc");

        ide.open(Sample.named("jpeg").folder().resolve("clouds-640x480.jpg"));
        ide.click("Decode on the 82750PB");
        ide.sees("#dialog", "clouds-640x480.jpg opens as a session");
    }

    @Test
    void aClipStopsInTheDecoderWhichIsLocked() throws IOException {
        ide.open(Files.copy(
                Sample.named("indeo2").folder().resolve("testsrc-160x120.avi"),
                ide.file("a.uc", "").resolveSibling("testsrc-160x120.avi")));
        ide.sees("#editors", "indeo2.uc");
        ide.until("a line", () -> !ide.text(".executing").isEmpty());
        assertThat(ide.text("#state")).contains("Paused in testsrc-160x120.avi");
        assertThat(ide.get(() -> ide.document().area().isEditable())).isFalse();
        ide.sees(".gutter .address", "002");
    }
}
