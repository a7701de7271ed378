package i750.ide;

import static org.assertj.core.api.Assertions.assertThat;

import i750.common.text.Span;
import i750.debugger.session.Breakpoint;
import i750.debugger.session.Place;
import i750.debugger.session.Trigger;
import i750.ide.model.Breakpoints;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class KeptBreakpointsTest {
    private static final String LINES =
            IntStream.rangeClosed(1, 200)
                            .mapToObj(n -> "        r1 = " + n + "\n")
                            .collect(Collectors.joining()) + "        halt\n";

    @RegisterExtension
    final IdeFixture ide = new IdeFixture();

    @Test
    void theyAndTheWatchesAndTabsComeBackOnTheirLinesAfterQuittingAndAnEdit() {
        Path source = ide.file("other.uc", LINES);
        ide.file("main.uc", "        halt\n");
        ide.open(source);
        List<Breakpoint.Request> others = Stream.of(
                        new Trigger.Label("top"),
                        new Trigger.Watch(new Place.Memory(0x100, 4), true, false),
                        new Trigger.Watch(new Place.Data(3, 2), true, true),
                        new Trigger.Watch(new Place.Register("r9"), false, true),
                        Trigger.Event.INTERRUPT)
                .map(trigger -> new Breakpoint.Request(trigger, "r1 == 3", "% 5", "é\t%09 {r1}"))
                .toList();
        ide.caret(150, 1);
        ide.press(KeyCode.F9);
        ide.run(() -> {
            others.forEach(ide.workbench().breakpoints()::add);
            ide.workbench().watches().add("r1 + 1");
        });
        ide.press(KeyCode.CONTROL, KeyCode.Q);
        ide.file("other.uc", "; one\n; two\n" + LINES);

        ide.openWindow();
        ide.open(source.getParent());
        assertThat(ide.get(() -> ide.document().name())).isEqualTo("other.uc");
        assertThat(requests())
                .startsWith(new Breakpoint.Request(new Trigger.Line(source.toString(), 152)))
                .containsAll(others);
        assertThat(ide.workbench().watches()).containsExactly("r1 + 1");
    }

    @Test
    void anOutsideEditMovesThemAndLeavesTheViewOnItsLines() {
        Path source = ide.file("a.uc", LINES);
        ide.open(source);
        ide.run(() -> ide.workbench().show(new Span(source.toString(), 150, 1, 1, "")));
        ide.press(KeyCode.F9);
        ide.frames(3);
        String top = topLine();
        ide.file("a.uc", "; one\n; two\n; three\n" + LINES.replace("        r1 = 20\n", "") + "; end\n");
        ide.until("the reload", () -> ide.editorText().startsWith("; one"));
        ide.frames(5);
        assertThat(requests()).containsExactly(new Breakpoint.Request(new Trigger.Line(source.toString(), 152)));
        assertThat(ide.get(() -> ide.document().line())).isEqualTo(152);
        assertThat(topLine()).isEqualTo(top).isNotEqualTo("        r1 = 1");
    }

    @Test
    void anAddressBelongsToItsProgram() {
        Path one = ide.file("one.uc", LINES);
        Breakpoint.Request address = new Breakpoint.Request(new Trigger.Address(5));
        ide.debug(one);
        ide.run(() -> ide.workbench().breakpoints().add(address));
        ide.debug(ide.file("two.uc", LINES));
        assertThat(requests()).isEmpty();
        ide.debug(one);
        assertThat(requests()).containsExactly(address);
    }

    private String topLine() {
        return ide.get(() -> ide.document().area().getText(ide.document().area().firstVisibleParToAllParIndex()));
    }

    private List<Breakpoint.Request> requests() {
        return ide.get(() -> ide.workbench().breakpoints().all().stream()
                .map(Breakpoints.Entry::request)
                .toList());
    }
}
