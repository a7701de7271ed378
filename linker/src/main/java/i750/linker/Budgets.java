package i750.linker;

import i750.assembler.object.ObjectFile;
import i750.common.text.Diagnostic;
import i750.isa.image.DebugInfo;
import i750.isa.image.Origin;
import i750.isa.image.Program;
import i750.linker.report.Loop;
import i750.linker.report.Loops;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Holds each loop that has a {@code .budget} to it. */
final class Budgets {
    private Budgets() {}

    static void check(List<ObjectFile> objects, Program program, Faults faults) {
        if (objects.stream().allMatch(object -> object.budgets().isEmpty())) {
            return;
        }
        List<Loop> loops = Loops.of(program);
        List<DebugInfo.Word> words = program.debug().originals();
        int firstWord = 0;
        for (ObjectFile object : objects) {
            for (ObjectFile.Budget budget : object.budgets()) {
                DebugInfo.Word word = words.get(firstWord + budget.word());
                // The loop that the word heads or, failing that, the smallest around it.
                Optional<Loop> loop = loops.stream()
                        .filter(each -> each.body().contains(word))
                        .min(Comparator.comparingInt(each -> each.head().equals(word)
                                ? (each.innermost() ? 0 : 1)
                                : 1 + each.body().size()));
                fault(budget, loop).ifPresent(faults::add);
            }
            firstWord += object.code().size();
        }
    }

    private static Optional<Diagnostic> fault(ObjectFile.Budget budget, Optional<Loop> found) {
        Origin place = budget.origin();
        if (found.isEmpty()) {
            return Optional.of(place.error(ObjectFile.Budget.NO_LOOP));
        }
        Loop loop = found.get();
        if (!loop.innermost()) {
            return Optional.of(
                    place.error("a pass of this loop can take any time, because it has another loop inside it")
                            .withHelp("give the inner loop a .budget"));
        }
        if (loop.mostCycles() <= budget.cycles()) {
            return Optional.empty();
        }
        return Optional.of(place.error("a pass of this loop can take " + loop.mostCycles()
                        + (loop.mostCycles() == 1 ? " cycle" : " cycles") + ", and its budget is " + budget.cycles())
                .withHelp(loop.summary()));
    }
}
