package i750.toolchain.build;

import i750.assembler.pack.PackMode;
import i750.common.text.Diagnostic;
import i750.compiler.emit.Lowered;
import i750.compiler.emit.LoweredFunction;
import i750.compiler.ir.Procedure;
import i750.host.driver.CommandList;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Finds a fast form of some C that fits the chip. It first spends fewer words on packing, and then compiles more and more
 * for size, coldest code first.
 */
final class CFitting {
    /** A program of fewer lines nearly always fits. */
    private static final int LINES_IN_DOUBT = 450;
    /** One that takes more words when it is packed for size hardly ever fits when it is packed for speed. */
    private static final int MOST_SMALL_WORDS = 490;

    private final CSources c;
    private final Function<Optional<CompiledC>, Build> linking;
    /** The first attempt that fits if every block is packed for size. */
    private Optional<Build> tight = Optional.empty();

    /** @param linking builds the whole program with that C, or reports why there is none */
    CFitting(CSources c, Function<Optional<CompiledC>, Build> linking) {
        this.c = c;
        this.linking = linking;
    }

    Build fastest() {
        int last = c.attempts() - 1;
        for (int attempt = 0; attempt < last; attempt++) {
            Lowered lowered = c.lower(attempt).orElse(null);
            if (lowered == null || lowered.functions().stream().allMatch(LoweredFunction::isSmall)) {
                break;
            }
            Optional<Build> build = c.packing() == PackMode.FULL ? packedToFit(lowered) : fitting(lowered, c.packing());
            if (build.isPresent()) {
                return build.get();
            }
        }
        return tight.orElseGet(() -> linking.apply(c.lower(last).map(lowered -> c.assemble(lowered, c.packing()))));
    }

    private Optional<Build> packedToFit(Lowered lowered) {
        // The packer keeps one function within the chip by itself.
        Optional<Build> alone = lowered.functions().size() == 1 ? fitting(lowered, PackMode.FULL) : Optional.empty();
        if (alone.isPresent()) {
            return alone;
        }
        // Packing for size takes a fraction of the time, and what does not fit that way fits in no other.
        if (lowered.functions().stream().mapToInt(LoweredFunction::lines).sum() > LINES_IN_DOUBT) {
            Optional<Build> small = fitting(lowered, PackMode.SMALL);
            tight = tight.or(() -> small);
            if (small.isEmpty() || addresses(small.get()).count() > MOST_SMALL_WORDS) {
                return small.flatMap(fits -> fitting(lowered, PackMode.LEAN));
            }
        }
        return fitting(lowered, PackMode.FULL).or(() -> fitting(lowered, PackMode.LEAN));
    }

    /** Nothing if it lacks room. It may have other errors. */
    private Optional<Build> fitting(Lowered lowered, PackMode mode) {
        Build build = linking.apply(Optional.of(c.assemble(lowered, mode)));
        boolean isListed = lowered.functions().stream().anyMatch(function -> function.role() == Procedure.Role.ROUTINE);
        boolean lacksRoom = build.diagnostics().stream().anyMatch(fault -> fault.code() == Diagnostic.Code.NO_ROOM)
                || (isListed && addresses(build).anyMatch(address -> address >= CommandList.CODE_LIMIT));
        return lacksRoom ? Optional.empty() : Optional.of(build);
    }

    private static IntStream addresses(Build build) {
        return build.program().stream()
                .flatMap(program -> program.debug().words().stream())
                .mapToInt(word -> word.address())
                .distinct();
    }
}
