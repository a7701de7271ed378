package i750.ide.editor;

import i750.debugger.session.Debugger;
import i750.editor.Hover;
import i750.ide.files.Document;
import i750.ide.model.Simulation;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.event.MouseOverTextEvent;
import org.fxmisc.richtext.model.TwoDimensional.Bias;

/** Gathers what there is to say about a place: its problems, its value in the session, and its documentation. */
final class HoverLookup {
    private static final Pattern NAME = Pattern.compile("\\w+");
    private static final Pattern MEMBERS = Pattern.compile("\\w++(?:\\[\\w++]|\\.\\w++|->\\w++)*+");

    private final Document document;
    private final LiveAnalysis analysis;
    private final Simulation simulation;
    private final InfoCard card;

    HoverLookup(Document document, LiveAnalysis analysis, Simulation simulation, InfoCard card) {
        this.document = document;
        this.analysis = analysis;
        this.simulation = simulation;
        this.card = card;
        CodeArea area = document.area();
        area.setMouseOverTextDelay(Duration.ofMillis(InfoCard.DELAY_MILLISECONDS));
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_BEGIN, event -> show(event.getCharacterIndex()));
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_END, event -> card.hide());
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> card.hide());
        area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> card.hide());
        area.addEventFilter(ScrollEvent.SCROLL, event -> card.hide());
        area.focusedProperty().addListener((property, before, now) -> card.hide());
    }

    void show(int offset) {
        if (document.language().isEmpty() || document.origin() == Document.Origin.LISTING) {
            return;
        }
        var place = document.area().offsetToPosition(offset, Bias.Forward);
        int line = place.getMajor() + 1;
        int column = place.getMinor() + 1;
        Path file = document.path();
        BooleanSupplier wanted = card.stillWanted();
        analysis.ask(services -> services.hover(file, line, column), hover -> {
            List<Hover.Block> blocks = new ArrayList<>(problems(line, column));
            Runnable finish = () -> {
                hover.ifPresent(found -> blocks.addAll(found.blocks()));
                if (wanted.getAsBoolean()) {
                    Viewport.bounds(document.area(), offset).ifPresent(anchor -> card.show(blocks, anchor));
                }
            };
            String name = document.isC()
                    ? variableAt(line, column)
                    : hover.map(found -> found.span().text()).orElse("");
            if (name.isEmpty() || Character.isDigit(name.charAt(0))) {
                finish.run();
                return;
            }
            simulation.ask(
                    document.isC() ? debugger -> inC(debugger, name) : debugger -> ofMachine(debugger, name),
                    value -> {
                        value.map(Hover.Code::new).ifPresent(blocks::add);
                        finish.run();
                    },
                    noValue -> finish.run());
        });
    }

    private static Optional<String> inC(Debugger debugger, String name) {
        return debugger.scope(0, false).value(name).map(value -> name + " = " + value.text() + "\n" + value.type());
    }

    private static Optional<String> ofMachine(Debugger debugger, String name) {
        long value = debugger.evaluate(name);
        return Optional.of(String.format(Locale.ROOT, "%s = 0x%04X (%d)", name, value, value));
    }

    /** The name at a place, with what it is a member of, as in {@code line->ends[i].x}. */
    private String variableAt(int line, int column) {
        String text = line <= document.lineCount() ? document.area().getText(line - 1) : "";
        return NAME.matcher(text)
                .results()
                .filter(name -> name.start() < column && column <= name.end() + 1)
                .findFirst()
                .map(name -> MEMBERS.matcher(text)
                        .results()
                        .filter(whole -> whole.start() <= name.start()
                                && whole.end() >= name.end()
                                && (text.startsWith(".", name.start() - 1) || text.startsWith("->", name.start() - 2)))
                        .findFirst()
                        .map(whole -> text.substring(whole.start(), name.end()))
                        .orElse(name.group()))
                .orElse("");
    }

    private List<Hover.Block> problems(int line, int column) {
        return analysis.problemsIn(document.path()).stream()
                .filter(problem -> problem.span().line() == line
                        && column >= problem.span().column() - 1
                        && column <= problem.span().endColumn())
                .<Hover.Block>map(problem -> new Hover.Code((problem.isError() ? "error: " : "warning: ")
                        + problem.message()
                        + (problem.help() == null ? "" : "\nhelp: " + problem.help())))
                .toList();
    }
}
