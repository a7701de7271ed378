package i750.cli.debug;

import static org.assertj.core.api.Assertions.assertThat;

import i750.testing.Manual;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class VerbsTest {
    @Test
    void theManualListsEveryCommand() throws IOException {
        List<List<String>> rows = Verbs.all().stream()
                .map(verb -> List.of(
                        Manual.code(verb.usage()),
                        String.join(
                                ", ",
                                verb.spellings().stream()
                                        .skip(1)
                                        .map(Manual::code)
                                        .toList()),
                        verb.doc()))
                .toList();
        Manual.holds("debugging.md", "commands", Manual.table(List.of("Command", "Also", "What it does"), rows));
    }

    @Test
    void noTwoCommandsShareAName() {
        assertThat(Verbs.all().stream().flatMap(verb -> verb.spellings().stream()))
                .doesNotHaveDuplicates();
    }
}
