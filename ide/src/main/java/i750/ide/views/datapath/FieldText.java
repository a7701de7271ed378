package i750.ide.views.datapath;

import i750.editor.Markdown;
import i750.ide.model.Wording;
import i750.isa.Condition;
import i750.isa.Field;
import i750.isa.FieldBits;
import i750.isa.Instruction;
import i750.isa.Numbers;
import i750.isa.Operand;
import i750.isa.R0Shift;

/** What a field of one word means, briefly and at length. */
final class FieldText {
    private static final String IDLE = "–";

    private FieldText() {}

    static String meaning(Field field, Instruction word) {
        String text = switch (field) {
            case LC -> word.counter().spelling();
            case SHFT -> of(word.r0Shift());
            case ALUOP -> word.operation().spelling();
            case ALUC ->
                word.operation().readsCarry()
                        ? "carry"
                        : word.operation().spelling().contains("]") ? "dual" : IDLE;
            case ALUSS -> ((word.latchesA() ? "a " : "") + (word.latchesB() ? "b" : "")).strip();
            case FLAGS -> word.keepsFlags() ? "keep" : "set";
            case INT -> word.interruptBit() ? "int" : IDLE;
            case LIT -> word.hasLiteral() ? "yes" : IDLE;
            case CNT -> word.decrements() ? "−1" : IDLE;
            case BDST -> word.bDestination().spelling();
            case BSRC -> word.bSource().spelling();
            case ADST -> word.aDestination().spelling();
            case ASRC -> word.aSource().spelling();
            case LITERAL -> Integer.toString(word.literal());
            case CFSEL -> test(word).replace(" ", "");
            case NADDR -> Numbers.word(word.next());
        };
        return text.isEmpty() || text.equals("null") || text.equals("none") ? IDLE : text;
    }

    static boolean isIdle(Field field, Instruction word) {
        return field == Field.LC
                ? !word.decrements() && word.condition() != Condition.COUNTER_ZERO
                : meaning(field, word).equals(IDLE);
    }

    static String explanation(FieldBits bits, Instruction word) {
        String text = switch (bits.field()) {
            case BDST -> of(word.bDestination());
            case BSRC -> of(word.bSource());
            case ADST -> of(word.aDestination());
            case ASRC -> of(word.aSource());
            case CFSEL -> bits.field().doc() + " " + word.condition().doc();
            case ALUOP -> bits.field().doc() + " Flags: " + word.flags().doc() + ".";
            default -> bits.field().doc();
        };
        return bits.field() + ", " + Wording.bits(bits.high(), bits.low()) + ". " + Markdown.plain(text);
    }

    private static String of(Operand operand) {
        return operand.spelling() + ": " + operand.doc();
    }

    static String test(Instruction word) {
        return word.condition() == Condition.COUNTER_ZERO
                ? word.counter().spelling() + " == 0"
                : word.condition().spelling();
    }

    static String of(R0Shift shift) {
        return switch (shift) {
            case NONE -> IDLE;
            case RIGHT -> ">> 1";
            case LEFT -> "<< 1";
            case SWAP -> "swap";
        };
    }
}
