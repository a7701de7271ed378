package i750.ide.views.datapath;

import i750.assembler.dis.WordClause;
import i750.ide.ui.Controls;
import i750.isa.Field;
import i750.isa.FieldBits;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Numbers;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A word as clauses and as fields. The field under the pointer, or else the one with the focus, is marked. */
final class WordStrip extends VBox {
    static final double HEIGHT = 88;

    private static final double CLAUSE_ROOM = 700;
    private static final double HEX_ROOM = 120;
    private static final double USUAL_SIZE = 13.5;
    private static final double LETTER_WIDTH = 0.61;
    private static final PseudoClass IDLE = PseudoClass.getPseudoClass("idle");
    private static final String HINT =
            "Point at a field, or go to it with Tab and the arrow keys, to mark its clause and its path.";

    private final HBox clauses = new HBox();
    private final Label address = label("address");
    private final Label hex = label("address");
    private final HBox fields = new HBox(-1);
    private final Label explanation = label("explanation");
    private final Map<Field, Box> boxes = new EnumMap<>(Field.class);
    private final Consumer<@Nullable Field> onMark;
    private List<FieldBits> layout = List.of();
    private List<WordClause> shown = List.of();
    private Instruction instruction = Instruction.decode(Format.PB, 0);

    WordStrip(Consumer<@Nullable Field> onMark) {
        this.onMark = onMark;
        PartSheet.place(this, "word", 0, 0, Diagram.WIDTH, HEIGHT);

        HBox.setHgrow(clauses, Priority.ALWAYS);
        hex.setMinWidth(USE_PREF_SIZE);
        address.setMinWidth(USE_PREF_SIZE);
        HBox line = new HBox(8, address, clauses, hex);
        line.setMinHeight(18);
        line.setAlignment(Pos.CENTER_LEFT);
        clauses.setId("clauses");
        explanation.setId("field-explanation");
        fields.addEventHandler(KeyEvent.KEY_PRESSED, this::move);
        getChildren().addAll(line, fields, explanation);
    }

    void show(Format format, int at, long word, List<WordClause> text) {
        instruction = Instruction.decode(format, word);
        address.setText(Numbers.word(at));
        hex.setText(format + " " + Numbers.digits(word, 48));
        arrange(format.fieldsOf(word));
        layout.forEach(bits -> box(bits.field()).show(bits, word));
        showClauses(text);
        mark();
    }

    /** Boxes that stay are left in place, so that the focus stays too. */
    private void arrange(List<FieldBits> wanted) {
        if (wanted.equals(layout)) {
            return;
        }
        layout = wanted;
        List<Box> row = wanted.stream().map(bits -> box(bits.field())).toList();
        fields.getChildren().retainAll(row);
        for (int i = 0; i < row.size(); i++) {
            if (!fields.getChildren().contains(row.get(i))) {
                fields.getChildren().add(i, row.get(i));
            }
        }
        if (!fields.getChildren().equals(row)) {
            fields.getChildren().setAll(row);
        }
    }

    /** A long line first takes the room of the word in hex, and then gets smaller letters. */
    private void showClauses(List<WordClause> wanted) {
        if (wanted.equals(shown)) {
            return;
        }
        shown = wanted;
        double letters = LETTER_WIDTH
                * shown.stream().mapToInt(clause -> clause.text().length() + 2).sum();
        Controls.show(hex, letters * USUAL_SIZE < CLAUSE_ROOM - HEX_ROOM);
        double size = Math.min(USUAL_SIZE, CLAUSE_ROOM / letters);
        List<Label> labels = new ArrayList<>();
        for (WordClause clause : shown) {
            Label label = label("clause");
            label.setText(clause.text() + (labels.size() < shown.size() - 1 ? "," : ""));
            label.setStyle("-fx-font-size: " + Math.floor(2 * size) / 2 + "px;");
            labels.add(label);
        }
        clauses.getChildren().setAll(labels);
    }

    private void mark() {
        FieldBits marked = layout.stream()
                .filter(bits -> box(bits.field()).isHover())
                .findFirst()
                .or(() -> layout.stream()
                        .filter(bits -> box(bits.field()).isFocused())
                        .findFirst())
                .orElse(null);
        Field field = marked == null ? null : marked.field();
        boxes.forEach((each, box) -> box.pseudoClassStateChanged(PartSheet.MARKED, each == field));
        for (int i = 0; i < shown.size(); i++) {
            boolean sets = field != null && shown.get(i).fields().contains(field);
            clauses.getChildren().get(i).pseudoClassStateChanged(PartSheet.MARKED, sets);
        }
        explanation.setText(marked == null ? HINT : FieldText.explanation(marked, instruction));
        onMark.accept(field);
    }

    private void move(KeyEvent key) {
        int step = key.getCode() == KeyCode.LEFT ? -1 : key.getCode() == KeyCode.RIGHT ? 1 : 0;
        if (step != 0) {
            int at = fields.getChildren().indexOf(getScene().getFocusOwner());
            fields.getChildren().get(Math.floorMod(at + step, layout.size())).requestFocus();
            key.consume();
        }
    }

    private Box box(Field field) {
        return boxes.computeIfAbsent(field, Box::new);
    }

    private static Label label(String style) {
        Label label = new Label();
        label.getStyleClass().add(style);
        return label;
    }

    /** One field: its name, its bits and what they choose. */
    private final class Box extends VBox {
        private final Label digits = label("bits");
        private final Label meaning = label("meaning");

        Box(Field field) {
            Label name = label("name");
            name.setText(field.name());
            getChildren().addAll(name, digits, meaning);
            getStyleClass().add("field");
            setId("field-" + field);
            setAlignment(Pos.CENTER);
            setFocusTraversable(true);
            setMinWidth(Region.USE_PREF_SIZE);
            setPrefWidth(width(field));

            HBox.setHgrow(this, field == Field.ALUOP || field == Field.NADDR ? Priority.ALWAYS : Priority.NEVER);
            setOnMousePressed(mouse -> {
                requestFocus();
                mouse.consume();
            });
            hoverProperty().addListener((unused, before, now) -> mark());
            focusedProperty().addListener((unused, before, now) -> mark());
        }

        void show(FieldBits bits, long word) {
            digits.setText(
                    Integer.toBinaryString(bits.get(word) + bits.max() + 1).substring(1));
            meaning.setText(FieldText.meaning(bits.field(), instruction));
            pseudoClassStateChanged(IDLE, FieldText.isIdle(bits.field(), instruction));
            setAccessibleText(FieldText.explanation(bits, instruction) + " It is " + meaning.getText());
        }

        private static double width(Field field) {
            return switch (field) {
                case LIT, CNT, INT -> 30;
                case LC, SHFT -> 37;
                case ALUC, ALUSS, FLAGS -> 43;
                case ALUOP -> 98;
                // It takes the room of the two fields that it lies over, so that nothing else moves.
                case LITERAL -> 123;
                case BDST, BSRC, ADST, ASRC, CFSEL, NADDR -> 62;
            };
        }
    }
}
