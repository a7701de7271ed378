package i750.editor;

import static org.assertj.core.api.Assertions.assertThat;

import i750.common.text.Diagnostic;
import i750.simulator.board.Board;
import i750.simulator.board.Locations;
import i750.simulator.pb.Pb;
import i750.toolchain.build.BuildOptions;
import i750.toolchain.build.Builder;
import i750.toolchain.build.Sources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuickFixesTest extends Fixture {
    private static final String MERGE = "Merge with the next line";
    private static final String SPLIT = "Split into two lines";

    private final Board board = new Board();

    private Optional<Fix> fix(String title) {
        return editor.fixes(file, line, line).stream()
                .filter(fix -> fix.title().equals(title))
                .findFirst();
    }

    private String fixed(String marked, String title) {
        open(marked);
        assertThat(editor.fixes(file, line, line)).extracting(Fix::title).contains(title);
        apply(fix(title).orElseThrow().edits());
        assertThat(problems()).isEmpty();
        return text("main.uc");
    }

    @Test
    void aMisspeltNameIsCorrected() {
        assertThat(fixed("again: goto $0agian\n", "Change to again")).isEqualTo("again: goto again\n");
    }

    @Test
    void aMissingExternOrIncludeIsAdded() {
        save("i750.toml", "sources = [\"main.uc\", \"b.uc\"]\n");
        save("b.uc", ".global far\nfar: nop\nhidden: halt ; allow(unused-label)\n");
        assertThat(fixed("; Starts.\r\ngoto $0far\r\n", "Add .extern far"))
                .isEqualTo("        .extern far\r\n; Starts.\r\ngoto far\r\n");
        fixed("goto $0hidden\n", "Add .extern hidden, and .global in b.uc");
        fixed("in1-c = $0IN_C_DOWN, halt\n", "Add .include \"pb.inc\"");
        fixed("$0load16 r1, 1000\nhalt\n", "Add .include \"macros.inc\"");
    }

    @Test
    void aWarningIsSilenced() {
        assertThat(fixed("halt\n$0halt ; Spare.\n", "Silence unreachable on this line"))
                .endsWith("halt ; Spare. allow(unreachable)\n");
        assertThat(fixed("nop\n$0idle:\nhalt\n", "Silence unused-label on this line"))
                .contains("idle: ; allow(unused-label)");
    }

    @Test
    void aWarningFromABuiltInMacroIsSilencedAtItsCall() {
        fixed(
                ".include \"macros.inc\"\nhalt\n$0load16 r1, 1000\nhalt ; allow(unreachable)\n",
                "Silence unreachable on this line");
    }

    @Test
    void aLineCanBeSplitBelowAnotherThatDoesNotFit() {
        open("r1 = r2, r3 = r4, r5 = r6\n$0r1 = r2, r3 = r4, r5 = r6\nhalt");
        assertThat(fix(SPLIT)).isPresent();
        open("r1 = r2, r3 = r4, pc = r6\n$0r1 = r2, r3 = r4, r5 = r6\nhalt");
        assertThat(fix(SPLIT)).isEmpty();
    }

    @Test
    void aSplitReadsBeforeItWritesAndJumpsLast() {
        assertThat(fixed("x: goto x, r4 = r5, r2 = r4, r1 = r2$0 ; Moves.\n", SPLIT))
                .isEqualTo("x: r2 = r4, r1 = r2 ; Moves.\n   goto x, r4 = r5\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$0r1 = r2, r2 = r3, r3 = r1\nhalt",
                "pc = r15\n$0r1 = r2, r3 = r4, r5 = r6\nhalt",
                "$0r1 = r2, r3 = r4, r5 = r6, halt",
                "$0r1 = *in1, r2 = *in1, r3 = *in1\nhalt",
                "$0r1 = r2, r1 = r3\nhalt",
                "$0r1 = r2, r3 = r4, r5 = r6",
                ".macro m X\n$0r1 = r2, r3 = r4, r5 = X\n.endm\nm r6\nm r1\nhalt"
            })
    void aSplitThatWouldChangeTheEffectIsNotOffered(String marked) {
        open(marked);
        assertThat(problems()).isNotEmpty();
        assertThat(fix(SPLIT)).isEmpty();
    }

    @Test
    void aMergeKeepsLabelAndComments() {
        assertThat(fixed("x: $0r1 = r2 ; One.\r\nr2 = r4, goto x ; Two.\r\n", MERGE))
                .isEqualTo("x: r1 = r2, r2 = r4, goto x ; One. ; Two.\r\n");
        assertThat(fixed("$0a = r1\nalu = a + 1\nhalt", MERGE)).startsWith("a = r1, alu = a + 1\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$0r1 = r2\nr3 = r1\nhalt",
                "$0r1 = *in1\nr2 = *in1\nhalt",
                "$0*dram1 = r1\nr2 = *dram2\nhalt",
                "$0*out1 = r1\nr2 = *in1\nhalt",
                "x: $0alu = r1 - 1\nif zero goto x\nhalt",
                "x: $0cnt--\nif cnt != 0 goto x\nhalt",
                "$0alu = a + 1\na = r1\nhalt",
                "$0r1 = r2\nx: r3 = r4\ngoto x",
                "x: $0r1 = r2, if lsb goto x\nr3 = r4\nhalt",
                "$0pc = r15\nr3 = r4\nhalt",
                "pc = r15\n$0r1 = r2\nr3 = r4\nhalt",
                "pc = r15, goto x\nhalt\nx: $0r1 = r2\nr3 = r4\nhalt",
                "$0r1 = *in1\nhalt",
                "$0r1 = cc\ncnt2--\nhalt",
                "$0r1 = r2, r3 = r4\nr5 = r6\nhalt"
            })
    void aMergeThatWouldChangeTheEffectIsNotOffered(String marked) {
        open(marked);
        assertThat(editor.diagnostics().get(file)).noneMatch(Diagnostic::isError);
        assertThat(fix(MERGE)).isEmpty();
    }

    /** A split rests on the same test of two words, {@link MovableWord#canPrecede}, and so is borne out too. */
    @Test
    void everyMergeOfRandomLinesLeavesTheSimulatorInTheSameState() {
        Random random = new Random(750);
        int merged = 0;
        for (int round = 0; round < Integer.getInteger("rounds", 1500); round++) {
            String jump = pick(random, "", "", ", if zero goto out", ", if lsb goto out", ", if cnt == 0 goto out");
            String before =
                    clause(random) + "\n" + clause(random) + jump + "\nr14 = 1\nout: r12 = *in1\n*out1 = r12\nhalt\n";
            open("$0" + before);
            Optional<Fix> fix = fix(MERGE);
            if (fix.isPresent()) {
                merged++;
                String after = Edit.apply(before, fix.get().edits());
                assertThat(outcome(after, round)).as(before).isEqualTo(outcome(before, round));
            }
        }
        assertThat(merged).isGreaterThan(100);
    }

    private static String clause(Random random) {
        String x = pick(
                random,
                "r0",
                "r1",
                "r2",
                "alu",
                "shift",
                "cc",
                "cnt",
                "*in1",
                "*dram1",
                "*dram1++",
                "*dram2--",
                "dram1",
                "3",
                "77");
        String to = pick(
                random,
                "r0",
                "r1",
                "r2",
                "a",
                "b",
                "cnt",
                "cc",
                "*out1",
                "out1-lo",
                "in1-lo",
                "*dram1",
                "*dram2++",
                "dram1");
        return pick(
                random,
                to + " = " + x,
                to + " = " + x,
                to + " = " + x,
                "alu = " + x + pick(random, "", " + r1", " - b", " + a + carry", ", keep cc"),
                pick(random, "cnt--", "cnt2--", "r0 <<= 1", "r0 = swap(r1)", "out1++", "shift = " + x + " << 2"));
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private List<Object> outcome(String text, int seed) {
        Random random = new Random(seed);
        Locations locations = new Locations(board);
        List<String> names = List.of(
                "r0", "r1", "r2", "r12", "r14", "a", "b", "alu", "shift", "flags", "cnt", "cnt2", "dram1", "dram2",
                "in1", "out1");
        names.forEach(name -> locations
                .find(name)
                .orElseThrow()
                .writer()
                .accept(random.nextInt(name.matches("cnt|dram.|in1|out1") ? 2 : 0x10000)));
        Pb pb = board.pb;
        Arrays.setAll(pb.data, unused -> random.nextInt(0x10000));
        Arrays.fill(board.bus.vram, 0, 0x10010, (byte) 0x5A);
        pb.load(Builder.build(List.of(file), BuildOptions.DEFAULT, Sources.withBuffers(Map.of(file, text)))
                .programOrThrow()
                .image());
        for (int step = 0; step < 8; step++) {
            board.advance(Long.MAX_VALUE, pb.executed + 1, true);
        }
        assertThat(pb.isAtHalt()).isTrue();
        List<Object> state = new ArrayList<>(
                List.of(Arrays.hashCode(pb.data), Arrays.hashCode(Arrays.copyOf(board.bus.vram, 0x10010))));
        names.forEach(name -> state.add(
                name + "=" + locations.find(name).orElseThrow().reader().getAsLong()));
        return state;
    }
}
