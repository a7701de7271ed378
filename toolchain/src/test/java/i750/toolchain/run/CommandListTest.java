package i750.toolchain.run;

import static org.assertj.core.api.Assertions.assertThat;

import i750.host.driver.CommandList;
import i750.isa.Format;
import i750.isa.image.BinFile;
import i750.isa.image.Image;
import i750.simulator.board.Board;
import i750.testing.Golden;
import i750.toolchain.build.Build;
import i750.toolchain.build.Builder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandListTest {
    private static final String RESOURCE = "host/src/main/resources/i750/host/driver/command-list.bin";
    private static final int FILE = 0x10FFF0;

    @TempDir
    Path folder;

    @Test
    void theBuiltInInterpreterIsItsSource() throws IOException {
        Path source = Files.writeString(folder.resolve("list.uc"), ".include \"command-list.uc\"\n");
        Build build = Builder.build(List.of(source));
        assertThat(build.diagnostics()).isEmpty();
        Image built = build.programOrThrow().image();
        Image resident = new Image(
                built.format(),
                built.entry(),
                built.segments().stream()
                        .filter(segment -> segment.overlay() == Image.RESIDENT)
                        .toList());
        if (Boolean.getBoolean("docs.update")) {
            Files.write(Golden.ROOT.resolve(RESOURCE), BinFile.write(resident));
        }
        assertThat(CommandList.interpreter())
                .as("run this test with -Ddocs.update=true to rebuild " + RESOURCE)
                .isEqualTo(resident);
        assertThat(resident.segments()).allMatch(segment -> segment.address() >= CommandList.CODE_LIMIT);
    }

    /** The list and the file both cross a 64 KB boundary. */
    @Test
    void loadsWhatTheHostWould() {
        Random random = new Random(8);
        for (int round = 0; round < 50; round++) {
            Image image = randomImage(random);
            int overlay = random.nextInt(3);
            Board board = boardWith(image);
            CommandList list = new CommandList(board, 0x1FFF4, 64);
            list.install();
            finish(board, list.clear().load(FILE, Image.RESIDENT).load(FILE, overlay));
            assertThat(list.fault()).isEmpty();

            Board direct = new Board();
            direct.pb.load(image);
            direct.pb.load(image, overlay);
            assertThat(board.pb.data).isEqualTo(direct.pb.data);
            for (int address = 0; address < CommandList.CODE_LIMIT; address++) {
                assertThat(board.pb.code.word(address)).isEqualTo(direct.pb.code.word(address));
            }
        }
    }

    private static Image randomImage(Random random) {
        List<Image.Segment> segments = new ArrayList<>();
        for (int part = -1; part < 3; part++) {
            boolean data = part < 0;
            int limit = data ? Format.RAM_WORDS : CommandList.CODE_LIMIT;
            int address = random.nextInt(limit);
            int count = List.of(1, limit - address, 1 + random.nextInt(limit - address))
                    .get(random.nextInt(3));
            List<Long> words =
                    random.longs(count, 0, data ? 1L << 16 : 1L << 48).boxed().toList();
            segments.add(
                    new Image.Segment(data ? Image.Memory.DATA : Image.Memory.CODE, Math.max(0, part), address, words));
        }
        return new Image(Format.PB, 0, segments);
    }

    private static Board boardWith(Image image) {
        Board board = new Board();
        byte[] file = BinFile.write(image);
        System.arraycopy(file, 0, board.bus.vram, FILE, file.length);
        return board;
    }

    private static void finish(Board board, CommandList list) {
        list.start();
        assertThat(list.isFinished()).isFalse();
        board.run(1_000_000);
        assertThat(list.isFinished()).isTrue();
    }

    @Test
    void aDamagedFileNeverHarmsTheInterpreter() {
        Random random = new Random(9);
        for (int round = 0; round < 200; round++) {
            Board board = boardWith(randomImage(random));
            board.write(FILE + 2 * random.nextInt(9), 2, random.nextInt(4));
            CommandList list = new CommandList(board, 0, 64);
            list.install();
            finish(board, list.clear().load(FILE, Image.RESIDENT));
            finish(board, list.clear());
            assertThat(list.fault()).isEmpty();
        }
    }

    private String run(String routine, String commands) throws IOException {
        Files.writeString(folder.resolve("sum.uc"), routine);
        String script = commands.replace("; ", "\n");
        return ScriptRunner.transcript(folder, script);
    }

    @Test
    void theManualsExampleWorks() throws IOException {
        String[] blocks =
                Files.readString(Golden.ROOT.resolve("docs/command-list.md")).split("```\\w*", -1);
        assertThat(blocks[3]).contains("expect");
        assertThat(run(blocks[1], blocks[3])).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "halt | list new; list signal; write16 0x1FF000 5 | entry 1 of the list is not a command",
                "halt | list new; list signal; list load 2 | entry 2 of the list names an address where no .bin",
                ".format pa; halt | list new; list load 0 | no .bin in PB format",
                ".org 448; halt | list new; list load 0 | would overwrite the interpreter",
                "halt | list new; list load 0 1 | an overlay that the .bin does not have",
                "halt | list new; list entry | no file has been loaded",
                "halt | list new; list load 0; list entry | a routine halted at 0x0",
                "halt | list signal | begin with `list new`"
            })
    void aFaultIsExplained(String routine, String commands, String message) throws IOException {
        String result = run(routine.replace("; ", "\n"), "vram 0 program sum.uc; " + commands + "; list run");
        assertThat(result).contains("error:");
        assertThat(result).contains(message);
    }

    @Test
    void aFullListIsRefused() throws IOException {
        assertThat(run("", "list new; " + "list signal; ".repeat(1024))).contains(":1025:", "the list is full");
    }
}
