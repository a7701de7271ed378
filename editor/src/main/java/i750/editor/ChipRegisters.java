package i750.editor;

import i750.assembler.library.Library;
import i750.assembler.syntax.Directive;
import i750.common.text.Span;
import i750.isa.registers.Chip;
import i750.isa.registers.Chips;
import i750.isa.registers.Register;
import i750.isa.registers.RegisterField;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The chips' registers by the names that sources and scripts use. */
final class ChipRegisters {
    /** A built-in constant, and the register that it belongs to. */
    record Constant(String name, long value, Register register) {
        String documentation() {
            return register.fields().stream()
                    .filter(field -> name.replaceFirst("_SHIFT$", "").equals(register.name() + "_" + field.name()))
                    .map(RegisterField::doc)
                    .findFirst()
                    .orElse(register.doc());
        }
    }

    private static final Map<String, Constant> CONSTANTS = new LinkedHashMap<>();
    private static final Map<String, Register> BY_NAME = new HashMap<>();

    static {
        for (Chip chip : Chips.ALL) {
            for (Register register : chip.registers()) {
                BY_NAME.put(register.name(), register);
                register.constants().forEach((name, value) -> CONSTANTS.put(name, new Constant(name, value, register)));
            }
        }
    }

    private ChipRegisters() {}

    static Collection<Constant> constants() {
        return Collections.unmodifiableCollection(CONSTANTS.values());
    }

    static Optional<Constant> constant(String name) {
        return Optional.ofNullable(CONSTANTS.get(name));
    }

    static Optional<Register> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name.toUpperCase(Locale.ROOT)));
    }

    static Optional<Register> at(long address) {
        return Chips.ALL.stream()
                .flatMap(chip -> chip.registers().stream())
                .filter(register -> register.space() == Register.Space.BUS && register.address() == address)
                .findFirst();
    }

    /** The line of a built-in include that defines {@code name}. */
    static Optional<Span> definition(String name) {
        return Library.fileDefining(name)
                .flatMap(Library::find)
                .flatMap(source -> IntStream.rangeClosed(1, source.lineCount())
                        .filter(line -> source.line(line).contains(" " + name + ","))
                        .filter(line -> source.line(line).startsWith(Directive.EQU.spelling()))
                        .mapToObj(line -> source.span(
                                line,
                                source.line(line).indexOf(name),
                                source.line(line).indexOf(name) + name.length()))
                        .findFirst());
    }
}
