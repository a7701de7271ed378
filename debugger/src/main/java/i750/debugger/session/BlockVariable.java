package i750.debugger.session;

import i750.assembler.syntax.Reserved;
import java.util.OptionalLong;

/**
 * A {@code .var} of the packed block that the processor is in.
 *
 * @param home such as "in r8", "in dram[0x010]", "a constant" or "nowhere"
 * @param value empty if it is nowhere
 */
public record BlockVariable(String name, String home, OptionalLong value) {
    /** How an expression names it. */
    public String expression() {
        return name.matches("@.*|.*]") ? name : Reserved.quoting(name);
    }
}
