package i750.toolchain.build;

import static org.assertj.core.api.Assertions.assertThat;

import i750.assembler.Assembler;
import i750.assembler.index.SourceIndex;
import i750.assembler.library.Library;
import i750.assembler.syntax.Directive;
import i750.assembler.syntax.Reserved;
import i750.isa.registers.Chips;
import i750.testing.Manual;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds docs/language.md and docs/projects.md to the code. */
class LanguagePageTest {
    private static final String PAGE = "language.md";

    @Test
    void directives() throws IOException {
        Manual.holds(
                PAGE,
                "directives",
                Manual.table(
                        List.of("Directive", "Meaning"),
                        Arrays.stream(Directive.values())
                                .map(each -> List.of(Manual.code(each.usage()), each.doc()))
                                .toList()));
    }

    @Test
    void reservedWords() throws IOException {
        Manual.holds(
                PAGE,
                "reserved",
                Reserved.all().stream()
                        .filter(word -> word.operand() == null)
                        .map(word -> Manual.code(word.spelling()))
                        .collect(Collectors.joining(" ", "", "\n")));
    }

    @Test
    void builtInFiles() throws IOException {
        List<List<String>> files = new ArrayList<>();
        Chips.ALL.forEach(chip -> files.add(List.of(Manual.code(chip.id() + ".inc"), chip.title())));
        files.add(List.of(Manual.code(Library.MACROS), "The macros below"));
        files.add(List.of(Manual.code(Library.ARITHMETIC), "[Arithmetic](packing.md#arithmetic) for packed blocks"));
        files.add(List.of("`command-list.inc`, `command-list.uc`", "The [command-list](command-list.md) interpreter"));
        Manual.holds(PAGE, "library", Manual.table(List.of("File", "Holds"), files) + "\n" + macrosOf(Library.MACROS));
        Manual.holds("packing.md", "arithmetic", macrosOf(Library.ARITHMETIC));
    }

    private static String macrosOf(String file) {
        SourceIndex index = Assembler.assemble(Library.find(file).orElseThrow()).index();
        List<List<String>> macros = index.macros().stream()
                .map(macro -> List.of(
                        Manual.code(macro.signature()),
                        index.documentation(index.definitions(
                                                "macro " + macro.name().text())
                                        .get(0))
                                .replace("\n", " ")))
                .toList();
        return Manual.table(List.of("Macro", "Effect"), macros);
    }

    @Test
    void allTheBuiltInFilesGoTogether() {
        Path file = Path.of("all.uc");
        String text = Library.names().stream()
                .filter(name -> name.endsWith(".inc"))
                .map(name -> ".include \"" + name + "\"\n")
                .collect(Collectors.joining());
        Build build =
                Builder.build(List.of(file), BuildOptions.DEFAULT, Sources.withBuffers(Map.of(file, text + "halt")));
        assertThat(build.diagnostics()).isEmpty();
    }

    @Test
    void theExampleProjectFileLoads() throws IOException {
        String page = Files.readString(Path.of(System.getProperty("i750.root"), "docs/projects.md"));
        assertIsTheCodec(page.split("```toml\n|\n```\n", -1)[2]);
    }

    @Test
    void aProjectFileOfVersion1StillLoads() throws IOException {
        assertIsTheCodec(Files.readString(Path.of("src/test/resources/project/version-1.toml")));
    }

    private static void assertIsTheCodec(String text) {
        Path file = Path.of("codec", Project.FILE_NAME);
        Project project = Project.read(file, Sources.withBuffers(Map.of(file, text)));
        assertThat(project.sources()).containsExactly(Path.of("codec/main.uc"), Path.of("codec/tables.uc"));
        assertThat(project.options().defines()).isEqualTo(Map.of("WIDTH", 320L, "ROW_BYTES", 640L, "TRACE", 0L));
        assertThat(project.options().warnings().areErrors()).isTrue();
        assertThat(project.outputs().map()).isEqualTo(Path.of("codec/build/codec.map"));
    }
}
