package i750.debugger.session;

import i750.debugger.trace.Site;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.image.DebugInfo;
import i750.isa.image.PackedBlock;
import i750.isa.image.Program;
import i750.simulator.pb.Microcode;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;

/**
 * The calls and returns in microcode RAM. The processor has neither, so they are known by their shape: a call jumps
 * while it puts a constant in a register, and a return copies that register to {@code pc}. Data RAM counts as one
 * register, so that return addresses can be stacked there. A packed block says which its own are.
 */
final class Calls {
    final BitSet calls = new BitSet();
    final BitSet returns = new BitSet();

    private final int[] resumes = new int[Format.RAM_WORDS];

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
            DebugInfo.Packed packed = context.site(address).map(Site::packed).orElse(null);
            if (packed != null && packed.work().resume() != PackedBlock.Work.NO_CALL) {
                calls.set(address);
                resumes[address] =
                        addressOf(context, packed.block(), packed.work().resume());
                calledWith.addAll(returnedBy);
            } else if (word.hasLiteral()
                    && returnedBy.contains(link(word.aDestination()))
                    && word.literal() != word.next()
                    && jumps(context, address, word)) {
                calls.set(address);
                resumes[address] = word.literal();
                calledWith.add(link(word.aDestination()));
            }
        }
        for (int address = 0; address < Format.RAM_WORDS; address++) {
            Instruction word = code.fetch(address);
            boolean says = context.site(address)
                    .map(Site::packed)
                    .filter(packed -> packed.work().returns())
                    .isPresent();
            returns.set(address, says || (word.writes(Operand.PC) && calledWith.contains(link(word.aSource()))));
        }
    }

    /** Where the call at {@code address} returns to. */
    int resume(int address) {
        return resumes[address];
    }

    @SuppressWarnings("ReferenceEquality") // Programs may have equal blocks in different places.
    private static int addressOf(Context context, PackedBlock block, int word) {
        return context.debuggee.run().programs().stream()
                .map(Program::debug)
                .filter(debug -> debug.blocks().stream().anyMatch(own -> own == block))
                .map(debug -> debug.originals().get(block.firstWord() + word).address())
                .findFirst()
                .orElseThrow();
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
