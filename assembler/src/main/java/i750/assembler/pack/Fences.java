package i750.assembler.pack;

import i750.isa.AluOp;
import i750.isa.Field;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.R0Shift;
import i750.packer.model.Packing;
import i750.packer.model.Route;
import i750.packer.model.Step;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * Keeps the work of a block's lines apart. At an {@code int} the registers and memory are just as the steps leave them,
 * so one goes between each two lines while the block is packed, and is then taken out of the words.
 */
final class Fences {
    private static final Step FENCE = new Step(
            List.of(), null, AluOp.NONE, false, R0Shift.NONE, Operand.CNT, false, true, List.of(), new Route.Halt());

    private final BitSet fences = new BitSet();

    /** Adds the fences to {@code block}. */
    Fences(BlockSteps block) {
        for (int step = block.steps.size() - 1; step >= 0; step--) {
            Route route = block.steps.get(step).route();
            if (route instanceof Route.Goto jump) {
                block.route(step, new Route.Goto(fenced(block, step, jump.target())));
            } else if (route instanceof Route.Branch branch) {
                block.route(
                        step,
                        new Route.Branch(
                                branch.condition(),
                                fenced(block, step, branch.whenTrue()),
                                fenced(block, step, branch.whenFalse())));
            }
        }
    }

    /** The way from {@code step} to {@code target}, through a new fence if that is on another line. */
    private Route.To fenced(BlockSteps block, int step, Route.To target) {
        if (!(target instanceof Route.Inside next)
                || block.pcWriters.containsKey(next.index())
                || block.isOneLine(step, next.index())) {
            return target;
        }
        int added = block.addAfterthought(FENCE.withRoute(new Route.Goto(target)), step);
        fences.set(added);
        return new Route.Inside(added);
    }

    /** {@code packing} without the fences. */
    Packing removedFrom(Packing packing, Format format) {
        List<Packing.Word> words = packing.words();
        int[] places = new int[words.size()];
        List<Packing.Word> kept = new ArrayList<>();
        for (int word = 0; word < places.length; word++) {
            Packing.Word whole = words.get(word);
            long bits = whole.instruction().encode(format);
            boolean isFence = whole.instruction().interrupts() && fences.get(whole.step());
            long rest = isFence
                    ? format.bits(format == Format.PB ? Field.ALUOP : Field.INT).set(bits, 0)
                    : bits;
            // One that leads back to another fence stays as an empty word, as a loop of them must.
            boolean goes = isFence
                    && rest == 0
                    && whole.route() instanceof Route.Goto jump
                    && jump.target() instanceof Route.Inside next
                    && (next.index() > word
                            || !fences.get(words.get(next.index()).step()));
            places[word] = goes ? -1 : kept.size();
            if (!goes) {
                kept.add(changed(whole, Instruction.decode(format, rest), whole.route()));
            }
        }
        UnaryOperator<Route.To> past = to -> {
            Route.To next = to;
            while (next instanceof Route.Inside word && places[word.index()] < 0) {
                next = words.get(word.index()).route().targets().get(0);
            }
            return next instanceof Route.Inside word ? new Route.Inside(places[word.index()]) : next;
        };
        UnaryOperator<Integer> place = word -> ((Route.Inside) past.apply(new Route.Inside(word))).index();
        kept.replaceAll(word -> changed(word, word.instruction(), moved(word.route(), past, place)));
        Map<Integer, Integer> starts = new TreeMap<>(packing.starts());
        starts.replaceAll((step, word) -> place.apply(word));
        return new Packing(kept, starts, packing.spills(), List.of(), packing.cycles());
    }

    private static Packing.Word changed(Packing.Word word, Instruction instruction, Route route) {
        return new Packing.Word(
                instruction,
                word.literal(),
                route,
                word.step(),
                word.serves(),
                word.begins(),
                word.sights(),
                word.through());
    }

    private static Route moved(Route route, UnaryOperator<Route.To> past, UnaryOperator<Integer> place) {
        if (route instanceof Route.Branch branch) {
            return new Route.Branch(branch.condition(), past.apply(branch.whenTrue()), past.apply(branch.whenFalse()));
        }
        if (route instanceof Route.Call call) {
            return new Route.Call(past.apply(call.routine()), place.apply(call.resume()));
        }
        if (route instanceof Route.Indirect jump) {
            return new Route.Indirect(jump.inside().stream().map(place).toList(), jump.outside(), jump.returns());
        }
        return route instanceof Route.Goto jump ? new Route.Goto(past.apply(jump.target())) : route;
    }
}
