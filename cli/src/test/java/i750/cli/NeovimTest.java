package i750.cli;

import static org.assertj.core.api.Assertions.assertThat;

import i750.testing.Peers;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Edits in a real headless Neovim, set up with the lines that the manual gives. */
@Tag("peer")
class NeovimTest {
    @Test
    void neovimShowsCompletesFollowsRenamesAndFormats(@TempDir Path folder) throws IOException {
        Peers.need("nvim");
        String manual = Files.readString(Cli.ROOT.resolve("docs/editors.md"));
        int start = manual.indexOf("```lua\n") + "```lua\n".length();
        Files.writeString(folder.resolve("init.lua"), manual.substring(start, manual.indexOf("```", start)));
        Path launcher = Files.createDirectory(folder.resolve("bin")).resolve("i750");
        Files.writeString(
                launcher,
                "#!/bin/sh\nexec " + Cli.jvm().quick().options("-Xmx256m").shellCommand() + " \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        Path work = Files.createDirectory(folder.resolve("my work"));
        Files.writeString(work.resolve("defs.inc"), ".equ STEP, 4\n");
        Files.writeString(
                work.resolve("main.uc"),
                ".include \"defs.inc\"\r\nstart:  r1 = STEP\r\n.assert STEP, \"é😀\"\r\ngoto start\r\n");
        Files.writeString(work.resolve("main.host"), "load main.uc\nrun until start\n");

        List<Object> call = new ArrayList<>(
                List.of("env", "PATH=" + launcher.getParent() + File.pathSeparator + System.getenv("PATH")));
        Stream.of("CACHE", "CONFIG", "DATA", "STATE")
                .forEach(kind -> call.add("XDG_" + kind + "_HOME=" + folder.resolve("home")));
        call.addAll(List.of(
                "nvim",
                "--headless",
                "-n",
                "-u",
                folder.resolve("init.lua"),
                "-S",
                Cli.ROOT.resolve("cli/src/test/resources/neovim.lua")));
        assertThat(Peers.runIn(work, call.toArray())).contains("all done");

        assertThat(Files.readString(work.resolve("main.uc")))
                .isEqualTo(
                        "        .include \"defs.inc\"\r\nstart:  r1 = STRIDE\r\n        .assert STRIDE, \"é😀\"\r\n        goto start\r\n");
        assertThat(Files.readString(work.resolve("defs.inc"))).isEqualTo(".equ STRIDE, 4\n");
    }
}
