package i750.ide.views.datapath;

import i750.assembler.dis.SourceClauses;
import i750.common.text.Span;
import i750.debugger.session.CodeLine;
import i750.debugger.session.ExplainedStep;
import i750.debugger.session.Variable;
import i750.debugger.trace.Execution;
import i750.ide.model.Wording;
import i750.isa.Field;
import i750.isa.Format;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The diagram, the word below it, and the same facts in words. It has one size, and is scaled as a whole. */
public final class Datapath extends VBox {
    private static final double GAP = 4;
    private static final double SUMMARY = 30;

    public static final double WIDTH = Diagram.WIDTH;
    public static final double HEIGHT = Diagram.HEIGHT + GAP + WordStrip.HEIGHT + GAP + SUMMARY;

    private final Diagram diagram = new Diagram();
    private final WordStrip word = new WordStrip(this::mark);
    private final GridPane summary = new GridPane();
    private final Label aBus = line("A bus", "a-bus", 0, 0);
    private final Label bBus = line("B bus", "b-bus", 0, 1);
    private final Label alu = line("ALU", "alu", 2, 0);
    private final Label branch = line("Branch", "branch", 2, 1);
    private Activity activity = new Activity(List.of(), null);

    private final Consumer<List<Span>> onMark;
    private Map<Span, Set<Field>> source = Map.of();
    private List<Span> marked = List.of();

    /** {@code onMark} hears which clauses of the source set the field that is marked. */
    public Datapath(Consumer<List<Span>> onMark) {
        super(GAP);
        this.onMark = onMark;
        PartSheet.place(this, "datapath", 0, 0, WIDTH, HEIGHT);
        getChildren().addAll(diagram, word, PartSheet.place(summary, "summary", 0, 0, WIDTH, SUMMARY));
    }

    /** Shows the word that {@code step} ran or, where it ran none, {@code waiting} with nothing lit. */
    public void show(List<Variable> registers, @Nullable ExplainedStep step, Format format, CodeLine waiting) {
        Execution ran = step == null ? null : step.effects().execution();
        activity = new Activity(registers, step == null ? null : step.effects());
        Span line = step == null ? null : step.line();
        source = ran == null || line == null ? Map.of() : SourceClauses.of(line, ran.instruction(), aliases(registers));
        diagram.use(ran == null ? format : ran.format());
        aBus.setText(ran == null ? "idle" : Wording.withArrows(ran.aText()));
        bBus.setText(ran == null ? "idle" : Wording.withArrows(ran.bText()));
        alu.setText(ran == null ? "idle" : ran.aluText(false));
        branch.setText(ran == null ? "idle" : Wording.withArrows(ran.branchText()));
        if (step == null || ran == null) {
            word.show(format, waiting.address(), waiting.word(), waiting.clauses());
        } else {
            word.show(ran.format(), ran.address(), ran.word(), step.clauses());
        }
    }

    private static Map<String, String> aliases(List<Variable> registers) {
        Map<String, String> names = new HashMap<>();
        registers.forEach(register -> register.aliases().forEach(alias -> names.put(alias, register.name())));
        return names;
    }

    private void mark(@Nullable Field field) {
        diagram.show(activity, field);
        List<Span> spans = source.entrySet().stream()
                .filter(clause -> field != null && clause.getValue().contains(field))
                .map(Map.Entry::getKey)
                .toList();
        if (!spans.equals(marked)) {
            marked = spans;
            onMark.accept(spans);
        }
    }

    private Label line(String title, String id, int column, int row) {
        Label name = new Label(title);
        name.getStyleClass().add("title-" + id);
        name.setMinWidth(column == 0 ? 44 : 52);
        Label text = new Label();
        text.setId("datapath-" + id);
        text.getStyleClass().add("fact");
        text.setPrefWidth(column == 0 ? 280 : 388);
        summary.add(name, column, row);
        summary.add(text, column + 1, row);
        return text;
    }
}
