package i750.assembler;

import static org.assertj.core.api.Assertions.assertThat;

import i750.common.text.Diagnostic;
import i750.common.text.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** One mistake gives one message, in the right place. The tables say how their rows are written. */
class MistakesTest {
    @Test
    void eachMistakeGivesOneMessage() throws IOException {
        List<String> wrong = new ArrayList<>();
        for (String row : rows("mistakes.txt")) {
            String[] cells = row.split(" => ", 3);
            List<String> errors = errors(cells[0]);
            String pattern = "\\Q" + cells[1] + " => \\E.*\\Q" + cells[2].replace("...", "\\E.*\\Q") + "\\E";
            if (errors.size() != 1 || !errors.get(0).matches(pattern)) {
                wrong.add(row + "\n  gave " + errors + "\n");
            }
        }
        assertThat(wrong).isEmpty();
    }

    @Test
    void whatIsNearAMistakeIsTaken() throws IOException {
        for (String source : rows("no-mistakes.txt")) {
            assertThat(errors(source)).as(source).isEmpty();
        }
    }

    private static List<String> rows(String table) throws IOException {
        List<String> rows = Files.readAllLines(Cases.FOLDER.resolveSibling(table)).stream()
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
        assertThat(rows).isNotEmpty();
        return rows;
    }

    private static List<String> errors(String source) {
        return Cases.assemble(new Source("x.uc", source.replace(" / ", "\n"))).errors().stream()
                .map(MistakesTest::summary)
                .toList();
    }

    private static String summary(Diagnostic error) {
        return error.span().text() + " => " + error.message()
                + (error.help() == null ? "" : " [" + error.help() + "]")
                + error.notes().stream()
                        .map(note -> " {" + note.span().line() + ": " + note.message() + "}")
                        .collect(Collectors.joining());
    }
}
