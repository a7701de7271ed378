package i750.cli;

import static org.assertj.core.api.Assertions.assertThat;

import i750.toolchain.build.Sources;
import i750.toolchain.run.ScriptFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A user who names the wrong command, file or case is told what to type instead. */
class AdviceTest {
    private static final String WHOLE = "this source was not linked; build the whole project with `i750 asm ";

    @TempDir
    Path folder;

    @BeforeEach
    void makeAProjectOfTwoSources() throws IOException {
        file("i750.toml", "sources = [\"main.uc\", \"far.uc\"]\noutput = \"my build/a.bin\"\n");
        file("main.uc", ".extern far\ngoto far\n");
        file("far.uc", ".global far\nfar: halt\n");
        file("main.host", "test blur, by rows\nload i750.toml\nrun\ntest invert, by rows\nload i750.toml\nrun\n");
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** What a call on files of the folder prints as it exits with {@code exit}, without the folder's name. */
    private String errors(int exit, String command, String name, Object... more) {
        Object[] call = new Object[more.length + 2];
        call[0] = command;
        call[1] = folder.resolve(name);
        System.arraycopy(more, 0, call, 2, more.length);
        Cli run = Cli.run(call);
        assertThat(run.exit()).as(run.err()).isEqualTo(exit);
        return run.err().replace(folder + folder.getFileSystem().getSeparator(), "");
    }

    @Test
    void aNewProjectsScriptStillPassesWithASecondSource() throws IOException {
        assertThat(errors(0, "new", "p")).isEmpty();
        Path project = folder.resolve("p/i750.toml");
        file("p/i750.toml", Files.readString(project).replace("\"main.uc\"", "\"main.uc\", \"../far.uc\""));
        file(
                "p/main.uc",
                ".extern far\n" + Files.readString(folder.resolve("p/main.uc")).replace("halt", "goto far"));
        assertThat(Cli.run("test", folder.resolve("p")).out()).endsWith("2 passed, 0 failed\n");
        assertThat(ScriptFiles.uses(folder.resolve("p/main.host"), project, Sources.DISK))
                .isTrue();
    }

    @Test
    void aLinkOfPartOfAProjectOffersTheWhole() throws IOException {
        String note = "i750.toml:1:24: note: " + WHOLE + "i750.toml`";
        assertThat(errors(1, "asm", "main.uc")).containsOnlyOnce(note);
        file("part.host", "load main.uc\nrun\n");
        assertThat(errors(1, "run", "part.host")).contains(note);
        errors(0, "asm", "main.uc", "-c");
        assertThat(errors(1, "link", "main.o")).contains(note);
    }

    @Test
    void theWholeIsNotOfferedWhereItWouldNotHelp() throws IOException {
        file("stray.uc", ".extern far\ngoto far\n");
        assertThat(errors(1, "asm", "stray.uc")).doesNotContain(WHOLE);
        file("far.uc", "halt\n");
        assertThat(errors(1, "asm", "i750.toml")).doesNotContain(WHOLE);
        file("main.uc", "");
        assertThat(errors(1, "asm", "main.uc")).doesNotContain(WHOLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"asm", "fmt", "link"})
    void aScriptIsNotASource(String command) {
        assertThat(errors(1, command, "main.host")).isEqualTo("""
                main.host: error: this is a host script, not a source
                  help: `i750 run main.host` runs it
                """);
        assertThat(errors(1, command, "absent.host")).contains("no such file");
    }

    @Test
    void otherKindsOfFileAreNamedToo() throws IOException {
        file("a.avi", "RIFF\0");
        assertThat(errors(1, "fmt", "i750.toml")).contains("a project file, not a source", "`i750 asm i750.toml`");
        assertThat(errors(1, "asm", "a.avi")).contains("a clip, not a source", "`i750 play a.avi`");
        assertThat(errors(1, "run", "a.avi")).contains("a clip, not a host script", "`i750 play a.avi`");
        assertThat(errors(1, "run", ".")).contains("`i750 test .`");
    }

    @Test
    void aNameDoesNotKeepASoundFileFromWorking() throws IOException {
        file("source.host", "halt\n");
        assertThat(errors(0, "asm", "source.host")).isEmpty();
        file("script.toml", "load far.uc\nrun\n");
        assertThat(errors(0, "run", "script.toml")).isEmpty();
    }

    @Test
    void disassemblingTextWarnsAndGoesOn() throws IOException {
        assertThat(errors(0, "dis", "main.uc")).startsWith("main.uc: warning: this looks like a source");
        assertThat(Cli.run("dis", folder.resolve("main.uc")).out()).contains(".format pb");
        Files.writeString(folder.resolve("wide.uc"), "halt ; \u00E9", StandardCharsets.UTF_16);
        assertThat(errors(0, "dis", "wide.uc")).contains("looks like a source");
        errors(0, "asm", "far.uc", "--emit", "hex");
        assertThat(errors(0, "dis", "far.hex")).contains("looks like text");
        errors(0, "asm", "far.uc", "--emit", "raw", "-o", folder.resolve("dump.uc"));
        assertThat(errors(0, "dis", "dump.uc")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        build        | Did you mean `i750 asm`?
        biuld -o x   | Did you mean `i750 asm`?
        compile run  | Did you mean `i750 asm`?
        ASM          | Did you mean `i750 asm`?
        disasm a.bin | Did you mean `i750 dis`?
        format       | Did you mean `i750 fmt`?
        sim          | Did you mean `i750 run`?
        init         | Did you mean `i750 new`?
        tset         | Did you mean `i750 test`?
        version      | Did you mean `i750 --version`?
        help asm     | Did you mean `i750 asm --help`?
        a.host       | `i750 run a.host` runs it.
        frobnicate   | The commands are new, asm, link, pack, run, test, debug, dis, fmt, play, timing, ide, lsp, dap.
        """)
    void anUnknownCommandLeadsToTheRealOne(String call, String advice) {
        String[] words = call.split(" ", -1);
        Cli run = Cli.run((Object[]) words);
        assertThat(run.exit()).isEqualTo(Main.WRONG_CALL);
        assertThat(run.err().lines())
                .containsExactly("i750: error: there is no command " + words[0], advice, "Try `i750 --help`.");
    }

    @Test
    void aSurplusArgumentIsToldFromAnUnknownOption() {
        assertThat(errors(2, "run", "main.host", "b.host"))
                .startsWith("i750 run: error: too many arguments, from b.host on");
        assertThat(errors(2, "run", "main.host", "--cse")).contains("Unknown option: '--cse'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "test"})
    void anUnknownCaseLeadsToTheRealOnes(String command) throws IOException {
        String both = "\n    \"blur, by rows\"\n    \"invert, by rows\"\n";
        assertThat(errors(1, command, "main.host", "--case", "Blur")).endsWith("did you mean \"blur, by rows\"?\n");
        assertThat(errors(1, command, "main.host", "--case", "rows")).endsWith("did you mean one of these?" + both);
        assertThat(errors(1, command, "main.host", "--case", "edge")).endsWith("the cases are" + both);
        file("plain.host", "load far.uc\nrun\n");
        assertThat(errors(1, command, "plain.host", "--case", "edge")).contains("there is none");
    }

    @ParameterizedTest
    @ValueSource(strings = {"my build/a.bin", "main.uc", "i750.toml"})
    void theScriptThatIsAdvisedForAProgramRuns(String name) throws IOException {
        errors(0, "asm", "i750.toml");
        Matcher advice = Pattern.compile("the lines `(.*?)` and `(.*?)`").matcher(errors(1, "run", name));
        assertThat(advice.find()).isTrue();
        Cli.runScript(folder, advice.group(1) + "\n" + advice.group(2)).passedInSilence();
    }

    @Test
    void aSourceThatCannotBeReadIsMarkedInTheProjectFile() throws IOException {
        file("i750.toml", """
                sources = [ # "mian.uc"
                    'far.uc', "mian.uc",
                    "far.uc", "main.host",
                ]
                """);
        String errors = errors(1, "asm", "i750.toml");
        assertThat(errors)
                .startsWith("i750.toml:2:16: error: mian.uc: cannot read the file: no such file or folder")
                .contains("help: did you mean main.uc?")
                .contains("i750.toml:3:6: error: far.uc: this file is named twice")
                .contains("i750.toml:3:16: error: main.host: this is a host script");
        assertThat(errors(1, "asm", "i750.toml", "-c")).isEqualTo(errors);
        assertThat(errors(1, "run", "main.host")).startsWith(errors);
        assertThat(errors(1, "asm", "mian.uc")).startsWith("mian.uc: error: cannot read the file");
    }
}
