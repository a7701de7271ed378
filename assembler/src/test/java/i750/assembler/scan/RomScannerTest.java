package i750.assembler.scan;

import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.Format;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Scans of whole files are tested with the linker, which makes their programs. */
class RomScannerTest {
    private static RomScanner.Hit hit(int offset) {
        return new RomScanner.Hit(offset, 20, Format.PB, DumpLayout.RAW, 0, 100);
    }

    @Test
    void neighboursMayShareTwoWordsAndNoMore() {
        assertThat(RomScanner.apart(List.of(hit(600), hit(708), hit(492)))).hasSize(3);
        assertThat(RomScanner.apart(List.of(hit(600), hit(707), hit(493)))).containsExactly(hit(600));
    }
}
