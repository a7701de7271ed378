package i750.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import i750.api.Binary;
import i750.api.Machine;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** C in the editor services. The search for words runs at once. */
class CFilesTest extends Fixture {
    private static final String PROGRAM = """
            #include <i750.h>
            #include "gain.h"

            int main(void) {
                for (int row = 0; row < 10; row++) {
                    out2(row);
                    for (int i = 0; i < 300; i++) {
                        unsigned pixel = in1();
                        out1(pixel + GAIN);
                    }
                }
            }
            """;

    @BeforeEach
    void searchAtOnce() {
        editor = new Editor(folder.resolve(".cache"), Runnable::run);
        editor.setFolders(List.of(folder));
        save("gain.h", "#define GAIN 3\n");
    }

    @Test
    void onlyTheCOfAProjectOrScriptIsCheckedOnceOtherCIsLeft() {
        open("main.c", PROGRAM.replace("+ GAIN", "+ gain"));
        assertThat(problems()).singleElement().asString().startsWith("main.c:9:");
        editor.leaveOtherC();
        assertThat(problems()).isEmpty();
        assertThat(editor.programs(file)).isEmpty();
        assertThat(editor.microcode(file)).isEmpty();
        save("main.host", "load main.c\n");
        assertThat(problems()).hasSize(1);
    }

    @Test
    void aHeaderIsCheckedWithTheSourcesThatIncludeIt() {
        editor.leaveOtherC();
        save("main.c", PROGRAM);
        Path project = save("i750.toml", "sources = [\"main.c\"]\n");
        open("other.h", "wrong wrong;\n");
        open("gain.h", "#define GAIN 3\nwrong wrong;\n");
        assertThat(problems()).isNotEmpty().allMatch(problem -> problem.startsWith("gain.h:2:"));
        assertThat(editor.programs(file)).containsExactly(List.of(project));
    }

    @Test
    void eachLoopHasItsCyclesAndEachLineItsWords() {
        open("main.c", PROGRAM);
        editor.diagnostics();
        assertThat(editor.lines(file))
                .filteredOn(info -> !info.loop().isEmpty())
                .satisfiesExactly(
                        outer -> assertThat(outer.line() + " " + outer.loop()).matches("5 .*a loop inside.*"),
                        inner -> assertThat(inner.line() + " " + inner.loop()).matches("7 .*per pass; lower bound.*"));
        List<MicrocodeRow> rows = editor.microcode(file);
        assertThat(rows).map(MicrocodeRow::text).contains("main:").anyMatch(text -> text.startsWith("; Loop: "));
        assertThat(rows)
                .filteredOn(row -> row.text().contains("*out1 ="))
                .isNotEmpty()
                .allMatch(row -> row.lines().contains(9));
        assertThat(rows)
                .filteredOn(row -> row.text().contains("*out2 ="))
                .isNotEmpty()
                .allMatch(row -> row.lines().contains(6));
    }

    @Test
    void aHelpersWordsHaveAddressesAndNoLine() {
        open("main.c", "int x, y;\nint main(void) { return x * y; }\n");
        editor.diagnostics();
        assertThat(editor.microcode(file))
                .noneMatch(row -> row.text().contains("line 0"))
                .anyMatch(row -> row.lines().isEmpty() && !row.addresses().isEmpty());
    }

    @Test
    void theMicrocodeThatIsShownAssemblesAndTakesTheSameCycles() {
        open("main.c", PROGRAM);
        editor.diagnostics();
        Path shown = save(
                "shown.uc",
                editor.microcode(file).stream().map(MicrocodeRow::text).collect(Collectors.joining("\n")));
        assertThat(cycles(shown)).isGreaterThan(3000).isEqualTo(cycles(save("saved.c", PROGRAM)));
    }

    private static long cycles(Path source) {
        Machine machine = new Machine();
        machine.load(Binary.build(source));
        machine.runToHalt(1_000_000);
        return machine.cycles();
    }

    @Test
    void aNameThatCUsesIsNotRenamedInMicrocodeAlone() {
        save("main.c", "void twice(void);\nint main(void) { twice(); }\n");
        save("i750.toml", "sources = [\"main.c\", \"twice.uc\"]\n");
        open("twice.uc", ".global twice\ntw$0ice: halt\n");
        assertThatThrownBy(() -> editor.rename(file, line, column, "again")).hasMessageContaining("also in main.c");
    }

    @Test
    void aCommentIsFollowedOverLines() {
        open(
                "main.c",
                "#include <i750.h> /* one\nint */ int f(char *s) { s = \"/*\"; return '\"' + 0x1F; } // end\nint\n");
        List<List<Token>> tokens = editor.tokens(file);
        assertThat(tokens.get(0)).map(Token::kind).containsExactly(Kind.DIRECTIVE, Kind.STRING, Kind.COMMENT);
        assertThat(tokens.get(1))
                .map(Token::kind)
                .filteredOn(kind -> kind != Kind.OPERATOR && kind != Kind.NAME)
                .containsExactly(
                        Kind.COMMENT,
                        Kind.KEYWORD,
                        Kind.FUNCTION,
                        Kind.KEYWORD,
                        Kind.STRING,
                        Kind.KEYWORD,
                        Kind.NUMBER,
                        Kind.NUMBER,
                        Kind.COMMENT);
        assertThat(tokens.get(2)).map(Token::kind).containsExactly(Kind.KEYWORD);
    }
}
