package i750.toolchain.packing;

import i750.assembler.pack.PackMode;
import i750.isa.image.Program;
import i750.toolchain.build.BuildOptions;
import i750.toolchain.build.Builder;
import i750.toolchain.build.Sources;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Builds the programs that trials run. */
final class TrialPrograms {
    private TrialPrograms() {}

    static Program build(String source, PackMode mode) {
        Path name = Path.of("trial.uc");
        return Builder.build(List.of(name), BuildOptions.DEFAULT.with(mode), Sources.withBuffers(Map.of(name, source)))
                .programOrThrow();
    }
}
