package i750.toolchain.run;

import static org.assertj.core.api.Assertions.assertThat;

import i750.host.script.Environment;
import i750.host.script.Script;
import i750.simulator.board.Board;
import i750.toolchain.build.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The reference interpreter passes every case in {@code conformance/}. */
class ConformanceTest {
    static List<Path> scripts() {
        return Scripts.find(Path.of(System.getProperty("i750.root"), "conformance"));
    }

    @ParameterizedTest
    @MethodSource("scripts")
    void passes(Path path) {
        List<Object> messages = new ArrayList<>();
        Environment environment = new Environment(
                new ScriptTools(messages::add, Sources.DISK),
                ConformanceTest::board,
                Path.of(""),
                1_000_000,
                messages::add,
                messages::add);
        Script script = Scripts.read(path);
        assertThat(script.cases())
                .isNotEmpty()
                .allSatisfy(each -> assertThat(
                                Scripts.run(script, each, environment).report())
                        .isEmpty());
        assertThat(messages).isEmpty();
    }

    private static Board board() {
        Board board = new Board();
        board.engine = board.interpreter;
        return board;
    }
}
