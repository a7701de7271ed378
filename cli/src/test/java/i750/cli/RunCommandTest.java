package i750.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class RunCommandTest {
    @TempDir
    Path folder;

    /** In {@code lines} a slash between spaces ends a line. */
    private Cli call(String command, String lines, Object... options) throws IOException {
        Path script = Files.writeString(folder.resolve("s.host"), lines.replace(" / ", "\n"));
        Object[] arguments = {command, script, "--out", folder.resolve("out")};
        return Cli.run(Stream.of(arguments, options).flatMap(Arrays::stream).toArray());
    }

    @Test
    void maxCyclesLimitsARun() throws IOException {
        Files.writeString(folder.resolve("two.uc"), "r1 = 1\nr1 = 2\nhalt\n");
        assertThat(call("run", "load two.uc / run", "--max-cycles", 2).exit()).isZero();
        assertThat(call("run", "load two.uc / run", "--max-cycles", 1).exit()).isEqualTo(1);
        assertThat(call("run", "run", "--max-cycles", 0).exit()).isEqualTo(2);
    }

    @Test
    void whatACasePrintsStandsUnderItsLine() throws IOException {
        assertThat(call("test", "test one / print r1 / test two / print r2")
                        .out()
                        .replace(folder.resolve("s.host") + ": ", ""))
                .isEqualTo("pass  one\nr1 = 0\npass  two\nr2 = 0\n2 passed, 0 failed\n");
    }

    @Test
    void aCaseThatFailsListsTheFilesThatItWroteAndNoOthers() throws IOException {
        Files.createDirectories(folder.resolve("out/taken"));
        Cli call = call("run", "save vram 0 1 a / record audio b.wav / record video c.y4m / save vram 0 1 taken");
        assertThat(call.exit()).isEqualTo(1);
        assertThat(call.out().lines())
                .containsExactly("wrote " + folder.resolve("out/a"), "wrote " + folder.resolve("out/b.wav"));
    }

    @Test
    void everyWrongLineIsReportedBeforeAnythingRuns() throws IOException {
        Cli call = call("run", "save vram 0 1 made / stpe 1 / vram 0");
        assertThat(call.err()).contains("s.host:2:1:", "s.host:3:7:");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aScriptReadsTheSameAsSavedOnWindows() throws IOException {
        byte[] bytes = "\uFEFFset\tr1=1\u00A0r2=2\r\nprint r2\u001A".getBytes(StandardCharsets.UTF_16LE);
        Cli call = Cli.run("run", Files.write(folder.resolve("S.HOST"), bytes));
        assertThat(call.out()).isEqualTo("r2 = 2\n");
    }

    @Test
    void testGoesOnAfterAFailureAndWritesJUnitXml() throws Exception {
        Path report = folder.resolve("report.xml");
        Cli call = call(
                "test",
                "test <a> & \"b\" \u0001 / set r1=1 / expect r1=2 / test fresh / expect r1=0 / save vram 0 1 a",
                "--junit",
                report);
        assertThat(call.exit()).isEqualTo(1);
        assertThat(call.err()).contains("s.host:3:8:", "in case: <a> & \"b\"");
        assertThat(call.out()).endsWith("1 passed, 1 failed\n");
        Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(report.toFile());
        Element failure = (Element) xml.getElementsByTagName("failure").item(0);
        assertThat(((Element) failure.getParentNode()).getAttribute("name")).isEqualTo("<a> & \"b\" ?");
        assertThat(xml.getElementsByTagName("system-out").item(0).getTextContent())
                .isEqualTo("[[ATTACHMENT|" + folder.resolve("out/a") + "]]\n");
        assertThat(xml.getDocumentElement().getAttribute("tests")).isEqualTo("2");
    }

    @Test
    void oneCaseCanBeChosen() throws IOException {
        String script = "test first / expect r1=1 / test second / expect r1=0";
        assertThat(call("test", script, "--case", "second").out()).endsWith("1 passed, 0 failed\n");
        assertThat(call("run", script, "--case", "secnod").err()).contains("did you mean second?");
    }
}
