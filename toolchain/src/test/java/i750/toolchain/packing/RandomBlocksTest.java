package i750.toolchain.packing;

import static org.assertj.core.api.Assertions.assertThat;

import i750.assembler.pack.PackMode;
import i750.isa.image.Program;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** From source to the simulated board. {@code -Dblocks=N} and {@code -Dseed=N} choose other blocks. */
class RandomBlocksTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("blocks", 80)).map(i -> i + Integer.getInteger("seed", 0));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void packedBlocksLeaveWhatUnpackedOnesLeave(int seed) {
        RandomBlock block = new RandomBlock(seed);
        Program plain = TrialPrograms.build(block.text(), PackMode.NONE);
        Program packed = TrialPrograms.build(block.text(), seed % 4 == 0 ? PackMode.SMALL : PackMode.FULL);
        for (int contents = 0; contents < 3; contents++) {
            assertThat(results(block, packed, contents)).as(block::text).isEqualTo(results(block, plain, contents));
        }
    }

    private static Map<String, Object> results(RandomBlock block, Program program, int contents) {
        Random random = new Random(contents);
        Trial trial = new Trial(program, contents, RandomBlock.DATA_WORDS);
        IntStream.range(0, 16).forEach(i -> trial.set("r" + i, random.nextInt(0x10000) & (contents == 0 ? ~7 : -1)));
        if (block.overlapping) {
            List.of("in1", "in2", "out1", "out2", "stat")
                    .forEach(unit -> trial.set(unit, 0x10000 + 2 * random.nextInt(4)));
        }
        trial.run();
        return trial.results(block.kept);
    }
}
