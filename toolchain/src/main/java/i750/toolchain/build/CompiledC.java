package i750.toolchain.build;

import i750.assembler.Assembly;
import i750.assembler.expand.Layout;
import i750.assembler.syntax.Statement;
import i750.compiler.emit.Lowered;
import i750.compiler.emit.LoweredLine;
import i750.isa.image.Origin;
import java.util.function.BiConsumer;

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
}
