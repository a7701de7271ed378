package i750.debugger.history;

import static i750.testing.States.differences;
import static org.assertj.core.api.Assertions.assertThat;

import i750.common.text.InputException;
import i750.common.text.Source;
import i750.host.script.Environment;
import i750.host.script.Run;
import i750.host.script.Script;
import i750.host.script.ScriptReader;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.simulator.board.Board;
import i750.simulator.board.EngineChoice;
import i750.simulator.state.Checkpoint;
import i750.toolchain.build.Sources;
import i750.toolchain.run.ScriptTools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random programs run on a busy board, and every moment that is gone back to must be exactly as it was. */
class TimelinePropertyTest {
    private static final int POINTS = 5;
    private static final String BUSY = """
            camera edges/fan.y4m
            microphone echo/pluck.wav
            vram 0 fill 0x40000 5AC3019E77
            capture mode 128x120 y8 at=0x8000
            db mode 128x120 grey8 at=0x8000
            audio loop 0x100 2000 44100 s16 stereo
            audio capture 0x30000 1000 44100 s16 mono
            """;

    private record Point(Moment moment, Checkpoint state) {}

    @Property(tries = 8, seed = "750", shrinking = ShrinkingMode.OFF)
    void thePastIsAsItWas(@ForAll long seed) {
        Random random = new Random(seed);
        Script script = script(random);
        EngineChoice engine = List.of(EngineChoice.values()).get(random.nextInt(3));
        Debuggee machine = new Debuggee(script, script.cases(), environment(engine));
        Timeline timeline = new Timeline(machine, random.nextBoolean() ? 4 << 20 : 48 << 20);

        List<Point> points = new ArrayList<>();
        while (points.size() < POINTS && !machine.isFinished()) {
            long until = timeline.now().cycle() + 1 + random.nextInt(300_000);
            while (timeline.now().cycle() < until && !machine.isFinished()) {
                timeline.move(until);
            }
            points.add(new Point(timeline.now(), Checkpoint.of(machine, null)));
            if (random.nextBoolean()) {
                Point earlier = points.get(random.nextInt(points.size()));
                timeline.seek(earlier.moment());
                assertAt(earlier, machine);
                runTo(points.get(points.size() - 1).moment(), timeline);
            }
        }
        Collections.shuffle(points, random);
        for (Point point : points) {
            timeline.stepBackFrom(point.moment());
            timeline.step();
            assertAt(point, machine);
        }
        while (!machine.isFinished()) {
            timeline.move(Long.MAX_VALUE);
        }
        Board board = machine.board();
        assertThat(board.db.fields()).isPositive();
        assertThat(board.vscga.fields()).isPositive();
        assertThat(differences(
                        Checkpoint.of(board, null).fields(),
                        Checkpoint.of(withoutDebugger(script), null).fields()))
                .isEmpty();
    }

    private static void runTo(Moment end, Timeline timeline) {
        while (timeline.now().isBefore(end)) {
            timeline.move(timeline.bound(end));
        }
    }

    private static void assertAt(Point point, Debuggee machine) {
        assertThat(machine.now()).isEqualTo(point.moment());
        assertThat(differences(
                        Checkpoint.of(machine, null).fields(), point.state().fields()))
                .isEmpty();
    }

    /** The reference, which shows up any state that a chip leaves out of its checkpoints. */
    private static Board withoutDebugger(Script script) {
        Run run = new Run(script, script.cases().get(0), environment(EngineChoice.INTERPRETER));
        while (!run.isFinished()) {
            try {
                run.finish();
            } catch (InputException e) {
                run.skip();
            }
        }
        return run.board();
    }

    /** Any words, except that the high halves of the pointers stay in VRAM and the display keeps its own. */
    private static Script script(Random random) {
        StringBuilder text = new StringBuilder(BUSY);
        for (int round = 0; round < 4; round++) {
            text.append("ucode 0");
            for (int address = 0; address < 32; address++) {
                text.append(" 0x").append(Long.toHexString(word(random)));
            }
            text.append("\nset pc=0 in1=0x8000 in2=0x30000 stat=0x100 out1=0x8100 out2=0x100\n");
            text.append("run ").append(200_000 + random.nextInt(100_000)).append(" cycles\n");
        }
        Path beside = Path.of(System.getProperty("i750.root"), "samples", "random.host");
        Script script = ScriptReader.read(new Source(beside.toString(), text.toString()), null);
        assertThat(script.errors()).isEmpty();
        return script;
    }

    private static long word(Random random) {
        while (true) {
            long word = random.nextLong() & 0xFFFF_FFFF_FE1FL;
            Instruction decoded = Instruction.decode(Format.PB, word);
            String written = decoded.aDestination().spelling() + " "
                    + decoded.bDestination().spelling();
            if (!written.matches(".*(-hi|pitch|vptr|yeven|yodd|vu|pc).*")) {
                return word;
            }
        }
    }

    private static Environment environment(EngineChoice engine) {
        return new Environment(
                new ScriptTools(warning -> {}, Sources.DISK),
                () -> new Board(engine),
                Path.of(""),
                Long.MAX_VALUE,
                warning -> {},
                line -> {});
    }
}
