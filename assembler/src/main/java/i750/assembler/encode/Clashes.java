package i750.assembler.encode;

import i750.assembler.syntax.Mistake;
import i750.isa.Operand;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Refuses pairs of accesses that a word can encode but that the real chip may not carry out. */
final class Clashes {
    private record Access(Operand operand, boolean writes, Demand by) {}

    private Clashes() {}

    static void check(List<Demand> demands) {
        List<Access> seen = new ArrayList<>();
        for (Demand demand : demands) {
            for (Demand.Use use : demand.ways().get(0).uses()) {
                if (use.source() instanceof Input.Read read) {
                    add(new Access(read.operand(), false, demand), seen);
                }
                if (use.destination() != null) {
                    add(new Access(use.destination(), true, demand), seen);
                }
            }
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private static void add(Access access, List<Access> seen) {
        for (Access earlier : seen) {
            String clash = clash(earlier, access);
            clash = clash != null ? clash : clash(access, earlier);
            if (clash != null) {
                String who = earlier.by() == access.by()
                        ? access.by().text()
                        : earlier.by().text() + " and " + access.by().text();
                throw new Mistake(access.by()
                        .origin()
                        .error("one line cannot " + clash + ": " + who)
                        .withHelp("use two lines"));
            }
        }
        seen.add(access);
    }

    private static @Nullable String clash(Access x, Access y) {
        Operand one = x.operand();
        Operand two = y.operand();
        if (x.writes() && y.writes() && one == two) {
            return "write " + one.spelling() + " twice";
        }
        if (x.writes() && y.writes() && steps(one) && fifo(one).equals(fifo(two))) {
            return "write FIFO " + fifo(one) + " from both buses";
        }
        if (one.isDataWord() && (two.isDataWord() || two.isPointer()) && one.pointerNumber() == two.pointerNumber()) {
            String pointer = Operand.pointer(one.pointerNumber()).spelling();
            if (two.isPointer()) {
                return y.writes() ? "both use and write the pointer " + pointer : null;
            }
            return one == two ? null : "use the pointer " + pointer + " in two different ways";
        }
        return one == Operand.STAT && two == Operand.STAT_LAST ? "read both *stat and *stat#" : null;
    }

    private static boolean steps(Operand operand) {
        return operand == Operand.OUT1 || operand == Operand.OUT2 || operand.isSkip();
    }

    /** The output FIFO that {@code operand} belongs to, or nothing. */
    private static String fifo(Operand operand) {
        return operand.spelling().contains("out1") ? "out1" : operand.spelling().contains("out2") ? "out2" : "";
    }
}
