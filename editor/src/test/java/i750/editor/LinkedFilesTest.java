package i750.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A file that symbolic links give several paths is one file. */
class LinkedFilesTest extends Fixture {
    private static final String DEFS = ".equ STEP, 4\n";

    @BeforeEach
    void link() throws IOException {
        save("real/defs.inc", DEFS);
        save("one.uc", ".include \"real/defs.inc\"\nr1 = STEP\nhalt\n");
        save("two.uc", ".include \"alias/defs.inc\"\nr2 = STEP\nhalt\n");
        save("two.host", "load two.uc\nrun\nexpect r2=STEP\n");
        link("alias", "real");
    }

    private void link(String name, String target) throws IOException {
        Files.createSymbolicLink(folder.resolve(name), Path.of(target));
        editor.diskChanged();
    }

    private List<String> renamed() {
        return editor.rename(file, line, column, "PACE").stream()
                .map(edit -> folder.relativize(edit.file()).toString())
                .toList();
    }

    @Test
    void aRenameReachesTheUsersOfEveryPathAndEditsTheFileOnce() throws IOException {
        save("three.uc", ".include \"steps.inc\"\nr3 = STEP\nhalt\n");
        link("steps.inc", "real/defs.inc");
        open("alias/defs.inc", ".equ ST$0EP, 4\n");
        assertThat(renamed()).containsExactlyInAnyOrder("alias/defs.inc", "one.uc", "two.uc", "three.uc", "two.host");
    }

    @Test
    void unsavedTextCountsByEveryPathAndAnswersUseTheOpenOne() {
        open("alias/defs.inc", ".equ OTHER, 4\n");
        assertThat(problems())
                .containsExactlyInAnyOrder("one.uc:2:6 STEP is not defined", "two.uc:2:6 STEP is not defined");
        open("alias/defs.inc", DEFS);
        open("one.uc", text("one.uc").replace("= STEP", "= ST$0EP"));
        assertThat(editor.definition(file, line, column))
                .map(editor::path)
                .containsExactly(folder.resolve("alias/defs.inc"));
    }

    @Test
    void twoBuffersOfOneFileKeepTheirOwnTexts() {
        open("alias/defs.inc", DEFS + "oops +\n");
        open("real/defs.inc", DEFS + "oops +\n");
        assertThat(editor.diagnostics().get(folder.resolve("alias/defs.inc"))).hasSize(1);
        open("real/defs.inc", "\n" + DEFS);
        assertThat(problems()).isEmpty();
        assertThat(text("alias/defs.inc")).contains("oops");
        editor.close(folder.resolve("alias/defs.inc"));
        assertThat(text("alias/defs.inc")).isEqualTo("\n" + DEFS);
    }

    @Test
    void aWorkspaceThatIsOpenThroughALinkIsAnsweredThroughIt() throws IOException {
        save("work/a.uc", ".include \"a.inc\"\nr1 = STEP\nhalt\n");
        save("work/a.inc", DEFS);
        link("way", "work");
        link("work/round", "..");
        editor.setFolders(List.of(folder.resolve("way")));
        open("way/a.inc", ".equ ST$0EP, 4\n");
        assertThat(renamed()).containsExactlyInAnyOrder("way/a.inc", "way/a.uc");
    }

    @Test
    void aLinkedSourceFindsItsIncludesBesideTheLink() throws IOException {
        save("real/main.uc", "");
        save("config.inc", DEFS);
        link("main.uc", "real/main.uc");
        open(".include \"config.inc\"\nr1 = STEP\nhalt\n");
        assertThat(problems()).isEmpty();
    }
}
