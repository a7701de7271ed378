package i750.ide.files;

import i750.common.file.InputFiles;
import i750.common.text.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** What a file's name says about it. */
public enum FileType {
    SOURCE(Feather.CPU, ".uc", ".inc", ".asm"),
    C(Feather.CODE, ".c", ".h"),
    SCRIPT(Feather.TERMINAL, ".host"),
    PROJECT(Feather.SETTINGS, ".toml"),
    PROGRAM(Feather.BOX, ".bin", ".raw", ".rom", ".snap", ".snapshot"),
    CLIP(Feather.FILM, ".avi"),
    PICTURE(Feather.IMAGE, ".png", ".jpg", ".jpeg", ".bmp", ".gif"),
    /** Left to the user's own player. */
    RECORDING(Feather.MUSIC, ".wav", ".y4m"),
    OTHER(Feather.FILE);

    private final Feather icon;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> extensions;

    FileType(Feather icon, String... extensions) {
        this.icon = icon;
        this.extensions = List.of(extensions);
    }

    public static FileType of(Path file) {
        return Stream.of(values())
                .filter(type ->
                        type.extensions.stream().anyMatch(extension -> InputFiles.hasExtension(file, extension)))
                .findFirst()
                .orElse(OTHER);
    }

    /** Whether a file is no text that the editor can open. */
    public static boolean holdsBinary(Path file) {
        try {
            return Files.isRegularFile(file)
                    && InputFiles.text(file)
                            .text()
                            .chars()
                            .anyMatch(letter -> letter < ' '
                                    && !Character.isWhitespace(letter)
                                    && letter != '\u001A'
                                    && letter != '\u001B');
        } catch (InputException noText) {
            return Files.isReadable(file);
        }
    }

    public Ikon icon() {
        return icon;
    }
}
