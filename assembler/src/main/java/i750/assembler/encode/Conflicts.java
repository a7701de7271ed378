package i750.assembler.encode;

import i750.common.text.Diagnostic;
import i750.isa.AluOp;
import i750.isa.DataBus;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.fit.Lane;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Says which clauses compete for what, when no allocation serves them all. */
final class Conflicts {
    private static final String SPLIT = "move one of them to another line";

    private Conflicts() {}

    /** Blames the first clause that does not fit, and names only the earlier ones that are in its way. */
    static Diagnostic explain(List<ClauseDemand> demands, Format format) {
        int count = 2;
        while (ClauseDemand.serve(demands.subList(0, count)) != null) {
            count++;
        }
        List<ClauseDemand> rivals = new ArrayList<>(demands.subList(0, count));
        for (int i = count - 2; i >= 0; i--) {
            ClauseDemand dropped = rivals.remove(i);
            if (ClauseDemand.serve(rivals) != null) {
                rivals.add(i, dropped);
            }
        }
        ClauseDemand last = rivals.get(rivals.size() - 1);
        return last.origin().explain(message(rivals, last, format));
    }

    private static Diagnostic message(List<ClauseDemand> rivals, ClauseDemand last, Format format) {
        List<ClauseDemand> others = rivals.subList(0, rivals.size() - 1);
        for (ClauseDemand test : rivals) {
            if (test.first().tests()) {
                List<ClauseDemand> rest = new ArrayList<>(rivals);
                rest.removeIf(demand -> demand.first().tests());
                return error(
                        last,
                        list(rest) + (rest.size() == 1 ? " needs" : " need") + " a constant on the A bus, and that"
                                + " takes the bits that hold the condition of " + test.text(),
                        "put the constant in a register on an earlier line; beside a condition only the B bus has constants, 0 to 7");
            }
        }
        ClauseDemand first = rivals.get(0);
        if (rivals.size() == 2 && alwaysComputes(first) && alwaysComputes(last)) {
            return error(last, list(rivals) + " both need the ALU's one operation", SPLIT);
        }
        DataBus shared = rivals.size() == 2 ? contested(first, last) : null;
        if (shared != null) {
            List<String> reasons = rivals.stream()
                    .map(rival -> reason(rival, shared, format))
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
            return error(
                    last,
                    list(rivals) + " both need the " + shared + " bus"
                            + (reasons.isEmpty() ? "" : ": " + String.join(", and ", reasons)),
                    SPLIT);
        }
        if (rivals.size() == 2 && !needsBoth(first) && needsBoth(last)) {
            return error(last, last.text() + " needs both buses, but " + first.text() + " needs one too", SPLIT);
        }
        return error(
                last,
                list(others) + (others.size() == 1 ? " needs" : " need") + " both buses, so there is none left for "
                        + last.text(),
                SPLIT);
    }

    private static boolean alwaysComputes(ClauseDemand demand) {
        return demand.ways().stream().allMatch(way -> way.operation() != AluOp.NONE);
    }

    private static boolean needsBoth(ClauseDemand demand) {
        return demand.ways().stream()
                .allMatch(way -> !way.a().isIdle() && !way.b().isIdle());
    }

    /** The bus that is all that either clause can use, if there is one. */
    private static @Nullable DataBus contested(ClauseDemand x, ClauseDemand y) {
        for (DataBus bus : DataBus.values()) {
            if (confined(x, bus) && confined(y, bus)) {
                return bus;
            }
        }
        return null;
    }

    private static boolean confined(ClauseDemand demand, DataBus bus) {
        return demand.ways().stream().allMatch(way -> way.lane(bus.other()).isIdle());
    }

    private static @Nullable String reason(ClauseDemand demand, DataBus bus, Format format) {
        Lane lane = demand.first().lane(bus);
        Operand destination = lane.destination();
        if (lane.load() == Lane.Load.NAMED) {
            return "latch " + bus.latch + " loads only from it";
        }
        if (destination != null && !bus.other().destination.has(format, destination)) {
            return ClauseWays.onlyFrom(destination, bus);
        }
        if (lane.source() != null && !lane.source().fits(bus.other(), format)) {
            return ClauseWays.onlyOn(lane.source(), bus, format);
        }
        return lane.load() == Lane.Load.CHOSEN ? "the ALU's other input is in latch " + bus.other().latch : null;
    }

    private static String list(List<ClauseDemand> demands) {
        List<String> texts = demands.stream().map(ClauseDemand::text).toList();
        int last = texts.size() - 1;
        return last == 0 ? texts.get(0) : String.join(", ", texts.subList(0, last)) + " and " + texts.get(last);
    }

    private static Diagnostic error(ClauseDemand at, String message, String help) {
        return Diagnostic.error(at.clause().span(), message).withHelp(help);
    }
}
