package i750.toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import i750.assembler.Assembler;
import i750.common.text.Source;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.image.BinFile;
import i750.isa.image.Image;
import i750.isa.image.Program;
import i750.linker.Linker;
import i750.simulator.board.Board;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Runs what the linker makes on the simulated processor. */
class LinkedProgramTest {
    private static final int STEPS = 300;

    private enum Way {
        FALL,
        GOTO,
        IF_LSB,
        IF_NOT_MSB_ELSE,
        TABLE
    }

    /** A line that adds {@code r1} to, or flips it into, the ALU's result, and moves the old result to {@code r0}. */
    private record Line(boolean adds, Way way, int one, int other) {}

    private static Program link(String source) {
        return Linker.link(
                List.of(Assembler.assemble(new Source("x.uc", source)).objectOrThrow()));
    }

    /** The oracle walks the lines themselves, so it knows nothing of addresses or copies. */
    @Property(tries = 150, seed = "750", shrinking = ShrinkingMode.OFF)
    void placementChangesNeitherResultsNorCycles(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 2 + random.nextInt(45);
        List<Line> lines = new ArrayList<>();
        while (lines.size() < size) {
            Way way = lines.size() == size - 1 ? Way.GOTO : Way.values()[random.nextInt(Way.values().length)];
            lines.add(new Line(random.nextBoolean(), way, random.nextInt(size), random.nextInt(size)));
        }
        List<Integer> table =
                random.ints(1 + random.nextInt(8), 0, size).boxed().toList();
        String source = source(lines, table, random);
        Program program = link(source);
        Map<Integer, String> textAt = new HashMap<>();
        program.debug()
                .words()
                .forEach(word -> textAt.put(word.address(), word.origin().span().lineText()));
        Board board = new Board();
        board.pb.load(program.image());
        int step = random.nextInt(0x10000);
        board.pb.put(Operand.R1, step);

        int at = 0;
        int pending = -1;
        int r0 = 0;
        int alu = 0;
        for (int cycle = 0; cycle < STEPS; cycle++) {
            assertThat(textAt.get(board.pb.pc)).as(source).startsWith("w" + at + ":");
            board.interpreter.step();
            Line line = lines.get(at);
            int next = switch (line.way()) {
                case FALL, TABLE -> at + 1;
                case GOTO -> line.one();
                case IF_LSB -> (r0 & 1) != 0 ? line.one() : at + 1;
                case IF_NOT_MSB_ELSE -> r0 < 0x8000 ? line.one() : line.other();
            };
            at = pending >= 0 ? pending : next;
            pending = line.way() == Way.TABLE ? table.get(line.one() % table.size()) : -1;
            if (line.way() != Way.TABLE) {
                r0 = alu;
                alu = (line.adds() ? alu + step : alu ^ step) & 0xFFFF;
            }
        }
        assertThat(List.of(board.pb.get(Operand.R0), board.pb.get(Operand.ALU))).containsExactly(r0, alu);
        assertThat(board.clock.now).isEqualTo(STEPS);
    }

    private static String source(List<Line> lines, List<Integer> table, Random random) {
        Format format = random.nextBoolean() ? Format.PB : Format.PA;
        StringBuilder source = new StringBuilder(".format " + format.spelling() + "\n.table t, ");
        source.append(table.stream().map(entry -> "w" + entry).collect(Collectors.joining(", ", "", "\n")));
        int pin = 0;
        for (int number = 0; number < lines.size(); number++) {
            Line line = lines.get(number);
            if (random.nextInt(5) == 0) {
                pin += 1 + random.nextInt(4);
                source.append(".org " + pin + "\n");
            }
            String work = "r0 = alu, alu = alu " + (line.adds() ? "+" : "^") + " r1";
            String text = switch (line.way()) {
                case FALL -> work;
                case GOTO -> work + ", goto w" + line.one();
                case IF_LSB -> work + ", if lsb goto w" + line.one();
                case IF_NOT_MSB_ELSE -> work + ", if !msb goto w" + line.one() + " else goto w" + line.other();
                case TABLE -> "pc = t + " + line.one() % table.size();
            };
            source.append("w" + number + ": " + text + "\n");
        }
        return source.toString();
    }

    @Test
    void theManualsLoaderLoadsAnOverlayFromABin() throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("i750.root"), "docs", "file-formats.md"));
        String loader = manual.split("```(asm)?", -1)[1];
        Image image = link(loader
                        + ".data\n.dw 1, 2, 3\n.overlay x\nr1 = 1\nhalt\n.overlay y\nr2 = 2\nr3 = 3\n.org 400\n"
                        + "halt\n.overlay z\nr4 = 4, halt")
                .image();
        Board board = new Board();
        board.pb.load(image);
        byte[] file = BinFile.write(image);
        for (int at = 0; at < file.length; at++) {
            board.write(at, 1, file[at] & 0xFF);
        }
        board.operands.write(Operand.IN1_LO, 10);
        board.pb.put(Operand.R1, 2);
        for (int cycle = 0; cycle < 1000; cycle++) {
            board.interpreter.step();
        }
        assertThat(board.pb.isAtHalt()).isTrue();
        assertThat(image.words(Image.Memory.CODE, 2))
                .hasSize(3)
                .allSatisfy((address, word) ->
                        assertThat(board.pb.code.word(address)).isEqualTo(word));
    }
}
