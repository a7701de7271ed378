package i750.assembler.syntax;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The directives, with what messages, editors and the manual say of each. */
public enum Directive {
    FORMAT("pb|pa", 1, 1, "The instruction format; `pb` by default. It comes before the first instruction."),
    EQU("NAME, EXPR", 2, 2, "Defines a constant."),
    SET(
            "NAME, EXPR",
            2,
            2,
            "Defines a constant that a later `.set` can change. Each line sees the last value above it."),
    REG("NAME, REGISTER", 2, 2, "Gives a register, or any other operand, a name."),
    GLOBAL("NAME, ...", 1, Integer.MAX_VALUE, "Lets other files use these names."),
    EXTERN("NAME, ...", 1, Integer.MAX_VALUE, "Names that another file defines."),
    ENTRY("LABEL", 1, 1, "Where the program starts; by default, at the first instruction of the first file."),
    CODE("", 0, 0, "What follows is resident microcode. A file starts this way."),
    OVERLAY("NAME", 1, 1, "What follows is microcode of overlay NAME, which shares its addresses with the others."),
    DATA("", 0, 0, "What follows is data RAM contents, and a label is a data RAM address."),
    DW("EXPR, ...", 1, Integer.MAX_VALUE, "Data words, each from -32768 to 65535."),
    SPACE("COUNT", 1, 1, "That many data words of zero."),
    INCBIN(
            "\"FILE\"[, OFFSET[, LENGTH]]",
            1,
            3,
            "Data words from a file's bytes, low byte first. OFFSET and LENGTH count bytes; an odd end gets a zero."),
    TABLE("NAME, LABEL, ...", 2, Integer.MAX_VALUE, "A jump table: writing `NAME + i` to `pc` goes to label i."),
    ORG("ADDRESS", 1, 1, "Pins the next instruction, and only that one. In `.data`, sets the address."),
    WORD("VALUE, ...", 1, Integer.MAX_VALUE, "Raw 48-bit words, which are never patched or copied."),
    PACK(
            "[SCRATCH, ...]",
            0,
            Integer.MAX_VALUE,
            "Starts a block of steps, one a line, that the assembler packs into words. It may overwrite the registers,"
                    + " counters and data RAM pointers that are listed."),
    ENDPACK("", 0, 0, "Ends a packed block."),
    VAR("NAME, ...", 1, Integer.MAX_VALUE, "16-bit values of this packed block, for which the assembler finds homes."),
    APART(
            "X, Y",
            2,
            2,
            "Promises that in this packed block two FIFOs (or `stat`), or two data RAM pointers, never touch the same"
                    + " place, and that neither FIFO addresses a device."),
    VOLATILE(
            "POINTER",
            1,
            1,
            "In this packed block, accesses through a data RAM pointer are never dropped, repeated, reordered or done"
                    + " ahead of a branch."),
    SMALL("", 0, 0, "Packs this block for the fewest words, not the fewest cycles."),
    BUDGET("CYCLES", 1, 1, "Fails the build if a pass of the loop that starts at the next line can take longer."),
    INCLUDE("\"FILE\"", 1, 1, "Reads a file from beside this one, an include folder or the built-in library."),
    MACRO("NAME PARAMETER, ...", 1, Integer.MAX_VALUE, "Starts a macro, which is called as `NAME X, Y`."),
    ENDM("", 0, 0, "Ends a macro."),
    REPT("COUNT[, INDEX]", 1, 2, "Repeats the lines up to `.endr`. INDEX counts from 0."),
    ENDR("", 0, 0, "Ends a repetition."),
    IF("EXPR", 1, 1, "Assembles the lines up to `.else` or `.endif` if EXPR is not 0."),
    ELSE("", 0, 0, "Starts the lines to assemble if the `.if` does not hold."),
    ENDIF("", 0, 0, "Ends a conditional."),
    ASSERT("EXPR[, \"TEXT\"]", 1, 2, "Fails the build if EXPR is 0. It may use addresses.");

    private static final Directive[] ALL = values();

    private final String spelling = "." + name().toLowerCase(Locale.ROOT);
    private final String parameters;
    private final int fewest;
    private final int most;
    private final String doc;

    Directive(String parameters, int fewest, int most, String doc) {
        this.parameters = parameters;
        this.fewest = fewest;
        this.most = most;
        this.doc = doc;
    }

    /** The directive with this spelling, dot included, in any case. */
    public static @Nullable Directive named(String text) {
        for (Directive directive : ALL) {
            if (directive.spelling.equalsIgnoreCase(text)) {
                return directive;
            }
        }
        return null;
    }

    public static List<String> spellings() {
        return Stream.of(ALL).map(Directive::spelling).toList();
    }

    public String spelling() {
        return spelling;
    }

    /** How it is written, such as {@code .equ NAME, EXPR}. */
    public String usage() {
        return parameters.isEmpty() ? spelling : spelling + " " + parameters;
    }

    public String doc() {
        return doc;
    }

    boolean takes(int arguments) {
        return arguments >= fewest && arguments <= most;
    }

    /** The directive that ends the block this one starts, if it starts one. */
    public @Nullable Directive closer() {
        return this == MACRO ? ENDM : this == REPT ? ENDR : this == IF ? ENDIF : null;
    }
}
