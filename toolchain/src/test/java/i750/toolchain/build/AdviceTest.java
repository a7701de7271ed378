package i750.toolchain.build;

import static org.assertj.core.api.Assertions.assertThat;

import i750.api.Binary;
import i750.api.Machine;
import i750.assembler.Assembler;
import i750.common.text.Diagnostic;
import i750.common.text.Source;
import java.util.function.IntBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Does what the message about a constant that does not fit says, and runs the result. */
class AdviceTest {
    private static final int[] CONSTANTS = {
        -1, -4, -5, -255, -256, -511, -512, -513, -1024, -32768, 512, 513, 518, 519, 520, 0x0FFF, 0x1234, 0x1400,
        0x1401, 0x7F7F, 0x7FFE, 0x7FFF, 0x8000, 0x8079, 0x807F, 0x8080, 0x80FF, 0xFFF0, 0xFFFF
    };

    private static final int X = 0x5A3C;

    private final Machine machine = new Machine();

    @ParameterizedTest
    @ValueSource(strings = {"pb", "pa"})
    void everyAdviceAssemblesAndComputesWhatWasWritten(String format) {
        check(format, "r1 = K", "r1", (x, k) -> k);
        check(format, "r0 = K", "r0", (x, k) -> k);
        check(format, "alu = K", "alu", (x, k) -> k);
        check(format, "alu = r2 + K", "alu", (x, k) -> x + k);
        check(format, "alu = K + cnt", "alu", (x, k) -> x + k);
        check(format, "alu = r2 - K", "alu", (x, k) -> x - k);
        check(format, "alu = K - alu", "alu", (x, k) -> k - x);
        check(format, "alu = r0 ^ K", "alu", (x, k) -> x ^ k);
        check(format, "alu = a | K", "alu", (x, k) -> x | k);
        check(format, "alu = r2 & K", "alu", (x, k) -> x & k);
        check(format, "alu = r2 & ~K", "alu", (x, k) -> x & ~k);
    }

    @ParameterizedTest
    @CsvSource({
        "r1 = K, -1, 1",
        "r0 = K, 0x8000, 1",
        "alu = K, -512, 1",
        "alu = K, 0x8080, 1",
        "alu = r2 + K, -5, 1",
        "alu = r2 + K, 512, 1",
        "alu = r2 & K, 0xFF00, 1",
        "r1 = K, -5, 2",
        "r1 = K, 0x1400, 2",
        "r1 = K, 0x0FFF, 2",
        "r1 = K, 0xFC00, 2",
        "r1 = K, 0x1234, 3"
    })
    void theAdviceIsTheQuickest(String line, String constant, int cycles) {
        run("pb", line, Integer.decode(constant));
        assertThat(machine.cycles()).isEqualTo(cycles);
    }

    private void check(String format, String line, String result, IntBinaryOperator meant) {
        for (int constant : CONSTANTS) {
            String source = run(format, line, constant);
            assertThat(machine.get(result))
                    .as("%s for %s", source, line)
                    .isEqualTo(meant.applyAsInt(X, constant) & 0xFFFF);
        }
    }

    private String run(String format, String line, int constant) {
        String head = ".format " + format + "\n.include \"macros.inc\"\n.equ K, " + constant + "\n";
        Diagnostic error =
                Assembler.assemble(new Source("x.uc", head + line)).errors().get(0);
        Matcher quoted = Pattern.compile("`(.*)`(?:.*write (\\w+) here)?").matcher(error.help());
        assertThat(quoted.find()).as(error.render()).isTrue();
        String advised;
        if (error.fix() != null) {
            advised = line.replace(error.fix().span().text(), error.fix().text());
        } else if (quoted.group(2) != null) {
            advised = quoted.group(1) + "\n" + line.replace("K", quoted.group(2));
        } else if (line.startsWith("r")) {
            advised = quoted.group(1).replace("DEST", line.substring(0, 2));
        } else {
            // Beforehand is before the other input is ready.
            advised = quoted.group(1).replace("DEST", "r3") + "\nr0 = r2, a = r2, alu = a\n" + line.replace("K", "r3");
        }
        machine.load(Binary.assemble(head + advised + "\nhalt"));
        for (String input : new String[] {"r0", "r2", "cnt", "alu", "a"}) {
            machine.set(input, X);
        }
        machine.runToHalt(100);
        return head + advised;
    }
}
