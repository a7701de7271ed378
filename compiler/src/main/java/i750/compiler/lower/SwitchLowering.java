package i750.compiler.lower;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Instr;
import i750.compiler.ir.Op;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/** Lowers a {@code switch} to a jump table where its cases are dense, and to comparisons where they are not. */
final class SwitchLowering {
    private static final int FEWEST_FOR_TABLE = 4;
    private static final int MOST_IN_A_ROW = 5;

    /** Consecutive values, as unsigned words, that lead to one block. */
    private record CaseRun(int first, int last, BasicBlock target) {}

    private final BodyWriter out;
    private final BasicBlock otherwise;

    SwitchLowering(BodyWriter out, BasicBlock otherwise) {
        this.out = out;
        this.otherwise = otherwise;
    }

    void lower(List<Instr> selector, NavigableMap<Long, BasicBlock> cases) {
        cases.values().removeIf(target -> target == otherwise);
        if (selector.size() == 1) {
            choose(selector.get(0), runs(cases));
            return;
        }
        while (!cases.isEmpty()) {
            long high = cases.firstKey() >> 16;
            Map<Long, BasicBlock> group = cases.headMap((high + 1) << 16);
            BasicBlock within = out.newBlock("");
            BasicBlock rest = out.newBlock("");
            out.branch(out.op(Op.EQUAL, selector.get(1), (int) high), within, rest);
            out.start(within);
            choose(selector.get(0), runs(group));
            out.start(rest);
            group.clear();
        }
        out.jump(otherwise);
    }

    private static List<CaseRun> runs(Map<Long, BasicBlock> cases) {
        List<CaseRun> runs = new ArrayList<>();
        cases.forEach((key, target) -> {
            int value = key.intValue();
            CaseRun last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
            if (last != null && last.target == target && last.last == value - 1) {
                runs.set(runs.size() - 1, new CaseRun(last.first, value, target));
            } else {
                runs.add(new CaseRun(value, value, target));
            }
        });
        return runs;
    }

    private void choose(Instr selector, List<CaseRun> runs) {
        int count = runs.size();
        if (count >= FEWEST_FOR_TABLE && runs.get(count - 1).last - runs.get(0).first <= 2 * count + 1) {
            table(selector, runs);
        } else if (count > MOST_IN_A_ROW) {
            BasicBlock lower = out.newBlock("");
            BasicBlock upper = out.newBlock("");
            out.branch(isWithin(selector, runs.get(0).first, runs.get(count / 2).first - 1), lower, upper);
            out.start(lower);
            choose(selector, runs.subList(0, count / 2));
            out.start(upper);
            choose(selector, runs.subList(count / 2, count));
        } else {
            for (CaseRun run : runs) {
                BasicBlock rest = out.newBlock("");
                out.branch(isWithin(selector, run.first, run.last), run.target, rest);
                out.start(rest);
            }
            out.jump(otherwise);
        }
    }

    private Instr isWithin(Instr selector, int first, int last) {
        return first == last
                ? out.op(Op.EQUAL, selector, first)
                : out.op(Op.BELOW, out.op(Op.SUB, selector, first), last - first + 1);
    }

    private void table(Instr selector, List<CaseRun> runs) {
        int first = runs.get(0).first;
        int last = runs.get(runs.size() - 1).last;
        BasicBlock within = out.newBlock("");
        out.branch(isWithin(selector, first, last), within, otherwise);
        out.start(within);
        List<BasicBlock> entries = new ArrayList<>(Collections.nCopies(last - first + 1, otherwise));
        runs.forEach(run -> Collections.fill(entries.subList(run.first - first, run.last - first + 1), run.target));
        List<BasicBlock> targets = entries.stream().distinct().toList();
        Instr jump = new Instr(Op.SWITCH, out.point, out.op(Op.SUB, selector, first));
        jump.table = entries.stream().map(targets::indexOf).toList();
        out.end(jump, targets.toArray(BasicBlock[]::new));
    }
}
