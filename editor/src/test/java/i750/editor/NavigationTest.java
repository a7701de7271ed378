package i750.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import i750.common.text.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class NavigationTest extends Fixture {
    private List<String> definition() {
        return editor.definition(file, line, column).stream().map(this::place).toList();
    }

    private List<String> references() {
        return editor.references(file, line, column).stream()
                .map(found -> place(found.span()))
                .toList();
    }

    private void refused(String name, String reason) {
        assertThatThrownBy(() -> editor.rename(file, line, column, name))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(reason);
    }

    private void project() {
        save("i750.toml", "sources = [\"main.uc\", \"b.uc\", \"c.uc\"]\n");
        save("b.uc", ".global far\nfar: nop\n@end: goto @end\n");
        save("c.uc", ".global other\nother: nop\nfar: goto far\n");
        save("t.host", "load i750.toml\nrun until far\nrun until far@end\n");
        open(".extern far\ngoto f$0ar\n");
    }

    @Test
    void aGlobalIsFollowedAcrossFilesButAPrivateNamesakeIsNot() {
        project();
        assertThat(definition()).containsExactly("b.uc:2:1");
        assertThat(references())
                .containsExactly("b.uc:1:9", "b.uc:2:1", "main.uc:1:9", "main.uc:2:6", "t.host:2:11", "t.host:3:11");
        assertThat(editor.highlights(file, line, column)).hasSize(2);
        refused("other", "other is already defined at c.uc:2");
        apply(editor.rename(file, line, column, "distant"));
        assertThat(text("t.host")).endsWith("run until distant\nrun until distant@end\n");
        assertThat(text("c.uc")).contains("far: goto far");
        assertThat(problems()).isEmpty();
    }

    @Test
    void aScriptLeadsIntoItsProgram() {
        project();
        open("t.host", "load i750.toml\nrun until far@e$0nd\n");
        assertThat(definition()).containsExactly("b.uc:3:1");
        apply(editor.rename(file, line, column, "last"));
        assertThat(text("b.uc")).contains("@last: goto @last");
        open("t.host", "define N 1\ndefine M 2\nset r1=(1 + $0N)\n");
        assertThat(definition()).containsExactly("t.host:1:8");
        refused("M", "M is already defined at t.host:2");
        open("t.host", "load b$0.uc\n");
        assertThat(definition()).containsExactly("b.uc:0:0");
    }

    @Test
    void aLocalLabelBelongsToItsRoutine() {
        open("one:\n@x: goto @$0x\n@y: nop\ntwo:\n@x: goto @x\n@z: nop\n");
        assertThat(references()).containsExactly("main.uc:2:1", "main.uc:2:10");
        refused("@y", "@y is already defined at main.uc:3");
        apply(editor.rename(file, line, column, "z"));
        assertThat(text("main.uc")).isEqualTo("one:\n@z: goto @z\n@y: nop\ntwo:\n@x: goto @x\n@z: nop\n");
    }

    @Test
    void namesAreFollowedThroughMacros() {
        String macro = ".equ K, 1\n.macro routine NAME, N\nNAME: r1 = N + K\n.endm\n";
        open(macro + "routine first, 2\ngoto fi$0rst\n");
        assertThat(definition()).containsExactly("main.uc:5:9");
        open(macro.replace("= N", "= $0N") + "routine first, 2\ngoto first\n");
        assertThat(references()).containsExactly("main.uc:2:22", "main.uc:3:12");
        refused("K", "K is already defined at main.uc:1");
        open(macro.replace("+ K", "+ $0K") + "routine first, 2\ngoto first\n");
        refused("N", "N is already defined at main.uc:2");
        open(macro + "rou$0tine first, 2\ngoto first\n");
        apply(editor.rename(file, line, column, "entry"));
        assertThat(text("main.uc")).contains(".macro entry NAME", "entry first, 2");
    }

    @Test
    void aNameInAnIncludeIsRenamedInEveryProgramThatUsesIt() {
        save("defs.inc", ".equ STEP, 1\n");
        save("other/second.uc", ".include \"../defs.inc\"\n.equ TAKEN, 2\nr2 = STEP\nhalt\n");
        open(".include \"defs.inc\"\nr1 = ST$0EP\nhalt\n");
        assertThat(references()).containsExactly("defs.inc:1:6", "main.uc:2:6", "second.uc:3:6");
        refused("TAKEN", "TAKEN is already defined at second.uc:2");
    }

    @Test
    void whatCannotBeANameIsRefused() {
        save("i750.toml", "[defines]\nSET = 1\n");
        open("st$0art: halt\n");
        refused("R1", "reserved");
        refused("in1_lo", "reserved");
        refused("9lives", "does not start with a digit");
        refused("@start", "only a local name");
        refused("SET", "i750.toml");
        open("r$01 = r2\n");
        refused("x", "no symbol");
    }

    @Test
    void aBuiltInDefinitionIsARealFileThatCannotBeChanged() throws IOException {
        open(".include \"pb.inc\"\nin1-c = IN_C_BY$0TES\nhalt\n");
        Span span = editor.definition(file, line, column).get(0);
        Path copy = editor.path(span);
        assertThat(Files.readAllLines(copy).get(span.line() - 1)).startsWith(".equ IN_C_BYTES,");
        refused("x", "built in");
        assertThat(editor.links(file))
                .singleElement()
                .satisfies(link -> assertThat(editor.path(link.target())).isEqualTo(copy));
        editor.setText(copy, Files.readString(copy));
        assertThat(problems()).isEmpty();
        assertThat(editor.hover(copy, span.line(), span.column())).isPresent();
    }

    @Test
    void aDefineLeadsToTheProjectFile() {
        save("i750.toml", "sources = [\"main.uc\"]\n\n[defines]\nWIDTH = 8\n");
        open("r1 = WID$0TH\nhalt\n");
        assertThat(editor.definition(file, line, column)).map(this::place).containsExactly("i750.toml:4:1");
        open("main.host", "load i750.toml\nexpect r1=WID$0TH\n");
        assertThat(editor.definition(file, line, column)).map(this::place).containsExactly("i750.toml:4:1");
        assertThat(editor.scripts(folder.resolve("main.uc"))).containsExactly(file);
    }

    @Test
    void withNoProjectAGlobalIsRenamedWithTheExternsThatCanMeanOnlyIt() {
        String home = ".global sum\nsum: halt\n";
        String user = ".extern sum\ngoto sum\n";
        List.of("user.uc", "apart/user.uc").forEach(name -> save(name, user));
        save("apart/home.uc", home);
        open("home.uc", home.replace("sum:", "s$0um:"));
        apply(editor.rename(file, line, column, "total"));
        assertThat(text("user.uc")).isEqualTo(user.replace("sum", "total"));
        assertThat(text("apart/user.uc") + text("apart/home.uc")).isEqualTo(user + home);

        open("apart/user.uc", user.replace("goto sum", "goto s$0um"));
        assertThat(editor.rename(file, line, column, "add")).hasSize(4);
        save("apart/rival.uc", home);
        assertThatThrownBy(() -> editor.rename(file, line, column, "add"))
                .hasMessageContaining("sum in user.uc could be that of home.uc or rival.uc");
    }
}
