package i750.debugger.trace;

import i750.common.text.Printable;
import i750.common.text.Span;
import i750.host.script.Run;
import i750.isa.Format;
import i750.isa.Numbers;
import i750.simulator.pb.Microcode;
import java.util.Arrays;
import java.util.function.Consumer;

/** A line for each cycle, with tabs between its columns. {@code docs/tracing.md} lists them. */
public final class TraceLog implements CycleLog {
    private final Consumer<CharSequence> out;
    private final SourceMap sources;

    private final StringBuilder line = new StringBuilder();

    /** The fixed columns of each address's word, and the word and statement that they were made for. */
    private final String[] texts = new String[Format.RAM_WORDS];

    private final long[] words = new long[texts.length];
    private final int[] places = new int[texts.length];
    private String text = "";

    public TraceLog(Consumer<CharSequence> out, SourceMap sources) {
        this.out = out;
        this.sources = sources;
    }

    @Override
    public void begin(Run run, String title) {
        Arrays.fill(words, -1);
        if (!title.isEmpty()) {
            out.accept("# " + Printable.of(title) + "\n");
        }
    }

    @Override
    public void before(Run run, long cycle) {
        Microcode code = run.board().pb.code;
        int pc = run.board().pb.pc;
        if (words[pc] != code.word(pc) || places[pc] != run.place()) {
            words[pc] = code.word(pc);
            places[pc] = run.place();
            String place =
                    sources.at(run, pc).map(Site::span).map(TraceLog::place).orElse("-");
            texts[pc] = Numbers.digits(pc, 9)
                    + '\t'
                    + Numbers.digits(words[pc], 48)
                    + '\t'
                    + place
                    + '\t'
                    + sources.disassemble(run, pc).text();
        }
        text = texts[pc];
    }

    @Override
    public void after(Run run, long cycle, int cycles, StepEffects effects) {
        Execution execution = effects.execution();
        line.setLength(0);
        line.append(cycle).append('\t');
        if (execution == null) {
            line.append("-\t-\t-\t(halted)\tA=-\tB=-\t");
        } else {
            line.append(text);
            line.append("\tA=").append(execution.usesA() ? Numbers.digits(execution.aBus(), 16) : "-");
            line.append("\tB=").append(execution.usesB() ? Numbers.digits(execution.bBus(), 16) : "-");
            line.append('\t');
        }
        String gap = "";
        for (Change change : effects.changes()) {
            line.append(gap).append(change.name()).append('=').append(Numbers.digits(change.after(), change.bits()));
            gap = " ";
        }
        line.append('\n');
        out.accept(line);
    }

    @Override
    public void secondCycle(long cycle) {
        out.accept(cycle + "\t-\t-\t-\t(second cycle)\tA=-\tB=-\t\n");
    }

    private static String place(Span span) {
        return Printable.of(span.file().replaceFirst(".*[/\\\\]", "")) + ":" + span.line();
    }
}
