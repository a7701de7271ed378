package i750.assembler.syntax;

import i750.common.text.Backticks;
import i750.isa.Operand;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A word that the language keeps for itself, in any case and with {@code _} for {@code -}.
 *
 * @param spelling its canonical spelling
 * @param operand the operand that it names, if it names one
 */
public record Reserved(String spelling, Kind kind, @Nullable Operand operand) {
    public enum Kind {
        OPERAND("an operand"),
        LATCH("an ALU latch"),
        CONDITION("a condition"),
        FIFO("a FIFO"),
        KEYWORD("a clause word");

        private final String description;

        Kind(String description) {
            this.description = description;
        }

        /** For example "an operand". */
        public String description() {
            return description;
        }
    }

    private static final Map<String, Reserved> WORDS = new LinkedHashMap<>();
    private static final Map<String, Reserved> ALSO = new HashMap<>();

    static {
        for (Operand operand : Operand.values()) {
            if (operand != Operand.RESERVED && !operand.isLiteral()) {
                add(new Reserved(operand.spelling(), Kind.OPERAND, operand));
            }
        }
        add(Kind.LATCH, "a", "b");
        add(Kind.CONDITION, "carry", "overflow", "sign", "zero", "lsb", "msb");
        add(Kind.FIFO, "in1", "in2", "out1", "out2");
        add(Kind.KEYWORD, "goto", "if", "else", "halt", "nop", "int", "keep", "use", "via", "swap", "borrow");
    }

    private static void add(Kind kind, String... spellings) {
        for (String spelling : spellings) {
            add(new Reserved(spelling, kind, null));
        }
    }

    private static void add(Reserved word) {
        WORDS.put(word.spelling, word);
        ALSO.put(word.spelling, word);
        ALSO.put(word.spelling.replace('-', '_'), word);
    }

    public static @Nullable Reserved of(String text) {
        return ALSO.get(text.toLowerCase(Locale.ROOT));
    }

    /** How source names the symbol {@code name}: in backticks if it is reserved, or no plain name. */
    public static String quoting(String name) {
        return of(name) == null && name.matches("[A-Za-z_]\\w*") ? name : Backticks.around(name);
    }

    /** Whether {@code text} is {@code call} or {@code return}, which start lines in packed blocks but are not reserved. */
    public static boolean isSubroutineWord(String text) {
        return text.equalsIgnoreCase("call") || text.equalsIgnoreCase("return");
    }

    public static List<Reserved> all() {
        return List.copyOf(WORDS.values());
    }

    public static List<String> spellings(Kind kind) {
        return WORDS.values().stream()
                .filter(word -> word.kind == kind)
                .map(Reserved::spelling)
                .toList();
    }

    public boolean is(String word) {
        return spelling.equals(word);
    }

    /** Refuses, with a message for the user, a name that a source could not define without backticks. */
    public static void requirePlainName(String name) {
        if (!name.matches("[A-Za-z_]\\w*")) {
            throw new IllegalArgumentException("a name has letters, digits and _, and does not start with a digit");
        }
        if (of(name) != null) {
            throw new IllegalArgumentException(name + " is reserved");
        }
    }
}
