package i750.isa;

import static i750.isa.Evidence.D;
import static i750.isa.Evidence.R;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The two layouts of the 48-bit word. The 82750PB runs both. */
public enum Format {
    PB(
            new FieldBits(Field.LC, 47, 47, D),
            new FieldBits(Field.SHFT, 46, 45, D),
            new FieldBits(Field.ALUOP, 44, 40, D),
            new FieldBits(Field.ALUSS, 39, 38, D),
            new FieldBits(Field.LIT, 37, 37, D),
            new FieldBits(Field.CNT, 36, 36, D),
            new FieldBits(Field.BDST, 35, 30, D),
            new FieldBits(Field.BSRC, 29, 24, D),
            new FieldBits(Field.ADST, 23, 18, D),
            new FieldBits(Field.LITERAL, 17, 9, D),
            new FieldBits(Field.ASRC, 17, 12, D),
            new FieldBits(Field.CFSEL, 11, 9, D),
            new FieldBits(Field.NADDR, 8, 0, D)),
    PA(
            new FieldBits(Field.LC, 47, 47, R),
            new FieldBits(Field.ALUC, 46, 45, R),
            new FieldBits(Field.ALUOP, 44, 40, R),
            new FieldBits(Field.ALUSS, 39, 38, R),
            new FieldBits(Field.SHFT, 37, 36, R),
            new FieldBits(Field.FLAGS, 35, 35, R),
            new FieldBits(Field.INT, 34, 34, R),
            new FieldBits(Field.LIT, 33, 33, R),
            new FieldBits(Field.CNT, 32, 32, R),
            new FieldBits(Field.BDST, 31, 26, R),
            new FieldBits(Field.BSRC, 25, 21, R),
            new FieldBits(Field.ADST, 20, 16, D),
            new FieldBits(Field.LITERAL, 15, 8, D),
            new FieldBits(Field.ASRC, 15, 11, D),
            new FieldBits(Field.CFSEL, 10, 8, D),
            new FieldBits(Field.NADDR, 7, 0, D));

    /** The words in the 82750PB's microcode RAM, and in its data RAM. */
    public static final int RAM_WORDS = 512;

    public static final long WORD_MASK = (1L << 48) - 1;

    @SuppressWarnings("ImmutableEnumChecker") // Unmodifiable, and its values are records of constants.
    private final Map<Field, FieldBits> layout;

    Format(FieldBits... fields) {
        Map<Field, FieldBits> byField = new EnumMap<>(Field.class);
        for (FieldBits bits : fields) {
            byField.put(bits.field(), bits);
        }
        layout = Collections.unmodifiableMap(byField);
    }

    /** Every field, from bit 47 down. LITERAL overlaps ASRC and CFSEL. */
    public List<FieldBits> fields() {
        return layout.values().stream().sorted((x, y) -> y.high() - x.high()).toList();
    }

    /** The fields that {@code word} uses, from bit 47 down: they cover each bit once. */
    public List<FieldBits> fieldsOf(long word) {
        List<Field> unused = get(Field.LIT, word) == 1 ? List.of(Field.ASRC, Field.CFSEL) : List.of(Field.LITERAL);
        return fields().stream().filter(bits -> !unused.contains(bits.field())).toList();
    }

    public FieldBits bits(Field field) {
        FieldBits bits = layout.get(field);
        if (bits == null) {
            throw new IllegalArgumentException(this + " format has no " + field + " field");
        }
        return bits;
    }

    public int get(Field field, long word) {
        return bits(field).get(word);
    }

    /** How many instructions, and how many data words, a program in this format can have. */
    public int capacity() {
        return bits(Field.NADDR).max() + 1;
    }

    /** The largest constant on the A bus. */
    public int maxLiteral() {
        return bits(Field.LITERAL).max();
    }

    /** The name in source and scripts. */
    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The format with this spelling, in any case. */
    public static Optional<Format> named(String text) {
        return Stream.of(values())
                .filter(format -> format.name().equalsIgnoreCase(text))
                .findFirst();
    }
}
