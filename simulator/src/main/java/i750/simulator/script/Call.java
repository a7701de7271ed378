package i750.simulator.script;

import i750.common.file.OutputFiles;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Span;
import i750.isa.image.Program;
import i750.simulator.board.Board;
import i750.simulator.bus.Bus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** A statement being carried out: its arguments, by placeholder, and what a command may do. */
public final class Call {
    private final Run run;
    private final Statement statement;
    private int notes;

    /** One {@code NAME=VALUE}. */
    public record Pair(Word name, Word operator, Word value) {}

    Call(Run run, Statement statement) {
        this.run = run;
        this.statement = statement;
    }

    public Run run() {
        return run;
    }

    public Board board() {
        return run.board();
    }

    /** Whether this keyword or optional placeholder was given. */
    public boolean has(String name) {
        return statement.has(name);
    }

    public Word word(String placeholder) {
        return statement.word(placeholder);
    }

    public List<Word> words(String placeholder) {
        return statement.words(placeholder);
    }

    /** The constant whose name, in lower case with hyphens, was given as a keyword. */
    public <E extends Enum<E>> Optional<E> choice(Class<E> type) {
        for (E constant : type.getEnumConstants()) {
            if (has(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))) {
                return Optional.of(constant);
            }
        }
        return Optional.empty();
    }

    public List<Pair> pairs() {
        List<Word> words = words(Syntax.PAIR);
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < words.size(); i += 3) {
            pairs.add(new Pair(words.get(i), words.get(i + 1), words.get(i + 2)));
        }
        return pairs;
    }

    public long number(String placeholder, long least, long most) {
        long value = run.symbols().number(word(placeholder));
        if (value < least || value > most) {
            throw word(placeholder)
                    .error(placeholder + " must be from " + show(least) + " to " + show(most) + ", not " + show(value));
        }
        return value;
    }

    public int integer(String placeholder, int least, int most) {
        return (int) number(placeholder, least, most);
    }

    /** An address on the bus. */
    public int address(String placeholder) {
        return integer(placeholder, 0, Bus.ADDRESS_MASK);
    }

    /** A value for {@code bits} bits. A negative one gives its two's complement. */
    public long value(Word word, int bits) {
        long value = run.symbols().number(word);
        long mask = -1L >>> (Long.SIZE - bits);
        if (value > mask || value < -(mask / 2) - 1) {
            throw word.error(show(value) + " does not fit in " + bits + " bits");
        }
        return value & mask;
    }

    public byte[] bytes(String placeholder) {
        return Literals.bytes(word(placeholder));
    }

    /** A file to read, relative to the script. */
    public Path input(String placeholder) {
        return Literals.input(word(placeholder));
    }

    /** A file to write, inside the output folder. Its folders are made. */
    public Path output(String placeholder) {
        Path file = OutputFolder.resolve(run.environment().out(), word(placeholder));
        run.writes(file);
        return file;
    }

    /** Writes a whole file, unless a debugger is going through the past again. */
    public void save(String placeholder, Supplier<byte[]> content) {
        if (!board().replaying) {
            byte[] bytes = content.get();
            OutputFiles.write(output(placeholder), bytes);
        }
    }

    /** The program that the {@code FILE} words name. */
    public Program program() {
        return run.program();
    }

    /**
     * Makes the statement last until {@code goal} is reached. When a saved state is restored in that time, the action
     * is called again to name the goal, with {@link #isResuming} true, and must then change nothing.
     */
    public void waitFor(Goal goal) {
        run.waitFor(goal);
    }

    public boolean isResuming() {
        return run.isWaiting();
    }

    /** Gives {@code value} as it was when the statement began. An action can note up to four. */
    public long noted(long value) {
        return run.note(notes++, value);
    }

    public InputException error(String message) {
        return new InputException(Diagnostic.error(statement.span(), message));
    }

    /** A number as messages show it: small ones in decimal, others in hex. */
    public static String show(long value) {
        return value < 1024 ? Long.toString(value) : hex(value);
    }

    public static String hex(long value) {
        return "0x" + Long.toHexString(value).toUpperCase(Locale.ROOT);
    }

    static <T> T blaming(Span place, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw placed(e, place);
        }
    }

    /** Gives a fault in a whole file, such as its absence, the place in the script that asked for the file. */
    static InputException placed(InputException failure, Span place) {
        return new InputException(failure.diagnostics().stream()
                .map(fault -> fault.span().line() > 0
                                || !fault.isError()
                                || !fault.notes().isEmpty()
                        ? fault
                        : Diagnostic.error(place, fault.span().file() + ": " + fault.message())
                                .withHelp(fault.help()))
                .toList());
    }
}
