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
        x: nop/y: nop/if lsb goto y/if msb goto x/halt                    | [2: 2 cycles per pass]
        goto y/x: nop/y: if lsb goto x/z: if msb goto z/halt              | [3: 2 cycles per pass, 4: 1 cycle per pass]
        if msb goto x/nop/x: nop/if lsb goto x/halt                       | [3: 2 cycles per pass]
        x: r15 = y, goto z/y: goto x/z: pc = r15/r1 = r2                  | []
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
}
