package i750.assembler.dis;

import i750.assembler.Assembler;
import i750.assembler.object.CodeWord;
import i750.assembler.object.Value;
import i750.common.text.InputException;
import i750.isa.Condition;
import i750.isa.Field;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/** One word as a line of source. Every spelling is assembled before it is used, so it gives exactly that word. */
public final class WordText {
    /** Stands for the address of a next line that there is not. */
    static final int NO_LINE = -1;

    /**
     * What the lines around a word allow.
     *
     * @param following the address of the next line
     * @param names writes a target
     * @param literal the text of the word's constant
     * @param aIsSpent no later word reads what this one leaves in latch {@code a}
     */
    record Setting(int following, IntFunction<String> names, String literal, boolean aIsSpent, boolean bIsSpent) {}

    private WordText() {}

    /** The word at {@code address}, with targets as numbers. */
    public static String of(Format format, long word, int address) {
        return of(format, word, address, Numbers::word);
    }

    /** The word at {@code address}, with targets as {@code names} writes them. A jump to the next address is left out. */
    public static String of(Format format, long word, int address, IntFunction<String> names) {
        String literal = literal(Instruction.decode(format, word));
        return of(format, word, address, new Setting(address + 1, names, literal, true, true));
    }

    static String of(Format format, long word, int address, Setting setting) {
        Instruction instruction = Instruction.decode(format, word);
        Clauses clauses = new Clauses(instruction, setting.literal());
        if (!canSay(format, word, clauses)) {
            List<String> effect = clauses.shorter(true, true).iterator().next();
            List<String> jump = jump(instruction, address, NO_LINE, Numbers::word);
            return String.format(Locale.ROOT, ".word 0x%012X ; %s", word, line(effect, jump));
        }
        List<String> jump = jump(instruction, address, setting.following(), setting.names());
        for (List<String> shorter : clauses.shorter(setting.aIsSpent(), setting.bIsSpent())) {
            if (gives(format, word, shorter)) {
                return line(shorter, jump);
            }
        }
        return line(clauses.exact(), jump);
    }

    /** Whether any line gives {@code word}. */
    static boolean canSay(Format format, long word) {
        Instruction instruction = Instruction.decode(format, word);
        return canSay(format, word, new Clauses(instruction, literal(instruction)));
    }

    /** A control word is shown in hexadecimal, and any other constant in decimal. */
    static String literal(Instruction word) {
        boolean control = word.aDestination().spelling().endsWith("-c") && word.literal() > 9;
        return control ? Numbers.word(word.literal()) : Integer.toString(word.literal());
    }

    private static boolean canSay(Format format, long word, Clauses clauses) {
        return gives(format, word, clauses.exact());
    }

    private static boolean gives(Format format, long word, List<String> clauses) {
        Instruction instruction = Instruction.decode(format, word);
        List<String> test = instruction.condition() == Condition.NEVER
                ? List.of("goto t")
                : List.of("if " + test(instruction, true) + " goto t else goto f");
        CodeWord assembled;
        try {
            assembled = Assembler.line(format, line(clauses, test));
        } catch (InputException refused) {
            return false;
        }
        long bits = assembled.literal() instanceof Value.Name && instruction.hasLiteral()
                ? format.bits(Field.LITERAL).set(assembled.bits(), instruction.literal())
                : assembled.bits();
        return format.bits(Field.NADDR).set(bits, instruction.next()) == word;
    }

    private static String line(List<String> clauses, List<String> jump) {
        List<String> all = new ArrayList<>(clauses);
        all.addAll(jump);
        return all.isEmpty() ? "nop" : String.join(", ", all);
    }

    private static List<String> jump(Instruction word, int address, int following, IntFunction<String> names) {
        int whenFalse = word.next();
        int whenTrue = word.whenTrue();
        if (word.condition() == Condition.NEVER) {
            return whenFalse == following
                    ? List.of()
                    : List.of(whenFalse == address ? "halt" : "goto " + names.apply(whenFalse));
        }
        if (whenTrue == following) {
            return List.of("if " + test(word, false) + " goto " + names.apply(whenFalse));
        }
        String otherwise = whenFalse == following ? "" : " else goto " + names.apply(whenFalse);
        return List.of("if " + test(word, true) + " goto " + names.apply(whenTrue) + otherwise);
    }

    private static String test(Instruction word, boolean holds) {
        if (word.condition() == Condition.COUNTER_ZERO) {
            return word.counter().spelling() + (holds ? " == 0" : " != 0");
        }
        return (holds ? "" : "!") + word.condition().spelling();
    }
}
