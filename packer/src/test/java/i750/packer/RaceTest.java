package i750.packer;

import static org.assertj.core.api.Assertions.assertThat;

import i750.packer.allocate.Allocator;
import i750.packer.words.Race;
import i750.packer.words.WordGraph;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RaceTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a loss is made up on both ways    | true  | nop; if lsb goto e; e: halt          | if lsb goto e; e: nop; halt
            the way that is taken loses       | false | if lsb goto t; halt; t: nop; halt    | if lsb goto t; nop; halt; t: halt
            the way that is not taken loses   | false | if lsb goto t; nop; halt; t: halt    | if lsb goto t; halt; t: nop; halt
            a loop loses in each pass         | false | l: nop; if lsb goto l; halt          | nop; nop; nop; l: if lsb goto l; halt
            an endless loop starts later      | true  | nop; nop; l: r1 = r2; goto l         | l: r1 = r2; nop; goto l
            an endless loop is longer         | false | l: r1 = r2; nop; goto l              | nop; nop; l: r1 = r2; goto l
            """)
    void noPathMayTakeLonger(String name, boolean neverSlower, String packed, String other) {
        assertThat(Race.isNeverSlower(words(packed), words(other))).isEqualTo(neverSlower);
    }

    private static WordGraph words(String lines) {
        return WordGraph.plain(Allocator.allot(BlockText.parse(lines.replace(';', '\n')), false));
    }
}
