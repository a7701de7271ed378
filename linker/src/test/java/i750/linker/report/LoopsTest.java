package i750.linker.report;

import static org.assertj.core.api.Assertions.assertThat;

import i750.common.text.Span;
import i750.isa.Field;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.Port;
import i750.isa.image.DebugInfo;
import i750.isa.image.Image;
import i750.isa.image.Origin;
import i750.isa.image.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class LoopsTest {
    @Test
    void anyWordsGiveLoopsWhoseFiguresAgree() {
        Random random = new Random(750);
        int loops = 0;
        for (int round = 0; round < 200; round++) {
            for (Loop loop : Loops.of(program(random, round == 0 ? Format.RAM_WORDS : 2 + 2 * random.nextInt(12)))) {
                assertThat(loop.fewestCycles()).isBetween(1, loop.mostCycles());
                assertThat(loop.bound().cycles()).as("%s", loop).isBetween(1, loop.mostCycles());
                loops++;
            }
        }
        assertThat(loops).isGreaterThan(200);
    }

    /** Random words, of which some call and return. */
    private static Program program(Random random, int size) {
        Format format = Format.PB;
        NavigableMap<Integer, Long> code = new TreeMap<>();
        List<DebugInfo.Word> words = new ArrayList<>();
        for (int address = 0; address < size; address++) {
            long word = format.bits(Field.NADDR).set(random.nextLong() & Format.WORD_MASK, random.nextInt(size));
            Operand link = Operand.register(12 + random.nextInt(4));
            if (random.nextInt(4) == 0) {
                boolean calls = random.nextBoolean();
                word = format.bits(Field.LIT).set(word, calls ? 1 : 0);
                word = format.bits(Field.ADST).set(word, Port.A_DESTINATION.code(format, calls ? link : Operand.PC));
                word = calls
                        ? format.bits(Field.LITERAL).set(word, random.nextInt(size))
                        : format.bits(Field.ASRC).set(word, Port.A_SOURCE.code(format, link));
            }
            code.put(address, word);
            words.add(new DebugInfo.Word(Image.RESIDENT, address, false, new Origin(Span.wholeFile("x.uc"))));
        }
        return new Program(
                new Image(format, 0, Image.Segment.runs(Image.Memory.CODE, Image.RESIDENT, code)),
                new DebugInfo(words, List.of(), List.of(), List.of(), List.of()));
    }
}
