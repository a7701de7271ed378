package i750.toolchain.build;

import i750.common.text.Diagnostic;
import i750.compiler.emit.Lowered;
import i750.compiler.emit.LoweredFunction;
import i750.compiler.ir.Procedure;
import i750.host.driver.CommandList;
import java.util.Optional;
import java.util.function.Function;

/** Compiles C for speed, and again for size, coldest code first, for as long as the program does not fit. */
final class CFitting {
    /** A program of fewer lines nearly always fits. */
    private static final int LINES_IN_DOUBT = 450;

    private CFitting() {}

    /** @param linking builds the whole program with that C, or reports why there is none */
    static Build fastest(CSources c, Function<Optional<CompiledC>, Build> linking) {
        // The first attempt that fits if every block is packed for size.
        Build tight = null;
        for (int attempt = 0; ; attempt++) {
            boolean isLast = attempt + 1 == c.attempts();
            Lowered lowered = c.lower(attempt).orElse(null);
            if (lowered == null) {
                if (c.isFarTooLarge() && !isLast) {
                    continue;
                }
                return linking.apply(Optional.empty());
            }
            boolean isAllSmall = lowered.functions().stream().allMatch(LoweredFunction::isSmall);
            if (isAllSmall && tight != null) {
                return tight;
            }
            int lines = lowered.functions().stream()
                    .mapToInt(LoweredFunction::lines)
                    .sum();
            // Packing for size takes a fraction of the time, and what does not fit that way fits in no other.
            if (!isAllSmall && c.packsForSpeed() && lines > LINES_IN_DOUBT) {
                Build small = linking.apply(Optional.of(c.assembleSmall(lowered)));
                if (lacksRoom(small, lowered)) {
                    continue;
                }
                tight = tight == null ? small : tight;
            }
            Build build = linking.apply(Optional.of(c.assemble(lowered)));
            if (isLast || !lacksRoom(build, lowered)) {
                return build;
            }
        }
    }

    private static boolean lacksRoom(Build build, Lowered lowered) {
        boolean isListed = lowered.functions().stream().anyMatch(function -> function.role() == Procedure.Role.ROUTINE);
        return build.diagnostics().stream().anyMatch(fault -> fault.code() == Diagnostic.Code.NO_ROOM)
                || (isListed
                        && build.program().stream()
                                .flatMap(program -> program.debug().words().stream())
                                .anyMatch(word -> word.address() >= CommandList.CODE_LIMIT));
    }
}
