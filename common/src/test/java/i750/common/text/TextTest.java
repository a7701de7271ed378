package i750.common.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
    @ParameterizedTest
    @ValueSource(strings = {"one\ntwo", "one\r\ntwo", "one\rtwo", "one\ntwo\u001A"})
    void linesAreTheSameWhateverEndsThem(String text) {
        Source source = new Source("f", text);
        assertThat(List.of(source.line(1), source.line(2))).containsExactly("one", "two");
        assertThat(source.lineCount()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkChoosesTheEncoding(String charset) {
        byte[] bytes = "\uFEFFcaf\u00E9".getBytes(Charset.forName(charset));
        assertThat(TextEncoding.read("f", bytes).text()).isEqualTo("caf\u00E9");
    }

    @Test
    void bytesThatAreNotUtf8AreLatin1() {
        byte[] bytes = "caf\u00E9 x".getBytes(StandardCharsets.ISO_8859_1);
        assertThat(TextEncoding.read("f", bytes).text()).isEqualTo("caf\u00E9 x");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void aStrayNulIsShownWhereItStands(String charset) {
        byte[] bytes = "\uFEFFr1 = r2\r\nha\0lt\r\n".getBytes(Charset.forName(charset));
        assertThatThrownBy(() -> TextEncoding.read("a.uc", bytes)).hasMessage("""
                a.uc:2:3: error: text cannot hold a NUL character
                    2 | ha?lt
                      |   ^
                """);
    }

    @Test
    void noiseIsRefusedAsAWhole() {
        byte[] bytes = new byte[4096];
        new Random(1).nextBytes(bytes);
        assertThatThrownBy(() -> TextEncoding.read("a.uc", bytes))
                .hasMessage("a.uc: error: this is a binary file, not text\n");
    }

    @Test
    void aDiagnosticMarksItsSpanUnderTabsAndSuggestsAName() {
        Span span = new Source("a.uc", "\n\tgoto lopo").span(2, 6, 10);
        String text = Diagnostic.error(span, "no such label")
                .suggesting(List.of("start", "loop"))
                .render();
        assertThat(text).startsWith("""
                a.uc:2:7: error: no such label
                    2 |         goto lopo
                      |              ^^^^
                """).contains("help:", "loop");
    }

    @Test
    void aDiagnosticCannotSteerTheTerminal() {
        Span span = new Source("a.uc", "\u001B[2J").span(1, 0, 1);
        assertThat(Diagnostic.error(span, "bad \u0007").render()).doesNotContain("\u001B", "\u0007");
    }

    @Test
    void aFarNameIsNotSuggested() {
        assertThat(Spelling.nearest("zebra", List.of("loop", "start"))).isEmpty();
    }
}
