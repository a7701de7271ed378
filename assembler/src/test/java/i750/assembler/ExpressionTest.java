package i750.assembler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import i750.common.text.Source;
import java.util.Map;
import java.util.OptionalLong;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
    private static final Map<String, Long> NAMES =
            Map.of("r1", 5L, "*dram1", 7L, "in1-lo", 9L, "carry", 1L, "top@loop", 11L, "row[6]", 13L, "WIDTH", 320L);

    private static long evaluate(String text) {
        Source line = new Source("a.host", "set x=" + text + " y=1");
        return Expression.parse(line.span(1, 6, 6 + text.length())).evaluate(new Expression.Names() {
            @Override
            public OptionalLong value(String name) {
                return NAMES.containsKey(name) ? OptionalLong.of(NAMES.get(name)) : OptionalLong.empty();
            }

            @Override
            public Iterable<String> known() {
                return NAMES.keySet();
            }
        });
    }

    @ParameterizedTest
    @CsvSource({
        "R1 * *dram1, 35",
        "IN1_LO-r1, 4",
        "carry ? top@loop : 0, 11",
        "row[r1 + 1], 13",
        "defined(x) || WIDTH > 1, 1",
        "defined(x) + 2 * defined(WIDTH), 2"
    })
    void namesReachTheLookup(String text, long value) {
        assertThat(evaluate(text)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource({
        "1 + WIDHT, a.host:1:11: error: WIDHT is not defined",
        "1 + WIDHT, did you mean WIDTH?",
        "r1 = 3, a.host:1:10: error: write == to compare",
        "r1 / 0, a.host:1:7: error: division by zero",
        "(1 +, a.host:1:10: error: a value must follow this +",
        "* 2, error: an operand or a constant must follow",
        "1 2, a.host:1:9: error: 2 cannot follow 1"
    })
    void mistakesAreMarkedWhereTheyStand(String text, String message) {
        assertThatThrownBy(() -> evaluate(text)).hasMessageContaining(message);
    }
}
