package i750.linker;

import static org.assertj.core.api.Assertions.assertThat;

import i750.assembler.check.Checker;
import i750.assembler.dis.Annotations;
import i750.assembler.dis.Disassembler;
import i750.assembler.dis.WordText;
import i750.common.text.InputException;
import i750.isa.AluOp;
import i750.isa.Field;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.Port;
import i750.isa.R0Shift;
import i750.isa.image.DebugInfo;
import i750.isa.image.Image;
import i750.isa.image.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The disassembler's promises. They are tested here because they need the linker. */
class DisassemblyTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 24);

    /** Random bits, with each field often zero or a copy of another, as in real words. */
    private static long word(Random random, Format format, int count) {
        long word = random.nextLong() & Format.WORD_MASK;
        if (random.nextInt(4) == 0) {
            return word;
        }
        for (var bits : format.fields()) {
            word = random.nextInt(3) == 0 ? bits.set(word, 0) : word;
        }
        if (random.nextInt(5) == 0) {
            word = format.bits(Field.BSRC).set(word, format.get(Field.ASRC, word));
        }
        return format.bits(Field.NADDR).set(word, random.nextInt(Math.min(count + 2, format.capacity())));
    }

    @ParameterizedTest
    @EnumSource
    void anyWordsComeBack(Format format) {
        Random random = new Random(750);
        for (int round = 0; round < ROUNDS; round++) {
            long[] words = new long[round == 0 ? format.capacity() : 1 + random.nextInt(40)];
            Arrays.setAll(words, unused -> random.nextInt(10) == 0 ? 0 : word(random, format, words.length));
            String source = source(Disassembler.ofDump(format, words, 0));

            var code = Programs.code(Programs.link(source));

            long[] again = new long[code.lastKey() + 1];
            code.forEach((address, word) -> again[address] = word);
            assertThat(again).as(source).isEqualTo(words);
        }
    }

    @ParameterizedTest
    @EnumSource
    void onlyWordsThatTheLanguageForbidsAreRaw(Format format) {
        Random random = new Random(82750);
        List<String> wrong = new ArrayList<>();
        for (int round = 0; round < 60 * ROUNDS; round++) {
            long word = word(random, format, format.capacity());
            String text = WordText.of(format, word, 0);
            if (text.startsWith(".word") == isLegal(format, word)) {
                wrong.add(text);
            }
        }
        assertThat(wrong).isEmpty();
    }

    /** The rules of the language, written out apart from the assembler. */
    private static boolean isLegal(Format format, long bits) {
        Instruction word = Instruction.decode(format, bits);
        for (Port port : Port.values()) {
            boolean covered = port == Port.A_SOURCE && word.hasLiteral();
            if (!covered && port.isReserved(format, format.get(port.field(), bits))) {
                return false;
            }
        }
        boolean flagsBitIdle =
                format == Format.PA && !word.keepsFlags() && !word.operation().writesResult();
        boolean shiftFits =
                word.r0Shift() == R0Shift.NONE || word.writes(Operand.R0) == (word.r0Shift() == R0Shift.SWAP);
        return word.encode(format) == bits
                && !flagsBitIdle
                && shiftFits
                && !(word.writes(Operand.CC) && word.flags() != AluOp.Flags.KEPT)
                && !(word.reads(Operand.STAT) && word.reads(Operand.STAT_LAST))
                && !oneUnit(word.aDestination(), word.bDestination())
                && !oneUnit(word.bDestination(), word.aDestination())
                && pointersAgree(word);
    }

    private static boolean oneUnit(Operand one, Operand other) {
        String stepped =
                one.spelling().matches("\\*out.|out.\\+\\+") ? one.spelling().replaceAll("[*+]", "") : "none";
        return (one == other && one != Operand.NULL) || other.spelling().contains(stepped);
    }

    private static boolean pointersAgree(Instruction word) {
        List<Operand> accesses =
                List.of(word.aSource(), word.bSource(), word.aDestination(), word.bDestination()).stream()
                        .filter(Operand::isDataWord)
                        .distinct()
                        .toList();
        return accesses.stream().map(Operand::pointerNumber).distinct().count() == accesses.size()
                && accesses.stream().noneMatch(access -> word.writes(Operand.pointer(access.pointerNumber())));
    }

    @Test
    void aProgramComesBackWithItsEntryDataAndOverlays() {
        Program program = Programs.link(Programs.text("formats/everything.uc"));
        for (DebugInfo debug : List.of(program.debug(), DebugInfo.NONE)) {
            String source = source(new Program(program.image(), debug));
            assertThat(source).contains(debug.overlays().isEmpty() ? ".overlay overlay2" : ".overlay sharpen");
            assertThat(Programs.link(source).image()).as(source).isEqualTo(program.image());
        }
    }

    @Test
    void onlyTheWordThatStraysIsPinned() {
        Program program = Programs.link("x: r1 = r2\nif lsb goto x\nr3 = r4\n.org 9\nr5 = r6\nhalt");
        assertThat(source(program)).containsOnlyOnce(".org").contains(".org 0x009");
    }

    @Test
    void scrambledWordsAreReadInFlowOrder() {
        Image image = Programs.link("""
                .org 9
                cnt = r2, b = r1
                .org 3
            top: alu = *in1 +] b
                .org 20
                r15 = back, goto put
                .org 0
            back: cnt--, if cnt != 0 goto top
                halt
                .org 5
            put: pc = r15
                .org 4
                *out1 = alu
            """).image();
        String source = pinned(new Program(image, DebugInfo.NONE));
        assertThat(source.replaceAll("(?m)^ *[.;].*\n", "")).isEqualTo("""

            start:  cnt = r2, b = r1
            loop_003:
                    alu = *in1 +] b
                    r15 = L000, goto sub_005
            L000:   cnt--, if cnt != 0 goto loop_003
                    halt

            sub_005:
                    pc = r15
                    *out1 = alu, halt ; then to pc's new address
            """);
    }

    /** The lines of code that a source comes back as, with the names from its debug information. */
    private static List<String> linesBack(String source) {
        return pinned(Programs.link(source))
                .lines()
                .map(line -> line.strip().replaceAll(" +", " "))
                .filter(line -> !line.isEmpty() && !line.startsWith("."))
                .toList();
    }

    @Test
    void onlyCodeLabelsNameWords() {
        assertThat(linesBack(".equ N, 0\n@x: nop\ntop: nop\n@in: goto top\n.data\ncell: .dw 0"))
                .containsExactly("start: nop", "top: nop", "top_in:", "goto top");
    }

    @Test
    void aLatchThatALaterWordUsesIsLoadedByName() {
        assertThat(linesBack("x: b = r2, alu = r1 + b\nnop\nalu = r3 + b, halt"))
                .containsExactly("x: b = r2, alu = r1 + b ; allow(unused-result)", "nop", "alu = r3 + b, halt");
        assertThat(linesBack("x: a = r1, alu = a + r2\nalu = a + r3, halt"))
                .containsExactly("x: a = r1, alu = a + r2 ; allow(unused-result)", "alu = a + r3, halt");
    }

    @Test
    void aProgramOfDataAloneHasNoEntry() {
        Program program = Programs.link(".data\n.dw 1");
        assertThat(Programs.link(pinned(program)).image()).isEqualTo(program.image());
    }

    @Test
    void withoutALinkerEveryWordIsPinnedAndTheEntryIsNamed() {
        Program program = Programs.link(".entry y\nx: halt\ny: goto x\n.data\n.space 8");
        assertThat(pinned(program).lines().map(String::strip).filter(line -> line.startsWith(".")))
                .containsExactly(
                        ".format pb",
                        ".entry y",
                        ".org 0x000",
                        ".org 0x001",
                        ".data",
                        ".org 0x000",
                        ".dw 0x0000" + ", 0x0000".repeat(7));
    }

    @Test
    void aWordThatNothingLeadsToKeepsItsPin() {
        assertThat(source(Programs.link("halt\nr1 = r2\nhalt")))
                .containsOnlyOnce(".org")
                .contains(".org 0x001");
    }

    @Test
    void aDumpStartsAtItsFirstWordThatIsNoGap() {
        assertThat(Disassembler.ofDump(Format.PB, new long[] {0, 0, 2}, 0)
                        .image()
                        .entry())
                .isEqualTo(2);
    }

    @Test
    void anOverlayJumpsByNameWithinItselfAndToResidentCode() {
        assertThat(linesBack("x: halt\n.overlay o\ny: if lsb goto y\ngoto x"))
                .containsExactly("x: halt", "y: if lsb goto y", "goto x");
    }

    @Test
    void aLatchThatNoLaterWordUsesIsLeftToTheAssembler() {
        assertThat(linesBack("x: alu = r1 + r2\nhalt")).containsExactly("x: alu = r1 + r2", "halt");
    }

    @Test
    void aLoopIsReadWholeBeforeItsExitWhicheverWayItBranches() {
        for (String test : List.of("lsb", "!lsb")) {
            assertThat(linesBack("x: if " + test + " goto y\nr1 = r2, goto x\ny: halt"))
                    .containsExactly("x: if " + test + " goto y", "r1 = r2, goto x", "y: halt");
        }
    }

    @Test
    void aReturnAddressInARawWordStaysANumber() {
        long twice = Format.PB
                .bits(Field.BDST)
                .set(Programs.code(Programs.link("r15 = 1\nnop")).get(0), 0x17);
        assertThat(pinned(Programs.link(".word " + twice + "\n.org 1\npc = r15\nnop")))
                .contains("; r15 = 1, r15 = null");
    }

    @Test
    void whatTheWordsDoNotShowBringsNoWarning() {
        Program program = Programs.link("r1 = x\nr2 = r1\npc = r2\nnop\nx: halt");
        for (DebugInfo debug : List.of(program.debug(), DebugInfo.NONE)) {
            String source = source(new Program(program.image(), debug));
            assertThat(source).contains("allow(unreachable)");
            assertThat(Checker.check(Programs.objects(source))).as(source).isEmpty();
        }
    }

    @Test
    void namesFromTheDebugInformationBringNoWarnings() {
        Program program =
                Programs.link(".global api\nif lsb goto near else goto far\nnear: halt\nfar: halt\napi: pc = r15\nnop");
        String source = source(program);
        assertThat(source).contains("near:", "far:", ".global api");
        assertThat(Checker.check(Programs.objects(source))).as(source).isEmpty();
    }

    private static String source(Program program) {
        return Disassembler.annotated(program, Annotations.NONE, Linker::link).text();
    }

    /** Where nothing links, every word keeps its pin. */
    private static String pinned(Program program) {
        return Disassembler.annotated(program, Annotations.NONE, objects -> {
                    throw new InputException(List.of());
                })
                .text();
    }
}
