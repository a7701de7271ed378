package i750.toolchain.packing;

import static org.assertj.core.api.Assertions.assertThat;

import i750.isa.image.Program;
import i750.simulator.board.Board;
import i750.simulator.board.EngineChoice;
import i750.simulator.board.Locations;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.CRC32;

/** One run of a program on seeded random memory, to compare with a run of its twin. */
public final class Trial {
    /** Where a table of squares lies, for numbers with 12 bits after the point. */
    private static final int SQUARES = 0x100000;

    private static final int RANDOM_BYTES = 0x60000;
    private static final int[] CODE_BOOK = {4, 8, 8, 16, 16, 16, 64, 64 | 0x80};
    private static final List<String> UNITS = List.of("in1", "in2", "out1", "out2", "stat");

    public final Board board = new Board(EngineChoice.INTERPRETER);

    private final Locations locations = new Locations(board);
    private final int table;
    private final int tableWords;

    /** Each FIFO points at 64 KB of its own, and the first {@code tableWords} of {@code table} are random too. */
    public Trial(Program program, long seed, int tableWords) {
        Random random = new Random(seed);
        byte[] memory = new byte[RANDOM_BYTES];
        random.nextBytes(memory);
        board.writeBytes(0, memory);
        for (int x = -0x8000; x < 0x8000; x += 2) {
            int square = Math.min(0x7FFF, (x * x) >> 12);
            board.bus.vram[SQUARES + (x & 0xFFFF)] = (byte) square;
            board.bus.vram[SQUARES + (x & 0xFFFF) + 1] = (byte) (square >> 8);
        }
        board.pb.load(program.image());
        table = program.debug()
                .symbol("table")
                .map(symbol -> (int) symbol.value())
                .orElse(-1);
        this.tableWords = table < 0 ? 0 : tableWords;
        for (int i = 0; i < this.tableWords; i++) {
            board.pb.data[table + i] = random.nextInt(4) == 0 ? 0 : random.nextInt(0x10000);
        }
        set("stat-c", 0x10);
        Arrays.stream(CODE_BOOK).forEach(size -> set("stat-ram", size));
        set("stat-c", 0x40);
        for (int i = 0; i < UNITS.size(); i++) {
            set(UNITS.get(i), (i + 1) << 16);
        }
    }

    public void set(String name, long value) {
        locations.find(name).orElseThrow().writer().accept(value);
    }

    public long get(String name) {
        return locations.find(name).orElseThrow().reader().getAsLong();
    }

    /** Runs to {@code halt}, and gives the cycles. */
    public long run() {
        long start = board.clock.now;
        board.pb.halted = false;
        assertThat(board.runUntil(board.pb::isAtHalt, 5_000_000)).as("it halts").isTrue();
        return board.clock.now - start;
    }

    /** Memory, the units, and these registers. */
    public Map<String, Object> results(List<String> registers) {
        Map<String, Object> all = new LinkedHashMap<>();
        registers.forEach(name -> all.put(name, get(name)));
        UNITS.forEach(name -> all.put(name, get(name)));
        CRC32 vram = new CRC32();
        vram.update(board.bus.vram, 0, RANDOM_BYTES);
        all.put("VRAM", vram.getValue());
        all.put(
                "table",
                Arrays.stream(board.pb.data)
                        .skip(Math.max(0, table))
                        .limit(tableWords)
                        .boxed()
                        .toList());
        all.put("decoder", List.of(board.pb.decoder.position, board.pb.decoder.ahead));
        all.put("interpolator", List.of(board.pb.interpolator.count, board.pb.interpolator.top));
        all.put("interrupts", board.pb.interrupts.count);
        return all;
    }
}
