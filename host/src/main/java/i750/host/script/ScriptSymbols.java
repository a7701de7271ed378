package i750.host.script;

import i750.common.text.Backticks;
import i750.common.text.InputException;
import i750.isa.Operand;
import i750.isa.image.DebugInfo;
import i750.isa.image.Program;
import i750.isa.registers.Chip;
import i750.isa.registers.Chips;
import i750.isa.registers.Register;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;

/** The names that are numbers: the script's own, then its programs' symbols, then the chips' register constants. */
public final class ScriptSymbols {
    private static final int MAX_DEPTH = 64;

    private final Map<String, ScriptStatement> definitions;
    private final Map<String, Word> values;
    private final Supplier<List<Program>> programs;
    private final ProgramTools tools;

    private final Set<String> pending = new HashSet<>();

    /** Definitions worked out for the number in hand, so that each costs one evaluation however often it is used. */
    private final Map<String, Long> worked = new HashMap<>();

    private static final class Constants {
        static final Map<String, Long> ALL = new HashMap<>();

        static {
            for (Chip chip : Chips.ALL) {
                for (Register register : chip.registers()) {
                    ALL.putAll(register.constants());
                }
            }
        }
    }

    /** {@code values} are those of the case's {@code for} lines. */
    ScriptSymbols(
            Map<String, ScriptStatement> definitions,
            Map<String, Word> values,
            Supplier<List<Program>> programs,
            ProgramTools tools) {
        this.definitions = definitions;
        this.values = values;
        this.programs = programs;
        this.tools = tools;
    }

    public long number(Word word) {
        if (ScriptLiterals.isExpression(word)) {
            return tools.evaluate(word.span(), this::value, () -> names().iterator());
        }
        if (!ScriptLiterals.isName(word)) {
            return ScriptLiterals.number(word);
        }
        return value(word.text())
                .orElseThrow(
                        () -> word.error("neither the script nor a loaded program defines " + word.text(), names()));
    }

    public OptionalLong value(String written) {
        String name = Backticks.removed(written);
        ScriptStatement definition = definitions.get(name);
        if (definition != null) {
            return OptionalLong.of(defined(name, definition.word("NAME"), definition.word("VALUE")));
        }
        Word item = values.get(name);
        if (item != null) {
            return OptionalLong.of(defined(name, item, item));
        }
        for (Program program : programs.get()) {
            Optional<DebugInfo.Symbol> symbol = program.debug().symbol(name);
            if (symbol.isPresent()) {
                return OptionalLong.of(symbol.get().value());
            }
        }
        Long constant = Constants.ALL.get(name);
        return constant == null ? OptionalLong.empty() : OptionalLong.of(constant);
    }

    /** The register that a program's {@code .reg} calls {@code name}. */
    public Optional<Operand> alias(String name) {
        return programs.get().stream()
                .flatMap(program -> program.debug().aliases().stream())
                .filter(alias -> alias.name().equals(name))
                .map(DebugInfo.Alias::register)
                .findFirst();
    }

    /** The error for a name that is neither one of {@code registers} nor an {@link #alias}. */
    InputException noRegister(Word name, List<String> registers) {
        List<String> names = new ArrayList<>(registers);
        programs.get().forEach(program -> program.debug().aliases().forEach(alias -> names.add(alias.name())));
        return name.strayComma("registers")
                .map(InputException::new)
                .orElseGet(() -> name.error("no register is named " + name.text(), names));
    }

    /** The first program that has an overlay of this name. */
    Program withOverlay(Word name) {
        List<String> names = new ArrayList<>();
        for (Program program : programs.get()) {
            if (program.debug().overlays().contains(name.text())) {
                return program;
            }
            names.addAll(program.debug().overlays());
        }
        throw name.error("no loaded program has an overlay named " + name.text(), names);
    }

    private List<String> names() {
        List<String> names = new ArrayList<>(definitions.keySet());
        names.addAll(values.keySet());
        for (Program program : programs.get()) {
            program.debug().symbols().forEach(symbol -> names.add(symbol.name()));
        }
        Constants.ALL.keySet().stream().sorted().forEach(names::add);
        return names;
    }

    private long defined(String name, Word place, Word definition) {
        Long known = worked.get(name);
        if (known != null) {
            return known;
        }
        if (pending.size() == MAX_DEPTH) {
            throw place.error("definitions build on each other at most " + MAX_DEPTH + " deep");
        }
        if (!pending.add(name)) {
            throw place.error(name + " is defined in terms of itself");
        }
        try {
            long value = number(definition);
            worked.put(name, value);
            return value;
        } finally {
            pending.remove(name);
            if (pending.isEmpty()) {
                worked.clear();
            }
        }
    }
}
