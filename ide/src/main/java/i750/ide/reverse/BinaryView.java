package i750.ide.reverse;

import atlantafx.base.theme.Styles;
import i750.assembler.dis.WordText;
import i750.assembler.scan.DumpLayout;
import i750.assembler.scan.RomScanner;
import i750.common.file.InputFiles;
import i750.common.text.InputException;
import i750.ide.model.Failures;
import i750.ide.model.Wording;
import i750.ide.model.Worker;
import i750.ide.ui.Controls;
import i750.isa.Format;
import i750.isa.Numbers;
import i750.toolchain.binary.BinarySource;
import i750.toolchain.binary.CodeRun;
import i750.toolchain.binary.Notes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The tab of a binary file: the runs of microcode that are noted or found in it, and a preview of any reading of it. */
public final class BinaryView extends BorderPane {
    private static final int MOST_HITS = 200;

    /** A run, and why it is listed. */
    private record Candidate(CodeRun run, String why) {}

    private record Preview(int address, long word, String text) {}

    private final Path file;
    private final Worker worker;
    private final Consumer<Path> open;
    private final ObservableList<Candidate> candidates = FXCollections.observableArrayList();
    private final ListView<Candidate> runs = Controls.list(candidates, BinaryView::row, chosen -> {});
    private final ObservableList<Preview> preview = FXCollections.observableArrayList();
    private final Label status = Controls.label("Scanning…", "muted");
    private final Label problem = Controls.hint("");
    private final TextField offset = field("binary-offset", "0", 7);
    private final TextField count = field("binary-count", "64", 3);
    private final TextField address = field("binary-address", "0", 4);
    private final ChoiceBox<DumpLayout> layout = choice("binary-layout", DumpLayout.all());
    private final ChoiceBox<Format> format = choice("binary-format", List.of(Format.PB, Format.PA));
    private final Button disassemble =
            Controls.styled(Controls.button("Open as Source", this::disassemble), Styles.ACCENT);
    private byte[] bytes = new byte[0];
    /** Goes up with each change of the form, so that a preview that has been overtaken is not made. */
    private final AtomicInteger round = new AtomicInteger();

    /** {@code open} opens a disassembly by its name. The work is done on {@code worker}. */
    public BinaryView(Path file, Worker worker, Consumer<Path> open) {
        this.file = file;
        this.worker = worker;
        this.open = open;
        setId("binary");
        runs.setId("binary-runs");
        runs.getSelectionModel()
                .selectedItemProperty()
                .addListener((property, before, now) ->
                        Optional.ofNullable(now).map(Candidate::run).ifPresent(this::fill));
        runs.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                disassemble.fire();
            }
        });
        Controls.show(runs, false);
        ListView<Preview> words = Controls.list(preview, BinaryView::row, word -> {});
        words.setId("binary-preview");
        words.setPlaceholder(problem);
        status.setWrapText(true);
        status.setMinHeight(USE_PREF_SIZE);
        disassemble.disableProperty().bind(Bindings.isEmpty(preview));
        FlowPane form = Controls.styled(
                new FlowPane(
                        captioned("Offset", offset),
                        captioned("Words", count),
                        captioned("Layout", layout),
                        format,
                        captioned("Loads at", address),
                        disassemble),
                "bar",
                "binary-form");
        setTop(new VBox(Controls.styled(new HBox(status), "bar"), runs, form));
        setCenter(words);
        setMinSize(0, 0);
        worker.ask(
                () -> InputFiles.bytes(file, BinarySource.LIMIT),
                this::scan,
                failure -> status.setText(Failures.describe(failure)));
    }

    private void scan(byte[] read) {
        bytes = read;
        worker.ask(() -> find(file, read), this::list, failure -> status.setText(Failures.describe(failure)));
    }

    /** The noted runs, then what the scanner finds, and the whole file if it could be a dump. */
    private static List<Candidate> find(Path file, byte[] bytes) {
        List<Candidate> found = new ArrayList<>();
        Notes.on(file).runs().stream()
                .filter(run -> !run.equals(CodeRun.PROGRAM))
                .forEach(run -> found.add(new Candidate(run, "in your notes")));
        Set<Integer> noted = found.stream().map(each -> each.run().offset()).collect(Collectors.toSet());
        RomScanner.scan(bytes, List.of(Format.PB, Format.PA), DumpLayout.all()).stream()
                .filter(hit -> !noted.contains(hit.offset()))
                .limit(MOST_HITS)
                .forEach(hit -> found.add(new Candidate(
                        new CodeRun(hit.offset(), hit.words(), hit.layout(), hit.format(), hit.address()),
                        "score " + hit.score())));
        CodeRun whole = new CodeRun(0, bytes.length / DumpLayout.WORD_BYTES, DumpLayout.RAW, Format.PB, 0);
        if (bytes.length % DumpLayout.WORD_BYTES == 0
                && whole.count() > 0
                && whole.count() <= Format.RAM_WORDS
                && found.stream().noneMatch(each -> each.run().equals(whole))) {
            found.add(new Candidate(whole, "the whole file"));
        }
        return found;
    }

    private void list(List<Candidate> found) {
        candidates.setAll(found);
        status.setText(Wording.count(bytes.length) + " bytes. "
                + (found.isEmpty()
                        ? "No microcode was found, but you can read any part as words."
                        : "Choose a run, adjust it, and open it. The file is never changed."));
        Controls.show(runs, !found.isEmpty());
        Controls.fitHeight(runs, 5);
        if (found.isEmpty()) {
            fill(new CodeRun(
                    0, Math.max(1, Math.min(64, DumpLayout.RAW.wordsIn(bytes.length))), DumpLayout.RAW, Format.PB, 0));
        } else {
            runs.getSelectionModel().selectFirst();
            if (isVisible() && getScene() != null) {
                runs.requestFocus();
            }
        }
    }

    private void fill(CodeRun run) {
        offset.setText(Numbers.hex(run.offset()));
        count.setText(Integer.toString(run.count()));
        address.setText(Numbers.hex(run.address()));
        layout.setValue(run.layout());
        format.setValue(run.format());
        showPreview();
    }

    private CodeRun typed() {
        return new CodeRun(
                CodeRun.number(offset.getText(), BinarySource.LIMIT),
                CodeRun.number(count.getText(), Format.RAM_WORDS),
                layout.getValue(),
                format.getValue(),
                CodeRun.number(address.getText(), Format.RAM_WORDS - 1));
    }

    private void showPreview() {
        int mine = round.incrementAndGet();
        try {
            CodeRun run = typed();
            long[] words = run.words(file, bytes);
            worker.ask(
                    () -> IntStream.range(0, words.length)
                            .takeWhile(index -> round.get() == mine)
                            .mapToObj(index -> new Preview(
                                    run.address() + index,
                                    words[index],
                                    WordText.of(run.format(), words[index], run.address() + index)))
                            .toList(),
                    lines -> {
                        if (round.get() == mine) {
                            preview.setAll(lines);
                        }
                    });
        } catch (IllegalArgumentException | InputException e) {
            preview.clear();
            problem.setText(Wording.capitalised(
                            e instanceof InputException input
                                    ? input.diagnostics().get(0).message()
                                    : String.valueOf(e.getMessage()))
                    + ".");
        }
    }

    private void disassemble() {
        CodeRun run = typed();
        BinarySource source = new BinarySource(file, run.offset());
        worker.ask(
                () -> {
                    Notes.on(file).with(run).save();
                    return source.read();
                },
                made -> open.accept(source.path()));
    }

    private TextField field(String id, String text, int columns) {
        TextField field = Controls.field(id, "");
        field.setText(text);
        field.setPrefColumnCount(columns);
        field.textProperty().addListener((property, before, now) -> showPreview());
        field.setOnAction(event -> disassemble.fire());
        return field;
    }

    private <T> ChoiceBox<T> choice(String id, List<T> choices) {
        ChoiceBox<T> box = new ChoiceBox<>(FXCollections.observableArrayList(choices));
        box.setId(id);
        box.setValue(choices.get(0));
        box.valueProperty().addListener((property, before, now) -> showPreview());
        return box;
    }

    private static Node captioned(String caption, Node control) {
        Label label = Controls.label(caption, "muted");
        label.setLabelFor(control);
        return Controls.styled(new HBox(label, control), "row");
    }

    private static Node row(Candidate candidate) {
        CodeRun run = candidate.run();
        Label text = Controls.label(
                String.format(
                        Locale.ROOT,
                        "0x%06X  %3d words  %s  %s%s",
                        run.offset(),
                        run.count(),
                        run.layout(),
                        run.format(),
                        run.address() == 0 ? "" : "  loads at " + Numbers.word(run.address())),
                "mono");
        return Controls.row(text, text, Controls.label(candidate.why(), "muted"));
    }

    /** What no line can say is faded: a wrong reading has much of it. */
    private static Node row(Preview word) {
        Label text = Controls.label(
                word.word() == 0 ? "(empty)" : word.text(),
                "mono",
                word.word() == 0 || word.text().startsWith(".word") ? "muted" : "plain");
        return Controls.row(
                text,
                Controls.label(
                        Wording.address(word.address()) + "  " + Numbers.digits(word.word(), 48) + " ",
                        "mono",
                        "muted"),
                text);
    }
}
