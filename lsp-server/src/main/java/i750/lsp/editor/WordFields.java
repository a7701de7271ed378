package i750.lsp.editor;

import i750.isa.Bits;
import i750.isa.Condition;
import i750.isa.Field;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import java.util.ArrayList;
import java.util.List;

/** A word, field by field. */
final class WordFields {
    private WordFields() {}

    static Hover.Table table(Format format, long bits, boolean linked) {
        Instruction word = Instruction.decode(format, bits);
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Bits", "Field", "Value", "Meaning")));
        for (Bits field : format.fieldsOf(bits)) {
            int value = field.get(bits);
            rows.add(List.of(
                    Registers.range(field.high(), field.low()),
                    field.field().name(),
                    field.max() < 10 ? Integer.toString(value) : Docs.hex(value),
                    meaning(field.field(), value, word, linked)));
        }
        return new Hover.Table(rows);
    }

    private static String meaning(Field field, int value, Instruction word, boolean linked) {
        return switch (field) {
            case LC -> "the counter is " + code(word.counter());
            case ALUC -> value == 0 ? "" : "changes the operation";
            case SHFT ->
                switch (word.r0Shift()) {
                    case NONE -> "";
                    case RIGHT -> "`r0 >>= 1`";
                    case LEFT -> "`r0 <<= 1`";
                    case SWAP -> "swap the bytes going into `r0`";
                };
            case ALUOP -> value == 0 ? "" : Markdown.code(word.operation().spelling());
            case ALUSS ->
                List.of("", "load `b`", "load `a`", "load `a` and `b`").get(value);
            case FLAGS -> value == 0 ? "keep the flags" : "latch the flags";
            case INT -> value == 0 ? "" : "interrupt the host";
            case LIT -> value == 0 ? "" : "a constant is on the A bus";
            case CNT -> value == 0 ? "" : Markdown.code(word.counter().spelling() + "--");
            case BDST -> "B bus to " + code(word.bDestination());
            case BSRC -> "B bus from " + code(word.bSource());
            case ADST -> "A bus to " + code(word.aDestination());
            case ASRC -> "A bus from " + code(word.aSource());
            case LITERAL -> "A bus from the constant " + value;
            case CFSEL ->
                value == 0
                        ? ""
                        : "test "
                                + Markdown.code(word.condition()
                                        .spelling()
                                        .replace("cnt", word.counter().spelling()));
            case NADDR ->
                !linked
                        ? "the linker sets it"
                        : word.condition() == Condition.NEVER
                                ? "go to " + Docs.address(value)
                                : "go to " + Docs.address(value & ~1) + " if true, else " + Docs.address(value);
        };
    }

    private static String code(Operand operand) {
        return Markdown.code(operand.spelling());
    }
}
