package i750.isa.registers;

import static org.assertj.core.api.Assertions.assertThat;

import i750.testing.Manual;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class RegisterPageTest {
    @Test
    void thePageListsEveryRegister() throws IOException {
        Manual.holds(
                "registers.md",
                "registers",
                Chips.ALL.stream().map(RegisterPageTest::section).collect(Collectors.joining()));
    }

    @Test
    void everyNameIsUniqueOnTheBoard() {
        assertThat(Chips.ALL.stream()
                        .flatMap(chip -> chip.registers().stream())
                        .flatMap(register -> register.constants().keySet().stream()))
                .doesNotHaveDuplicates();
    }

    private static String section(Chip chip) {
        List<List<String>> rows = new ArrayList<>();
        for (Register register : chip.registers()) {
            rows.add(List.of(
                    "**" + Manual.code(register.name()) + "**",
                    place(register),
                    Integer.toString(register.bits()),
                    register.doc() + " " + register.evidence().mark()));
            for (RegisterField field : register.fields()) {
                String bits = field.high() == field.low() ? "bit " + field.low() : field.high() + ":" + field.low();
                rows.add(List.of(Manual.code("_" + field.name()), "", bits, field.doc()));
            }
        }
        return "\n## " + chip.title() + "\n\nMicrocode gets these names from " + Manual.code(chip.id() + ".inc")
                + ".\n\n" + Manual.table(List.of("Name", "Place", "Bits", "Meaning, and what is modelled"), rows);
    }

    private static String place(Register register) {
        return switch (register.space()) {
            case BUS -> String.format(Locale.ROOT, "0x%06X", register.address());
            case INDEX -> String.format(Locale.ROOT, "number 0x%02X", register.address());
            case OPERAND -> "operand";
        };
    }
}
