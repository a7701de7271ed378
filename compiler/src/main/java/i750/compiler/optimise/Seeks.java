package i750.compiler.optimise;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Instr;
import i750.compiler.ir.NaturalLoop;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import i750.compiler.tree.ChipFunction;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes the high half of a FIFO's address once, where seek after seek stays within the same 64 KB. */
final class Seeks {
    private Seeks() {}

    static void run(Procedure procedure) {
        NaturalLoop.shaped(procedure).forEach(Seeks::hoist);
        for (BasicBlock block : procedure.blocks) {
            Map<String, Instr> written = new HashMap<>();
            for (Instr instr : List.copyOf(block.body)) {
                if (Provenance.isBarrier(instr)) {
                    written.clear();
                } else if (isHigh(instr) && written.put(instr.text, instr.in(0)) == instr.in(0)) {
                    block.body.remove(instr);
                }
            }
        }
    }

    private static boolean isHigh(Instr instr) {
        return instr.op == Op.WRITE
                && instr.text.endsWith("-hi")
                && !ChipFunction.unit(instr.text).isEmpty();
    }

    /** An input's high half does nothing until its low half is written, so it may be written early. An output's moves it. */
    private static void hoist(NaturalLoop loop) {
        List<Instr> all = loop.instrs();
        Map<String, List<Instr>> writes = all.stream()
                .filter(instr -> isHigh(instr) && !instr.text.startsWith("out"))
                .collect(Collectors.groupingBy(instr -> instr.text, TreeMap::new, Collectors.toList()));
        for (List<Instr> group :
                all.stream().anyMatch(Provenance::isBarrier) ? List.<List<Instr>>of() : writes.values()) {
            Instr first = group.get(0);
            if (!loop.defines(first.in(0)) && group.stream().allMatch(write -> write.in(0) == first.in(0))) {
                group.forEach(write -> write.block().body.remove(write));
                loop.preheader().add(first);
            }
        }
    }
}
