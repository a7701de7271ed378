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
        return of(format, word, address, Numbers::word).text();
    }

    /** The word at {@code address}, with targets as {@code names} writes them. A jump to the next address is left out. */
    public static WordLine of(Format format, long word, int address, IntFunction<String> names) {
        return of(format, word, address, address + 1, names);
    }

    /** The same where the next line shows the word at {@code following}; -1 has every jump written. */
    public static WordLine of(Format format, long word, int address, int following, IntFunction<String> names) {
        String literal = literal(Instruction.decode(format, word));
        return of(format, word, address, new Setting(following, names, literal, true, true));
    }

    static WordLine of(Format format, long word, int address, Setting setting) {
        boolean sayable =
                gives(format, word, new Spellings(Instruction.decode(format, word), setting.literal()).exact());
        List<WordClause> clauses = clauses(format, word, address, setting, sayable);
        String line = line(clauses);
        return new WordLine(sayable ? line : String.format(Locale.ROOT, ".word 0x%012X ; %s", word, line), clauses);
    }

    private static List<WordClause> clauses(Format format, long word, int address, Setting setting, boolean sayable) {
        Instruction instruction = Instruction.decode(format, word);
        Spellings clauses = new Spellings(instruction, setting.literal());
        if (!sayable) {
            return with(
                    clauses.shorter(true, true).iterator().next(),
                    instruction,
                    jump(instruction, address, NO_LINE, Numbers::word));
        }
        List<WordClause> shortest = clauses.shorter(setting.aIsSpent(), setting.bIsSpent()).stream()
                .filter(shorter -> gives(format, word, shorter))
                .findFirst()
                .orElseGet(clauses::exact);
        return with(shortest, instruction, jump(instruction, address, setting.following(), setting.names()));
    }

    /** Whether any line gives {@code word}. */
    static boolean canSay(Format format, long word) {
        Instruction instruction = Instruction.decode(format, word);
        return gives(format, word, new Spellings(instruction, literal(instruction)).exact());
    }

    /** A control word is shown in hexadecimal, and any other constant in decimal. */
    static String literal(Instruction word) {
        boolean control = word.aDestination().spelling().endsWith("-c") && word.literal() > 9;
        return control ? Numbers.word(word.literal()) : Integer.toString(word.literal());
    }

    private static boolean gives(Format format, long word, List<WordClause> clauses) {
        Instruction instruction = Instruction.decode(format, word);
        String test = instruction.condition() == Condition.NEVER
                ? "goto t"
                : "if " + test(instruction, true) + " goto t else goto f";
        CodeWord assembled;
        try {
            assembled = Assembler.line(format, line(with(clauses, instruction, test)));
        } catch (InputException refused) {
            return false;
        }
        long bits = assembled.literal() instanceof Value.Name && instruction.hasLiteral()
                ? format.bits(Field.LITERAL).set(assembled.bits(), instruction.literal())
                : assembled.bits();
        return format.bits(Field.NADDR).set(bits, instruction.next()) == word;
    }

    private static List<WordClause> with(List<WordClause> clauses, Instruction word, String jump) {
        List<WordClause> all = new ArrayList<>(clauses);
        if (!jump.isEmpty() || all.isEmpty()) {
            all.add(Spellings.jump(word, jump.isEmpty() ? "nop" : jump));
        }
        return all;
    }

    private static String line(List<WordClause> clauses) {
        return String.join(", ", clauses.stream().map(WordClause::text).toList());
    }

    /** Empty if the word only goes on to the next line. */
    private static String jump(Instruction word, int address, int following, IntFunction<String> names) {
        int whenFalse = word.next();
        int whenTrue = word.whenTrue();
        if (word.condition() == Condition.NEVER) {
            return whenFalse == following ? "" : whenFalse == address ? "halt" : "goto " + names.apply(whenFalse);
        }
        if (whenTrue == following) {
            return "if " + test(word, false) + " goto " + names.apply(whenFalse);
        }
        String otherwise = whenFalse == following ? "" : " else goto " + names.apply(whenFalse);
        return "if " + test(word, true) + " goto " + names.apply(whenTrue) + otherwise;
    }

    private static String test(Instruction word, boolean holds) {
        if (word.condition() == Condition.COUNTER_ZERO) {
            return word.counter().spelling() + (holds ? " == 0" : " != 0");
        }
        return (holds ? "" : "!") + word.condition().spelling();
    }
}
