package i750.lsp.dap;

import org.eclipse.lsp4j.debug.ValueFormat;
import org.jspecify.annotations.Nullable;

/**
 * Which numbers are written in hex. Unless the client chooses, registers and memory are, and a source's variables are not.
 */
record Radix(boolean hexInMachine, boolean hexInSource) {
    static Radix of(@Nullable ValueFormat format) {
        Boolean hex = format == null ? null : format.getHex();
        return hex == null ? new Radix(true, false) : new Radix(hex, hex);
    }
}
