package i750.toolchain.packing;

import static org.assertj.core.api.Assertions.assertThat;

import i750.assembler.pack.PackMode;
import i750.isa.image.Program;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KernelsTest {
    @ParameterizedTest
    @MethodSource("i750.toolchain.packing.Kernel#all")
    void allThreeFormsLeaveTheSameForEveryCount(Kernel kernel) {
        Program plain = TrialPrograms.build(kernel.steps(), PackMode.NONE);
        Program packed = TrialPrograms.build(kernel.steps(), PackMode.FULL);
        Program byHand = TrialPrograms.build(kernel.byHand(), PackMode.NONE);
        for (long count : new long[] {0, 1, 2, 3, 4, kernel.settings().get("r1")}) {
            Map<String, Object> expected = results(kernel, plain, count);
            assertThat(results(kernel, packed, count))
                    .as("packed, r1=%d", count)
                    .isEqualTo(expected);
            assertThat(results(kernel, byHand, count))
                    .as("by hand, r1=%d", count)
                    .isEqualTo(expected);
        }
    }

    private static Map<String, Object> results(Kernel kernel, Program program, long count) {
        Trial trial = kernel.trial(program);
        trial.set("r1", count);
        trial.run();
        return trial.results(kernel.gives());
    }
}
