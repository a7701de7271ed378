package i750.toolchain.build;

import i750.common.file.InputFiles;
import i750.common.text.InputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What a file is by its name, and the command that takes it: for a user who has given it to another. */
public enum FileKind {
    SOURCE("a source", "asm", "assembles it", ".uc"),
    C("a C source", "asm", "compiles it", ".c"),
    PROJECT("a project file", "asm", "builds the project", ".toml"),
    SCRIPT("a host script", "run", "runs it", ".host"),
    PROGRAM("a linked program", "dis", "makes source of it", ".bin"),
    CLIP("a clip", "play", "plays it", ".avi"),
    JPEG("a JPEG picture", "play", "shows it", ".jpg", ".jpeg", ".jfif");

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> extensions;

    private final String noun;
    private final String command;
    private final String effect;

    FileKind(String noun, String command, String effect, String... extensions) {
        this.extensions = List.of(extensions);
        this.noun = noun;
        this.command = command;
        this.effect = effect;
    }

    public static Optional<FileKind> of(Path file) {
        return Arrays.stream(values()).filter(kind -> kind.names(file)).findFirst();
    }

    public static boolean isC(Path file) {
        return C.names(file);
    }

    /** Whether the file is one for the player. */
    public static boolean isPlayed(Path file) {
        return CLIP.names(file) || JPEG.names(file);
    }

    /** Whether the file has one of this kind's extensions. */
    public boolean names(Path file) {
        return extensions.stream().anyMatch(extension -> InputFiles.hasExtension(file, extension));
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
        return new InputException(file.toString(), "this is " + noun + ", not " + wanted.noun, advice(file));
    }

    /** What to report when {@code file} has failed as a source: {@code faults}, unless its name explains them. */
    static InputException explaining(InputException faults, Path file, Sources sources) {
        return of(file).filter(kind -> kind != SOURCE && sources.exists(file))
                .map(kind -> kind.inPlaceOf(SOURCE, file))
                .orElse(faults);
    }
}
