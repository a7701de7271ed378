package i750.linker.report;

import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.image.Program;
import i750.linker.Programs;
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        x: cnt--, if cnt != 0 goto x/halt                                 | [1: 1 cycle per pass]
        x: maddr = r1/if lsb goto x/halt                                  | [1: 3 cycles per pass]
        x: if lsb goto y/nop/nop/y: if msb goto x/halt                    | [1: 2 to 4 cycles per pass]
        x: nop/y: nop/if lsb goto y/if msb goto x/halt                    | [2: 2 cycles per pass]
        goto y/x: nop/y: if lsb goto x/z: if msb goto z/halt              | [3: 2 cycles per pass, 4: 1 cycle per pass]
        if msb goto x/nop/x: nop/if lsb goto x/halt                       | [3: 2 cycles per pass]
        x: r15 = y, goto z/y: goto x/z: pc = r15/r1 = r2                  | []
        halt                                                              | []
        """)
    void loopsAreCounted(String source, String expected) {
        assertThat(Loops.of(Programs.link(source.replace('/', '\n'))).stream()
                        .map(loop -> loop.head().origin().span().line() + ": " + loop.cost())
                        .toList())
                .hasToString(expected);
    }
}
