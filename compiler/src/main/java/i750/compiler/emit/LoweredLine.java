package i750.compiler.emit;

import i750.compiler.ir.SourcePoint;
import i750.compiler.ir.VariableWord;
import java.util.List;

/**
 * What one line of the lowered text comes from.
 *
 * @param held the words of variables that are outside memory, and needed, as the line starts
 */
public record LoweredLine(SourcePoint point, List<Held> held) {
    /** {@code home} is a {@code .var} of the line's block, or a register. */
    public record Held(VariableWord word, String home, boolean isRegister) {}
}
