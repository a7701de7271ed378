package i750.debugger.session;

import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.simulator.pb.Microcode;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;

/**
 * The calls and returns in microcode RAM. The processor has neither, so they are known by their shape: a call jumps
 * while it puts a constant in a register, and a return copies that register to {@code pc}. Data RAM counts as one
 * register, so that return addresses can be stacked there.
 */
final class Calls {
    final BitSet calls = new BitSet();
    final BitSet returns = new BitSet();

    Calls(Context context) {
        Microcode code = context.board().pb.code;
        Set<Operand> returnedBy = EnumSet.noneOf(Operand.class);
        Set<Operand> calledWith = EnumSet.noneOf(Operand.class);
        for (int address = 0; address < Format.RAM_WORDS; address++) {
            if (code.fetch(address).writes(Operand.PC)) {
                returnedBy.add(link(code.fetch(address).aSource()));
            }
        }
        returnedBy.remove(Operand.NULL);
        for (int address = 0; address < Format.RAM_WORDS; address++) {
            Instruction word = code.fetch(address);
            if (word.hasLiteral()
                    && returnedBy.contains(link(word.aDestination()))
                    && word.literal() != word.next()
                    && jumps(context, address, word)) {
                calls.set(address);
                calledWith.add(link(word.aDestination()));
            }
        }
        for (int address = 0; address < Format.RAM_WORDS; address++) {
            Instruction word = code.fetch(address);
            returns.set(address, word.writes(Operand.PC) && calledWith.contains(link(word.aSource())));
        }
    }

    /** With source, both the word that it goes to and the one that it returns to must have labels. */
    private static boolean jumps(Context context, int address, Instruction word) {
        if (context.site(address).isEmpty()) {
            return word.next() != address + 1;
        }
        return context.label(word.next()).isPresent()
                && context.label(word.literal()).isPresent();
    }

    private static Operand link(Operand operand) {
        return operand.isDataWord() ? Operand.AT_DRAM1 : operand.isRegister() ? operand : Operand.NULL;
    }
}
