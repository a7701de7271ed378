package i750.compiler.tree;

import i750.compiler.syntax.Headers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions of {@code <i750.h>}, each of which is an operation of the chip. */
public record ChipFunction(Action action, String operand) {
    public enum Action {
        READ,
        WRITE,
        /** Writes {@code -hi}, then {@code -lo}. */
        POINT,
        /** A clause with no operand. */
        CLAUSE,
        ADD_BYTES,
        SUB_BYTES,
        SWAP_BYTES,
        LOAD_OVERLAY
    }

    public static final List<String> STREAMS = List.of("in1", "in2", "out1", "out2", "stat");
    private static final Map<String, ChipFunction> ALL = new HashMap<>();

    static {
        for (String unit : STREAMS) {
            add(unit + "_seek", Action.POINT, unit);
            add(unit + "_mode", Action.WRITE, unit + "-c");
        }
        for (String number : List.of("1", "2")) {
            add("in" + number, Action.READ, "*in" + number);
            add("out" + number, Action.WRITE, "*out" + number);
            add("out" + number + "_skip", Action.CLAUSE, "out" + number + "++");
        }
        add("stat_next", Action.READ, "*stat");
        add("stat_last", Action.READ, "*stat#");
        add("stat_table", Action.WRITE, "stat-ram");
        add("pixint_mode", Action.WRITE, "pixint-c");
        add("pixint_put", Action.WRITE, "pixint");
        add("pixint_get", Action.READ, "pixint");
        add("add_bytes", Action.ADD_BYTES, "");
        add("sub_bytes", Action.SUB_BYTES, "");
        add("swap_bytes", Action.SWAP_BYTES, "");
        add("interrupt_host", Action.CLAUSE, "int");
        add("toggle_profile", Action.CLAUSE, "prof");
        add("line_count", Action.READ, "lcnt");
        add("set_line_count", Action.WRITE, "lcnt");
        add("display_y_even", Action.POINT, "yeven");
        add("display_y_odd", Action.POINT, "yodd");
        add("display_y_pitch", Action.WRITE, "ypitch");
        add("display_vu", Action.POINT, "vu");
        add("display_vu_pitch", Action.WRITE, "vupitch");
        add("display_list", Action.POINT, "vptr");
        add("display_list_pitch", Action.WRITE, "vpitch");
        add("load_overlay", Action.LOAD_OVERLAY, "");
    }

    private static void add(String name, Action action, String operand) {
        ALL.put(name, new ChipFunction(action, operand));
    }

    /** What {@code function} does, if the header declares it and the program has no body for it. */
    public static @Nullable ChipFunction of(@Nullable Entity function) {
        boolean isDeclared =
                function != null && Headers.isChipHeader(function.origin.span().file());
        return function != null && isDeclared && !function.isDefined ? ALL.get(function.name) : null;
    }

    /** The FIFO, decoder or interpolator whose state {@code operand} reads or changes; otherwise empty. */
    public static String unit(String operand) {
        String name = operand.replaceAll("^\\*|[-+#].*", "");
        return STREAMS.contains(name) || name.equals("pixint") ? name : "";
    }
}
