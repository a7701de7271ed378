package i750.packer;

import static org.assertj.core.api.Assertions.assertThat;

import i750.packer.check.PackingCheck;
import i750.packer.model.Block;
import i750.packer.model.BlockRefusal;
import i750.packer.model.Packing;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** {@code -Dblocks=N} and {@code -Dseed=N} choose other blocks. */
class RandomStepsTest {
    @ParameterizedTest
    @EnumSource(Packer.Aim.class)
    void theWordsLeaveWhatTheStepsLeave(Packer.Aim aim) {
        int blocks = Integer.getInteger("blocks", 35);
        int first = Integer.getInteger("seed", 0);
        int refused = 0;
        for (int seed = first; seed < first + blocks; seed++) {
            String text = RandomText.block(seed);
            Block block = BlockText.parse(text);
            try {
                Packing packing = Packer.pack(block, aim);
                for (int contents = 0; contents < 4; contents++) {
                    assertThat(StepRunner.ofWords(block, packing, contents, Map.of()).outcome)
                            .isEqualTo(StepRunner.ofSteps(block, contents, Map.of()).outcome);
                }
                PackingCheck.check(block, packing);
            } catch (BlockRefusal refusal) {
                assertThat(refusal.reason()).as(text).isEqualTo(BlockRefusal.Reason.TOO_FEW_REGISTERS);
                refused++;
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("seed " + seed + "\n" + text, e);
            }
        }
        assertThat(refused).isLessThanOrEqualTo(blocks / 20);
    }
}
