package i750.assembler.encode;

import i750.assembler.syntax.Mistake;
import i750.isa.DataBus;
import i750.isa.Operand;
import i750.isa.effects.StreamUnit;
import i750.isa.fit.Clash;
import i750.isa.fit.Lane;
import i750.isa.fit.PartialWord;
import i750.isa.image.Origin;
import java.util.List;

/** Puts each {@link Clash} into words. */
final class Clashes {
    private Clashes() {}

    static void check(List<ClauseDemand> demands) {
        for (int i = 1; i < demands.size(); i++) {
            for (ClauseDemand earlier : demands.subList(0, i)) {
                ClauseDemand later = demands.get(i);
                Clash clash = Clash.between(earlier.first(), later.first());
                if (clash == Clash.R0_LOADED_AND_SHIFTED || clash == Clash.CC_WRITTEN_AND_SET) {
                    Operand written = clash == Clash.CC_WRITTEN_AND_SET ? Operand.CC : Operand.R0;
                    ClauseDemand other = later.first().writes(written) ? earlier : later;
                    throw mistake(clash, written, other.origin(), other.text());
                } else if (clash != null) {
                    Operand subject = subject(clash, earlier.first(), later.first());
                    throw mistake(clash, subject, later.origin(), earlier.text() + " and " + later.text());
                }
            }
        }
    }

    /** An operand of {@code later} that takes part in {@code clash}. */
    private static Operand subject(Clash clash, PartialWord earlier, PartialWord later) {
        for (DataBus bus : DataBus.values()) {
            Lane lane = later.lane(bus);
            if (lane.operand() != null && clashes(clash, earlier, lane.operand(), false)) {
                return lane.operand();
            }
            if (lane.destination() != null && clashes(clash, earlier, lane.destination(), true)) {
                return lane.destination();
            }
        }
        throw new IllegalArgumentException("no operand clashes");
    }

    private static boolean clashes(Clash clash, PartialWord word, Operand operand, boolean written) {
        return List.of(word.a(), word.b()).stream()
                .anyMatch(lane -> Clash.between(lane.operand(), false, operand, written) == clash
                        || Clash.between(lane.destination(), true, operand, written) == clash);
    }

    static Mistake mistake(Clash clash, Operand subject, Origin at, String clauses) {
        boolean first = StreamUnit.OUT1.hasPort(subject) || StreamUnit.OUT1.hasRegister(subject);
        String rule = switch (clash) {
            case WRITTEN_TWICE -> "write " + subject.spelling() + " twice: " + clauses;
            case FIFO_FROM_BOTH_BUSES -> "write FIFO " + (first ? "out1" : "out2") + " from both buses: " + clauses;
            case POINTER_USED_AND_WRITTEN -> "both use and write the pointer " + pointer(subject) + ": " + clauses;
            case POINTER_USED_TWO_WAYS -> "use the pointer " + pointer(subject) + " in two different ways: " + clauses;
            case BOTH_DECODER_READS -> "read both *stat and *stat#: " + clauses;
            case R0_LOADED_AND_SHIFTED -> "both load and shift r0";
            case CC_WRITTEN_AND_SET -> "write cc while " + clauses + " sets the flags";
        };
        return new Mistake(at.error("one line cannot " + rule).withHelp("use two lines"));
    }

    private static String pointer(Operand operand) {
        return Operand.pointer(operand.pointerNumber()).spelling();
    }
}
