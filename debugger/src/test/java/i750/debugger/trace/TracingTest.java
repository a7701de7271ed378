package i750.debugger.trace;

import static org.assertj.core.api.Assertions.assertThat;

import i750.common.file.OutputGuard;
import i750.debugger.launch.RunRecorder;
import i750.host.script.Environment;
import i750.host.script.Run;
import i750.host.script.Script;
import i750.simulator.board.Board;
import i750.testing.Peers;
import i750.toolchain.build.Sources;
import i750.toolchain.run.ScriptTools;
import i750.toolchain.run.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TracingTest {
    @TempDir
    Path folder;

    private Path script;
    private Path out;

    @BeforeEach
    void write() throws IOException {
        Files.writeString(folder.resolve("p.uc"), """
                        .macro put X
                        *out1 = X
                        .endm
                main:   cnt = 2
                loop:   put 7
                        cnt--, if cnt != 0 goto loop
                        maddr = 100
                        if !zero goto end
                unused: put 1
                end:    halt
                """);
        script = Files.writeString(folder.resolve("s.host"), "load p.uc\nrun\n");
        out = folder.resolve("new/out.txt");
    }

    @Test
    void theTraceHasALineForEachCycle() throws IOException {
        trace(0, Long.MAX_VALUE, false);
        List<String> all = Files.readAllLines(out);
        assertThat(all)
                .extracting(line -> line.split("\t", -1)[0])
                .containsExactly("0 1 2 3 4 5 6 7 8 9".split(" ", -1));
        assertThat(all.get(1)).contains("p.uc:2\t*out1 = 7", "out1=00000002 vram16[0x000000]=0007");
        trace(3, 7, false);
        assertThat(Files.readAllLines(out)).isEqualTo(all.subList(3, 8));
        trace(8, Long.MAX_VALUE, false);
        assertThat(Files.readAllLines(out)).isEqualTo(all.subList(8, 10));
    }

    @Test
    void coverageHasLinesAndBranches() throws IOException {
        run(new RunRecorder.Options(null, null, 0, 0, false, out));
        assertThat(Files.readAllLines(out))
                .contains("SF:" + folder.resolve("p.uc"), "DA:2,3", "DA:5,3", "DA:9,0", "DA:10,1", "LF:8", "LH:7")
                .contains("BRDA:6,0,0,1", "BRDA:6,0,1,2", "BRDA:8,0,0,0", "BRDA:8,0,1,1", "BRH:3", "FNDA:0,unused");
    }

    @Test
    void coverageHasEveryRoutineThatAMacroDefines() throws IOException {
        Files.writeString(
                folder.resolve("p.uc"), ".macro two\nfirst: r1 = 1\nhalt\nsecond: r1 = 2\nhalt\n.endm\ntwo\n");
        run(new RunRecorder.Options(null, null, 0, 0, false, out));
        assertThat(Files.readAllLines(out)).contains("FN:7,second", "FNDA:1,first", "FNDA:0,second", "FNF:2", "FNH:1");
    }

    @Test
    void theProfileIsTheSameWithATrace() {
        String profile = run(new RunRecorder.Options(null, null, 0, 0, true, null));
        assertThat(profile.replaceAll(" +", " "))
                .contains("worked in 10", "9 90.0% loop", "4 40.0% branch", "2 20.0% " + folder.resolve("p.uc") + ":7")
                .containsPattern("6 60.0% .*p.uc:2 from .*p.uc:5 2 cycles per pass; lower bound 1 .*: 3 bus, 2 ALU")
                .containsPattern("82750PB 6\n");
        assertThat(trace(2, 4, true)).isEqualTo(profile);
    }

    @Test
    @Tag("peer")
    void gtkwaveReadsTheWaveform() throws IOException {
        Files.writeString(script, "load p.uc\ndb mode 128x120 grey8\nrun 1 field\nrun 1 ms\n");
        run(new RunRecorder.Options(null, out, 0, Long.MAX_VALUE, false, null));
        Peers.run("vcd2fst", out, folder.resolve("out.fst"));
        List<String> dump =
                Peers.run("fst2vcd", folder.resolve("out.fst")).lines().toList();
        assertThat(changes(dump, "cnt")).containsExactly("0=0", "40=2", "120=1", "200=0", "280=65535");
        assertThat(changes(dump, "out1")).containsExactly("0=0", "80=2", "160=4", "240=6");
        assertThat(changes(dump, "a_bus")).startsWith("0=2").contains("280=100");
        assertThat(changes(dump, "vsync")).hasSizeBetween(3, 6);
        assertThat(changes(dump, "hsync")).hasSizeGreaterThan(2 * 262);
    }

    private String trace(long first, long last, boolean profile) {
        return run(new RunRecorder.Options(out, null, first, last, profile, null));
    }

    /** Records the script, which must pass, and gives its profile. */
    private String run(RunRecorder.Options options) {
        Script read = Scripts.read(script);
        Environment environment = new Environment(
                new ScriptTools(warning -> {}, Sources.DISK),
                Board::new,
                folder,
                Environment.DEFAULT_MAX_CYCLES,
                warning -> {},
                line -> {});
        try (RunRecorder recorder = new RunRecorder(options, new OutputGuard());
                Run run = new Run(read, read.cases().get(0), environment)) {
            recorder.drive(run, "", () -> {});
            return recorder.profile();
        }
    }

    /** The first signal with this name, as {@code TIME=VALUE}. */
    private static List<String> changes(List<String> dump, String name) {
        String code = dump.stream()
                .map(line -> line.split(" ", -1))
                .filter(words -> words[0].equals("$var") && words[4].equals(name))
                .findFirst()
                .orElseThrow()[3];
        List<String> changes = new ArrayList<>();
        String time = "";
        for (String line : dump) {
            time = line.startsWith("#") ? line.substring(1) : time;
            if (line.matches("b[01]+ .*") && line.endsWith(" " + code)) {
                changes.add(time + "=" + Long.parseLong(line.substring(1, line.indexOf(' ')), 2));
            } else if (line.equals("0" + code) || line.equals("1" + code)) {
                changes.add(time + "=" + line.charAt(0));
            }
        }
        return changes;
    }
}
