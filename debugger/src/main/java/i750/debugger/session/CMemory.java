package i750.debugger.session;

import i750.compiler.tree.CType;
import i750.simulator.board.Location;
import i750.simulator.pb.Pb;
import java.util.Optional;
import java.util.OptionalInt;

/** Data RAM as the C source has it at this moment: optimised code may keep a word elsewhere, or store it early or late. */
final class CMemory {
    private final Context context;
    private final Optional<CStorage> running;

    CMemory(Context context) {
        this.context = context;
        running = context.hasC() ? CStorage.innermost(context) : Optional.empty();
    }

    /** The word itself, whatever it holds. */
    static Location cell(Context context, int address) {
        return new MemoryCell("dram", address & Pb.ADDRESS_MASK).on(context.board());
    }

    /** Nothing if it is optimised out. */
    Optional<Location> word(int address) {
        return running.isPresent() ? running.get().at(address & Pb.ADDRESS_MASK) : Optional.of(cell(context, address));
    }

    CObject object(CType type, int address) {
        return new CObject(type, offset -> word(address + offset), OptionalInt.of(address));
    }
}
