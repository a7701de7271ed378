package i750.ide.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DifferenceTest {
    /** Each letter is a line. */
    @ParameterizedTest
    @CsvSource({
        "abcde, aBcDe, 1 2 3 4 5",
        "abcde, ABCDE, 1 2 3 4 5",
        "abcde, xyabde, 3 4 5 5 6",
        "abcde, aXe, 1 2 2 2 3",
        "abc, xaByyc, 2 3 6"
    })
    void eachLineIsFollowedToItselfOrWhatReplacedIt(String before, String after, String lines) {
        Difference difference =
                new Difference(String.join("\n", before.split("", 0)), String.join("\n", after.split("", 0)));
        assertThat(IntStream.rangeClosed(1, before.length())
                        .mapToObj(line -> Integer.toString(difference.follow(line))))
                .containsExactly(lines.split(" ", -1));
    }
}
