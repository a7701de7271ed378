package i750.ide;

import static org.assertj.core.api.Assertions.assertThat;

import i750.debugger.session.Motion;
import i750.ide.run.ProgramWriter;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BuildTest {
    @RegisterExtension
    final IdeFixture ide = new IdeFixture();

    @Test
    void buildSavesAndWritesTheProjectOfTheFileInFront() {
        ide.file("i750.toml", "sources = [\"main.uc\", \"part.uc\"]\noutput = \"build/all.bin\"\n");
        ide.file("main.uc", "        .extern part\n        goto part\n");
        Path part = ide.file("part.uc", "        .global part\npart:   r1 = 4\n        halt\n");
        ide.open(part);
        ide.caret(2, 99);
        ide.type("2");
        ide.press(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.B);
        ide.sees("#message", "Wrote all.bin, all.dbg in " + part.resolveSibling("build"));
        assertThat(part).content().contains("r1 = 42");
        ide.debug(part.resolveSibling("build/all.bin"));
        ide.go(Motion.Plain.CONTINUE);
        ide.sees("#register-r1", "0x002A");
    }

    @Test
    void everyKindIsExportedAndNoneReplacesTheUsersWork() {
        Path source = ide.file("a.uc", "        halt\n");
        ide.open(ide.file("a.host", "load a.uc\nrun\n"));
        for (ProgramWriter.Export kind : ProgramWriter.EXPORTS) {
            export(kind.title());
            ide.sees("#output", "wrote a" + kind.extension());
            assertThat(source.resolveSibling("a" + kind.extension())).isNotEmptyFile();
        }
        ide.file("a.uc", "        hallt\n");
        export("Map");
        ide.sees("#message", "Cannot build: a.uc:1");
    }

    private void export(String title) {
        ide.press(KeyCode.CONTROL, KeyCode.E);
        ide.type(title);
        ide.press(KeyCode.ENTER);
    }
}
