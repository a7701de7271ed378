package i750.ide.views.datapath;

import static org.assertj.core.api.Assertions.assertThat;

import i750.common.text.Span;
import i750.isa.Format;
import i750.isa.Instruction;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClauseTest {
    @Test
    void aCharacterDoesNotEndItsClause() {
        String line = "top:    r1 = ',' + ';' , r2 = ')', cnt--";
        Span word = new Span("a.uc", 1, 9, line.length() + 1, line);

        assertThat(Clause.inSource(word, Instruction.decode(Format.PB, 0), List.of())
                        .keySet())
                .extracting(Span::text)
                .containsExactly("r1 = ',' + ';'", "r2 = ')'", "cnt--");
    }
}
