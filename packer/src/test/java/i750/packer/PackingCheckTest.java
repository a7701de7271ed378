package i750.packer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import i750.isa.Format;
import i750.isa.Instruction;
import i750.packer.check.Mismatch;
import i750.packer.check.PackingCheck;
import i750.packer.model.Block;
import i750.packer.model.BlockRefusal;
import i750.packer.model.Packing;
import i750.packer.model.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables a semicolon ends a line, and the second program's plain words are offered as a packing of the first. */
class PackingCheckTest {
    private static final int BLOCKS = Integer.getInteger("blocks", 60);
    private static final int FIRST = Integer.getInteger("seed", 0);

    private static final String LOOP = "l: *out1 = *in1 + r1; cnt--, if cnt != 0 goto l; halt";
    private static final String OVERLAPPED =
            "alu = *in1 + r1, cnt--, if cnt == 0 goto e; l: *out1 = alu, alu = *in1 + r1, cnt--, if cnt != 0 goto l;"
                    + " e: *out1 = alu; halt";

    @Test
    void passesOverlapOnlyWhereTheFifosAreApart() {
        check(".apart in1, out1;" + LOOP, OVERLAPPED);
        assertThatThrownBy(() -> check(LOOP, OVERLAPPED))
                .hasMessage("the words do a read of *in1 before a write of *out1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            r1 = r2 + r3; r1 = r1 + r3; halt | r4 = r3 + r3; r1 = r2 + r4; halt
            x = r1; l: x = x + 1; *out1 = x; if lsb goto l; halt | r4 = r1 + 1; l: *out1 = r4; r4 = r4 + 1, if lsb goto l; halt
            x = 0; l: x = x + *in1; if lsb goto l; r1 = x; halt | r4 = 0; r5 = *in1, if !lsb goto e; l: r4 = r4 + r5; r5 = *in1, if lsb goto l; e: r1 = r4 + r5; halt
            l: x = r1 + r2; *out1 = x; if lsb goto l; halt | r4 = r1 + r2; l: *out1 = r4, if lsb goto l; halt
            l: *out1 = *dram1++; if lsb goto l; halt | r4 = *dram1; l: *out1 = r4, null = *dram1++; r4 = *dram1, if lsb goto l; halt
            alu = r1 - r2; if carry goto out; halt | alu = r1 - r2; r4 = cc; alu = r3 + r3; cc = r4; if carry goto out; halt
            *dram1++ = r1; r2 = *dram1; halt | r4 = dram1; dram1 = dram1 + 1; r2 = *dram1; dram1 = r4; *dram1++ = r1; halt
            .apart dram1, dram2; *dram1 = r1; r2 = *dram2; halt | r2 = *dram2; *dram1 = r1; halt
            .apart in1, out1; r1 = *in1; r2 = *in2; halt | r2 = *in2; r1 = *in1; halt
            .apart out1, in2; r1 = *in1; r2 = *in2; halt | r2 = *in2; r1 = *in1; halt
            r1 = $$5; halt | r1 = $$5; halt
            in1-hi = r1; r2 = *in1; halt | r2 = *in1; in1-hi = r1; halt
            pixint = r1; *out1 = r2; lcnt = r3; halt | *out1 = r2; lcnt = r3; pixint = r1; halt
            l: *out1 = *in1; goto l | r4 = *in1; *out1 = r4; l: r4 = *in1; *out1 = r4; goto l
            l: r1 = r1 + 1; goto l | l: nop; nop; goto l
            """)
    void acceptsWhatNothingCouldTellApart(String steps, String words) {
        assertThatCode(() -> check(steps, words)).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            r1 = r2 - r3; halt | r1 = r3 - r2; halt | r1 at an exit
            r1 = r2 + r3; goto far | r1 = r3 + r2; goto far | latch a at an exit
            r1 = r2; goto out | r1 = r2; halt | do not leave
            r1 = r2; goto out | r1 = r2; goto far | do not leave
            r1 = r2; halt | r1 = r2; goto out | do not branch or halt
            r1 = r2; halt | r1 = r2; l: nop; goto l | loop for ever
            if lsb goto out; halt | if msb goto out; halt | chooses the way
            r1 = 1; int; r1 = 2; halt | int; r1 = 2; halt | the value at int
            *out1 = r1; int; halt | int; *out1 = r1; halt | int before a write of *out1
            null = *in1; halt | nop; halt | leave out [a read of *in1]
            if lsb goto e; r4 = *in1; e: halt | r4 = *in1; if lsb goto e; nop; e: halt | that the steps have not done
            r1 = *in1; r2 = *in2; halt | r2 = *in2; r1 = *in1; halt | *in2 before a read of *in1
            .apart out1, out2; r1 = *in1; r2 = *in2; halt | r2 = *in2; r1 = *in1; halt | *in2 before a read of *in1
            r1 = a & 2; halt | r1 = 0; halt | r1 at an exit
            r4 = $$5; r1 = r4 & 0x200; halt | r1 = 0; halt | r1 at an exit
            in1-hi = r1; in1-lo = r2; halt | in1-lo = r2; in1-hi = r1; halt | in1-lo before a write of in1-hi
            in1-c = r1; r2 = *in1; halt | r2 = *in1; in1-c = r1; halt | *in1 before a write of in1-c
            out1-hi = r1; *out1 = r2; halt | *out1 = r2; out1-hi = r1; halt | *out1 before a write of out1-hi
            .apart in1, out1; *out1 = r1; r2 = lcnt; halt | r2 = lcnt; *out1 = r1; halt | lcnt before a write of *out1
            ypitch = r1; vpitch = r2; halt | vpitch = r2; ypitch = r1; halt | vpitch before a write of ypitch
            *dram1 = r1; r2 = *dram2; halt | r2 = *dram2; *dram1 = r1; halt | r2 at an exit
            *dram1 = r1; *dram2 = r2; halt | *dram2 = r2; *dram1 = r1; halt | data RAM at an exit
            .volatile dram1; r1 = *dram1; r2 = *dram1; halt | r1 = *dram1; r2 = r1; halt | leave out
            .volatile dram1; null = *dram1; halt | nop; halt | leave out [a read of *dram1]
            x = r1; call out r3; r1 = x; halt | r4 = r1; call out r3; r1 = r4; halt | r1 at an exit
            l: *out1 = r1; r1 = r1 + 1; goto l | l: *out1 = r1; goto l | the value at a write of *out1
            l: *out1 = r1; goto l | *out1 = r1; *out1 = r1; halt | leave a loop
            l: *out1 = r1; goto l | *out1 = r1; l: nop; goto l | leave out
            """)
    void rejects(String steps, String words, String why) {
        assertThatThrownBy(() -> check(steps, words))
                .isInstanceOf(Mismatch.class)
                .hasMessageContaining(why);
    }

    @Test
    void aCounterMayBeTestedEarlyOnlyForWhatItWillThenHold() {
        String steps = "l: r0 = *in1; if lsb goto n; *out1 = r0; n: cnt--, if cnt != 0 goto l; halt";
        String words = "l: r0 = *in1, cnt--, if cnt == 0 goto e; if lsb goto l; *out1 = r0, goto l;"
                + " e: if lsb goto h; *out1 = r0; h: halt";
        checkEarly(steps, words);
        assertThatThrownBy(() -> checkEarly(steps.replace("*out1 = r0;", "*out1 = r0, cnt--;"), words))
                .hasMessageContaining("early test");
        assertThatThrownBy(
                        () -> checkEarly(steps, words.replace("e: if lsb goto h; *out1 = r0", "e: if lsb goto h; nop")))
                .hasMessageContaining("leave out");
    }

    /** The words' tests of a counter are said to be for the fourth step. */
    private static void checkEarly(String steps, String words) {
        Packing plain = Packer.pack(block(words), Packer.Aim.PLAIN);
        List<Packing.Word> marked = plain.words().stream()
                .map(word -> new Packing.Word(
                        word.instruction(),
                        word.literal(),
                        word.route(),
                        3,
                        word.serves(),
                        word.begins(),
                        word.sights(),
                        word.through()))
                .toList();
        PackingCheck.check(
                block(steps), new Packing(marked, plain.starts(), plain.spills(), plain.loops(), plain.cycles()));
    }

    @Test
    void aRecursionWithManyCallsIsProved() {
        String resumes = IntStream.range(0, 20).mapToObj(i -> " b" + i).collect(Collectors.joining());
        String text = "call f r3; e: halt; f: if lsb goto r;"
                + IntStream.range(0, 20)
                        .mapToObj(i -> "call f r3; b" + i + ": if msb goto r;")
                        .collect(Collectors.joining())
                + "r: pc = r3; return e" + resumes;
        assertThatCode(() -> check(text, text)).doesNotThrowAnyException();
        assertThatThrownBy(() -> check(text, text.replace("b19: if msb", "b19: if lsb")))
                .hasMessageContaining("chooses the way");
    }

    @Test
    void givesUpOnMillionsOfChainsOfCalls() {
        String text = "call f0 r3; e: halt;"
                + IntStream.range(0, 24)
                        .mapToObj(i -> "f%1$d: call f%2$d r3; p%1$d: call f%2$d r3; q%1$d: pc = r3; return %3$s;"
                                .formatted(i, i + 1, i == 0 ? "e" : "p" + (i - 1) + " q" + (i - 1)))
                        .collect(Collectors.joining())
                + "f24: pc = r3; return p23 q23";
        assertThatThrownBy(() -> check(text, text))
                .isInstanceOfSatisfying(
                        Mismatch.class,
                        limit -> assertThat(limit.hasTooManyPaths()).isTrue());
    }

    @Test
    void aMismatchNamesTheStep() {
        assertThatThrownBy(() -> check("nop; nop; if lsb goto out; halt", "if msb goto out; halt"))
                .isInstanceOfSatisfying(Mismatch.class, wrong -> {
                    assertThat(wrong.step()).isEqualTo(2);
                    assertThat(wrong.hasTooManyPaths()).isFalse();
                });
    }

    @Test
    void provesALongRunOfSumsAndBranches() {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("v0 = r1; v1 = r1; v2 = r2; v3 = r3;");
        for (int i = 0; i < 300; i++) {
            text.append(i % 10 == 5 ? "if sign goto s" + (i + 2) + ";" : "")
                    .append(i % 10 == 7 ? "s" + i + ": *out1 = v1;" : "")
                    .append("v%1$d = v%1$d + v%2$d;".formatted(random.nextInt(4), random.nextInt(4)));
        }
        Block block = block(text + "halt");
        assertThatCode(() -> PackingCheck.check(block, Packer.pack(block, Packer.Aim.PLAIN)))
                .doesNotThrowAnyException();
    }

    /** No run of a few passes would show these. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x = 0; l: x = x + 1; if lsb goto l; r1 = x; halt | dram4 = 0; l: null = *dram4++, if lsb goto l; r1 = dram4; halt
            l: *out1 = 0; if lsb goto l; halt | r4 = 0; r5 = 0; r6 = 0; r7 = 0; l: *out1 = r4; r4 = r5; r5 = r6; r6 = r7; r7 = 1, if lsb goto l; halt
            """)
    void coversALoopForEveryCount(String steps, String words) {
        assertThatThrownBy(() -> check(steps, words)).isInstanceOf(Mismatch.class);
    }

    @Test
    void aBrokenScheduleThatItAcceptsStillWorks() {
        int rejected = 0;
        int tried = 0;
        for (int seed = FIRST; seed < FIRST + BLOCKS; seed++) {
            String text = RandomText.block(seed);
            Block block = BlockText.parse(text);
            Packing packing = packed(block, Packer.Aim.SPEED);
            Random random = new Random(seed);
            for (int i = 0; packing != null && i < 12; i++, tried++) {
                Packing broken = broken(packing, block.format(), random);
                try {
                    PackingCheck.check(block, broken);
                } catch (Mismatch e) {
                    rejected++;
                    continue;
                }
                for (int contents = 0; contents < 4; contents++) {
                    assertThat(StepRunner.ofWords(block, broken, contents, Map.of()).outcome)
                            .as(() -> broken.words().stream()
                                            .filter(word -> !packing.words().contains(word))
                                            .toList() + " in\n" + text)
                            .isEqualTo(StepRunner.ofSteps(block, contents, Map.of()).outcome);
                }
            }
        }
        assertThat(rejected).isGreaterThan(tried / 3);
    }

    /** With a bit of one word changed, two words' work exchanged, or one word led astray. */
    private static Packing broken(Packing packing, Format format, Random random) {
        List<Packing.Word> words = new ArrayList<>(packing.words());
        int index = random.nextInt(words.size());
        Packing.Word word = words.get(index);
        int other = Math.min(index + 1, words.size() - 1);
        switch (random.nextInt(4)) {
            case 0 -> {
                words.set(index, with(words.get(other), words.get(other).instruction(), word.route()));
                words.set(
                        other,
                        with(
                                word,
                                word.instruction(),
                                packing.words().get(other).route()));
            }
            case 1 ->
                words.set(
                        index,
                        with(
                                word,
                                word.instruction(),
                                word.route() instanceof Route.Branch branch
                                        ? new Route.Branch(branch.condition(), branch.whenFalse(), branch.whenTrue())
                                        : Route.to(random.nextInt(words.size()))));
            default -> {
                long bits = word.instruction().encode(format) ^ 1L << (9 + random.nextInt(39));
                words.set(index, with(word, Instruction.decode(format, bits), word.route()));
            }
        }
        return new Packing(words, packing.starts(), packing.spills(), packing.loops(), packing.cycles());
    }

    private static Packing.Word with(Packing.Word word, Instruction instruction, Route route) {
        return new Packing.Word(
                instruction,
                word.literal(),
                route,
                word.step(),
                word.serves(),
                word.begins(),
                word.sights(),
                word.through());
    }

    private static Packing packed(Block block, Packer.Aim aim) {
        try {
            return Packer.pack(block, aim);
        } catch (BlockRefusal refusal) {
            return null;
        }
    }

    private static void check(String steps, String words) {
        PackingCheck.check(block(steps), Packer.pack(block(words), Packer.Aim.PLAIN));
    }

    private static Block block(String lines) {
        return BlockText.parse(".pack r4, r5, r6, r7, dram4\n" + lines.replace(';', '\n'));
    }
}
