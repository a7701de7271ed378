package i750.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** The generated parts of the manual. With {@code -Ddocs.update=true} a stale one is rewritten, and does not fail. */
public final class Manual {
    private static final String END = "<!-- end -->";

    private Manual() {}

    /** Checks the text between {@code <!-- generated: NAME -->} and the next end mark. */
    public static void holds(String page, String name, String text) throws IOException {
        Path file = Path.of(System.getProperty("i750.root", ""), "docs", page);
        String actual = Files.readString(file);
        String mark = "<!-- generated: " + name + " -->\n";
        assertThat(actual).contains(mark);
        int start = actual.indexOf(mark) + mark.length();
        String wanted = actual.substring(0, start) + text + actual.substring(actual.indexOf(END, start));
        if (Boolean.getBoolean("docs.update")) {
            Files.writeString(file, wanted);
        } else {
            assertThat(actual)
                    .as("docs/%s is stale: run the tests with -Ddocs.update=true", page)
                    .isEqualTo(wanted);
        }
    }

    public static String table(List<String> heads, List<List<String>> rows) {
        return row(heads)
                + row(heads.stream().map(head -> "---").toList())
                + rows.stream().map(Manual::row).collect(Collectors.joining());
    }

    public static String code(String text) {
        return "`" + text + "`";
    }

    private static String row(List<String> cells) {
        return cells.stream().map(cell -> cell.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
