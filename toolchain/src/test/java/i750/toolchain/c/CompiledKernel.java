package i750.toolchain.c;

import static org.assertj.core.api.Assertions.assertThat;

import i750.assembler.pack.PackMode;
import i750.isa.image.Program;
import i750.toolchain.build.BuildOptions;
import i750.toolchain.build.Builder;
import i750.toolchain.packing.Kernel;
import i750.toolchain.packing.Trial;
import java.util.List;

/**
 * A kernel's twin in C, NAME.c, and what came of running it and the hand-packed one. The C has {@code count} for r1 + 1,
 * and globals with the names of the other registers.
 */
record CompiledKernel(long cycles, int words, long handCycles, int handWords) {
    /** Fails if the two leave different results. */
    static CompiledKernel run(Kernel kernel) {
        Program compiled = Builder.build(List.of(Kernel.FOLDER.resolve(kernel.name() + ".c")))
                .programOrThrow();
        Program byHand = CRun.build(BuildOptions.DEFAULT.with(PackMode.NONE), "hand.uc", kernel.byHand())
                .programOrThrow();
        Trial ours = kernel.trial(compiled);
        Trial theirs = kernel.trial(byHand);
        kernel.settings()
                .forEach((name, value) -> compiled.debug()
                        .symbol(name.equals("r1") ? "count" : name)
                        .ifPresent(symbol -> ours.board.pb.data[(int) symbol.value()] =
                                value.intValue() + (name.equals("r1") ? 1 : 0)));
        CompiledKernel result = new CompiledKernel(ours.run(), CRun.words(compiled), theirs.run(), CRun.words(byHand));
        kernel.gives()
                .forEach(name -> ours.set(
                        name,
                        ours.board
                                .pb
                                .data[
                                (int) compiled.debug()
                                        .symbol(name)
                                        .orElseThrow()
                                        .value()]));
        assertThat(ours.results(kernel.gives())).as(kernel.name()).isEqualTo(theirs.results(kernel.gives()));
        return result;
    }

    double ratio() {
        return (double) cycles / handCycles;
    }
}
