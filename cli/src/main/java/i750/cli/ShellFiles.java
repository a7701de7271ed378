package i750.cli;

import i750.common.file.OutputFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the archive's shell completion and man pages from the commands' own definitions. The build runs it. */
public final class ShellFiles {
    private ShellFiles() {}

    /** Takes the {@code share} folder and the version. */
    public static void main(String[] arguments) {
        Path share = Path.of(arguments[0]);
        CommandLine top = TopCommand.tree();
        Map<Path, byte[]> files = new LinkedHashMap<>();
        files.put(share.resolve("bash-completion/completions/i750"), utf8(AutoComplete.bash("i750", top)));
        ManPage.all(top.getCommandSpec(), arguments[1])
                .forEach((name, text) -> files.put(share.resolve("man/man1/" + name + ".1"), utf8(text)));
        files.forEach(OutputFiles::writeOwn);
    }

    private static byte[] utf8(String text) {
        return text.replace("\r\n", "\n").getBytes(StandardCharsets.UTF_8);
    }
}
