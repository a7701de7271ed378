package i750.compiler;

import i750.compiler.syntax.HeaderSearch;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * How to compile.
 *
 * @param defines macros that are defined before the first line
 * @param startsAtMain nothing else in the build says where the program starts
 * @param ownsData nothing else in the build has data, so a table may be pinned where it is quickest to index
 * @param isWanted whether microcode, or an object that is linked later, may call the external function of that name
 * @param quoting spells a name so that the assembler takes it for a symbol
 */
public record COptions(
        Map<String, Long> defines,
        HeaderSearch headers,
        boolean startsAtMain,
        boolean ownsData,
        Predicate<String> isWanted,
        UnaryOperator<String> quoting) {}
