package i750.editor;

import i750.isa.Condition;
import i750.isa.Field;
import i750.isa.FieldBits;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Numbers;
import i750.isa.Operand;
import i750.isa.registers.Register;
import i750.isa.registers.RegisterField;
import java.util.ArrayList;
import java.util.List;

/** A word, or a register's value, field by field. */
final class FieldTables {
    private static final List<String> HEADINGS = List.of("Bits", "Field", "Value", "Meaning");

    private FieldTables() {}

    static Hover.Table word(Format format, long bits, boolean linked) {
        Instruction word = Instruction.decode(format, bits);
        List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
        for (FieldBits field : format.fieldsOf(bits)) {
            int value = field.get(bits);
            rows.add(List.of(
                    range(field.high(), field.low()),
                    field.field().name(),
                    field.max() < 10 ? Integer.toString(value) : Numbers.hex(value),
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
            case CFSEL -> value == 0 ? "" : "test " + Markdown.code(test(word));
            case NADDR -> linked ? destinations(word) : "the linker sets it";
        };
    }

    private static String test(Instruction word) {
        return word.condition().spelling().replace("cnt", word.counter().spelling());
    }

    private static String destinations(Instruction word) {
        return word.condition() == Condition.NEVER
                ? "go to " + Numbers.word(word.next())
                : "go to " + Numbers.word(word.whenTrue()) + " if true, else " + Numbers.word(word.next());
    }

    private static String code(Operand operand) {
        return Markdown.code(operand.spelling());
    }

    /** What writing {@code value} to {@code register} sets. */
    static List<Hover.Block> register(Register register, String target, long value) {
        if (register.fields().isEmpty()) {
            return List.of();
        }
        List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
        List<String> clear = new ArrayList<>();
        long unnamed = value & (-1L >>> (Long.SIZE - register.bits()));
        for (RegisterField field : register.fields()) {
            unnamed &= ~field.mask();
            if (field.get(value) == 0) {
                clear.add(field.name());
            } else {
                rows.add(List.of(
                        range(field.high(), field.low()),
                        field.name(),
                        Integer.toUnsignedString(field.get(value)),
                        field.doc()));
            }
        }
        List<Hover.Block> blocks = new ArrayList<>();
        blocks.add(new Hover.Prose(Markdown.code(target + " = " + Numbers.hex(value))
                + (rows.size() > 1 ? " sets:" : " sets no named bit.")));
        if (rows.size() > 1) {
            blocks.add(new Hover.Table(rows));
            if (!clear.isEmpty()) {
                blocks.add(new Hover.Prose("The other fields are zero."));
            }
        }
        if (unnamed != 0) {
            blocks.add(new Hover.Prose("Bits " + Numbers.hex(unnamed) + " have no name."));
        }
        return blocks;
    }

    private static String range(int high, int low) {
        return high == low ? Integer.toString(high) : high + ":" + low;
    }
}
