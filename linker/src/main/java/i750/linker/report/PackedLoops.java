package i750.linker.report;

import i750.isa.Instruction;
import i750.isa.image.DebugInfo;
import i750.isa.image.Origin;
import i750.isa.image.PackedBlock;
import i750.isa.image.Program;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Makes the loops of a program's words those of its source. Packing copies a loop's head and tail, so one loop of lines
 * can be several of words, and an outer loop can have a way round that misses the words of its inner one.
 */
final class PackedLoops {
    private PackedLoops() {}

    /** {@code found} with the packer's account of each innermost loop, and each outer loop of a block once. */
    static List<Loop> among(List<Loop> found, Program program) {
        List<DebugInfo.Word> words = program.debug().originals();
        Map<DebugInfo.Word, Instruction> instructions = new HashMap<>();
        Placed.all(program).forEach(word -> instructions.put(word.place(), word.instruction()));
        Map<DebugInfo.Word, DebugInfo.Packed> packed = program.debug().packed();
        List<Loop> left = new ArrayList<>(found);
        List<Loop> loops = new ArrayList<>();
        for (PackedBlock block : program.debug().blocks()) {
            for (PackedBlock.LoopCost cost : block.loops()) {
                List<DebugInfo.Word> body = cost.words().stream()
                        .map(word -> words.get(block.firstWord() + word))
                        .toList();
                Set<DebugInfo.Word> members = Set.copyOf(body);
                List<Instruction> pass = left.stream()
                        .filter(loop -> members.containsAll(loop.body()))
                        .map(Loop::longestPass)
                        .max(Comparator.comparingInt(List::size))
                        .orElse(body.stream().map(instructions::get).toList());
                left.removeIf(loop -> members.containsAll(loop.body()));
                loops.add(new Loop(
                        body.get(0),
                        cost.head(),
                        body,
                        cost.fewest(),
                        program.image().format(),
                        pass,
                        true,
                        cost));
            }
        }
        Set<Origin> innerHeads = loops.stream().map(Loop::origin).collect(Collectors.toSet());
        Set<Origin> taken = new HashSet<>(innerHeads);
        left.sort(Comparator.comparingInt(loop -> -loop.body().size()));
        for (Loop loop : left) {
            List<Origin> lines = loop.body().stream()
                    .map(packed::get)
                    .filter(Objects::nonNull)
                    .flatMap(word -> word.work().begins().stream())
                    .toList();
            Origin first = packed.containsKey(loop.head())
                    ? lines.stream().min(Origin.BY_LINE).orElse(loop.origin())
                    : loop.origin();
            if (taken.add(first) || !packed.containsKey(loop.head())) {
                boolean innermost = loop.innermost() && lines.stream().noneMatch(innerHeads::contains);
                loops.add(new Loop(
                        loop.head(),
                        first,
                        loop.body(),
                        loop.fewestCycles(),
                        loop.format(),
                        loop.longestPass(),
                        innermost,
                        null));
            }
        }
        Map<DebugInfo.Word, Integer> numbers = new HashMap<>();
        words.forEach(word -> numbers.put(word, numbers.size()));
        loops.sort(Comparator.comparing((Loop loop) -> numbers.getOrDefault(loop.head(), 0))
                .thenComparing(Loop::innermost));
        return loops;
    }
}
