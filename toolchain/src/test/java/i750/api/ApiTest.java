package i750.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiTest {
    private final Machine machine = new Machine();

    @Test
    void aProgramSurvivesItsBytes(@TempDir Path folder) throws IOException {
        Binary built = Binary.build(Files.writeString(folder.resolve("a.uc"), ".equ N, 7\n r3 = N\n halt"));
        machine.load(Binary.fromBytes(built.toBytes()));
        machine.runToHalt(1);
        assertThat(machine.get("r3")).isEqualTo(built.symbol("N")).isEqualTo(7);
        assertThat(machine.cycles()).isEqualTo(1);
    }

    @Test
    void faultsComeAsTheCommandLineWouldPrintThem() {
        assertThatThrownBy(() -> Binary.assemble("nop\ngoto nowhere"))
                .isInstanceOf(I750Exception.class)
                .hasMessageStartingWith("source.uc:2:6: error:");
        assertThatThrownBy(() -> Binary.fromBytes(new byte[9])).isInstanceOf(I750Exception.class);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> machine.get("cnt3"))
                .withMessageContaining("did you mean");
        machine.load(Binary.assemble("again: r1 = r2, goto again"));
        assertThatThrownBy(() -> machine.runToHalt(100)).hasMessageContaining("did not halt within 100 cycles");
    }

    @Test
    void anEnabledInterruptEndsARun() {
        machine.load(Binary.assemble("nop\n int\n halt"));
        machine.set("PB_CONTROL", 0x8004);
        assertThat(machine.runToInterrupt(100)).isTrue();
        assertThat(machine.cycles()).isEqualTo(2);
        assertThat(machine.read(0xFE0100, 2)).isEqualTo(0x2000);
        assertThat(machine.runToInterrupt(100)).isFalse();
    }

    @Test
    void theBusIsLittleEndianAndSaysWhereNothingAnswers() {
        machine.writeBytes(4, new byte[] {1, 2});
        machine.write(6, 2, 0x0403);
        assertThat(machine.read(4, 4)).isEqualTo(0x04030201);
        assertThat(machine.readBytes(0x800000, 1)).containsExactly(-1);
        assertThat(machine.warnings()).singleElement().asString().contains("0x800000");
    }
}
