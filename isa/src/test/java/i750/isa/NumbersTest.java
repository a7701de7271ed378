package i750.isa;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NumbersTest {
    @Test
    void aWidthPadsAndCutsUnlessItIsOnlyTheLeast() {
        assertThat(Numbers.hex(0xA, 9)).isEqualTo("0x00A");
        assertThat(Numbers.hex(-2, 16)).isEqualTo("0xFFFE");
        assertThat(Numbers.wide(0x1234, 9)).isEqualTo("0x1234");
        assertThat(Numbers.hex(0)).isEqualTo("0x0");
        assertThat(Numbers.digits(new byte[] {1, -1, 16}, 1, 3)).isEqualTo("FF10");
    }

    @Test
    void cellsAreWrittenAsExpressionsNameThem() {
        assertThat(Numbers.dataCell(5)).isEqualTo("dram[0x005]");
        assertThat(Numbers.memoryCell(0x1000, 1)).isEqualTo("vram[0x001000]");
        assertThat(Numbers.memoryCell(0x1000, 4)).isEqualTo("vram32[0x001000]");
    }
}
