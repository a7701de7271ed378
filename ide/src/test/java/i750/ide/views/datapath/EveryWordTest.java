package i750.ide.views.datapath;

import static org.assertj.core.api.Assertions.assertThat;

import i750.debugger.launch.Launch;
import i750.debugger.session.CodeLine;
import i750.debugger.session.ExplainedStep;
import i750.debugger.session.Session;
import i750.debugger.session.Variable;
import i750.debugger.trace.Cells;
import i750.ide.IdeFixture;
import i750.ide.ui.Controls;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.Port;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.layout.StackPane;
import javafx.scene.text.Text;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random words of both formats, run by the simulator and drawn. */
class EveryWordTest {
    private static final int WORDS = 60;

    @RegisterExtension
    final IdeFixture ide = new IdeFixture();

    @ParameterizedTest
    @ValueSource(strings = {"pb", "pa"})
    void everyTransferHasItsWireAndItsClauseAndNoTextIsCutShort(String name) {
        Format format = Format.valueOf(name.toUpperCase(Locale.ROOT));
        Random random = new Random(750);
        Datapath datapath = ide.get(() -> {
            Datapath made = new Datapath(spans -> {});
            ide.stage().getScene().setRoot(Controls.styled(new StackPane(made), "view"));
            return made;
        });
        Path file = ide.file("empty.uc", ".format " + name + "\nstart: nop\ngoto start\n");
        try (Session session = new Launch(file).historyMegabytes(32).start(warning -> {}, line -> {})) {
            for (int j = 0; j < WORDS; j++) {
                long word = random.nextLong() & Format.WORD_MASK;
                ide.run(session.call(debugger -> {
                    debugger.assign("ucode[0]", Long.toString(word));
                    ExplainedStep step = debugger.nextStep().orElseThrow();
                    List<Variable> registers = debugger.registers().stream()
                            .filter(group -> Cells.isProcessors(group.title()))
                            .flatMap(group -> group.variables().stream())
                            .toList();
                    CodeLine line = debugger.disassemble(0, 1).get(0);
                    return () -> {
                        datapath.show(registers, step, format, line);
                        check(datapath, Instruction.decode(format, word), step);
                    };
                }));
            }
        }
    }

    private static void check(Datapath datapath, Instruction word, ExplainedStep step) {
        String text = step.text();
        datapath.getParent().applyCss();
        datapath.getParent().layout();
        Map.of(
                        Port.A_SOURCE, word.aSource(),
                        Port.A_DESTINATION, word.aDestination(),
                        Port.B_SOURCE, word.bSource(),
                        Port.B_DESTINATION, word.bDestination())
                .forEach((port, operand) -> {
                    if (operand != Operand.NULL && operand != Operand.RESERVED) {
                        Node wire = datapath.lookup("#part-" + ProcessorUnit.of(operand) + "-" + port);
                        assertThat(wire).as("the wire for %s in %s", port, text).isNotNull();
                        assertThat(wire.isVisible()).as(text).isTrue();
                        assertThat(wire.getPseudoClassStates()).as(text).contains(PseudoClass.getPseudoClass("lit"));
                        assertThat(step.clauses())
                                .as("the clause for %s in %s", port, text)
                                .anyMatch(clause -> clause.fields().contains(port.field())
                                        && (operand.isShifter() || clause.text().contains(operand.spelling())));
                    }
                });
        List<String> cut = datapath.lookupAll(".label").stream()
                .map(Labeled.class::cast)
                .filter(label -> label.isVisible()
                        && !label.getText().isEmpty()
                        && !label.getText().equals(((Text) label.lookup(".text")).getText()))
                .map(Labeled::getText)
                .toList();
        assertThat(cut).as("text cut short in %s", text).isEmpty();
    }
}
