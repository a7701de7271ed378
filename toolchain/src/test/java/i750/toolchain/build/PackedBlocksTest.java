package i750.toolchain.build;

import static org.assertj.core.api.Assertions.assertThat;

import i750.api.Machine;
import i750.assembler.object.ObjectFile;
import i750.assembler.pack.PackMode;
import i750.common.text.Diagnostic;
import i750.isa.image.DebugInfo;
import i750.isa.image.Image;
import i750.linker.report.Loop;
import i750.linker.report.Loops;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the lines of a block mean, and how a block joins the code around it. */
class PackedBlocksTest {
    private static final String SUM =
            ".pack r8 / cnt = r1 / .budget %d / @x: r2 = r2 + *in1 / cnt--, if cnt != 0 goto @x / halt / .endpack";

    /** Each runs with r1 = 5 and r2 = 0x0307, and must give no warning. Two sources are separated by a double slash. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '\'', textBlock = """
            .pack r8 / .var x / x = r1 + r2 / r3 = x >>> 2 / r4 = alu / r5 = shift / halt / .endpack => r3=0xC3 r4=0x30C r5=0xC3
            .pack r8 / r1 = r2 - 1, r2 = r1 / halt / .endpack => r1=0x306 r2=5
            .pack r8 / alu = r1 / r3 = r1 - r1, if zero goto @x / r4 = 1 / @x: halt / .endpack => r3=0 r4=1
            .pack r8 / alu = r1 - r1 / r3 = 7 / r4 = r1 / r5 = -2 / if zero goto @x / r3 = 0 / @x: halt / .endpack => r3=7 r5=0xFFFE
            .pack r8 / r3 = 0xBEEF, if lsb goto @x / r4 = r1 ^ 0x8001 / @x: halt / .endpack => r3=0xBEEF r4=0x8004
            .pack r8, r9 / cnt = r1 / cnt2 = r2 / r3 = cnt + cnt2 / stat-c = 64 / r4 = stat-c / halt / .endpack => r3=0x30C r4=64
            .pack r8 / r3 = r1 + 300 / r4 = a / r5 = b / halt / .endpack => r3=305 r4=300 r5=5
            .pack r8 / shift-l = 4, b = r1 / r3 = shift / halt / .endpack => r3=80
            .pack r8 / dram1 = x / *dram1++ = *dram1 + r1 / dram2 = x / r3 = *dram2 / halt / .endpack / .data / x: .dw 2 => r3=7 dram1=1
            a = r1, b = r2 / alu = r1 - r1 / .pack r8 / if !zero goto @x / r3 = alu + 1 / @x: halt / .endpack => r3=1
            goto x / .pack r8 / r3 = 1 / x: r4 = 2 / .endpack / r5 = r4 / halt / .global y / y: goto x => r3=0 r5=2
            .org 100 / .pack r8 / x: r3 = x / r4 = r3 + 1 / halt / .endpack => r3=100 r4=101
            .pack r8, r9 / .var x / x = r2 / r1 = r1 - 4 / pc = t + r1 / nop / .table t, @p, @q / @p: r3 = x / halt / @q: r4 = x / halt / .endpack => r3=0 r4=0x307
            .pack r8 / r4 = t / .endpack / pc = r4 / nop / .table t, x / .pack / x: r3 = 1 / halt / .endpack => r3=1
            .pack r8, r9 / .var x, k / x = r1 / call @f, k / call @f, k / r3 = x / halt / @f: x = x + x / return k / .endpack => r3=20
            .pack r8 / call @f, r15 / r3 = r3 + 1 / halt / @f: call @g, r14 / r3 = 10 / @g: return r15 / .endpack => r3=1
            .pack r8 / call @f, r15 / r4 = r3 / halt / @f: r3 = 9, goto x / .endpack / x: pc = r15 / nop => r4=9
            .pack r8, dram4 / .var x / x = r1 + 1 / call f, r15 / r3 = x / halt / .endpack / f: r8 = 0, pc = r15 / dram4 = 9 => r3=6
            .pack r8 / call f, r15 / .endpack / r4 = r3 / halt / f: pc = r15 / r3 = 3 => r4=3
            r15 = x, goto f / x: r3 = alu / halt / .pack r8, r9, r10, r11, r12, r13 / f: alu = r1 + r1 / r4 = 0x1234 / return r15 / .endpack => r3=10 r4=0x1234
            .pack r8 / r15 = @x / if !lsb goto @y / @z: r3 = r3 + 1 / @x: halt / @y: pc = r15, goto @z / .endpack => r3=1
            .extern y / .pack r8, r9, r10, r11, r12, r13 / alu = r1 + r1 / r4 = 0x1234, goto y / .endpack // .global y / y: r3 = alu / halt => r3=10
            .extern K / .pack r8, r9 / r3 = lo(K) / r4 = hi(K) / halt / .endpack // .global K / .equ K, 0x1234ABCD => r3=0xABCD r4=0x1234
            .format pa / .pack r6, r7 / .var x / x = r2 + 0x1000 / r3 = x - r1 / halt / .endpack => r3=0x1302
            """)
    void aBlockDoesWhatItsLinesSay(String sources, String expected) {
        for (PackMode mode : PackMode.values()) {
            Build build = Blocks.build(mode, sources.split(" // ", -1));
            assertThat(build.diagnostics())
                    .filteredOn(found -> !"unreachable".equals(found.name()))
                    .isEmpty();
            Machine machine = Blocks.load(build);
            machine.set("r1", 5);
            machine.set("r2", 0x0307);
            machine.runToHalt(1000);
            for (String pair : expected.split(" ", -1)) {
                String[] parts = pair.split("=", -1);
                assertThat(machine.get(parts[0])).as(mode + " " + pair).isEqualTo(Long.decode(parts[1]));
            }
        }
    }

    @Test
    void linesThatNothingLeadsToAreWarnedOf() {
        assertThat(Blocks.build(PackMode.FULL, ".pack / halt / r1 = 1 / halt / .endpack")
                        .diagnostics())
                .extracting(found -> found.span().line() + " " + found.name())
                .containsExactly("3 unreachable");
    }

    @Test
    void aWideConstantFromAnotherFileIsCheckedWhenItIsKnown() {
        assertThat(messages(
                        PackMode.FULL,
                        ".extern K / .pack r8 / r1 = K * 2 / halt / .endpack",
                        ".global K / .equ K, 40000"))
                .containsExactly("assertion failed: a constant is -32768 to 65535");
    }

    @Test
    void aBudgetHoldsALoopInABlockOrOutside() {
        assertThat(messages(PackMode.FULL, SUM.formatted(20))).isEmpty();
        assertThat(messages(PackMode.FULL, SUM.formatted(0)))
                .singleElement()
                .asString()
                .endsWith("and its budget is 0");
        assertThat(messages(PackMode.NONE, SUM.formatted(0))).isEmpty();
        String byHand = ".budget %d / x: if lsb goto y / r1 = 1 / y: cnt--, if cnt != 0 goto x / halt";
        assertThat(messages(PackMode.NONE, byHand.formatted(3))).isEmpty();
        assertThat(messages(PackMode.NONE, byHand.formatted(2)))
                .containsExactly("a pass of this loop can take 3 cycles, and its budget is 2");
        assertThat(messages(PackMode.FULL, ".budget 9 / r1 = 1 / halt")).containsExactly(ObjectFile.Budget.NO_LOOP);
        assertThat(messages(PackMode.FULL, ".budget 9 / x: cnt = 3 / y: cnt--, if cnt != 0 goto y / goto x"))
                .containsExactly("a pass of this loop can take any time, because it has another loop inside it");
    }

    @Test
    void aDraftIsNotRefusedForWhatOnlyPackingDecides() {
        String crowded =
                ".pack / .var x, y, z / x = *in1 / y = *in1 / z = *in2 / *out2 = z / *out2 = y / *out2 = x / halt / .endpack";
        assertThat(messages(PackMode.DRAFT, crowded)).isEmpty();
        assertThat(messages(PackMode.FULL, crowded)).hasSize(1);
        assertThat(messages(PackMode.DRAFT, crowded)).as("once it is known").hasSize(1);
        Build tooLong = Blocks.build(PackMode.DRAFT, ".pack / .rept 300 / *out1 = r1 + *in1 / .endr / halt / .endpack");
        assertThat(tooLong.isProvisional()).isTrue();
        assertThat(tooLong.diagnostics()).isEmpty();
        assertThat(messages(PackMode.DRAFT, ".pack / .var x / r1 = x / halt / .endpack"))
                .hasSize(1);
    }

    @Test
    void aDraftTakesTheWordsOfABlockThatHasNotChanged() {
        String source = ".pack r9 / r3 = r4 + 77 / r5 = r6 / halt / .endpack";
        Image packed = Blocks.build(PackMode.FULL, source).programOrThrow().image();
        Build draft = Blocks.build(PackMode.DRAFT, "; An edit. / " + source);
        assertThat(draft.isProvisional()).isFalse();
        assertThat(draft.programOrThrow().image()).isEqualTo(packed);
    }

    @Test
    void aProgramThatDoesNotFitGivesUpAsLittleSpeedAsItCan() {
        List<Integer> sizes = new ArrayList<>();
        for (PackMode mode : List.of(PackMode.FULL, PackMode.LEAN, PackMode.SMALL)) {
            int words = image(mode, crowded(0))
                    .words(Image.Memory.CODE, Image.RESIDENT)
                    .size();
            sizes.add(words);
            String full = crowded(512 - words);
            assertThat(image(PackMode.FULL, full))
                    .as("%s of %s", mode, sizes)
                    .isEqualTo(image(mode, full))
                    .isEqualTo(image(PackMode.DRAFT, full));
        }
        assertThat(sizes).doesNotHaveDuplicates();
        assertThat(messages(PackMode.FULL, crowded(510)))
                .singleElement()
                .asString()
                .contains("does not fit");
    }

    @Test
    void aProgramArrivesAtALabelInEachCopyOfItsLine() {
        DebugInfo debug = Blocks.build(
                        PackMode.FULL,
                        ".pack r8, cnt / cnt = r1 / x: r0 = *in1 / if lsb goto odd / *out1 = r2 / goto tail"
                                + " / odd: *out1 = r3 / tail: cnt--, if cnt != 0 goto x / halt / .endpack")
                .programOrThrow()
                .debug();
        assertThat(debug.arrivals(debug.symbol("tail").orElseThrow()))
                .filteredOn(word -> !word.copy())
                .hasSizeGreaterThan(1)
                .allMatch(word -> debug.packed().get(word).work().begins().stream()
                        .anyMatch(line -> line.span().line() == 8));
    }

    @Test
    void aLoopIsToldOfByItsOwnLinesAndNotByThoseOfBuiltInMacros() {
        Loop loop = Loops.of(Blocks.build(
                                PackMode.FULL,
                                ".include \"arithmetic.inc\" / .pack r8, r9 / x: multiply_by r1, r1, 23 / r1 = r1 ^ r2 / cnt--, if cnt != 0 goto x / halt / .endpack")
                        .programOrThrow())
                .get(0);
        assertThat(loop.place()).isEqualTo("block0.uc:3");
        assertThat(loop.limit()).isEqualTo("a chain through lines 3, 4");
    }

    @Test
    void aBudgetHoldsAnUnrolledLoopToItsMeanPass() {
        String loop =
                ".pack r4, r5, r6, cnt, dram1, dram2 / .apart in1, out1 / cnt = r1 / .budget %d / x: dram1 = *in1 + 16 / *out1 = *dram1 / cnt--, if cnt != 0 goto x / halt / .endpack";
        assertThat(messages(PackMode.FULL, loop.formatted(2))).isEmpty();
        assertThat(messages(PackMode.FULL, loop.formatted(1)))
                .containsExactly("a pass of this loop can take 2 cycles, and its budget is 1");
    }

    @Test
    void onlyALineThatBranchesToABareAddressPinsAWordBesideIt() {
        String loop =
                ".pack r8, cnt / .apart in1, out1 / cnt = r1 / %1$s: *out1 = *in1 + r2 / cnt--, if cnt != 0 goto %1$s%2$s / .endpack / ";
        assertThat(messages(
                        PackMode.FULL,
                        loop.formatted("x", " / goto 510") + ".global y / " + loop.formatted("y", " / goto 510")))
                .noneMatch(message -> message.contains("address"));
        assertThat(messages(PackMode.FULL, loop.formatted("x", " else goto 510")))
                .isEmpty();
    }

    /** A loop that is the faster the more words it gets, and so many other words. */
    static String crowded(int others) {
        return ".include \"arithmetic.inc\" / .pack r4, r5, r6, r7, r8, r9, r10, r11, cnt / .apart in1, out1 / cnt = r1"
                + " / x: clamp *out1, *in1, 16, 235 / cnt--, if cnt != 0 goto x / .endpack / .rept " + others
                + " / nop / .endr / halt";
    }

    private static Image image(PackMode mode, String source) {
        return Blocks.build(mode, source).programOrThrow().image();
    }

    private static List<String> messages(PackMode mode, String... sources) {
        return Blocks.build(mode, sources).diagnostics().stream()
                .map(Diagnostic::message)
                .toList();
    }
}
