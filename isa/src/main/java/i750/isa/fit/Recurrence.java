package i750.isa.fit;

import i750.isa.Instruction;
import i750.isa.effects.Action;
import i750.isa.effects.Footprint;
import i750.isa.effects.Part;
import i750.isa.effects.PartSet;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The cycles a pass that a loop needs because results wait for one another, from one pass to the next. */
final class Recurrence {
    /** What a word can use in the cycle in which a bus loads it, if it is for the ALU or a decrement. */
    private static final PartSet AT_ONCE = PartSet.of(Part.A, Part.B, Part.CNT, Part.CNT2);

    /** One bus's transfer, a barrel shift, or one thing that word number {@code word} does after its transfers. */
    private record Work(int number, int word, Footprint does, boolean onBus) {}

    /** Work {@code to} comes at least {@code cycles} after {@code from}, of the pass before if it is {@code carried}. */
    private record Wait(int from, int to, int cycles, boolean carried) {}

    private final List<Work> works = new ArrayList<>();
    private final List<Wait> waits = new ArrayList<>();

    private Recurrence(List<Instruction> pass) {
        // The works of one stage all read before any of them writes.
        List<List<Work>> stages = new ArrayList<>();
        for (int at = 0; at < pass.size(); at++) {
            Instruction word = pass.get(at);
            Footprint a =
                    Action.A_SOURCE.in(word).and(Action.A_DESTINATION.in(word)).and(Action.LATCH_A.in(word));
            Footprint b =
                    Action.B_SOURCE.in(word).and(Action.B_DESTINATION.in(word)).and(Action.LATCH_B.in(word));
            stages.add(
                    word.aDestination().isShifter()
                            ? List.of(add(at, a.and(b), true))
                            : List.of(add(at, a, true), add(at, b, true)));
            stages.add(List.of(
                    add(at, Action.DECREMENT.in(word), false),
                    add(at, Action.SHIFT_R0.in(word), false),
                    add(at, Action.ALU.in(word), false)));
        }
        Map<Part, Work> writers = new EnumMap<>(Part.class);
        works.forEach(work -> write(work, writers));
        for (List<Work> stage : stages) {
            stage.forEach(work -> read(work, stage.get(0).number(), writers));
            stage.forEach(work -> write(work, writers));
        }
    }

    static int cycles(List<Instruction> pass) {
        Recurrence loop = new Recurrence(pass);
        int tooFew = 0;
        int enough = pass.size();
        while (enough - tooFew > 1) {
            int middle = (tooFew + enough) / 2;
            if (loop.allows(middle)) {
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
        return enough;
    }

    private Work add(int word, Footprint does, boolean onBus) {
        works.add(new Work(works.size(), word, does, onBus));
        return works.get(works.size() - 1);
    }

    /** A memory is left out, since two accesses may be to different cells. */
    private static void write(Work work, Map<Part, Work> writers) {
        work.does().replaces().list().forEach(part -> writers.put(part, work));
    }

    private void read(Work work, int firstOfStage, Map<Part, Work> writers) {
        for (Part part : work.does().reads().list()) {
            Work writer = writers.get(part);
            if (writer != null) {
                boolean carried = writer.number() >= firstOfStage;
                boolean atOnce = writer.onBus()
                        && !work.onBus()
                        && (AT_ONCE.has(part) || (!carried && writer.word() == work.word()));
                waits.add(new Wait(writer.number(), work.number(), atOnce ? 0 : 1, carried));
            }
        }
    }

    /** Whether every wait can be met when a pass starts each {@code period} cycles. If so, the times settle. */
    private boolean allows(int period) {
        int[] times = new int[works.size()];
        long rounds = waits.stream().filter(Wait::carried).count() + 2;
        for (int round = 0; round < rounds; round++) {
            boolean moved = false;
            for (Wait wait : waits) {
                int earliest = times[wait.from()] + wait.cycles() - (wait.carried() ? period : 0);
                moved |= earliest > times[wait.to()];
                times[wait.to()] = Math.max(earliest, times[wait.to()]);
            }
            if (!moved) {
                return true;
            }
        }
        return false;
    }
}
