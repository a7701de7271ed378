package i750.compiler;

import i750.common.text.Diagnostic;
import i750.common.text.Source;
import i750.compiler.check.UnitCheck;
import i750.compiler.emit.Lowered;
import i750.compiler.emit.Oversize;
import i750.compiler.emit.ProgramText;
import i750.compiler.ir.WholeProgram;
import i750.compiler.lower.Entries;
import i750.compiler.lower.ProgramLowering;
import i750.compiler.optimise.Optimiser;
import i750.compiler.syntax.CLimits;
import i750.compiler.syntax.Complaints;
import i750.compiler.syntax.Parsing;
import i750.compiler.tree.TranslationUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Compiles the C sources of one build together, to one source of packed blocks. It does no input or output. */
public final class CCompiler {
    /** The word of data RAM that {@link #stack} defines, for a build that needs it. */
    public static final String STACK_POINTER = ProgramText.STACK_POINTER;

    /** The passes recurse through what the limits allow. Only the part that is used takes memory. */
    private static final long THREAD_STACK = 512L << 20;

    private final Complaints complaints = new Complaints();
    private final List<TranslationUnit> units = new ArrayList<>();
    private final COptions options;
    private final String name;
    /** Why the last attempt gave nothing, though one for fewer words might. */
    private Optional<Diagnostic> oversize = Optional.empty();

    /** Reads and checks the sources. Their mistakes are in {@link #diagnostics}; nothing is thrown for them. */
    public CCompiler(List<Source> sources, COptions options) {
        this.options = options;
        name = sources.get(0).name();
        deeply(() -> {
            for (Source source : sources) {
                complaints.attempt(() -> units.add(UnitCheck.check(
                        Parsing.parse(source, options.defines(), options.headers(), complaints), complaints)));
            }
            return units;
        });
    }

    /** The source that defines the stack: its frames lie from word {@code limit} up to, but not at, {@code top}. */
    public static Source stack(int limit, int top) {
        return new Source("<built-in>/stack.uc", """
                .global __stack_pointer, __stack_limit, __stack_top
                .equ __stack_limit, %d
                .equ __stack_top, %d
                .data
                __stack_pointer: .dw __stack_top
                """.formatted(limit, top));
    }

    /**
     * The program, or nothing if there is an error among the diagnostics.
     *
     * @param smallShare one of the level's {@link Optimisation#smallShares}
     */
    public Optional<Lowered> lower(Optimisation level, double smallShare) {
        return deeply(() -> {
            List<Lowered> result = new ArrayList<>();
            complaints.attempt(() -> optimised(level, smallShare)
                    .ifPresent(program ->
                            result.add(ProgramText.write(program, name, options.ownsData(), options.quoting()))));
            oversize = result.stream().findFirst().flatMap(Oversize::of);
            return result.stream().findFirst().filter(lowered -> oversize.isEmpty());
        });
    }

    /** The intermediate form that {@link #lower} writes out. */
    Optional<WholeProgram> optimised(Optimisation level, double smallShare) {
        WholeProgram program = complaints.hasError() ? new WholeProgram() : ProgramLowering.lower(units, complaints);
        if (complaints.hasError()) {
            return Optional.empty();
        }
        Entries.mark(program, options.startsAtMain(), options.isWanted());
        program.prune();
        if (program.procedures.size() > CLimits.FUNCTIONS) {
            throw Complaints.error(
                    program.procedures.get(CLimits.FUNCTIONS).origin,
                    "the program uses more than " + CLimits.FUNCTIONS + " functions");
        }
        if (level == Optimisation.NONE) {
            Optimiser.runPlain(program);
        } else {
            Optimiser.run(program, smallShare);
        }
        return Optional.of(program);
    }

    public List<Diagnostic> diagnostics() {
        return Stream.concat(complaints.list().stream(), oversize.stream()).toList();
    }

    private static <T> T deeply(Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(null, task, "compiler", THREAD_STACK);
        thread.setDaemon(true);
        thread.start();
        boolean wasInterrupted = false;
        try {
            while (true) {
                try {
                    return task.get();
                } catch (InterruptedException e) {
                    wasInterrupted = true;
                }
            }
        } catch (ExecutionException e) {
            throw new IllegalStateException("the compiler failed", e.getCause());
        } finally {
            if (wasInterrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
