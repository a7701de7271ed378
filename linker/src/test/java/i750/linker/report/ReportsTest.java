package i750.linker.report;

import static org.assertj.core.api.Assertions.assertThat;

import i750.assembler.Assembler;
import i750.assembler.AssemblyOptions;
import i750.assembler.expand.Includes;
import i750.assembler.object.ObjectFile;
import i750.common.text.Source;
import i750.isa.DataBus;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Traffic;
import i750.isa.image.Program;
import i750.linker.Linker;
import i750.linker.Programs;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportsTest {
    @Test
    void listingAndMapAreAsExpected() {
        Program program = Programs.link(Programs.text("formats/everything.uc"));
        assertThat(Listing.of(program)).isEqualTo(Programs.text("formats/everything.lst"));
        assertThat(MapFile.of(program)).isEqualTo(Programs.text("formats/everything.map"));
    }

    @Test
    void aCopyInAnOverlayHasItsNumber() {
        assertThat(MapFile.of(Programs.link("x: halt\n.overlay o\ny: if lsb goto x else goto y")))
                .containsPattern("x +1.uc:1 +1:002\n");
    }

    @Test
    void aConstantFromOutsideIsListedOnceWithNoLine() {
        ObjectFile object = Assembler.assemble(
                        new Source("a.uc", "halt"), new AssemblyOptions(Format.PB, Map.of("WIDTH", 8L), Includes.NONE))
                .objectOrThrow();
        assertThat(MapFile.of(Linker.link(List.of(object, object))))
                .containsOnlyOnce("WIDTH")
                .containsPattern("WIDTH +-D\n");
    }

    @Test
    void dataIsListedEightWordsALine() {
        assertThat(Listing.of(Programs.link("halt\n.data\n.org 16\n.space 15\n.dw 1")))
                .contains("\nData\n010  " + "0000 ".repeat(7) + "0000\n018  " + "0000 ".repeat(7) + "0001\n\n");
    }

    @Test
    void aControlCharacterInALineIsNotPassedOn() {
        assertThat(MapFile.of(Programs.link("halt\t; \u0007!"))).contains("halt\t; ?!");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        shift = r1 << 3, r2 = r1 | 3 -> shift-l | r1 -> r2, shift
        null = *in1, b = r2      | *in1 -> null | r2 -> b
        """)
    void trafficNamesEveryTaker(String line, String aBus, String bBus) {
        Instruction word =
                Instruction.decode(Format.PB, Assembler.line(Format.PB, line).bits());
        assertThat(Traffic.on(DataBus.A, word).text()).isEqualTo(aBus);
        assertThat(Traffic.on(DataBus.B, word).text()).isEqualTo(bBus);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        x: cnt--, if cnt != 0 goto x/halt                                 | [1: 1 cycle per pass]
        x: maddr = r1/if lsb goto x/halt                                  | [1: 3 cycles per pass]
        x: if lsb goto y/nop/nop/y: if msb goto x/halt                    | [1: 2 to 4 cycles per pass]
        x: nop/y: nop/if lsb goto y/if msb goto x/halt                    | [1: 4 cycles per pass, and more as a loop inside repeats, 2: 2 cycles per pass]
        goto t/x: nop/if lsb goto x/nop/nop/t: if msb goto x/halt         | [2: 2 to 5 cycles per pass]
        goto y/x: nop/y: if lsb goto x/z: if msb goto z/halt              | [3: 2 cycles per pass, 4: 1 cycle per pass]
        if msb goto x/nop/x: nop/if lsb goto x/halt                       | [3: 2 cycles per pass]
        x: r15 = y, goto z/y: goto x/z: pc = r15/r1 = r2                  | [1: 4 cycles per pass]
        x: if lsb goto x/r15 = x, goto z/z: pc = r15/nop                  | [1: 1 to 4 cycles per pass]
        z: pc = r15/nop/x: r15 = y, goto z/y: r15 = x, goto z             | [3: 6 cycles per pass]
        x: r15 = y/if lsb goto z/y: goto x/z: pc = r15/nop                | [1: 3 to 5 cycles per pass]
        x: r15 = x, goto z/z: r1 = r15/r15 = y, goto t/y: pc = r1/nop/t: pc = r15/nop | [1: 7 cycles per pass]
        x: r15 = 1/if lsb goto x/r15 = 2, goto x/pc = r15/nop             | [1: 2 to 3 cycles per pass]
        x: alu = r1 + t/pc = alu/nop/.table t, x, y/y: nop/goto x         | [1: 3 to 5 cycles per pass]
        x: pc = x/nop                                                     | [1: 2 cycles per pass]
        x: pc = *dram1/nop/goto x                                         | []
        halt/.overlay o/x: nop/if lsb goto x/halt                         | [3: 2 cycles per pass]
        x: goto y/.overlay o/y: goto x                                    | []
        pc = r1/x: cnt--, goto x                                          | []
        halt                                                              | []
        """)
    void loopsAreCounted(String source, String expected) {
        assertThat(Loops.of(Programs.link(source.replace('/', '\n'))).stream()
                        .map(loop -> loop.head().origin().span().line() + ": " + loop.cost())
                        .toList())
                .hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        r1 = r2/r3 = r4/r5 = r6                      | 2 (3 transfers on two buses); free slots: 3 bus, 3 ALU
        dram1 = r1, r2 = r3/cnt = r1/r4 = 8          | 3 (3 transfers that only the A bus can make); free slots: 2 bus, 3 ALU
        stat-c = 1/in1-lo = r1                       | 2 (2 transfers that only the B bus can make); free slots: 2 bus, 2 ALU
        alu = a + b/alu = a - b/nop                  | 2 (2 ALU operations); free slots: 6 bus, 1 ALU
        r0 <<= 1/r0 <<= 1                            | 2 (2 uses of r0's shifter); free slots: 4 bus, 2 ALU
        cnt--/cnt2--                                 | 2 (2 decrements); free slots: 4 bus, 2 ALU
        r1 = 8/if lsb goto y                         | 2 (1 test and 1 constant above 7); free slots: 3 bus, 2 ALU
        alu = r1 + 1/r1 = alu/nop                    | 2 (a chain of results that the next pass waits for); free slots: 4 bus, 2 ALU
        alu = alu + 1/nop                            | 1 (1 ALU operation); free slots: 3 bus, 1 ALU
        alu = *in1 + 1/r1 = alu/nop/*out1 = r1       | 2 (3 transfers on two buses); free slots: 5 bus, 3 ALU
        shift = r1 << 1/alu = shift + 1/r1 = alu/nop | 3 (a chain of results that the next pass waits for); free slots: 4 bus, 3 ALU
        maddr = r1                                   | 2 (1 transfer, and 1 write of maddr); free slots: 1 bus, 1 ALU
        nop/nop                                      | 1 (the jump); free slots: 4 bus, 2 ALU
        """)
    void aLoopHasABoundAndFreeSlots(String body, String expected) {
        String source = "x: " + body + (body.contains("goto") ? " else goto x" : ", goto x") + "/y: halt";
        assertThat(MapFile.of(Programs.link(source.replace('/', '\n')))).contains("per pass; lower bound " + expected);
    }
}
