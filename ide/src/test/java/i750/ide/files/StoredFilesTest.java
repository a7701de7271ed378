package i750.ide.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import i750.common.file.OutputFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredFilesTest {
    @Property(seed = "750", tries = 500)
    void anyMixOfLineEndsSurvivesASaveAndAnyEditIsReadBack(
            @ForAll @Chars({'a', 'b', '\r', '\n'}) @StringLength(max = 20) String file,
            @ForAll @Chars({'a', 'b', '\n'}) @StringLength(max = 20) String edited) {
        byte[] bytes = (file + "é\u001A").getBytes(StandardCharsets.ISO_8859_1);
        StoredText stored = StoredText.read("a.uc", bytes);
        assertThat(stored.with(stored.text()).bytes()).isEqualTo(bytes);
        assertThat(StoredText.read("a.uc", stored.with(edited).bytes()).text()).isEqualTo(edited);
    }

    @Test
    void aLineTooLongToEditIsRefused() {
        assertThatThrownBy(() -> StoredText.read(
                        "a.uc", "x".repeat(StoredText.LONGEST_LINE + 1).getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("limit of 20000");
    }

    @Test
    void aDraftOfVersion1StillLoadsAndALiveWindowKeepsItsOwn(@TempDir Path root) throws IOException {
        OutputFiles.writeOwn(
                root.resolve("old/1.draft"), Files.readAllBytes(Path.of("src/test/resources/formats/1.draft")));
        OutputFiles.writeOwn(
                root.resolve("old/2.draft"), "i750 draft 3\nfile:///a\nb\nc".getBytes(StandardCharsets.UTF_8));
        try (Drafts live = new Drafts(root);
                Drafts other = new Drafts(root)) {
            live.keep(Map.of(root.resolve("live.uc"), new Drafts.Edits("halt", "base")));
            assertThat(other.abandoned()).singleElement().satisfies(draft -> {
                assertThat(draft.file()).hasFileName("blur.uc");
                assertThat(draft.edits())
                        .isEqualTo(new Drafts.Edits("        r1 = 5 ; café\n        halt\n", Drafts.Edits.UNKNOWN));
            });
        }
    }
}
