package i750.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The services in and around packed blocks. The search runs only when a test lets it. */
class PackedBlocksTest extends Fixture {
    /** The assembler remembers the blocks that it has packed, so each test's block has a constant of its own. */
    private static final AtomicInteger FRESH = new AtomicInteger(100);

    private final String block = """
                    .pack r8, r9
                    .var pixels
                    .apart in1, out1
                    r3 = %d
                    cnt = r1
            @loop:  pixels = *in1
                    *out1 = pixels +] r2
                    cnt--, if cnt != 0 goto @loop
                    halt
                    .endpack
            """.formatted(FRESH.incrementAndGet());

    private final Deque<Runnable> searches = new ArrayDeque<>();
    private int signs;

    @BeforeEach
    void holdTheSearch() {
        editor = new Editor(folder.resolve(".cache"), searches::add);
        editor.whenPacked(() -> signs++);
    }

    private void search() {
        editor.diagnostics();
        while (!searches.isEmpty()) {
            searches.remove().run();
        }
    }

    private LineInfo info(int number) {
        return editor.lines(file).stream()
                .filter(found -> found.line() == number)
                .findFirst()
                .orElseThrow();
    }

    private String hover() {
        return editor.hover(file, line, column).orElseThrow().plain();
    }

    private List<String> offers(String marked) {
        open(".reg gain, r4\n.pack r8\n.var sum\nstart: " + marked + "\nhalt\n.endpack\n");
        return editor.complete(file, line, column).stream()
                .map(Completion::text)
                .toList();
    }

    @Test
    void cyclesAndWordsFollowTheSearchAndNoStandInIsShown() {
        open(block.replace("= pixels", "$0= pixels"));
        assertThat(problems()).isEmpty();
        assertThat(editor.lines(file)).isEmpty();
        assertThat(editor.hover(file, line, column)).isEmpty();
        search();
        assertThat(signs).isOne();
        assertThat(info(6).loop()).matches("\\d+ cycles? per pass; lower bound \\d+ \\(.*\\).*");
        assertThat(info(1).packed()).matches("words 1-\\d+");
        assertThat(info(9).packed()).startsWith("word").isNotEqualTo(info(7).packed());
        assertThat(info(7).addresses()).isNotEmpty();
        assertThat(hover()).contains("Packed into " + info(7).packed(), "*out1 = ", "+]");
        search();
        assertThat(signs).isOne();
    }

    @Test
    void aBurstOfKeysIsSearchedOnceAndAnEditElsewhereNotAtAll() {
        for (String count : List.of("r5", "r6", "r7")) {
            open(block.replace("cnt = r1", "cnt = " + count));
            editor.diagnostics();
        }
        assertThat(searches).hasSize(1);
        search();
        open("; A comment.\n" + text("main.uc"));
        assertThat(info(7).loop()).contains("per pass");
        assertThat(searches).isEmpty();
    }

    @Test
    void aMistakeShowsAtOnceAndABudgetAfterTheSearch() {
        open(block.replace("pixels = *in1", "r5 = *in1"));
        assertThat(problems()).singleElement().asString().contains("main.uc:7", "pixels");
        open(block.replace("@loop:", ".budget 1\n@loop:  *out1 = r5\n"));
        save("main.host", "load main.uc\nrun\n");
        editor.setText(folder.resolve("main.host"), text("main.host"));
        assertThat(problems()).isEmpty();
        search();
        assertThat(problems()).hasSize(2).allMatch(problem -> problem.contains("budget"));
    }

    @Test
    void theSearchHasAThreadOfItsOwn() throws InterruptedException {
        editor = new Editor(folder.resolve(".cache"));
        CountDownLatch packed = new CountDownLatch(1);
        editor.whenPacked(packed::countDown);
        open(block);
        Editor busy = editor;
        synchronized (busy) {
            editor.diagnostics();
            assertThat(packed.await(2, TimeUnit.MINUTES)).as("it needs no lock").isTrue();
        }
        assertThat(info(6).loop()).contains("per pass");
    }

    @Test
    void aVariableIsRenamedInItsOwnBlockOnly() {
        open(block.replace(".var pixels", ".var pix$0els") + "other:\n" + block);
        apply(editor.rename(file, line, column, "pair"));
        assertThat(text("main.uc")).isEqualTo(block.replace("pixels", "pair") + "other:\n" + block);
        assertThat(editor.tokens(file).get(6)).anyMatch(token -> token.kind() == Kind.REGISTER);
        search();
        assertThat(hover()).contains("Variable of a packed block");
    }

    @Test
    void hoverSaysWhereAVariableIsKept() {
        open(".pack r8\n.var s$0um\nsum = *in1\n*out1 = *in1\nint\n*out1 = sum\nhalt\n.endpack\n");
        search();
        assertThat(hover()).containsPattern("It is kept in (r8|a|b|alu)");
    }

    @Test
    void completionOffersWhatAStepTakes() {
        assertThat(offers("$0"))
                .contains("sum", "gain", "alu", "*out1", "call", "return")
                .doesNotContain("maddr");
        assertThat(offers("sum = cnt + $0"))
                .contains("sum", "gain", "cnt2", "*in1")
                .doesNotContain("pc", "*out1");
        assertThat(offers("sum = sum + 1, if $0")).contains("zero", "cnt != 0");
        assertThat(offers("call $0")).containsExactly("start");
        assertThat(offers("call start, $0")).contains("sum", "gain", "r15").doesNotContain("start");
        assertThat(offers(".apart in1, $0")).contains("out1", "stat", "dram2").doesNotContain("r1");
        assertThat(offers(".endpack\n.pack $0"))
                .contains("gain", "r8", "cnt2", "dram4")
                .doesNotContain("*in1");
        assertThat(offers(".endpack\n$0")).doesNotContain("sum", "call");
        save("table.raw", "ab");
        assertThat(offers(".incbin \"$0")).containsExactly("table.raw");
    }

    @Test
    void callAndReturnAreExplained() {
        open(".pack\nca$0ll sub, r15\nhalt\nsub: return r15\n.endpack\n");
        assertThat(hover()).contains("call LABEL, REGISTER");
        assertThat(editor.signature(file, 2, 11).orElseThrow().active()).isOne();
        assertThat(editor.references(file, 2, 7)).hasSize(2);
    }

    @Test
    void aSetConstantHasTheValueOfItsLine() {
        open(".set N, 1\nr1 = N\n.set N, N + 20\nr2 = $0N\nhalt\n");
        assertThat(hover()).startsWith("N = 21");
        assertThat(editor.hover(file, 2, 6).orElseThrow().plain()).startsWith("N = 1\n");
        assertThat(editor.hover(file, 3, 6).orElseThrow().plain()).startsWith("N = 21");
        assertThat(editor.rename(file, line, column, "M")).hasSize(5);
        assertThat(editor.outline(file)).map(Item::name).containsExactly("N");
    }

    @Test
    void anIncbinLeadsToItsFile() {
        save("table.raw", "ab");
        open("halt\n.data\n.incbin \"ta$0ble.raw\"\n");
        assertThat(editor.definition(file, line, column))
                .map(editor::path)
                .containsExactly(folder.resolve("table.raw"));
    }

    @Test
    void linesOfABlockAreNeverMergedOrSplitButAVariableCanBeAdded() {
        open(".pack r8\nr1 = r2\nr3 = r4\nsum = r5\nalu = r1 + r2, alu = r3 - r4\nhalt\n.endpack\n");
        assertThat(editor.fixes(file, 2, 2)).isEmpty();
        assertThat(editor.fixes(file, 5, 5)).isEmpty();
        apply(editor.fixes(file, 4, 4).stream()
                .filter(fix -> fix.title().equals("Add .var sum"))
                .findFirst()
                .orElseThrow()
                .edits());
        assertThat(problems()).noneMatch(problem -> problem.contains("sum"));
        assertThat(editor.folds(file)).contains(new Fold(1, 8, false));
    }
}
