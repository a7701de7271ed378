package i750.toolchain.build;

import i750.assembler.Assembly;
import i750.assembler.expand.Layout;
import i750.assembler.object.CodeWord;
import i750.assembler.syntax.Statement;
import i750.common.text.Diagnostic;
import i750.common.text.Span;
import i750.compiler.emit.Lowered;
import i750.compiler.emit.LoweredLine;
import i750.compiler.syntax.Headers;
import i750.isa.image.Origin;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/**
 * The C sources of a build.
 *
 * @param lowered their packed blocks, and how those stand for the C
 * @param assembly of that text. Its words, symbols and messages name places in the C.
 */
public record CompiledC(Lowered lowered, Assembly assembly) {
    /** Gives {@code action} each step's origin, which is the very one that debug information holds, and its line. */
    public void forEachStep(BiConsumer<Origin, LoweredLine> action) {
        for (Layout.Slot slot : assembly.expansion().layout.code) {
            Statement statement = slot.instruction != null ? slot.instruction : slot.subroutine;
            if (statement != null
                    && statement.span().file().equals(lowered.source().name())) {
                action.accept(slot.origin, lowered.lines().get(statement.span().line() - 1));
            }
        }
    }

    /** A fault of the link, with what only the compiler knows of it. */
    Diagnostic explaining(Diagnostic fault) {
        if (fault.code() == Diagnostic.Code.UNDEFINED_GLOBAL
                && FileKind.isCText(fault.span().file())) {
            // A function of the standard library may have been declared without its header.
            return Headers.refusal(fault.subject())
                    .map(cause -> fault.withHelp(cause + ": define it, or link a file that does"))
                    .orElse(fault);
        }
        String inlined = fault.code() == Diagnostic.Code.NO_ROOM ? inlinedWords() : "";
        return inlined.isEmpty()
                ? fault
                : fault.withNote(
                        Span.wholeFile(lowered.source().name()), "the functions that are inlined take: " + inlined);
    }

    private String inlinedWords() {
        Map<String, Integer> words = new TreeMap<>();
        for (CodeWord word : assembly.objectOrThrow().code()) {
            Origin.Expansion via = word.origin().via();
            if (via != null && via.kind() == Origin.Kind.INLINE) {
                words.merge(via.name(), 1, Integer::sum);
            }
        }
        return words.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .map(function -> function.getKey() + " " + function.getValue())
                .collect(Collectors.joining(", "));
    }
}
