package i750.debugger.history;

import static i750.debugger.session.Motion.Plain.BACK;
import static i750.debugger.session.Motion.Plain.CONTINUE;
import static i750.debugger.session.Motion.Plain.INSTRUCTION;
import static i750.debugger.session.Motion.Plain.REVERSE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import i750.common.text.InputException;
import i750.debugger.SessionBench;
import i750.debugger.launch.Launch;
import i750.debugger.session.Debugger;
import i750.debugger.session.LastWrite;
import i750.debugger.session.Motion;
import i750.debugger.session.SoundSample;
import i750.debugger.session.Stop;
import i750.simulator.board.EngineChoice;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class BackwardsTest extends SessionBench {
    private static final String COUNT = "spin: alu = r1 + 1\nr1 = alu, *out1 = alu, goto spin\n";

    private LastWrite who(String place) {
        return ask(debugger -> debugger.whoWrote(debugger.place(place))).orElseThrow();
    }

    @Test
    void everyStepCanBeUndone() {
        file("p.uc", "r1 = 1\nmaddr = 100\nmaddr = 101\nint\nhalt\n");
        start(
                "s.host",
                "load p.uc\nrun until int\nexpect r1=2\nstep 2\ntest next\nload p.uc\nwrite16 0xFE0100 0x8002\nrun\n");
        List<Moment> moments = new ArrayList<>(List.of(ask(Debugger::status).now()));
        while (!ask(Debugger::status).finished()) {
            moments.add(go(INSTRUCTION).moment());
        }
        assertThat(moments).isSorted().doesNotHaveDuplicates().hasSize(22);
        for (int i = moments.size() - 2; i >= 0; i--) {
            assertThat(go(BACK).moment()).isEqualTo(moments.get(i));
        }
        assertThat(go(BACK).reason()).isEqualTo(Stop.Reason.BEGINNING);
    }

    @Test
    void anEditDropsTheFutureAndIsItselfReplayed() {
        start("p.uc", COUNT);
        go(new Motion.ToCycle(1000));
        go(new Motion.ToCycle(10));
        ask(debugger -> debugger.assign("r1", "100"));
        assertThat(ask(Debugger::status).latest().cycle()).isEqualTo(10);
        assertThat(value("vram16[100]")).isZero();
        go(new Motion.ToCycle(11));
        assertThat(who("r1").text()).isEqualTo("the debugger wrote r1: 0x0005 -> 0x0064");
        go(new Motion.ToCycle(20));
        go(REVERSE);
        assertThat(value("r1")).isZero();
        go(new Motion.ToCycle(30));
        assertThat(value("r1")).isEqualTo(110);
    }

    @Test
    void aHaltedProgramGoesOnFromANewAddress() {
        start("p.uc", "main: alu = r1 + 1\nr1 = alu\nhalt\n");
        go(CONTINUE);
        ask(debugger -> debugger.assign("pc", "main"));
        assertThat(go(CONTINUE).reason()).isEqualTo(Stop.Reason.FINISHED);
        go(REVERSE);
        go(CONTINUE);
        assertThat(value("r1")).isEqualTo(2);
    }

    @Test
    void replayWritesAndReadsNoFileAgain() throws IOException {
        file("in.dat", "A");
        start("s.host", """
                vram 0 file in.dat
                save vram 0 1 out.dat
                print r1
                db mode 128x120 grey8
                record video out.y4m
                run 3 fields
                """);
        go(new Motion.ToCycle(900_000));
        go(REVERSE);
        Files.delete(folder.resolve("out.dat"));
        file("in.dat", "B");
        assertThat(go(CONTINUE).reason()).isEqualTo(Stop.Reason.FINISHED);
        byte[] video = Files.readAllBytes(folder.resolve("out.y4m"));
        assertThat(new String(video, StandardCharsets.ISO_8859_1).split("FRAME\n", -1))
                .hasSize(4);
        go(REVERSE);
        go(CONTINUE);
        assertThat(value("vram[0]")).isEqualTo('A');
        assertThat(folder.resolve("out.dat")).doesNotExist();
        assertThat(folder.resolve("out.y4m")).hasBinaryContent(video);
        assertThat(printed).hasSize(1);
    }

    @Test
    void saysWhoWroteARegisterAWordAndAPixel() {
        file("p.uc", "r2 = 0\n*out1 = 200\ncnt = 0\nwait: if cnt == 0 goto wait\n*out1 = 9\nhalt\n");
        start("s.host", """
                load p.uc
                dram 5 1
                db mode 128x120 grey8 at=0x1000
                set out1=(0x1000 + 128 + 2)
                run 2 fields
                run 8 ms
                set cnt=1 out1=(0x1000 + 128 + 2)
                run
                """);
        go(CONTINUE);
        assertThat(who("r2").moment().cycle()).isZero();
        assertThat(who("dram[5]").frames().get(0).line().line()).isEqualTo(2);
        assertThat(who("vram[0x1082]").frames().get(0).line().line()).isEqualTo(5);
        assertThat(ask((Debugger debugger) -> debugger.whoWrote(debugger.place("r9"))))
                .isEmpty();
        LastWrite pixel = ask(debugger -> debugger.whoWrotePixel("db", 2, 1)).orElseThrow();
        assertThat(pixel.text()).endsWith("vram[0x001082]: 0x00 -> 0xC8");
        assertThat(lineAfter(new Motion.To(pixel.moment()))).isEqualTo(2);
    }

    @Test
    void theSoundOfThePastIsWhatWasHeard() {
        start("s.host", "vram 0 fill 200 0102030405\naudio loop 0 200 44100 s16 mono\nrun 10 ms\n");
        List<SoundSample> heard = new ArrayList<>();
        tell(debugger ->
                debugger.listen((tick, ticks, left, right) -> heard.add(new SoundSample(tick, ticks, left, right))));
        go(CONTINUE);
        List<SoundSample> replayed = ask(debugger -> debugger.sound(1_000_000));
        assertThat(replayed).hasSizeBetween(430, 450).isEqualTo(heard);
    }

    @Test
    void historyKeepsToItsCapAndStillReachesTheStart() {
        file(
                "p.uc",
                "spin: alu = r1 + 3\nr1 = alu, *out1 = alu, cnt--, if cnt != 0 goto spin\nalu = r1 + 1\nr1 = alu, out1-hi = 0\nout1-lo = 0, goto spin\n");
        start(new Launch(file("s.host", "load p.uc\nstep 20000000\n"))
                .historyMegabytes(1)
                .engine(EngineChoice.INTERPRETER));
        go(new Motion.ToCycle(1_000_001));
        byte[] early = ask(Debugger::snapshot);
        go(CONTINUE);
        assertThat(ask(Debugger::status).historyBytes()).isBetween(500_000L, 1L << 20);
        go(new Motion.ToCycle(1_000_001));
        assertThat(ask(Debugger::snapshot)).isEqualTo(early);
    }

    @Test
    void aSnapshotResumesIdentically() throws IOException {
        file("p.uc", COUNT);
        Path script =
                file("s.host", "test a\nset r1=1\ntest b\nload p.uc\ndb mode 128x120 grey8\nrun 1 field\nprint r1\n");
        start(new Launch(script));
        set(at("p.uc", 2), "r1 == 999", "1", "");
        go(CONTINUE);
        byte[] saved = ask(Debugger::snapshot);
        clear();
        go(CONTINUE);
        byte[] end = ask(Debugger::snapshot);

        start(new Launch(script));
        restore(saved);
        assertThat(line()).isEqualTo(2);
        go(CONTINUE);
        assertThat(ask(Debugger::snapshot)).isEqualTo(end);

        start(new Launch(Files.write(folder.resolve("board.snap"), saved)));
        assertThat(value("r1")).isEqualTo(999);
        assertThatThrownBy(() -> restore(saved)).hasMessageContaining("another script");
        assertThatThrownBy(() -> restore(Arrays.copyOf(saved, 99))).isInstanceOf(InputException.class);
    }

    /** The file was written by the first release. It is never made again. */
    @Test
    void theCommittedSnapshotStillResumes() throws IOException {
        Path kept = Path.of(System.getProperty("i750.root"), "debugger/src/test/resources/snapshot");
        start(new Launch(kept.resolve("busy.host")));
        restore(Files.readAllBytes(kept.resolve("version-1.snap")));
        assertThat(value("cycles")).isEqualTo(600_000);
        assertThat(go(CONTINUE).text()).isEqualTo("the script has ended");
    }

    private void restore(byte[] file) {
        tell(debugger -> debugger.restore(Snapshot.read("file", file)));
    }
}
