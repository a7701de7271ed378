package i750.toolchain.run;

import static org.assertj.core.api.Assertions.assertThat;

import i750.common.file.InputFiles;
import i750.common.text.Source;
import i750.host.script.Script;
import i750.host.script.ScriptReader;
import i750.testing.Golden;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Scripts that need the assembler. Each has what it prints and reports beside it; with no {@code .out}, nothing. */
class ProgramScriptsTest {
    static List<Path> scripts() throws IOException {
        return Golden.scripts("toolchain");
    }

    @ParameterizedTest
    @MethodSource("scripts")
    void givesWhatStandsBesideIt(Path script, @TempDir Path scratch) throws IOException {
        Golden.holdsForScript(script, scratch, copy -> ScriptRunner.transcript(copy, scratch, 1000));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sum        | sum (N=1);sum (N=2)
            sum (N=2)  | sum (N=2)
            s*         | sum (N=1);sum (N=2);s.m;s*m
            s?m        | sum (N=1);sum (N=2);s.m;s*m
            *N=1*      | sum (N=1)
            s*m        | s*m
            s.m        | s.m
            *u*u*      | ''
            """)
    void aCaseIsChosenByNameTitleOrPattern(String only, String names) {
        Script script =
                ScriptReader.read(new Source("s.host", "test sum\nfor N in 1 2\ntest s.m\ntest s*m"), InputFiles::text);

        assertThat(Scripts.cases(script, only).stream().map(Script.Case::name).collect(Collectors.joining(";")))
                .isEqualTo(names);
    }
}
