package i750.assembler.check;

import static org.assertj.core.api.Assertions.assertThat;

import i750.assembler.Assembler;
import i750.common.text.Diagnostic;
import i750.common.text.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CheckerTest {
    private static List<Diagnostic> check(String... sources) {
        return Checker.check(Arrays.stream(sources)
                .map(text -> Assembler.assemble(new Source("x.uc", text)).objectOrThrow())
                .toList());
    }

    @ParameterizedTest
    @EnumSource
    void theManualsExamplesBehaveAsItSays(Warning warning) throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("i750.root"), "docs", "warnings.md"));
        String heading = "## " + warning.spelling() + "\n\n" + warning.summary() + "\n";
        assertThat(manual).contains(heading);
        List<String> examples = Pattern.compile("(?s)```(?:asm|text)\n(.*?)```")
                .matcher(manual.substring(manual.indexOf(heading)))
                .results()
                .map(example -> example.group(1))
                .toList();

        assertThat(check(examples.get(0))).singleElement().satisfies(found -> {
            assertThat(found.name()).isEqualTo(warning.spelling());
            assertThat(found.span().lineText()).endsWith("; warns");
        });
        assertThat(check(examples.get(0).replace("; warns", "; allow(" + warning.spelling() + ")")))
                .isEmpty();
        assertThat(check(examples.get(1))).isEmpty();
    }

    /** A slash ends a line, and an ampersand a file. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        the host's registers and units | *out1 = *in1, r1 = *stat/pixint = r2, cnt--/r3 = *dram1/halt |
        a comparison | alu = r1 - r2/alu = r3, if zero goto x/nop/x: halt |
        a carry | alu = r1 + r2/alu = r3 + r4 + carry/halt |
        a result read on one path | alu = r1 + r2, if lsb goto x/r3 = alu/x: alu = r4/halt |
        a result read on none | alu = r1 + r2, if lsb goto x/alu = r3/halt/x: alu = r4/halt | 1 unused-result
        a result left for the host | alu = r1 + r2, if lsb goto x/alu = r3/x: halt |
        a result shown to the host | shift = r1 << 1/int/shift = r2 << 1/halt |
        a result for another file | .extern x/alu = r1 + r2, if lsb goto x/alu = r3/halt |
        a result returned | .global s/s: alu = r1 + r2/pc = r15/nop |
        a result lost in a delay slot | .global s/s: alu = r1 + r2/pc = r15/alu = r3 | 2 unused-result
        a shift lost | shift = r1 << 1/shift = r2 << 1/halt | 1 unused-result
        a shift beside a comparison | shift = r1 << 1, alu = a - b/shift = r2 << r3, if zero goto x/x: halt | 1 unset-latch, 1 unused-result
        flags saved | alu = r1 + r2/r3 = cc, alu = 0/alu = r3/halt | 2 unused-result
        two pixels | alu = *in1 -] *in1/halt | 1 repeated-source
        a shift by itself | shift = *in1 << *in1/halt | 1 repeated-source
        a copy in place | *dram1++ = *dram1++/r1 = r2, *dram2-- = *dram2--/halt | 1 repeated-source, 2 repeated-source
        a source that stays | alu = *dram1 + *dram1/*dram2 = *dram2/pixint = pixint/halt |
        one value twice | a = *in1, alu = a + *in1/halt |
        both latches alike | alu = r1 + r1/alu = alu + b/halt |
        one way round | b = r1/alu = r2 + b/alu = b - a, if zero goto x/x: halt |
        one way beside another clause | alu = r1, cnt = r3/alu = alu + b/halt |
        a name lost unread | .reg x, r1/.reg y, r1/x = 1/y = 2/*out1 = x/halt | 4 shared-register
        the host's value lost | .reg x, r1/.reg y, r1/y = 2/*out1 = y/*out1 = x/halt | 3 shared-register
        a name lost in a loop | .reg x, r1/.reg y, r1/x = 1/l: *out1 = x/y = 2/*out1 = y, goto l | 5 shared-register
        a macro's own name | .reg x, r1/.macro m/.reg @t, r1/@t = 1/*out1 = @t/.endm/x = 1/m/*out1 = x/halt | 4 shared-register
        pointers | .reg p, dram1/.reg q, dram1/p = 1/q = 2/*q = r1/*p++ = r1/halt | 4 shared-register
        counters | .reg n, cnt/.reg m, cnt/n = 1/m = 2/x: if n != 0 goto x/halt | 4 shared-register
        indexed names | .reg v[0], r1/.reg v[1], r1/v[0] = 1/v[1] = 2/alu = v[0] + v[1]/halt | 4 shared-register
        a callee's name | .extern s/.reg x, r1/x = 1/r15 = b1, goto s/b1: *out1 = x, halt & .global s/.reg t, r1/s: t = 2/pc = r15/nop | 3 shared-register
        an argument and a result | .reg x, r1/.reg n, r1/x = 1/r15 = b1, goto s/b1: *out1 = x, halt/s: alu = n + 1/n = alu/pc = r15/*out2 = n |
        two calls | .reg x, r1/.reg y, r1/x = 1/r15 = b1, goto s/b1: *out1 = x/y = 2/r15 = b2, goto s/b2: *out1 = y, halt/s: pc = r15/nop |
        names made one | .reg x, r1/.reg y, x/.reg z, y/x = 1/z = 2/alu = x + y/halt |
        a hand-over on one line | .reg x, r1/.reg y, r1/x = 1/*out1 = x, y = 2/*out1 = y/halt |
        a register by its own name | .reg x, r1/x = 1/r1 = 2/*out1 = x/halt |
        a named load replaced | b = r1/alu = r2 + 300/alu = alu + b/halt | 3 implicit-latch
        a named load replaced in a macro | .include "macros.inc"/b = r1/load16 r2, 0x1234/alu = r2 + b/halt | 4 implicit-latch
        a named load replaced beside the other | a = r1, b = r2/alu = r3 + b/alu = alu - a/halt |
        a pipelined test | alu = r1 - 1/x: alu = alu - 1, if !zero goto x/halt |
        a first pass that is not | alu = r1/nop/x: alu = alu - 1, if !zero goto x/halt | 3 stale-flag
        flags kept | alu = r1, keep cc/if zero goto x/nop/x: halt | 2 unset-flag
        flags written | cc = r1/alu = r1 + r2 + carry/halt |
        carry in | alu = r1 + r2 + carry/halt | 1 unset-flag
        logical carry in | alu = r1/alu = r1 - r2 - borrow/halt | 2 logical-carry
        PA flags kept | .format pa/alu = r1 + r2/alu = r1 ^ r2, keep cc/if carry goto x/nop/x: halt |
        shift | r1 = shift/shift = r1 << 2/r1 = shift/halt | 1 unset-alu
        a latch lost in a loop | b = r1/x: alu = r2 + b/alu = alu + r3, goto x | 2 implicit-latch
        each call returns to itself | r15 = x, goto s/x: b = r1/r15 = y, goto s/y: alu = r1 + b/halt/s: pc = r15/nop |
        a callee sets | r15 = x, goto s/x: r1 = alu/halt/s: pc = r15/alu = r2 |
        a callee does not | r15 = x, goto s/x: r1 = alu/halt/s: pc = r15/nop | 2 unset-alu
        a callee spoils | r15 = x, b = r1, goto s/x: alu = r1 + b/halt/s: pc = r15/alu = r1 + r2 | 2 implicit-latch
        nested calls | r15 = x, goto s/x: r1 = alu/halt/s: r14 = r15/r15 = y, goto t/y: pc = r14/nop/t: pc = r15/nop | 2 unset-alu
        a stack | r15 = x, goto s/x: r1 = alu/halt/s: *dram4 = r15/r15 = y, goto t/y: pc = *dram4/nop/t: pc = r15/nop | 2 unset-alu
        recursion | s: *dram4++ = r15, if lsb goto y/r15 = y, goto s/y: pc = *dram4--/nop |
        a table | .table t, x, y/alu = r1 + t/pc = alu/nop/x: halt/y: r1 = shift, halt | 6 unset-alu
        a table in data | pc = *dram1/nop/x: r1 = alu, halt/.data/.dw x |
        a library routine | .global s/s: alu = r1 + b/pc = r15/nop |
        a second entry | .global x/halt/x: r1 = alu, halt | 3 unset-alu
        across files | .extern s/r15 = x, goto s/x: halt & .global s/s: pc = r15/r1 = alu | 3 unset-alu
        a file by itself | .extern s/r15 = x, goto s/x: r1 = alu, halt |
        a pinned word | halt/.org 9/x: r1 = alu, halt |
        raw words | .word 0x1000000/.word 5 |
        the next row | x: *out1 = *in1/in1-lo = r1, if lsb goto x/halt |
        set up on one path | if lsb goto x/out1-lo = r1/x: *out1 = r2/*out1 = r2/halt | 3 not-set-up
        the decoder | r1 = *stat/stat-lo = r2/halt | 1 not-set-up
        the interpolator | pixint = r1/pixint-c = 8/halt | 1 not-set-up
        an output's halves | out1-lo = r1/out1-hi = r2/*out1 = r3/halt |
        a late half | stat-lo = r1/stat-hi = r2/halt | 2 pointer-order
        an exit between halves | stat-hi = r2, if lsb goto x/stat-lo = r1/x: halt |
        a second write | pc = r1/pc = r2/nop | 2 delay-slot, 3 unreachable
        a missing slot | pc = r15 | 1 off-the-end
        behind the slot | pc = r15/nop/nop/halt | 3 unreachable
        a last branch | x: cnt--, if cnt != 0 goto x | 1 off-the-end
        a dead routine | halt/x: nop/nop | 2 unreachable
        a dead table | .table t, x/x: halt | 1 unused-label
        a table through latch a | .table t, x/alu = t + r1/pc = alu/nop/x: r1 = shift, halt | 5 unset-alu
        an address through latch b | r1 = x/alu = r2 + r1/pc = alu/nop/x: r1 = shift, halt | 5 unset-alu
        an address through the B bus | r1 = x/r2 = r1 via b/pc = r2/nop/x: r1 = shift, halt | 5 unset-alu
        an address that is overwritten | r1 = x/r1 = r2/pc = r1/nop/x: r1 = shift, halt |
        an address with another name | .equ y, x + 0/pc = y/nop/x: r1 = shift, halt | 4 unset-alu
        a jump by another name | .equ y, x/goto y/x: r1 = shift, halt | 3 unset-alu
        the last of two saved addresses | *dram1++ = x/*dram1++ = y/pc = *dram1/nop/x: r1 = alu, halt/y: r1 = shift, halt | 6 unset-alu
        a routine that loads its own link | .global s/s: r15 = r2 via b/r1 = alu/pc = r15/nop | 3 unset-alu
        a global that the program names | .global x/halt/x: r1 = alu, halt/.data/.dw x |
        a global in an overlay | .global x/halt/.overlay o/x: r1 = alu, halt |
        a fixed address in the slot | pc = r1/goto 5 | 2 delay-slot
        a branch in the slot | x: pc = r1/if lsb goto x/halt | 2 delay-slot, 3 unreachable
        dead ends of two files | halt/nop & nop/halt | 2 unreachable, 1 unreachable
        the sign of a logical result | alu = r1/if sign goto x/nop/x: halt |
        logical overflow | alu = r1/if overflow goto x/nop/x: halt | 2 logical-carry
        an entry further down | .entry y/x: r1 = alu, halt/y: alu = r2, goto x |
        overlays alone | .overlay o/halt | 2 unreachable
        a label in an arm not taken | r1 = 1 ? 5 : x/x: r2 = 0 ? y : 6/y: halt |
        silenced twice over | .macro m/r1 = alu, b = r1, if zero goto @x ; allow(unset-alu)/@x: nop/.endm/m ; allow(unset-flag)/halt |
        a routine that returns, then runs on | .global s/s: r1 = alu/pc = r15/r15 = r2 |
            a table that nothing names | halt/.table t, x/x: halt | 2 unused-label
            a jump through a table twice | .table t, x, y/r1 = t/pc = r1/nop/x: pc = r1/alu = r1 + r2/y: alu = a, halt | 7 implicit-latch, 7 unset-latch
            one line many times | .rept 3/r1 = alu/.endr/halt | 2 unset-alu
        """)
    void warnsOfExactlyThis(String title, String source, String expected) {
        assertThat(check(source.replace('/', '\n').split("&", -1)).stream()
                        .map(found -> found.span().line() + " " + found.name())
                        .collect(Collectors.joining(", ")))
                .as(title)
                .isEqualTo(expected == null ? "" : expected);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        halt/nop | this instruction is unreachable [
        x: halt/nop/nop/.word 0 | the 2 instructions from here are unreachable [
        x: halt/@y: nop | is unreachable, and label @y is unused [
        nop/x: halt | label x is unused [
        .table t, x/x: halt | table t is unused [
        nop | [end with `halt` or a jump]
        pc = r1 | [one more line runs after a write of pc
        x: pc = r1/goto x | this jump is ignored in the line after a write of pc [put another line, such as `nop`, after the write of pc] 1 pc is written here
        pc = r1/pc = r2, halt | pc is written again
        alu = a/halt | latch a is used here
        nop/alu = b/halt | with `b = ...`] 1 the path starts here
        alu = r1 + r2/alu = a/halt | 1 the assembler loads a here
        in2-lo = r1/in2-hi = r1/r1 = *in2/pc = r15/nop | 3 input FIFO 2 is read here, at its old address
        in2-lo = r1/in2-hi = r1/halt | 3 the program stops here
        nop/out2++/out2-lo = r1/halt | 3 the program sets it up here
        r1 = out1-hi/halt | out1-hi reads back the value last written
        """)
    void saysWhatIsWrong(String source, String words) {
        assertThat(check(source.replace('/', '\n')))
                .map(found -> found.message() + " [" + found.help() + "]"
                        + found.notes().stream()
                                .map(note -> " " + note.span().line() + " " + note.message())
                                .collect(Collectors.joining()))
                .singleElement()
                .asString()
                .contains(words);
    }

    @Test
    void aWarningNamesItsCauseAndTheMacroCall() {
        assertThat(check(".macro m\nalu = r3 + b\n.endm\nalu = r1 + r2\nm\nhalt")
                        .get(0)
                        .notes())
                .map(note -> note.span().line() + " " + note.message())
                .containsExactly("4 the assembler loads b here", "5 in macro m, called here");
    }

    @Test
    void addressesThatMultiplyDoNotHoldItUp() {
        StringBuilder source = new StringBuilder();
        for (int i = 0; i < 160; i++) {
            source.append("if lsb goto x%d\nr%d = x%d\nx%d: nop\n".formatted(i, i % 16, i, i));
        }
        assertThat(check(source + "halt")).isEmpty();
    }

    @Test
    void aLabelThatAShortCircuitPassesOverIsStillUsed() {
        assertThat(check("r1 = 1 || x\nx: halt")).isEmpty();
    }

    @Test
    void allowNamesAnyNumberOfWarningsAnywhereInItsComment() {
        String line = "r1 = alu, if zero goto x ;%s\nnop\nx: halt";
        assertThat(check(line.formatted("allow( unset-alu ) and ALLOW(unset-flag, other)")))
                .isEmpty();
        assertThat(check(line.formatted("allow(unset-alu) allow(unset-flag"))).hasSize(1);
    }

    @Test
    void warningsAreFoundByTheirNames() {
        assertThat(Warning.spellings())
                .map(name -> Warning.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_')))
                .containsExactly(Warning.values());
    }
}
