package i750.linker;

import static i750.linker.Programs.code;
import static i750.linker.Programs.field;
import static i750.linker.Programs.link;
import static i750.linker.Programs.objects;
import static i750.linker.Programs.symbol;
import static i750.linker.Programs.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import i750.assembler.object.ObjectFile;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.isa.Field;
import i750.isa.image.Image;
import i750.isa.image.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkerTest {
    /** Each pass takes two words and a copy of {@code done}. */
    private static String exits(int passes) {
        return "exits:\n.rept " + passes + "\nr1 = r2\nif lsb goto done\n.endr\nnop\ndone: halt\n";
    }

    private static Diagnostic onlyError(String... sources) {
        List<ObjectFile> objects = objects(sources);
        InputException refusal = catchThrowableOfType(InputException.class, () -> Linker.link(objects));
        assertThat(refusal).isNotNull();
        assertThat(refusal.diagnostics()).hasSize(1);
        return refusal.diagnostics().get(0);
    }

    @Test
    void theManualsExamplesLink() throws IOException {
        String[] parts = Files.readString(Programs.ROOT.resolve("docs/projects.md"))
                .split("## Linking", -1)[1]
                .split("```(asm)?", -1);
        assertThat(symbol(link(parts[1]), "done").addresses()).hasSize(2);
        Program overlaid = link(parts[3]);
        assertThat(value(overlaid, "filter")).isEqualTo(value(overlaid, "edge"));
    }

    @Test
    void straightCodeStandsInOrderAfterTheEntry() {
        Program program = link(".entry go\nend: halt\ngo: r1 = r2\nr3 = r4, goto end");
        assertThat(program.image().entry()).isZero();
        assertThat(value(program, "end")).isEqualTo(1);
        assertThat(field(program, 0, Field.NADDR)).isEqualTo(2);
    }

    @Test
    void aCopiedHaltGoesToItself() {
        Program program = link(exits(3));
        assertThat(symbol(program, "done").addresses())
                .hasSize(3)
                .allMatch(address -> code(program).get(address) == (long) address);
    }

    @Test
    void exactlyFullRamLinks() {
        assertThat(code(link("nop\n" + exits(170)))).hasSize(512);
        assertThat(code(link(".format pa\n" + exits(85)))).hasSize(256);
    }

    @Test
    void aFullRamLinksAroundPinsThatBreakUpThePairs() {
        String chain = ".rept 250, I\nyes[I]: if lsb goto yes[I + 1] else goto no[I + 1]\nno[I]: halt\n.endr\n";
        String pins = ".rept 5, I\n.org 101 * I + 1\nnop\n.endr\n";
        String source = "if lsb goto yes[0] else goto no[0]\n" + chain + "yes[250]: halt\nno[250]: halt\n" + pins;
        assertThat(code(link(source + "nop\nnop\nnop\nhalt"))).hasSize(512);
    }

    @Test
    void oneWordTooManyNamesTheRoutinesAndCopies() {
        Diagnostic error = onlyError("small: nop\nnop\n" + exits(170));
        assertThat(error.message())
                .isEqualTo("the program does not fit by 1 word: it needs 513 (344 instructions and 169 copies) and the"
                        + " microcode RAM has 512");
        assertThat(error.notes().stream().map(Diagnostic.Note::message))
                .containsExactly(
                        "exits takes 341 words",
                        "done takes 170 words, with 169 copies",
                        "small takes 2 words",
                        "this instruction has 169 copies, for different branches or tables");
    }

    private static List<String> notes(Diagnostic error) {
        return error.notes().stream()
                .map(note -> note.span().file() + ":" + note.span().line() + " " + note.message())
                .toList();
    }

    @Test
    void codeWithoutALabelIsCountedFromTheStartOfItsFile() {
        assertThat(notes(onlyError("x: .rept 300\nnop\n.endr\n@local: halt", ".rept 299\nnop\n.endr\nhalt")).stream()
                        .filter(note -> note.contains("takes")))
                .containsExactly("1.uc:1 x takes 301 words", "2.uc:2 the code from here takes 300 words");
    }

    @Test
    void dataThatDoesNotFitNamesItsLargestBlocksOrTheWordInItsWay() {
        Diagnostic full = onlyError(".data\n.space 200\n.org 500\n.dw 1", ".data\n.space 313");
        assertThat(full.message()).isEqualTo("the data does not fit by 2 words: it needs 514 and the data RAM has 512");
        assertThat(notes(full))
                .containsExactly(
                        "2.uc:2 the data from here takes 313 words", "1.uc:2 the data from here takes 200 words");
        assertThat(notes(onlyError(".data\n.org 3\n.dw 1, 2\n.org 5\n.dw 3\n.org 6\n.dw 4", ".data\n.org 5\n.dw 5")))
                .containsExactly("1.uc:5 the other is here");
        assertThat(notes(onlyError(".data\n.org 3\n.dw 1\n.dw 2", ".data\n.org 4\n.dw 5")))
                .containsExactly("1.uc:4 the other is here");
    }

    @Test
    void valuesAndDataReachTheEdgesOfTheirRanges() {
        Program program = link("x: r1 = x + 511, halt\n.data\n.org 511\n.dw x + 65535\n.org 510\n.dw x - 32768");
        assertThat(field(program, 0, Field.LITERAL)).isEqualTo(511);
        assertThat(program.image().words(Image.Memory.DATA, 0)).isEqualTo(Map.of(510, 0x8000L, 511, 0xFFFFL));
    }

    @Test
    void aJumpMayGoToAddressZeroAndDataMayEndWhereOtherDataBegins() {
        Program program = link("nop\ngoto 0\n.data\n.org 5\n.dw 1\n.org 3\n.dw 2, 3");
        assertThat(field(program, 1, Field.NADDR)).isZero();
        assertThat(program.image().words(Image.Memory.DATA, 0).values()).containsExactly(2L, 3L, 1L);
    }

    @Test
    void aFilesOwnNameHidesAnothersGlobal() {
        Program program = link(".global x\nx: halt", "goto x\nx: halt");
        assertThat(field(program, 1, Field.NADDR)).isEqualTo(2);
    }

    @Test
    void anOverlayWithAPinMayFillWhatIsLeft() {
        Program program = link("halt\n.overlay o\n.org 0\n.rept 511\nhalt\n.endr");
        assertThat(program.image().entry()).isEqualTo(1);
        assertThat(program.image().words(Image.Memory.CODE, 1)).hasSize(511);
    }

    @Test
    void ofTwoPinnedWordsTheRawOneKeepsItsPairAndTheOtherIsCopied() {
        Program program = link("if lsb goto x else goto y\n.org 10\nx: halt\n.org 21\ny: .word 9");
        assertThat(symbol(program, "x").addresses()).containsExactly(10, 20);
    }

    @Test
    void everyOperatorWaitsForAnAddress() {
        Program program = link(
                "nop\nx: halt\n.data\n.dw -x, x ? 5 : 6, x - 1 ? 5 : 6, x + 1 || 1 % (x - 1), x - 1 && 1 % (x - 1), x && 7");
        assertThat(program.image().words(Image.Memory.DATA, 0).values()).containsExactly(0xFFFFL, 5L, 6L, 1L, 0L, 1L);
    }

    @Test
    void aValueMayBeOnlySoDeepAcrossFiles() {
        for (String form : List.of("%s", "-%s", "%s + 1", "1 + %s", "%s ? 1 : 2", "end ? 1 : %s")) {
            int limit = form.equals("%s") ? 1000 : 500;
            assertThat(link(chain(form, limit)).debug().symbols()).hasSizeGreaterThan(limit);
            assertThat(onlyError(chain(form, limit + 1)).message()).contains("deeper than the limit of 1000");
        }
    }

    /** Two files with {@code length} constants, each defined as {@code form} of the next, which is in the other file. */
    private static String[] chain(String form, int length) {
        String[] files = {".extern end\n", ".global end\nend: halt\n"};
        for (int i = 0; i < length; i++) {
            String next = i + 1 < length ? "c" + (i + 1) : "end";
            files[i % 2] += ".extern %s\n.global c%d\n.equ c%d, %s\n".formatted(next, i, i, form.formatted(next));
        }
        return files;
    }

    @Test
    void errorsAndOverlaysStopAtTheirLimits() {
        List<ObjectFile> objects = objects(".rept 150, I\nr1 = x + 512 + I\n.endr\nx: halt");
        assertThat(catchThrowableOfType(InputException.class, () -> Linker.link(objects))
                        .diagnostics())
                .hasSize(101)
                .last()
                .extracting(Diagnostic::message)
                .isEqualTo("the link stops at the limit of 100 errors");
        String overlays = "halt\n.rept %d, I\n.overlay o[I]\n.endr";
        assertThat(link(overlays.formatted(1000)).debug().overlays()).hasSize(1000);
        assertThat(onlyError(overlays.formatted(1002)).message()).contains("the limit of 1000 overlays");
    }

    @Test
    void filesMayShareAConstantAnOverlayAndTheEntry() {
        String shared = ".global N\n.equ N, 4\n.entry go\n.overlay o\nhalt\n.code\n";
        Program program = link(shared + ".global go\ngo: halt", shared + ".extern go");
        assertThat(program.debug().symbols())
                .extracting(symbol -> symbol.name())
                .containsExactly("N", "o", "go");
        assertThat(program.image().words(Image.Memory.CODE, 1)).hasSize(2);
    }

    @Test
    void aFixedAddressMayBeEitherTargetOrBothAndComeFromAnotherFile() {
        Program odd = link("if lsb goto x else goto 0x41\nx: halt");
        assertThat(List.of(value(odd, "x"), field(odd, 0, Field.NADDR))).containsExactly(0x40, 0x41);
        assertThat(field(link("if lsb goto 6 else goto 7"), 0, Field.NADDR)).isEqualTo(7);
        assertThat(field(link("if lsb goto 6 else goto 6"), 0, Field.NADDR)).isEqualTo(6);
        assertThat(field(link(".extern n\ngoto n", ".global n\n.equ n, 511"), 0, Field.NADDR))
                .isEqualTo(511);
    }

    @Test
    void tablesAndPairsStandInTheOverlayOfAllTheirWords() {
        Program program = link("""
                .table inside, x, y
                .table again, x, y
                .table other, y, y
                .table mixed, home, x
                home: if lsb goto x else goto y
                .overlay o
                x: halt
                y: halt
                """);
        assertThat(List.of("inside", "again", "other", "mixed"))
                .map(name -> symbol(program, name).overlay())
                .containsExactly(1, 1, 1, 0);
        assertThat(value(program, "again")).isEqualTo(value(program, "inside")).isNotEqualTo(value(program, "other"));
        assertThat(code(program)).hasSize(2);
    }

    @Test
    void aTableLeavesAddressZeroToTheEntry() {
        Program program = link(".table t, x, y\nnop\nx: halt\ny: halt");
        assertThat(List.of(program.image().entry(), value(program, "t"))).containsExactly(0, 2);
    }

    @Test
    void aPinnedRawWordIsPairedWhereItStands() {
        Program program = link("if lsb goto x\ny: halt\n.org 6\nx: .word 9");
        assertThat(List.of(value(program, "y"), code(program).size())).containsExactly(7, 3);
    }

    @Test
    void aTableServesAsAPairAndLiesOverPinnedWords() {
        Program program = link(".table t, x, y, z\nif lsb goto y else goto z\nx: halt\n.org 6\ny: halt\nz: halt");
        assertThat(code(program).keySet()).containsExactly(0, 5, 6, 7);
        assertThat(value(program, "t")).isEqualTo(5);
        assertThat(field(program, 0, Field.NADDR)).isEqualTo(7);
    }

    @Test
    void aPinnedWordKeepsItsLabelWhenItIsCopied() {
        Program program = link("if lsb goto x\nhalt\n.org 101\nx: halt");
        assertThat(symbol(program, "x").addresses()).containsExactly(101, 2);
    }

    @Test
    void aRawWordIsPairedButNotPatched() {
        Program program = link("if lsb goto x\nhalt\nx: .word 0xFFFFFFFFFFFF");
        assertThat(code(program).get(field(program, 0, Field.NADDR) - 1)).isEqualTo(0xFFFFFFFFFFFFL);
    }

    @Test
    void aBranchWithOneTargetCostsNoCopy() {
        Program odd = link("if lsb goto x\nx: halt");
        assertThat(code(odd)).isEqualTo(Map.of(0, 1L, 1, 1L));
        assertThat(field(link("if lsb goto x\n.org 2\nx: halt"), 0, Field.CFSEL))
                .isEqualTo(6);
    }

    @Test
    void aBranchToAFixedAddressPutsItsOtherTargetBesideIt() {
        Program program = link("if lsb goto 0x40\nx: halt");
        assertThat(value(program, "x")).isEqualTo(0x41);
        assertThat(field(program, 0, Field.NADDR)).isEqualTo(0x41);
    }

    @Test
    void filesShareOnlyTheirGlobals() {
        Program program = link(
                ".extern far, SIZE\nr1 = SIZE, goto own\nown: goto far\n.data\n.dw far + 1",
                ".global far, SIZE\n.equ SIZE, end - begin\nfar: goto own\nown: halt\n.data\nbegin: .dw 7, -1\nend:");
        assertThat(field(program, 0, Field.LITERAL)).isEqualTo(2);
        assertThat(code(program).values().stream().map(word -> word & 511)).containsExactly(1L, 2L, 3L, 3L);
        assertThat(program.image().words(Image.Memory.DATA, 0).values()).containsExactly(3L, 7L, 0xFFFFL);
    }

    @Test
    void dataIsRearrangedWhenSourceOrderWastesAGap() {
        Program program =
                link("halt\n.data\nsmall: .space 200\n.org 300\n.dw 1", ".data\nlarge: .space 300", ".data\n.space 11");
        assertThat(value(program, "large")).isZero();
        assertThat(value(program, "small")).isEqualTo(301);
    }

    @Test
    void overlaysShareWhatTheResidentPartLeaves() {
        String body = ".rept 399\nnop\n.endr\nif lsb goto home\ngoto home\n";
        Program program = link(
                ".global home\n.extern one, two\nif msb goto one else goto two\nhome: halt",
                ".extern home\n.global one, two\n.overlay x\none: " + body + ".overlay y\ntwo: " + body);
        var first = program.image().words(Image.Memory.CODE, 1);
        assertThat(first.keySet())
                .hasSize(402)
                .isEqualTo(program.image().words(Image.Memory.CODE, 2).keySet())
                .doesNotContainAnyElementsOf(code(program).keySet());
        assertThat(value(program, "y")).isEqualTo(2);
        assertThat(symbol(program, "two").overlay()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        .extern x/goto x/goto x                   | halt                       | 1.uc:2 | none of the linked files defines a global x
        .extern lop/goto lop                      | .global loop/loop: halt    | 1.uc:2 | did you mean loop?
        .extern x/goto x                          | x: halt                    | 1.uc:2 | add `.global x` to 2.uc
        .global x/x: halt                         | .global x/x: halt          | 2.uc:2 | x is defined twice
        halt                                      | .format pa/halt            | 2.uc:0 | is in PA format
        .entry x/x: halt                          | .entry y/y: halt           | 2.uc:1 | two entries
        .entry x/halt/.overlay o/x: halt          | halt                       | 1.uc:1 | must be resident
        .org 5/halt                               | .org 5/halt                | 2.uc:2 | two instructions want address 0x005
        .org 5/halt                               | .overlay o/.org 5/halt     | 2.uc:3 | two instructions want address 0x005
        .data/.org 5/.dw 1, 2                     | .data/.org 6/.dw 3         | 2.uc:3 | two data words want address 0x006
        .data/.space 300                          | .data/.space 213           | 1.uc:2 | the data does not fit by 1 word
        .data/.space 300                          | .data/.org 250/.dw 1       | 1.uc:2 | gaps that .org leaves
        r1 = x + 511/x: halt                      | halt                       | 1.uc:1 | comes to 512
        .extern n/shift = r1 << n/halt            | .global n/.equ n, 16       | 1.uc:2 | shift count comes to 16
        x: halt/.data/.dw x - 40000               | halt                       | 1.uc:3 | comes to -40000
        x: r1 = 5 % x, halt                       | halt                       | 1.uc:1 | division by zero
        x: halt/.assert x > 0, "too low"          | halt                       | 1.uc:2 | assertion failed: too low
        .extern q/.global p/.equ p, q + 1/halt    | .extern p/.global q/.equ q, p | 1.uc:3 | in terms of itself
        .extern d/goto d                          | .global d/.data/d: .dw 1   | 1.uc:2 | a jump needs a code label
        .extern d/.table t, d/halt                | .global d/.data/d: .dw 1   | 1.uc:2 | a table lists code labels
        if lsb goto x/if msb goto x/halt/x: .word 1 | halt                     | 1.uc:4 | never copied
        if lsb goto 3/halt                        | halt                       | 1.uc:1 | cannot reach its fixed address
        halt/.overlay o/goto x/.overlay p/x: halt | halt                       | 1.uc:3 | never loaded together
        halt/.overlay o/.rept 511/halt/.endr      | halt                       | 1.uc:4 | overlay o does not fit by 1 word
        x: if lsb goto x/halt | .rept 256, I/.org 2 * I + 1/halt/.endr         | 2.uc:3 | too scattered
        .data/.org 510/.dw 1, 2, 3, 4             | halt                       | 1.uc:2 | at 0x1FE runs 2 words past the end
        .data/.org 6/.dw 3                        | .data/.org 5/.dw 1, 2      | 2.uc:3 | two data words want address 0x006
        x: halt/.data/.dw x + 65536               | halt                       | 1.uc:3 | comes to 65536
        r1 = x - 1/x: halt/.assert x == 0         | halt                       | 1.uc:3 | assertion failed: x == 0
        x: r1 = x - 1, halt                       | halt                       | 1.uc:1 | comes to -1
        .rept 2/r1 = x + 600/.endr/x: halt        | halt                       | 1.uc:2 | comes to 602
        .extern n/goto n                          | .global n/.equ n, 512      | 1.uc:2 | address 0x200 is outside the microcode RAM, which ends at 0x1FF
        .extern n/goto n                          | .global n/.equ n, -1       | 1.uc:2 | address -1 is outside
        .global n/.equ n, 1/halt                  | .global n/.equ n, 2        | 2.uc:2 | n is defined twice
        .extern d/.entry d/halt                   | .global d/.data/d: .dw 1   | 1.uc:2 | the entry must be a code label
        x: if lsb goto x else goto 4              | halt                       | 1.uc:1 | cannot reach its fixed address
        if lsb goto 4 else goto 7                 | halt                       | 1.uc:1 | cannot reach its fixed address
        if lsb goto 5 else goto 5                 | halt                       | 1.uc:1 | cannot reach its fixed address
        .rept 512/halt/.endr                      | .overlay o/.org 9/halt     | 1.uc:2 | the resident part does not fit by 1 word: it needs 512 (512 instructions and 0 copies) and the other parts leave 511
        .extern n/if lsb goto n/halt              | .global n/.equ n, 600      | 1.uc:2 | is outside the microcode RAM
        .rept 20000/nop/.endr                     | halt                       | 1.uc:2 | does not fit by 19489 words
        """)
    void oneMistakeGivesOneMessage(String first, String second, String place, String words) {
        Diagnostic error = onlyError(first.replace('/', '\n'), second.replace('/', '\n'));
        assertThat(error.render()).contains(words);
        assertThat(error.span().file() + ":" + error.span().line()).isEqualTo(place);
    }

    @Test
    void withoutAnEntryTheFirstResidentWordIsIt() {
        Program program = link(".overlay o\nhalt\n.code\n.org 7\nhalt");
        assertThat(program.image().entry()).isEqualTo(7);
    }
}
