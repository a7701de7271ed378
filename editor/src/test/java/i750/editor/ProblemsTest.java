package i750.editor;

import static org.assertj.core.api.Assertions.assertThat;

import i750.common.file.InputFiles;
import i750.common.text.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProblemsTest extends Fixture {
    @Test
    void assemblerCheckerAndLinkerAllReport() {
        open("r1 = nothing\nhalt\n");
        assertThat(problems()).containsExactly("main.uc:1:6 nothing is not defined");
        open("halt\nr1 = r2\nhalt\n");
        assertThat(editor.diagnostics().get(file)).extracting(Diagnostic::name).containsExactly("unreachable");
        open(".extern far\ngoto far\n");
        assertThat(problems())
                .singleElement()
                .asString()
                .startsWith("main.uc:2:6")
                .contains("far");
        open("halt\n");
        assertThat(problems()).isEmpty();
    }

    @Test
    void editingAnIncludeUpdatesTheClosedFileThatUsesIt() {
        save("src/main.uc", ".include \"../inc/defs.inc\"\nr1 = STEP\nhalt\n");
        open("inc/defs.inc", ".equ STEP, 4\n");
        assertThat(problems()).isEmpty();
        open("inc/defs.inc", ".equ STRIDE, 4\n");
        assertThat(problems()).containsExactly("main.uc:2:6 STEP is not defined");
        editor.close(file);
        assertThat(problems()).isEmpty();
    }

    @Test
    void anIncludeIsReadInTheContextOfItsIncluder() {
        open("part.inc", "r1 = WIDTH\n");
        assertThat(problems()).containsExactly("part.inc:1:6 WIDTH is not defined");
        save("middle.inc", ".include \"part.inc\"\n");
        save("main.uc", ".equ WIDTH, 9\n.include \"middle.inc\"\nhalt\n");
        assertThat(problems()).isEmpty();
    }

    @Test
    void theProjectFileGivesSourcesDefinesAndWarnings() {
        save("i750.toml", "sources = [\"main.uc\", \"b.uc\"]\nwarnings = [\"no-unreachable\"]\n[defines]\nN = 3\n");
        save("b.uc", ".global far\nfar: halt\nhalt\n");
        open(".extern far\nr1 = N, goto far\n");
        assertThat(problems()).isEmpty();
        open("i750.toml", "sources = [\"main.uc\", \"gone.uc\"]\n[defines]\nN = 3\n");
        assertThat(problems())
                .singleElement()
                .asString()
                .startsWith("i750.toml:1:24")
                .contains("gone.uc", "no such file");
        open("i750.toml", "sorces = []\n");
        assertThat(problems()).containsExactly("i750.toml:1:1 a project has no setting sorces");
    }

    @Test
    void withNoProjectAScriptTellsWhatIsLinkedTogether() {
        save("b.uc", ".global far\nfar: halt\n");
        save("both.host", "load main.uc b.uc\nrun\n");
        open(".extern far\ngoto far\n");
        assertThat(problems()).isEmpty();
    }

    @Test
    void aFileThatChangesOnDiskUnannouncedIsReadAgain() throws IOException {
        Path defs = save("defs.inc", ".equ A1, 1\n");
        open(".include \"defs.inc\"\nr1 = A1\nhalt\n");
        assertThat(problems()).isEmpty();
        Files.delete(defs);
        assertThat(problems())
                .singleElement()
                .asString()
                .startsWith("main.uc:1:")
                .contains("defs.inc");
    }

    @Test
    void aMistakeInABuiltInMacroIsShownAtItsCall() {
        open(".include \"macros.inc\"\nload16 r1, 0x10000\nhalt\n");
        assertThat(problems())
                .singleElement()
                .asString()
                .startsWith("main.uc:2:1")
                .contains("load16 takes a value");
    }

    @Test
    void filesThatIncludeEachOtherAreReportedOnce() {
        save("other.inc", ".include \"main.uc\"\n");
        open(".include \"other.inc\"\nhalt\n");
        assertThat(problems()).singleElement().asString().contains("include");
    }

    @Test
    void aScriptIsCheckedAgainstItsProgramWithoutRunning() {
        open(".reg sum, r1\n.global done\ndone: halt\n");
        open("t.host", """
                load main.uc
                set sum=1 summ=2
                run until dune
                vram 0 file absent.bin
                save vram 0 16 out.bin
                expect r1=(done + PB_CONTROL_HALT)
                lod x
                """);
        assertThat(problems())
                .containsExactlyInAnyOrder(
                        "t.host:7:1 this is not a command",
                        "t.host:2:11 no register is named summ",
                        "t.host:3:11 neither the script nor a loaded program defines dune",
                        "t.host:4:13 there is no file absent.bin");
        assertThat(folder.resolve("out.bin")).doesNotExist();
        open("t.host", "load main.uc\nrun until done\n");
        open("oops = 1\n");
        assertThat(problems()).anyMatch(problem -> problem.startsWith("t.host:1:1 this program does not build"));
    }

    @Test
    void aScriptCanLoadAProjectThatIsNotYetRight() {
        save("main.uc", "halt\n");
        open("t.host", "load i750.toml\nrun\n");
        open("i750.toml", "");
        assertThat(problems())
                .singleElement()
                .asString()
                .startsWith("t.host:1:1")
                .contains("has no sources");
        open("i750.toml", "sorces = [\"main.uc\"]\n");
        assertThat(problems()).containsExactly("i750.toml:1:1 a project has no setting sorces");
        open("i750.toml", "sources = [\"main.uc\"]\n");
        assertThat(problems()).isEmpty();
    }

    @Test
    void anIncludedScriptIsReadInTheContextOfItsIncluder() {
        save("all.host", "define N 3\ninclude part.host\n");
        open("part.host", "set r1=N\n");
        assertThat(problems()).isEmpty();
    }

    @Test
    void noShippedFileHasAProblem() throws IOException {
        Path root = Path.of(System.getProperty("i750.root"));
        for (String name : List.of("samples", "bench", "conformance")) {
            try (Stream<Path> files = Files.walk(root.resolve(name))) {
                for (Path path : files.filter(one -> one.toString().matches(".*\\.(uc|inc|host)"))
                        .toList()) {
                    editor.setText(path, InputFiles.text(path).text());
                    assertThat(editor.diagnostics().get(path))
                            .as(path.toString())
                            .noneMatch(Diagnostic::isError);
                    editor.close(path);
                }
            }
        }
    }
}
