package i750.assembler;

import static org.assertj.core.api.Assertions.assertThat;

import i750.assembler.format.Formatter;
import i750.common.text.Diagnostic;
import i750.common.text.Source;
import i750.common.text.TextEncoding;
import i750.testing.Golden;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each source in {@code cases} has what it must give beside it: messages in {@code .err}, the object in {@code .out}.
 * With no {@code .err} it must be silent. {@code -Di750.update=true} rewrites them.
 */
class CasesTest {
    static List<String> cases() throws IOException {
        return Cases.names();
    }

    static List<String> soundCases() throws IOException {
        return cases().stream()
                .filter(name -> !Files.exists(Cases.beside(name, ".err")))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesWhatStandsBesideIt(String name) throws IOException {
        Assembly assembly = Cases.assemble(Cases.read(name));
        Golden.holds(
                Cases.beside(name, ".err"),
                assembly.errors().stream().map(Diagnostic::render).collect(Collectors.joining()));
        Golden.holds(
                Cases.beside(name, ".out"),
                assembly.object().map(ObjectText::of).orElse(""));
    }

    @ParameterizedTest
    @MethodSource("soundCases")
    void isTheSameHoweverItWasSaved(String name) {
        String text = Cases.read(name).text();
        List<UnaryOperator<String>> edits = List.of(
                same -> same,
                lines -> lines.replace("\n", "\r\n") + "\u001A",
                lines -> lines.replace("\n", "\r"),
                String::stripTrailing,
                lines -> lines.replace("        ", "\t"),
                lines -> lines.replace(" ", "\u00A0"),
                lines -> lines.replace("\n", " ; it's \u00E9t\u00E9 \u0085 \"\n"));
        List<TextEncoding> encodings = List.of(
                new TextEncoding(StandardCharsets.UTF_8, true),
                new TextEncoding(StandardCharsets.ISO_8859_1, false),
                new TextEncoding(StandardCharsets.UTF_16LE, true),
                new TextEncoding(StandardCharsets.UTF_16BE, true));
        String expected = object(Cases.read(name));
        for (int i = 0; i < edits.size(); i++) {
            byte[] saved =
                    encodings.get(i % encodings.size()).encode(edits.get(i).apply(text));
            assertThat(object(TextEncoding.read(name, saved)).replace('\u00A0', ' '))
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @MethodSource("soundCases")
    void formattingChangesNothingAndSettles(String name) {
        Source formatted = new Source(name, Formatter.format(Cases.read(name)));
        assertThat(object(formatted)).isEqualTo(object(Cases.read(name)));
        assertThat(Formatter.format(formatted)).isEqualTo(formatted.text());
    }

    private static String object(Source source) {
        return ObjectText.of(Cases.assemble(source).objectOrThrow());
    }
}
