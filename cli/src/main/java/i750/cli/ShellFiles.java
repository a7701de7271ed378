package i750.cli;

import i750.common.file.OutputFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the archive's shell completion and man pages from the commands' own definitions. The build runs it. */
public final class ShellFiles {
    private ShellFiles() {}

    /** Takes the {@code share} folder and the version. */
    public static void main(String[] arguments) {
        Path share = Path.of(arguments[0]);
        CommandLine top = TopCommand.tree();

        write(share.resolve("bash-completion/completions/i750"), AutoComplete.bash("i750", top));
        ManPage.all(top.getCommandSpec(), arguments[1])
                .forEach((name, text) -> write(share.resolve("man/man1/" + name + ".1"), text));
    }

    private static void write(Path file, String text) {
        OutputFiles.writeOwn(file, text.replace("\r\n", "\n").getBytes(StandardCharsets.UTF_8));
    }
}
