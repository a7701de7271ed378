package i750.toolchain.build;

import i750.common.file.InputFiles;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Span;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** What a file is by its name, and the command that takes it: for a user who has given it to another. */
public enum FileKind {
    SOURCE(".uc", "a source", "asm", "assembles it"),
    C(".c", "a C source", "asm", "compiles it"),
    PROJECT(".toml", "a project file", "asm", "builds the project"),
    SCRIPT(".host", "a host script", "run", "runs it"),
    PROGRAM(".bin", "a linked program", "dis", "makes source of it"),
    CLIP(".avi", "a clip", "play", "plays it");

    private final String extension;
    private final String noun;
    private final String command;
    private final String effect;

    FileKind(String extension, String noun, String command, String effect) {
        this.extension = extension;
        this.noun = noun;
        this.command = command;
        this.effect = effect;
    }

    public static Optional<FileKind> of(Path file) {
        return Arrays.stream(values())
                .filter(kind -> InputFiles.hasExtension(file, kind.extension))
                .findFirst();
    }

    public static boolean isC(Path file) {
        return InputFiles.hasExtension(file, C.extension);
    }

    /** Whether the source named {@code file} is C, or a header. */
    static boolean isCText(String file) {
        return file.matches("(?is).*\\.[ch]");
    }

    /** Such as "a host script". */
    public String noun() {
        return noun;
    }

    /** Such as "`i750 run a.host` runs it". */
    public String advice(Path file) {
        return "`i750 " + command + " " + Quoting.forShell(file.toString()) + "` " + effect;
    }

    /** The fault of a file of this kind that stands where {@code wanted} should. */
    public InputException inPlaceOf(FileKind wanted, Path file) {
        return new InputException(
                Diagnostic.error(Span.wholeFile(file.toString()), "this is " + noun + ", not " + wanted.noun)
                        .withHelp(advice(file)));
    }

    /** What to report when {@code file} has failed as a source: {@code faults}, unless its name explains them. */
    static InputException explaining(InputException faults, Path file, Sources sources) {
        return of(file).filter(kind -> kind != SOURCE && sources.exists(file))
                .map(kind -> kind.inPlaceOf(SOURCE, file))
                .orElse(faults);
    }
}
