package i750.debugger.session;

import i750.isa.Format;
import i750.simulator.board.Board;
import i750.simulator.board.EngineChoice;
import i750.simulator.pb.Pb;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the calls that are under way. A return address may be in any register or on any stack, so it lets the routines
 * themselves say: a copy of the processor takes the shortest way to each return, whatever its conditions say.
 */
final class Unwinder {
    private static final int MOST_WORDS = 20_000;

    /**
     * A call under way.
     *
     * @param call the word that made it
     * @param resumed the processor as it will be when the call has returned, if that could be worked out
     */
    record Caller(int call, @Nullable Resumed resumed) {}

    /** Only what a routine keeps for its caller is as it will be. */
    @SuppressWarnings("ArrayRecordComponent")
    record Resumed(int address, int[] registers, int[] data) {}

    private final Board copy = new Board(EngineChoice.INTERPRETER);

    /** Innermost first. */
    List<Caller> callers(Pb real, Calls calls) {
        Pb pb = copy.pb;
        become(real);
        Map<Integer, Integer> byResume = new HashMap<>();
        calls.calls.stream().forEach(call -> byResume.putIfAbsent(calls.resume(call), call));
        List<Caller> callers = new ArrayList<>();
        int inside = real.pc;
        int nesting = 0;
        BitSet ends = calls.ownReturns(real.pc);
        for (int left = MOST_WORDS; left > 0 && (pb.jump != Pb.NO_JUMP || calls.canReturnFrom(pb.pc)); left--) {
            int address = pb.pc;
            boolean jumps = pb.jump != Pb.NO_JUMP;
            copy.interpreter.step();
            Integer call = jumps ? byResume.get(pb.pc) : null;
            if (call != null && nesting-- == 0) {
                nesting = 0;
                inside = call;
                ends = calls.ownReturns(pb.pc);
                callers.add(new Caller(call, new Resumed(pb.pc, pb.registers.clone(), pb.data.clone())));
            } else if (!jumps) {
                nesting += calls.calls.get(address) ? 1 : 0;
                pb.pc = calls.towards(nesting == 0 ? ends : calls.returns, address);
            }
        }
        // A routine that never returns may still have just one caller.
        for (List<Integer> possible = calls.leadingTo(inside);
                possible.stream().map(calls::resume).distinct().count() == 1 && callers.size() < Format.RAM_WORDS;
                possible = calls.leadingTo(possible.get(0))) {
            int call = possible.get(0);
            if (callers.stream().anyMatch(known -> known.call() == call)) {
                break;
            }
            callers.add(new Caller(call, null));
        }
        return callers;
    }

    private void become(Pb real) {
        Pb pb = copy.pb;
        pb.code.setFormat(real.code.format());
        for (int address = 0; address < Format.RAM_WORDS; address++) {
            if (pb.code.word(address) != real.code.word(address)) {
                pb.code.store(address, real.code.word(address));
            }
        }
        System.arraycopy(real.registers, 0, pb.registers, 0, real.registers.length);
        System.arraycopy(real.data, 0, pb.data, 0, real.data.length);
        pb.a = real.a;
        pb.b = real.b;
        pb.flags = real.flags;
        pb.pc = real.pc;
        pb.jump = real.jump;
    }
}
