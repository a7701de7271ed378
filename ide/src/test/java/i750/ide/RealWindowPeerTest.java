package i750.ide;

import static org.assertj.core.api.Assertions.assertThat;

import i750.toolchain.build.Builder;
import i750.toolchain.build.StoredFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A new user's jobs, and every key of the manual, in a real window under a window manager. */
@Tag("peer")
class RealWindowPeerTest {
    @TempDir
    Path home;

    private RealDesktop user;

    @BeforeEach
    void startDesktop() throws IOException {
        user = new RealDesktop(home);
    }

    @AfterEach
    void stopDesktop() {
        if (user != null) {
            user.close();
        }
    }

    @Test
    void typesAProgramKeyByKeyAndBuildsIt() throws Exception {
        Path folder = Files.createDirectory(home.resolve("first"));
        Files.writeString(
                Files.createDirectories(home.resolve(".config/i750")).resolve("ide.properties"),
                "version=1\nwindow.width=200\nwindow.height=200\n");
        user.launch(folder);
        user.pressFor("Ctrl+N", "#dialog", "New file");
        user.type("count.uc\n");
        user.sees("focus", "#editors");
        user.type("r1 = 5\nrun1: goto run");
        user.sees("#completions", "run1");
        user.type("\nrun: nop");
        user.sees("#completions", "nop");
        user.type("\nhalt\n");
        user.sees("text", "r1 = 5\nrun1: goto run\n        run: nop\n        halt\n");
        user.press("Ctrl+A", "Shift+Alt+F");
        user.sees("text", "        r1 = 5\nrun1:   goto run\nrun:    nop\n        halt\n");

        user.pressFor("Ctrl+Shift+B", "#message", "Wrote count.bin, count.dbg in " + folder.toRealPath());
        assertThat(StoredFiles.program(folder.resolve("count.bin"), stale -> {}).image())
                .isEqualTo(Builder.build(List.of(folder.resolve("count.uc")))
                        .programOrThrow()
                        .image());
        user.quit();
    }

    @Test
    void stepsThroughBrightenToItsPicture() throws Exception {
        user.launch();
        for (int tabs = 0; !user.ask("focus").contains("#sample-brighten"); tabs++) {
            assertThat(tabs).isLessThan(20);
            String before = user.ask("focus");
            user.press("Tab");
            user.until("focus", now -> !now.equals(before), "another control");
        }
        user.pressFor("Enter", "text", "Brightens a picture");
        user.pressFor("F10", "line", "cnt = r2");
        user.pressFor("F10", "line", "alu = *in1 +] b  ");
        user.sees("#register-cnt", "FD1E");
        user.pressFor("F10", "line", "@loop");
        user.sees("#datapath-b-bus", "*out1");
        user.pressFor("F5", "#display-status", "Saved as brighten.png, 240 × 180");
        user.sees("#message", "brighten.png in ");
        user.until("colours", count -> Long.parseLong(count) > 1000, "the picture");
        assertThat(home.resolve(".config/i750/samples/brighten/out/brighten.png"))
                .isNotEmptyFile();
        user.quit();
    }

    @Test
    void everyKeyDoesItsJobAndTypesNothing() throws Exception {
        String program = "start:  r1 = 1\n        r1 = 2\n        r1 = 3\ntop:    cnt--, goto top\n";
        Path folder = Files.createDirectory(home.resolve("keys"));
        Path source = Files.writeString(folder.resolve("main.uc"), program);
        Files.writeString(folder.resolve("main.host"), "load main.uc\ndb mode 64x32 grey8\nrun 1 field\nrun live\n");
        user.launch(folder);
        user.sees("text", program);
        openDialogs();
        edit(program);
        findAndGo();
        showViews();
        debug();
        user.pressFor("Ctrl+1", "focus", "#editors");
        user.pressFor("Ctrl+Shift+B", "#message", "Wrote main.bin");
        user.press("Ctrl+W");
        user.until("#editors", tabs -> !tabs.contains("r1"), "the tab to close");
        user.quit();
        assertThat(source).hasContent(program);

        String manual = Files.readString(Path.of(System.getProperty("i750.root"), "docs/ide.md"));
        List<String> keys = manual.substring(manual.indexOf("generated: keys"))
                .lines()
                .filter(line -> line.startsWith("|"))
                .skip(2)
                .map(row -> row.split("\\|", -1)[3].strip())
                .toList();
        assertThat(user.pressed).containsAll(keys);
    }

    /** All the text is selected meanwhile, so a key that typed its letter would replace it. */
    private void openDialogs() {
        user.press("Ctrl+A");
        Map.of("Ctrl+O", "Open a file", "Ctrl+Alt+O", "Open a folder", "Ctrl+Shift+S", "Save as")
                .forEach((key, title) -> {
                    user.press(key);
                    user.cancelDialog(title);
                });
        Map.of(
                        "Ctrl+N",
                        "New file",
                        "Ctrl+R",
                        "recent folder",
                        "Ctrl+P",
                        "Go to a file",
                        "Ctrl+Shift+O",
                        "Go to a symbol",
                        "Ctrl+G",
                        "Go to line",
                        "Ctrl+E",
                        "Intel HEX",
                        "Ctrl+Shift+G",
                        "Go to cycle",
                        "Shift+F9",
                        "Breakpoint on line",
                        "Ctrl+Shift+P",
                        "Run a command")
                .forEach(this::opens);
        user.pressFor("Shift+Alt+F", "#message", "nothing to format");
        user.pressFor("Ctrl+Period", "#message", "no quick fix");
        user.pressFor("F8", "#message", "no problems");
        user.pressFor("Ctrl+S", "#message", "Saved main.uc");
    }

    private void edit(String program) {
        user.press("Ctrl+C", "Ctrl+End");
        user.pressFor("Ctrl+V", "text", program + program);
        user.press("Ctrl+Z");
        user.until("text", program::equals, "the first text");
        user.pressFor("Ctrl+Shift+Z", "text", program + program);
        user.press("Ctrl+A", "Ctrl+X");
        user.until("text", String::isEmpty, "no text");
        user.pressFor("Ctrl+Z", "text", program + program);
        user.press("Ctrl+Z");
        user.until("text", program::equals, "the first text");
        user.press("Ctrl+Home");
        user.pressFor("Ctrl+Slash", "text", "; start");
        user.pressFor("Ctrl+Alt+S", "#message", "Saved main.uc");
        user.press("Ctrl+Slash", "Ctrl+Alt+S");
        user.until("text", program::equals, "the first text");
        user.until("#editors", tabs -> !tabs.contains("•"), "the save");
    }

    private void findAndGo() {
        user.pressFor("Ctrl+F", "focus", "#find-text");
        user.type("r1");
        user.sees(".count", "1 of 3");
        user.pressFor("F3", ".count", "2 of 3");
        user.pressFor("Shift+F3", ".count", "1 of 3");
        user.pressFor("Ctrl+H", ".find-bar", "Replace all");
        user.press("Escape");
        user.pressFor("Ctrl+Shift+F", "#found", "main.uc:3");
        user.pressFor("Ctrl+1", "focus", "#editors");
        user.press("Ctrl+End", "Left", "Left");
        user.pressFor("Ctrl+I", "#hover", "top");
        user.pressFor("Ctrl+Space", "#completions", "top");
        user.press("Escape");
        opens("Shift+F12", "2 references");
        opens("F2", "Rename top");
        user.pressFor("F12", ".status-bar", "Line 4, column 1 ");
        user.pressFor("Ctrl+Alt+Minus", ".status-bar", "Line 4, column 23");
        user.pressFor("Ctrl+Page Up", "text", "load main.uc");
        user.pressFor("F1", "#help .list-cell:selected", "load FILE");
        user.pressFor("Ctrl+Page Down", "text", "start:");
    }

    private void showViews() {
        user.pressFor("Shift+F1", "focus", "#help-search");
        user.pressFor("Ctrl+0", "focus", "#files");
        user.pressFor("Ctrl+1", "focus", "#editors");
        user.pressFor("Ctrl+Shift+E", "#files .tree-cell:selected", "main.uc");
        List<String> titles = List.of("Datapath", "Display", "Memory", "Sound", "Picture", "Flow", "Microcode", "Help");
        for (int at = titles.size() - 1; at >= 0; at--) {
            user.pressFor("Ctrl+" + (at + 2), ".tab:selected", titles.get(at));
        }
        user.pressFor("Ctrl+Shift+M", ".tab:selected", "Problems");
        user.pressFor("Ctrl+1", "focus", "#editors");
        toggles("Ctrl+M", ".tab", "Datapath");
        toggles("Ctrl+B", "#files", "main.uc");
        toggles("Ctrl+Shift+L", "look", "dark");
        user.press("Ctrl+U");
        user.until("#gutter-1", gutter -> gutter.matches("(?s).*\\p{XDigit}{12}.*"), "the encoded word");
        user.pressFor("Ctrl+Equals", "look", "13px");
        user.pressFor("Ctrl+Minus", "look", "12px");
        user.pressFor("Ctrl+Shift+H", "#start", "Samples");
        user.pressFor("Ctrl+Shift+H", "focus", "#editors");
    }

    private void debug() {
        user.pressFor("Ctrl+F5", "#tests", "1 passed");
        user.pressFor("Ctrl+Close Bracket", "#speed", "Flat out");
        user.pressFor("Ctrl+Open Bracket", "#speed", "Real time");
        user.press("Ctrl+Home", "Down");
        user.pressFor("F9", "marks", "1 breakpoints");
        user.pressFor("F5", "line", "r1 = 2");
        user.pressFor("Ctrl+F11", "line", "r1 = 3");
        user.pressFor("F7", "line", "r1 = 2");
        user.pressFor("F11", "line", "r1 = 3");
        user.pressFor("F10", "line", "top:");
        user.pressFor("F7", "line", "r1 = 3");
        user.pressFor("Ctrl+F7", "line", "r1 = 2");
        user.press("Down");
        user.pressFor("Ctrl+F10", "line", "r1 = 3");
        user.pressFor("Shift+F7", "line", "r1 = 2");
        moves("Shift+F4");
        moves("F4");
        user.pressFor("Ctrl+Shift+F5", "#cycle", "cycle 1 of 1");
        user.pressFor("Ctrl+Shift+F9", "marks", "0 breakpoints");
        moves("Shift+F11");
        user.pressFor("F5", "#run", "Pause");
        user.pressFor("F6", "#run", "Continue");
        user.sees("line", "top:");
        user.pressFor("Shift+F5", "#state", "F5 runs");
    }

    private void opens(String key, String dialog) {
        user.pressFor(key, "#dialog", dialog);
        user.pressFor("Escape", "focus", "#editors");
    }

    private void toggles(String key, String question, String usual) {
        user.press(key);
        user.until(question, answer -> !answer.contains(usual), "no " + usual);
        user.pressFor(key, question, usual);
    }

    private void moves(String key) {
        String before = user.ask("#cycle");
        user.press(key);
        user.until("#cycle", now -> !now.equals(before), "another cycle");
        user.sees("#run", "Continue");
    }
}
