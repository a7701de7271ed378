package i750.compiler.emit;

import i750.compiler.ir.Procedure;
import i750.compiler.ir.SourcePoint;
import i750.compiler.ir.Storage;
import i750.isa.Operand;
import java.util.List;
import java.util.Set;

/**
 * A function that has code of its own.
 *
 * @param symbol its label
 * @param link the register that a call leaves the way back in, if it is called
 * @param usesStack the symbols of its locals are then offsets from the address in the stack pointer
 * @param variables its own, and those of the bodies that are inlined in it
 * @param inMemory those of them that have words of data RAM, at the symbol that is their name
 * @param lines about how many lines its blocks have
 * @param isSmall it is compiled for size
 */
public record LoweredFunction(
        String symbol,
        SourcePoint point,
        String overlay,
        Procedure.Role role,
        Operand link,
        boolean usesStack,
        List<Storage> variables,
        Set<Storage> inMemory,
        int lines,
        boolean isSmall) {}
