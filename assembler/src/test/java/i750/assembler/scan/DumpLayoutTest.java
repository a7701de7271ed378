package i750.assembler.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DumpLayoutTest {
    @Test
    void aTextGivesItsPartsInAnyOrderAndLeavesTheRestRaw() {
        assertThat(DumpLayout.parse(" 8/BE-321 ")).isEqualTo(new DumpLayout("321", true, 8));
        assertThat(DumpLayout.parse("be")).hasToString("123,be,6");
        assertThat(DumpLayout.all())
                .hasSize(24)
                .allMatch(each -> DumpLayout.parse(each.toString()).equals(each));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DumpLayout.parse("123,7"))
                .withMessageStartingWith("'7' is not");
    }

    @Test
    void aWordIsPutTogetherFromItsParts() {
        byte[] bytes = HexFormat.of().parseHex("FF112233445566");
        assertThat(DumpLayout.RAW.words(bytes, 1, 1)).containsExactly(0x2211_4433_6655L);
        assertThat(DumpLayout.parse("231,be").words(bytes, 1, 1)).containsExactly(0x5566_1122_3344L);
    }

    @Test
    void wordsFollowOneAnotherAtTheSpacing() {
        byte[] bytes = HexFormat.of().parseHex("FF000000000001FFFF000000000002");
        assertThat(DumpLayout.parse("be,8").words(bytes, 1, 2)).containsExactly(1, 2);
    }

    @Test
    void theLastWordNeedsNoPadding() {
        assertThat(IntStream.of(5, 6, 13, 14).map(DumpLayout.parse("8")::wordsIn))
                .containsExactly(0, 1, 1, 2);
    }
}
