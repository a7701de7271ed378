package i750.packer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import i750.isa.Operand;
import i750.packer.Packer.Aim;
import i750.packer.allocate.Allocator;
import i750.packer.check.PackingCheck;
import i750.packer.flow.Places;
import i750.packer.flow.Steps;
import i750.packer.model.Block;
import i750.packer.model.BlockRefusal;
import i750.packer.model.BlockRefusal.Reason;
import i750.packer.model.Datum;
import i750.packer.model.LoopFacts;
import i750.packer.model.LoopFacts.Limit;
import i750.packer.model.Packing;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Asserts cycles, sizes and facts, never exact words. A semicolon here ends a line. */
class PackerTest {
    private static final String ROOMY =
            ".pack r0, r4, r5, r6, r7, r8, r9, r10, r11, cnt, cnt2, dram1, dram2, dram3, dram4;";
    private static final String APART = ".apart in1, out1; .apart in2, out1;";

    private static Block block(String text) {
        return BlockText.parse(text.replace(';', '\n'));
    }

    private static String loop(String body) {
        return "cnt = r1; l: " + body + "; cnt--, if cnt != 0 goto l; halt";
    }

    /** Every packing here is also proved, and run for one pass and for more. */
    private static Packing pack(String text, Aim aim) {
        Block block = block(text);
        Packing packing = Packer.pack(block, aim);
        PackingCheck.check(block, packing);
        for (int count : new int[] {0, 1, 2, 3, 9}) {
            assertThat(StepRunner.ofWords(block, packing, count, Map.of(Operand.R1, count)).outcome)
                    .isEqualTo(StepRunner.ofSteps(block, count, Map.of(Operand.R1, count)).outcome);
        }
        return packing;
    }

    private static double cyclesAPass(String text, Packing packing) {
        Block block = block(text);
        return (StepRunner.ofWords(block, packing, 1, Map.of(Operand.R1, 140)).cycles
                        - StepRunner.ofWords(block, packing, 1, Map.of(Operand.R1, 40)).cycles)
                / 100.0;
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            an invariant stays in its latch  | 1   | 5  | x = *in1; *out1 = x +] r2
            two pointers take turns          | 1.5 | 10 | x = *in1; dram1 = $16 + x; *out1 = *dram1
            three passes overlap             | 2   | 24 | x = *in1; dram1 = $16 + x; *dram1 = *dram1 + 1
            a sum and a difference share     | 3   | 12 | x = *in1; y = *in2; *out1 = x + y; *out1 = x - y
            r0 shifts beside other work      | 4   | 12 | x = *in1; s = x + *in2 + 1; s = s + x + 1; s = s + x; *out1 = s >> 2
            a wide constant is made once     | 2.5 | 26 | x = *in1 & 0x1234; *out1 = x ^ 0x8765
            a carry is kept between its uses | 4   | 9  | x = *in1; y = *in1; r2 = r2 + x; r3 = r3 + y + carry
            a tail is copied into both arms  | 2   | 9  | e = *dram1++; p = *in1; alu = e; if zero goto c; p = e +] p; c: *out1 = p
            the count is tested early        | 2   | 10 | x = *in1; alu = r2 - x; if carry goto n; r2 = x; *out1 = x; n: nop
            a result's flags are not set anew | 3   | 14 | d = *in1 - *in2; alu = d; if !sign goto n; d = - d; n: *out1 = d >> 1
            dead work is dropped             | 1   | 3  | x = *dram1 + r2; y = x >> 3; *out1 = r3
            """)
    void aLoopTakes(String name, double cycles, int words, String body) {
        String text = ROOMY + APART + loop(body);
        Packing packing = pack(text, Aim.SPEED);
        assertThat(cyclesAPass(text, packing)).isEqualTo(cycles);
        assertThat(packing.words()).hasSizeLessThanOrEqualTo(words);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            1 | r2 = 0xFFFF
            1 | r2 = r3; r3 = 5
            1 | t = r2; r2 = r3; r3 = t
            2 | r2 = 0xFF00
            2 | r2 = 0x4000
            2 | r2 = 515
            3 | r2 = 0x1234
            2 | r2 = r3 + 0xFFF0
            2 | r2 = r3 & 0xFFF0
            2 | stat-c = 64
            3 | r2 = cnt + cnt2
            1 | in1-hi = r2; in1-lo = r3
            2 | in1-lo = r3; r2 = *in1
            2 | r2 = *in1; r3 = *in2; r1 = *in1
            3 | .apart out1, out2; r2 = *in1; r3 = *in1; r12 = *in2; r13 = *in2
            2 | .apart in1, out1; r2 = *in1; r3 = *in1; r12 = *in2; r13 = *in2
            2 | .apart out1, in2; r2 = *in1; r3 = *in1; r12 = *in2; r13 = *in2
            3 | x = r2 + 1; pc = &end; r2 = x, jump end; end: halt
            """)
    void straightCodeTakes(int words, String steps) {
        assertThat(pack(ROOMY + steps, Aim.SIZE).words()).hasSize(words);
        assertThat(pack(ROOMY + steps, Aim.SPEED).words()).hasSize(words);
    }

    @Test
    void theAimsTradeWordsForCycles() {
        String text = ROOMY + APART + loop("x = *in1; dram1 = $16 + x; *out1 = *dram1");
        List<Packing> packings = List.of(pack(text, Aim.PLAIN), pack(text, Aim.SIZE), pack(text, Aim.SPEED));
        assertThat(packings).extracting(packing -> cyclesAPass(text, packing)).containsExactly(5.0, 3.0, 1.5);
        assertThat(packings.get(1).words()).hasSize(5);
        assertThat(packings).extracting(Packing::cycles).isSortedAccordingTo(Collections.reverseOrder());
    }

    @Test
    void theNextBestPackingsAreRightTooAndEndWithThePlainest() {
        Block block = block(ROOMY + APART + loop("x = *in1; if lsb goto n; x = x + r2; n: *out1 = x"));
        List<Packing> packings =
                Packer.packings(block, Aim.SPEED).stream().map(Supplier::get).toList();
        packings.forEach(packing -> PackingCheck.check(block, packing));
        assertThat(packings).hasSizeGreaterThan(2).startsWith(Packer.pack(block, Aim.SPEED));
        assertThat(packings.get(packings.size() - 1).words())
                .hasSameSizeAs(Packer.pack(block, Aim.PLAIN).words());
    }

    @Test
    void flagsAreSetLateAndNotSaved() {
        assertThat(pack(
                                ROOMY
                                        + "t = *in2; r2 = r2 | t; x = *in2 + t; y = *in2 - t; alu = r3; if sign goto n; *out1 = x; n: *out1 = y",
                                Aim.SIZE)
                        .words())
                .noneMatch(word -> word.instruction().writes(Operand.CC));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            both arms use a sum that is worked out ahead | 3 | e = *dram1; dram1 = *in2 + 1; p = *in1; alu = e; if zero goto c; p = e +] p; c: *out1 = p
            neither arm pays for the other's speed       | 7 | t = r2 >> r1; u = r3 >> r1; alu = r3; if sign goto m; r2 = r2 + u; r3 = r3 - t; r12 = r12 + *dram1++; goto n; m: r2 = r2 - u; r3 = r3 + t; r12 = r12 - *dram1++; n: r1 = r1 + 1
            """)
    void theLongestPassTakes(String name, int cycles, String body) {
        assertThat(pack(ROOMY + APART + loop(body), Aim.SPEED).loops().get(0).most())
                .isLessThanOrEqualTo(cycles);
    }

    @Test
    void aBlockThatNearlyFillsTheChipSpendsWhatIsLeftOnItsLoops() {
        String counts =
                "cnt = r1; l%1$d: x = *in1; dram1 = $16 + x; *dram1 = *dram1 + 1; cnt--, if cnt != 0 goto l%1$d;";
        String text = ROOMY + "*out1 = r2;".repeat(430)
                + IntStream.range(0, 6).mapToObj(counts::formatted).collect(Collectors.joining()) + "halt";
        Packing packing = Packer.pack(block(text), Aim.SPEED);
        assertThat(packing.words()).hasSizeLessThanOrEqualTo(512);
        assertThat(packing.loops().stream().mapToInt(LoopFacts::most).min()).hasValue(3);
    }

    @Test
    void theSameBlockGivesTheSameWords() {
        for (int seed = 0; seed < 6; seed++) {
            assertThat(Packer.pack(BlockText.parse(RandomText.block(seed)), Aim.SPEED))
                    .isEqualTo(Packer.pack(BlockText.parse(RandomText.block(seed)), Aim.SPEED));
        }
    }

    @Test
    void wordsThatWerePackedByHandGetSlowerOnNoPath() {
        String text = """
                cnt = 15, r2 = 0; r3 = 0
                l: alu = r2 + r2; r2 = alu; alu = r3 + r3 + carry, r0 <<= 1, if !msb goto n
                r3 = alu, a = r1; alu = a + r2; r2 = alu, a = r3; alu = a + 0 + carry
                n: r3 = alu, cnt--, if cnt != 0 goto l; halt""";
        Block block = block(text);
        Packing packing = pack(text, Aim.SPEED);
        for (int bits : new int[] {0, 0xFFFF, 0x5555, 0x8000, 1}) {
            assertThat(StepRunner.ofWords(block, packing, 0, Map.of(Operand.R0, bits)).cycles)
                    .isLessThanOrEqualTo(StepRunner.ofSteps(block, 0, Map.of(Operand.R0, bits)).cycles);
        }
    }

    @ParameterizedTest
    @EnumSource(Aim.class)
    void aValueNeedsNoRegisterIfABusOrLatchWillDo(Aim aim) {
        assertThat(pack(loop("x = *in1; *out1 = x + 1"), aim).spills()).isZero();
        assertThat(pack("stat-c = 64; *out1 = 0x1234", aim).spills()).isZero();
        assertThat(pack(".pack r8, r9; alu = r1 + r1; r4 = 0x1234; goto far", aim)
                        .spills())
                .isZero();
    }

    @ParameterizedTest
    @EnumSource(Aim.class)
    void whatDoesNotFitIsSpilledAndWordsAreShared(Aim aim) {
        String three = "p = *in1; q = *in1; s = *in1; u = *in1; *out1 = u; *out1 = s; *out1 = q; *out1 = p;";
        assertThat(pack(".pack r4, r5, dram1;" + three + three, aim).spills()).isBetween(2, 3);
        assertThat(pack(".pack r4, dram1; x = *in1; call out r3; *out1 = x", aim)
                        .spills())
                .isOne();
    }

    @ParameterizedTest
    @EnumSource(Aim.class)
    void dataRamIsReachedInOrderAndOnceALine(Aim aim) {
        assertThat(pack(
                                ".pack r4, r5, dram1; x = *in1 + r2; x = x + r3; x = x ^ r2; *out1 = x; call out r3; *out1 = x",
                                aim)
                        .spills())
                .isOne();
        assertThat(pack(ROOMY + "*dram1++ = *dram1++, r2 = 0x1234; r3 = dram1", aim)
                        .spills())
                .isZero();
    }

    @Test
    void aVariableThatIsLiveAcrossOneCallNeedNotBeSetBeforeAnother() {
        pack(
                ".pack r4, r5; call f k; p: x = *in1; call f k; q: *out1 = x; halt; f: pc = k; *out2 = 1, return p q",
                Aim.SPEED);
    }

    @Test
    void copiesShareARegisterAndUnconnectedUsesNeedNot() {
        Block block = block(".pack r4, r5; x = *in1; y = x; *out1 = y; x = *in1 + 1; *out1 = x");
        assertThat(Allocator.allot(block, true).graph()).hasToString("""
                0: r4 = *in1, goto 1
                1: r4 = r4, goto 2
                2: *out1 = r4, goto 3
                3: a = *in1, alu = a + 1, goto 5
                4: *out1 = r4, goto exit0
                5: r4 = alu, goto 4
                """);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            UNSET_VARIABLE    | 2 | x is read here, but some path to this line has not set it | .pack r4; if lsb goto n; x = 1; n: *out1 = x
            ALIVE_ACROSS_CALL | 1 | x is alive across this call out of the block, and .pack lists no pointer to spill through | .pack r4; x = 1; call out r3; *out1 = x
            TOO_FEW_REGISTERS | 3 | too few scratch registers: x, y, z are alive here | .pack r4; x = *in1; y = *in1; z = *in1; l: if lsb goto l; *out1 = x; *out1 = y; *out1 = z
            """)
    void aBlockAtFaultIsRefused(Reason reason, int step, String message, String text) {
        for (Aim aim : Aim.values()) {
            BlockRefusal refusal = catchThrowableOfType(BlockRefusal.class, () -> Packer.pack(block(text), aim));
            assertThat(List.of(refusal.reason(), refusal.step(), refusal.getMessage()))
                    .containsExactly(reason, step, message);
        }
    }

    @Test
    void theLongestLoopWithTheMostBranchesNeedsNoDeepStack() {
        String body = IntStream.range(0, 2000)
                .mapToObj(i -> "if lsb goto s%d; *out1 = r1; s%d: ".formatted(i, i))
                .collect(Collectors.joining());
        assertThat(Packer.pack(block(loop(body + "nop")), Aim.PLAIN).words()).hasSize(4004);
    }

    @Test
    void aBlockPastTheLimitIsRefused() {
        Block block = new Block(
                block("nop").format(),
                Collections.nCopies(Block.MAX_STEPS + 1, Steps.EMPTY),
                List.of(),
                List.of(0),
                Set.of(),
                List.of(),
                Set.of());
        assertThat(catchThrowableOfType(BlockRefusal.class, () -> Packer.pack(block, Aim.SPEED))
                        .reason())
                .isEqualTo(Reason.TOO_LARGE);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            ALU        | 3 | *out1 = *in1 + r2; r2 = r3 + 1; r3 = r3 ^ *in2
            BOTH_BUSES | 3 | *out1 = r2; *out2 = r2; *dram1++ = r2; *dram2++ = r2; pixint = r2; in1-c = r2
            A_BUS      | 3 | pixint = r2; pixint-c = r2; lcnt = r2
            B_BUS      | 3 | stat-c = r2; ypitch = r2; in1-lo = r2
            CHAIN      | 2 | in1-lo = r2; x = *in1; r2 = x + r3
            """)
    void aLoopSaysWhatBoundsIt(Limit limit, int bound, String body) {
        LoopFacts loop = pack(ROOMY + APART + loop(body), Aim.SIZE).loops().get(0);
        assertThat(List.of(loop.head(), loop.limit(), loop.bound())).containsExactly(1, limit, bound);
        assertThat(loop.chain()).containsExactlyElementsOf(limit == Limit.CHAIN ? List.of(1, 2, 3) : List.of());
    }

    @Test
    void aLoopGivesItsShortestAndLongestPass() {
        LoopFacts loop = pack(loop("r0 = *in1; if lsb goto n; *out1 = r0; *out1 = r0; n: nop"), Aim.PLAIN)
                .loops()
                .get(0);
        assertThat(List.of(
                        loop.fewest(),
                        loop.most(),
                        loop.words().size(),
                        loop.words().get(0)))
                .containsExactly(4, 6, 6, 1);
    }

    @Test
    void aLoopSaysWhatAPromiseWouldGain() {
        String text = loop("x = *in1; *out1 = x +] r2");
        LoopFacts loop = pack(ROOMY + text, Aim.SPEED).loops().get(0);
        assertThat(loop.most()).isEqualTo(2);
        assertThat(loop.gains())
                .containsExactly(new LoopFacts.Gain(List.of(new Block.Apart(Operand.IN1, Operand.OUT1)), 1));
        assertThat(pack(ROOMY + APART + text, Aim.SPEED).loops().get(0).gains()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Aim.class)
    void eachStepBeginsOnceAPass(Aim aim) {
        String text = ROOMY + APART + loop("x = *in1; y = x + r2; z = y; *out1 = z ^ x");
        Block block = block(text);
        Map<Operand, Integer> count = Map.of(Operand.R1, 6);
        assertThat(StepRunner.ofWords(block, pack(text, aim), 0, count).begun)
                .isEqualTo(StepRunner.ofSteps(block, 0, count).begun);
    }

    @ParameterizedTest
    @EnumSource(Aim.class)
    void aWordSaysWhichStepsItServesAndWhereTheVariablesAre(Aim aim) {
        Packing packing = pack(ROOMY + "x = *in1; y = *in1; *out1 = y; *out1 = x", aim);
        Packing.Word last = packing.words().get(packing.words().size() - 1);
        Operand source = last.instruction().aDestination() == Operand.OUT1
                ? last.instruction().aSource()
                : last.instruction().bSource();
        assertThat(last.serves().values()).containsExactly(3);
        assertThat(last.sights().get(last.step()).homes()).containsEntry(new Datum.Var(0), Datum.of(source));
        assertThat(Places.isIn(Places.REGISTERS, Places.of(source))).isTrue();
        assertThat(packing.words().get(0).sights().values())
                .allMatch(sight -> sight.homes().keySet().stream().noneMatch(Datum.Var.class::isInstance));
    }
}
