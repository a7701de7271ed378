package i750.ide.views;

import i750.debugger.session.Debugger;
import i750.debugger.session.Space;
import i750.simulator.bus.Bus;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Where the processor's pointers stand in a memory. */
final class Pointers {
    private Pointers() {}

    /** The names of the pointers at each address, in the order of the addresses. */
    static Map<Integer, String> in(Space space, Debugger debugger) {
        Map<Integer, String> pointers = new TreeMap<>();
        for (String name : space == Space.DATA
                ? List.of("dram1", "dram2", "dram3", "dram4")
                : List.of("in1", "in2", "out1", "out2", "stat")) {
            pointers.merge((int) (debugger.evaluate(name) & Bus.ADDRESS_MASK), name, (one, other) -> one + " " + other);
        }
        return pointers;
    }
}
