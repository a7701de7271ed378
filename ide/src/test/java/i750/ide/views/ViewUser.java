package i750.ide.views;

import static org.assertj.core.api.Assertions.assertThat;

import i750.debugger.session.Motion;
import i750.ide.IdeFixture;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;

/** What the tests of the views do again and again. */
record ViewUser(IdeFixture ide) {
    void debug(String source) {
        ide.debug(ide.file("program.uc", source));
    }

    void step(int count) {
        for (int i = 0; i < count; i++) {
            ide.go(Motion.Plain.INSTRUCTION);
        }
    }

    long value(String expression) {
        CompletableFuture<Long> value = new CompletableFuture<>();
        ide.run(() -> ide.workbench()
                .simulation()
                .ask(
                        debugger -> debugger.evaluate(expression),
                        value::complete,
                        refusal -> value.completeExceptionally(new AssertionError(refusal))));
        return value.join();
    }

    Node node(String selector) {
        return ide.get(() -> Objects.requireNonNull(ide.stage().getScene().lookup(selector), selector));
    }

    void focus(String selector) {
        ide.run(node(selector)::requestFocus);
    }

    void press(KeyCode... keys) {
        ide.robot.type(keys);
        ide.settle();
    }

    /** Types over whatever the focused field holds, and presses Enter. */
    void enter(String text) {
        ide.run(() -> ((TextField) ide.stage().getScene().getFocusOwner()).selectAll());
        ide.robot.write(text);
        press(KeyCode.ENTER);
    }

    void enter(String selector, String text) {
        focus(selector);
        enter(text);
    }

    /** Picks the entry of a drop-down list that has this title. */
    void choose(String selector, String title) {
        ComboBox<?> box = (ComboBox<?>) node(selector);
        ide.run(() -> box.getSelectionModel()
                .select(box.getItems().stream().map(Object::toString).toList().indexOf(title)));
        ide.settle();
        assertThat(ide.get(() -> String.valueOf(box.getValue()))).isEqualTo(title);
    }

    void click(String view, String text) {
        ide.robot.clickOn(
                ide.robot.from(node("#" + view + "-view")).lookup(text).<Node>query());
        ide.settle();
    }

    /** The text that is showing, with one space for each run of white space. */
    String text(String selector) {
        return ide.text(selector).replaceAll("\\s+", " ").strip();
    }

    /** The text of the nodes that {@code selector} finds and that are in a CSS state. */
    List<String> texts(String selector, String state) {
        return ide.get(() -> ide.stage().getScene().getRoot().lookupAll(selector).stream()
                .filter(node -> node.getPseudoClassStates().contains(PseudoClass.getPseudoClass(state)))
                .map(node -> ((Labeled) node).getText())
                .toList());
    }
}
