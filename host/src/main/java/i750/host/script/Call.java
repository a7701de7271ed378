package i750.host.script;

import i750.common.file.FileFormat;
import i750.common.file.InputFiles;
import i750.common.file.OutputFile;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.isa.Numbers;
import i750.isa.image.Program;
import i750.media.Picture;
import i750.media.Pictures;
import i750.simulator.board.Board;
import i750.simulator.bus.Bus;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** A statement being carried out: its arguments, by placeholder, and what a command may do. */
public final class Call {
    private static final Pattern EXTENSION = Pattern.compile("\\.\\p{Alpha}\\p{Alnum}*$");

    private final Run run;
    private final ScriptStatement statement;
    private int notes;

    Call(Run run, ScriptStatement statement) {
        this.run = run;
        this.statement = statement;
    }

    Run run() {
        return run;
    }

    Board board() {
        return run.board();
    }

    /** Whether this keyword or optional placeholder was given. */
    boolean has(String name) {
        return statement.has(name);
    }

    Word word(String placeholder) {
        return statement.word(placeholder);
    }

    List<Word> words(String placeholder) {
        return statement.words(placeholder);
    }

    /** The constant whose name, in lower case with hyphens, was given as a keyword. */
    <E extends Enum<E>> Optional<E> choice(Class<E> type) {
        for (E constant : type.getEnumConstants()) {
            if (has(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))) {
                return Optional.of(constant);
            }
        }
        return Optional.empty();
    }

    List<ScriptStatement.Pair> pairs() {
        return statement.pairs();
    }

    long number(String placeholder, long least, long most) {
        long value = run.symbols().number(word(placeholder));
        if (value < least || value > most) {
            throw word(placeholder)
                    .error(placeholder + " must be from " + show(least) + " to " + show(most) + ", not " + show(value));
        }
        return value;
    }

    int integer(String placeholder, int least, int most) {
        return (int) number(placeholder, least, most);
    }

    /** An address on the bus. */
    int address(String placeholder) {
        return integer(placeholder, 0, Bus.ADDRESS_MASK);
    }

    /** A value for {@code bits} bits. A negative one gives its two's complement. */
    long value(Word word, int bits) {
        long value = run.symbols().number(word);
        return ScriptLiterals.fit(value, bits)
                .orElseThrow(() -> word.error(show(value) + " does not fit in " + bits + " bits"));
    }

    /** The {@link #value} of each word of a repeated placeholder. */
    int[] values(String placeholder, int bits) {
        return words(placeholder).stream()
                .mapToInt(word -> (int) value(word, bits))
                .toArray();
    }

    byte[] bytes(String placeholder) {
        return ScriptLiterals.bytes(word(placeholder));
    }

    /** A file to read, relative to the script. */
    Path input(String placeholder) {
        return files().input(run.chosen(), run.place(), ScriptLiterals.input(word(placeholder)));
    }

    /** A file to write, inside the output folder. Tell {@link Run#wrote} once it exists. */
    OutputFile output(String placeholder, FileFormat format) {
        Path file = OutputFolder.resolve(run.environment().out(), word(placeholder));
        OutputFile output = files().output(run.chosen(), run.place(), word(placeholder), file, format);
        run.beginsOutput();
        String extension = "." + format.name().toLowerCase(Locale.ROOT);
        if (format.isMedia()
                && EXTENSION.matcher(file.toString()).find()
                && !InputFiles.hasExtension(file, extension)) {
            String message = "this file is written as " + format + ", whatever its name says";
            run.environment()
                    .warnings()
                    .accept(Diagnostic.warning(null, word(placeholder).span(), message)
                            .withHelp("end the name with " + extension));
        }
        return output;
    }

    /** Writes a whole file, unless a debugger is going through the past again. */
    void save(String placeholder, byte[] content) {
        if (!run.isReplaying()) {
            write(placeholder, FileFormat.MEMORY, content);
        }
    }

    /** Likewise a picture, as PNG. */
    void savePicture(String placeholder, Supplier<Picture> picture) {
        if (!run.isReplaying()) {
            write(placeholder, FileFormat.PNG, Pictures.png(picture.get()));
        }
    }

    private void write(String placeholder, FileFormat format, byte[] content) {
        OutputFile file = output(placeholder, format);
        file.write(content);
        files().saved(run.chosen(), run.place(), word(placeholder), file.path(), content);
        run.environment().tools().changed(file.path());
        run.wrote(file.path());
    }

    private RunFiles files() {
        return run.environment().files();
    }

    /** This statement on the reference's board, where its names mean what the reference programs say. */
    Call onReference() {
        if (run.statements().subList(0, run.place()).stream().noneMatch(earlier -> earlier.is("reference"))) {
            throw error("there is nothing to compare with; put `reference FILE` after the case's `load`");
        }
        return new Call(run.reference(), statement);
    }

    /** The program that the {@code FILE} words name. */
    Program program() {
        return run.program();
    }

    /**
     * Makes the statement last until {@code goal} is reached. When a saved state is restored in that time, the action
     * is called again to name the goal, with {@link #isResuming} true, and must then change nothing.
     */
    void waitFor(Goal goal) {
        run.waitFor(goal);
    }

    boolean isResuming() {
        return run.isWaiting();
    }

    /** Gives {@code value} as it was when the statement began. An action can note up to four. */
    long noted(long value) {
        return run.note(notes++, value);
    }

    InputException error(String message) {
        return new InputException(statement.span(), message);
    }

    /** A number as messages show it: small ones in decimal, others in hex. */
    public static String show(long value) {
        return value < 1024 ? Long.toString(value) : Numbers.hex(value);
    }
}
