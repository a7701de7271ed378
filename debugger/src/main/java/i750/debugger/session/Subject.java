package i750.debugger.session;

import i750.debugger.history.Snapshot;
import i750.host.script.Environment;
import i750.host.script.Script;
import i750.isa.image.Program;
import i750.toolchain.build.CompiledC;
import i750.toolchain.build.Sources;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a session debugs.
 *
 * @param cases those to run, in order; at least one
 * @param environment its tools must give the same {@code Program} each time that they are asked for it
 * @param compiled the C sources of a program that those tools have built
 * @param scriptShown false if the script was made up to load and run a bare program
 * @param startsInMicrocode whether the first stop is before the first word, and not before the first command
 * @param board a snapshot whose board the first case starts with
 * @param historyBytes the cap on history's memory
 */
public record Subject(
        Script script,
        List<Script.Case> cases,
        Environment environment,
        Sources sources,
        Function<Program, Optional<CompiledC>> compiled,
        boolean scriptShown,
        boolean startsInMicrocode,
        @Nullable Snapshot board,
        long historyBytes) {}
