package i750.assembler.encode;

import i750.isa.AluOp;
import i750.isa.Operand;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the buses and the ALU do in one word. {@link #find} tries every way of every clause, so it misses nothing. */
record Allocation(Lane a, Lane b, AluOp operation, boolean tests) {
    static final Allocation IDLE = new Allocation(Lane.IDLE, Lane.IDLE, AluOp.NONE, false);

    /** One bus's traffic. */
    record Lane(@Nullable Input source, @Nullable Operand destination, Demand.Load load) {
        static final Lane IDLE = new Lane(null, null, Demand.Load.NONE);

        @Nullable
        Lane with(Demand.Use use) {
            if ((source != null && use.source() != null && !source.sameAs(use.source()))
                    || (destination != null && use.destination() != null)) {
                return null;
            }
            return new Lane(
                    source != null ? source : use.source(),
                    destination != null ? destination : use.destination(),
                    load == Demand.Load.NAMED || use.load() == Demand.Load.NONE ? load : use.load());
        }

        int cost() {
            return source == null ? 0 : 1;
        }
    }

    /**
     * The allocation that serves every demand, or null if there is none. The ALU's clause gets the first of its ways
     * that can be served; within that, the fewest buses are driven, and then the earlier clause gets the A bus.
     */
    static @Nullable Allocation find(List<Demand> demands) {
        for (int i = 0; i < demands.size(); i++) {
            Demand demand = demands.get(i);
            if (demand.ways().get(0).operation() != AluOp.NONE
                    && demand.ways().get(0).operation().writesResult()) {
                for (Demand.Way way : demand.ways()) {
                    Allocation start = IDLE.with(way);
                    Allocation found = start == null ? null : start.best(demands, 0, i);
                    if (found != null) {
                        return found;
                    }
                }
                return null;
            }
        }
        return IDLE.best(demands, 0, -1);
    }

    private @Nullable Allocation best(List<Demand> demands, int next, int served) {
        if (next == demands.size()) {
            return this;
        }
        if (next == served) {
            return best(demands, next + 1, served);
        }
        Allocation best = null;
        for (Demand.Way way : demands.get(next).ways()) {
            Allocation more = with(way);
            Allocation found = more == null ? null : more.best(demands, next + 1, served);
            if (found != null && (best == null || found.cost() < best.cost())) {
                best = found;
            }
            if (more != null && isFree(way) && more.cost() == cost()) {
                break;
            }
        }
        return best;
    }

    /** A read that is discarded takes nothing from a bus that carries it anyway, so no other way can be better. */
    private static boolean isFree(Demand.Way way) {
        return way.operation() == AluOp.NONE
                && way.uses().size() == 1
                && way.uses().get(0).destination() == null;
    }

    private int cost() {
        return a.cost() + b.cost();
    }

    @Nullable
    Allocation with(Demand.Way way) {
        Lane first = a;
        Lane second = b;
        for (Demand.Use use : way.uses()) {
            Lane lane = (use.bus() == Bus.A ? first : second).with(use);
            if (lane == null) {
                return null;
            }
            first = use.bus() == Bus.A ? lane : first;
            second = use.bus() == Bus.B ? lane : second;
        }
        boolean testing = tests || way.tests();
        if ((way.operation() != AluOp.NONE && operation != AluOp.NONE)
                || (testing && first.source() instanceof Input.Literal)) {
            return null;
        }
        return new Allocation(first, second, way.operation() != AluOp.NONE ? way.operation() : operation, testing);
    }
}
