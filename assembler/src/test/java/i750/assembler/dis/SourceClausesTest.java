package i750.assembler.dis;

import static org.assertj.core.api.Assertions.assertThat;

import i750.assembler.Assembler;
import i750.common.text.Span;
import i750.isa.Format;
import i750.isa.Instruction;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceClausesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            R1 = ',' + ';' , r2 = 3, cnt--     | [LIT, ADST, LITERAL] [BDST, BSRC] [LC, CNT]
            sum = r2, cnt = r3                 | [BDST, BSRC] [ADST, ASRC]
            alu = a + r2, a = r1               | [ALUC, ALUOP, ALUSS, FLAGS, BSRC] [ALUSS, ASRC]
            shift = r1 >> r2, r0 >>= 1         | [BSRC, ADST, ASRC] [SHFT]
            alu = b, keep cc, if zero goto top | [ALUC, ALUOP, FLAGS] [ALUOP] [CFSEL, NADDR]
            r0 = swap(r1), use cnt2, halt      | [SHFT, ADST, ASRC] [LC] [NADDR]
            """)
    void eachClauseAsWrittenHasItsFields(String clauses, String expected) {
        String line = "top: " + clauses + " ; a, b";
        Instruction word = Instruction.decode(
                Format.PB, Assembler.line(Format.PB, line.replace("sum", "r5")).bits());

        assertThat(SourceClauses.of(new Span("a.uc", 1, 6, 7, line), word, Map.of("sum", "r5")).values().stream()
                        .map(fields -> new TreeSet<>(fields).toString())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }
}
