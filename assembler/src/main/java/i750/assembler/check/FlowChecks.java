package i750.assembler.check;

import static i750.assembler.object.Linkage.NO_WORD;

import i750.assembler.object.Flow;
import i750.assembler.object.Linkage.Defined;
import i750.assembler.object.ObjectFile;
import i750.assembler.object.Symbol;
import i750.assembler.object.Target;
import i750.isa.Operand;
import i750.isa.image.Origin;
import i750.isa.image.PackedBlock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Warns of jumps that are ignored or missing, and of lines and labels that nothing leads to. */
final class FlowChecks {
    private final DecodedProgram code;
    private final Paths paths;
    private final Findings findings;

    FlowChecks(DecodedProgram code, Paths paths, Findings findings) {
        this.code = code;
        this.paths = paths;
        this.findings = findings;
    }

    void run() {
        Map<Integer, String> deadLabels = labels();
        droppedLines();
        for (int number = 0; number < code.size(); number++) {
            if (isDead(number)) {
                if (!continuesDeadCode(number)) {
                    unreachable(number, deadLabels);
                }
            } else if (paths.isReached(number)) {
                jumps(number);
            }
        }
    }

    /** Warns of the lines of packed blocks that nothing leads to, which have no words. */
    private void droppedLines() {
        int firstWord = 0;
        for (ObjectFile object : code.program.objects()) {
            for (PackedBlock block : object.blocks()) {
                for (Origin line : block.unreachable()) {
                    findings.add(
                            Warning.UNREACHABLE,
                            line,
                            firstWord + block.firstWord(),
                            "nothing leads to this line, so it gets no word",
                            "remove the code or jump to it; if the host starts here, make its label .global");
                }
            }
            firstWord += object.code().size();
        }
    }

    private boolean isDead(int number) {
        return !paths.isReached(number) && !(code.source(number).flow() instanceof Flow.Raw);
    }

    private boolean continuesDeadCode(int number) {
        return number > 0 && isDead(number - 1) && code.program.owner(number - 1) == code.program.owner(number);
    }

    private void unreachable(int first, Map<Integer, String> deadLabels) {
        int end = first + 1;
        while (end < code.size() && isDead(end) && continuesDeadCode(end)) {
            end++;
        }
        String label = deadLabels.get(first);
        findings.add(
                Warning.UNREACHABLE,
                first,
                (end - first == 1 ? "this instruction is" : "the " + (end - first) + " instructions from here are")
                        + " unreachable" + (label == null ? "" : ", and label " + label + " is unused"),
                "remove the code or jump to it; if the host starts here, make its label .global");
    }

    private void jumps(int number) {
        List<Target> targets = code.source(number).flow().targets();
        boolean last = targets.stream().anyMatch(target -> target instanceof Target.OffTheEnd);
        if (last && paths.isPlainlyReached(number)) {
            boolean writesPc = code.instruction(number).writes(Operand.PC);
            findings.add(
                    Warning.OFF_THE_END,
                    number,
                    "the program runs off the end here, so this line goes to itself and repeats",
                    writesPc
                            ? "one more line runs after a write of pc; add one, such as `nop`"
                            : "end with `halt` or a jump");
        }
        int writer = paths.pcWriterBefore(number);
        if (writer == NO_WORD || (writer == number && last)) {
            return;
        }
        boolean jumps = targets.size() > 1
                || targets.stream().anyMatch(to -> to instanceof Target.Label || to instanceof Target.Address);
        boolean writesAgain = code.instruction(number).writes(Operand.PC);
        if (jumps || writesAgain) {
            findings.add(
                    Warning.DELAY_SLOT,
                    number,
                    writesAgain
                            ? "pc is written again in the line after a write of pc, so only one word of the first"
                                    + " target runs"
                            : "this jump is ignored in the line after a write of pc",
                    "put another line, such as `nop`, after the write of pc",
                    writer,
                    "pc is written here");
        }
    }

    /** Warns of unused labels, but returns those of unreachable words: one message tells of both. */
    private Map<Integer, String> labels() {
        Map<Integer, String> dead = new HashMap<>();
        int entry = code.program.entry();
        for (Defined defined : code.program.symbols()) {
            Symbol symbol = defined.symbol();
            boolean isTable = symbol.definition() instanceof Symbol.Table;
            boolean inMacro = symbol.name().contains("#");
            if (symbol.used()
                    || symbol.global()
                    || inMacro
                    || !(isTable || symbol.definition() instanceof Symbol.Code)) {
                continue;
            }
            int word = code.program.wordNamed(defined.object(), symbol.name());
            if (word == NO_WORD
                    || (!isTable && (word == entry || code.source(word).pin() != null))) {
                continue;
            }
            String name = Symbol.asWritten(symbol.name());
            if (isDead(word)) {
                dead.putIfAbsent(word, name);
            } else {
                findings.add(
                        Warning.UNUSED_LABEL,
                        symbol,
                        word,
                        (isTable ? "table " : "label ") + name + " is unused",
                        "remove it, or make it .global if the host or another file uses it");
            }
        }
        return dead;
    }
}
