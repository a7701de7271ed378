package i750.assembler.library;

import i750.common.jar.Resources;
import i750.common.text.Source;
import i750.isa.Numbers;
import i750.isa.registers.Chip;
import i750.isa.registers.Chips;
import i750.isa.registers.Register;
import i750.isa.registers.RegisterField;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One file of constants for each chip, made from its register table, and one of macros. */
public final class Library {
    /** What the name of every built-in source starts with. */
    public static final String FOLDER = "<built-in>/";

    public static final String MACROS = "macros.inc";

    public static final String ARITHMETIC = "arithmetic.inc";

    private static final String LOAD = """
            ; Loads any 16-bit VALUE into DEST. 3 cycles; overwrites r0, a, b, alu and the flags.
            .macro load16 DEST, VALUE
                    .assert VALUE >= -32768 && VALUE <= 65535, "load16 takes a value from -32768 to 65535"
                    r0 = swap((VALUE >> 8) & 0xFF)
                    alu = r0 | (VALUE & 0xFF)
                    DEST = alu
            .endm
            """;

    private static final String POINT = """

            ; Points UNIT at a byte ADDRESS. 4 cycles; overwrites r0, a, b, alu and the flags.
            .macro point_NAME ADDRESS
                    .assert ADDRESS >= 0 && ADDRESS <= 0xFFFFFF, "point_NAME takes an address from 0 to 0xFFFFFF"
                    r0 = hi(ADDRESS) & 0xFF
                    NAME-hi = r0, r0 = swap((ADDRESS >> 8) & 0xFF)
                    alu = r0 | (ADDRESS & 0xFF)
                    NAME-lo = alu
            .endm
            """;

    private static final List<String> POINTERS = List.of("in1", "in2", "out1", "out2", "stat");

    /** Sources that are kept as resources beside this class. */
    private static final List<String> STORED = List.of(ARITHMETIC, "command-list.inc", "command-list.uc");

    private Library() {}

    /** The names that {@code .include} finds here. */
    public static List<String> names() {
        List<String> names = new ArrayList<>(List.of(MACROS));
        for (Chip chip : Chips.ALL) {
            names.add(chip.id() + ".inc");
        }
        names.addAll(STORED);
        return names;
    }

    /** The file that {@code .include} means by {@code name}, in any case. */
    public static Optional<Source> find(String name) {
        String file = name.toLowerCase(Locale.ROOT);
        if (file.equals(MACROS)) {
            return Optional.of(new Source(FOLDER + file, macros()));
        }
        for (Chip chip : Chips.ALL) {
            if (file.equals(chip.id() + ".inc")) {
                return Optional.of(new Source(FOLDER + file, constants(chip)));
            }
        }
        return STORED.contains(file)
                ? Optional.of(new Source(FOLDER + file, Resources.text(Library.class, file)))
                : Optional.empty();
    }

    /** Whether the source named {@code file} is built in. */
    public static boolean holds(String file) {
        return file.startsWith(FOLDER);
    }

    /** The built-in file that defines the macro {@code name}, if one does. */
    public static Optional<String> fileWithMacro(String name) {
        return Stream.of(MACROS, ARITHMETIC)
                .filter(file -> find(file).orElseThrow().text().contains(".macro " + name + " "))
                .findFirst();
    }

    /** The built-in file that defines the constant {@code name}, if one does. */
    public static Optional<String> fileDefining(String name) {
        return Chips.ALL.stream()
                .filter(chip -> chip.registers().stream()
                        .anyMatch(register -> name.startsWith(register.name())
                                && register.constants().containsKey(name)))
                .map(chip -> chip.id() + ".inc")
                .findFirst();
    }

    private static String macros() {
        StringBuilder out = new StringBuilder(LOAD);
        for (String name : POINTERS) {
            out.append(POINT.replace("NAME", name)
                    .replace("UNIT", name.equals("stat") ? "the statistical decoder" : "FIFO " + name));
        }
        return out.toString();
    }

    private static String constants(Chip chip) {
        StringBuilder out = new StringBuilder("; The registers of the " + chip.title() + ".\n");
        for (Register register : chip.registers()) {
            out.append("\n; ").append(oneLine(register.doc())).append('\n');
            for (Map.Entry<String, Long> constant : register.constants().entrySet()) {
                out.append(".equ ").append(constant.getKey()).append(", ").append(Numbers.hex(constant.getValue()));
                out.append(comment(register, constant.getKey())).append('\n');
            }
        }
        return out.toString();
    }

    private static String comment(Register register, String constant) {
        for (RegisterField field : register.fields()) {
            String mask = register.name() + "_" + field.name();
            if (constant.equals(mask)) {
                return " ; " + oneLine(field.doc());
            }
            if (constant.equals(mask + "_SHIFT")) {
                return " ; The lowest bit of " + mask + ".";
            }
        }
        return "";
    }

    private static String oneLine(String doc) {
        return doc.replace('\n', ' ');
    }
}
