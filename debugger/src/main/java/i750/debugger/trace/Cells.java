package i750.debugger.trace;

import i750.isa.Operand;
import i750.isa.registers.PbRegisters;
import i750.isa.registers.Register;
import i750.isa.registers.RegisterField;
import i750.simulator.board.Board;
import i750.simulator.board.Location;
import i750.simulator.board.Locations;
import i750.simulator.chip.SimulatedChip;
import i750.simulator.pb.Alu;
import i750.simulator.pb.Decoder;
import i750.simulator.pb.Interpolator;
import i750.simulator.pb.Pb;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Everything on one board that has a name and can be looked at, by group. */
public final class Cells {
    public static final String REGISTERS = "Registers";
    public static final String FIFOS = "FIFOs";
    private static final String DECODER = "Decoder";
    private static final String INTERPOLATOR = "Interpolator";
    private static final String DISPLAY = "Display pointers";

    private static final Set<String> VIEWS = Set.of("pc", "cycles", "cc", "hwid", "yeven", "yodd", "vu", "vptr");

    private final Locations locations;
    private final List<Cell> processor = new ArrayList<>();
    private final List<Cell> all = new ArrayList<>();
    private final Map<String, Cell> byName = new HashMap<>();

    public Cells(Board board) {

        this.locations = new Locations(board);
        Pb pb = board.pb;
        for (int number = 0; number < 16; number++) {
            named(REGISTERS, "r" + number);
        }
        named(REGISTERS, "a b alu shift flags cc cnt cnt2 lcnt pc cycles");
        named(REGISTERS, "dram1 *dram1 dram2 *dram2 dram3 *dram3 dram4 *dram4 mcode1 mcode2 mcode3");
        named(FIFOS, "in1 *in1 in1-c in1-lo in1-hi in2 *in2 in2-c in2-lo in2-hi");
        named(FIFOS, "out1 out1-c out1-lo out1-hi out2 out2-c out2-lo out2-hi");
        decoder(pb.decoder);
        interpolator(pb.interpolator);
        named(DISPLAY, "yeven yodd ypitch vu vupitch vptr vpitch");
        named(DISPLAY, "yeven-lo yeven-hi yodd-lo yodd-hi vu-lo vu-hi vptr-lo vptr-hi");
        processor.addAll(all);
        board.chips().forEach(this::unit);
    }

    /** The processor's cells, which are the first of {@link #all}. */
    public List<Cell> processor() {
        return processor;
    }

    /** Whether a group is one of the processor's, and not another chip. */
    public static boolean isProcessors(String group) {
        return List.of(REGISTERS, FIFOS, DECODER, INTERPOLATOR, DISPLAY).contains(group);
    }

    public List<Cell> all() {
        return all;
    }

    /** The cell with this name, in any case and with {@code _} for {@code -}. */
    public Optional<Cell> find(String name) {
        return Optional.ofNullable(byName.get(key(name)));
    }

    /** A cell's location, or one that can only be written. */
    public Optional<Location> location(String name) {
        return find(name).map(Cell::location).or(() -> locations.find(name));
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private void decoder(Decoder decoder) {
        named(DECODER, "stat");
        inner(DECODER, "stat_bit", 3, "The next bit of the byte at `stat`.", () -> decoder.position & 7, value -> {
            decoder.position = (decoder.position & ~7L) | value;
        });
        named(DECODER, "*stat stat-c stat-lo stat-hi");
        inner(
                DECODER,
                "stat_ahead",
                1,
                "Whether a symbol has been decoded ahead.",
                () -> decoder.ahead == Decoder.NOTHING_AHEAD ? 0 : 1,
                null);
        inner(DECODER, "stat_index", 3, "The table index.", () -> decoder.index, value -> decoder.index = (int) value);
        for (int entry = 0; entry < Decoder.ENTRIES; entry++) {
            int at = entry;
            inner(DECODER, "stat_table" + at, 8, "An entry of the table.", () -> decoder.table[at], value -> {
                decoder.table[at] = (int) value;
            });
        }
    }

    private void interpolator(Interpolator unit) {
        named(INTERPOLATOR, "pixint pixint-c");
        inner(
                INTERPOLATOR,
                "pixint_half",
                1,
                "Whether a top word waits for its bottom word.",
                () -> unit.top == Interpolator.NONE ? 0 : 1,
                null);
        inner(INTERPOLATOR, "pixint_top", 16, "That top word.", () -> Math.max(unit.top, 0), null);
        inner(INTERPOLATOR, "pixint_count", 6, "The results in the queue.", () -> unit.count, null);
        for (int entry = 0; entry < Interpolator.QUEUE; entry++) {
            int at = entry;
            LongSupplier reader = () -> unit.queued(at);
            Location location = new Location("pixint_queue" + at, 8, reader, null, false);
            add(new Cell(INTERPOLATOR, location, reader, List.of(), "A queued result; 0 is the next.", true));
        }
    }

    private void unit(SimulatedChip unit) {
        for (Register register : unit.chip().registers()) {
            if (register.space() != Register.Space.OPERAND) {
                Location location = locations.register(unit, register);
                add(new Cell(
                        unit.chip().title(),
                        location,
                        () -> unit.peek(register),
                        register.fields(),
                        register.doc(),
                        false));
            }
        }
    }

    private void named(String group, String names) {
        for (String name : names.split(" ", -1)) {
            Location location = locations.find(name).orElseThrow();
            boolean isView = location.isPort() || name.startsWith("*") || VIEWS.contains(name);
            String doc = Operand.named(name).map(Operand::doc).orElse("");
            add(new Cell(group, location, Objects.requireNonNull(location.reader()), fields(name), doc, isView));
        }
    }

    private void inner(
            String group, String name, int bits, String doc, LongSupplier reader, @Nullable LongConsumer writer) {
        List<RegisterField> fields = name.startsWith("stat_table") ? PbRegisters.STAT_RAM.fields() : List.of();
        add(new Cell(group, new Location(name, bits, reader, writer, false), reader, fields, doc, false));
    }

    private void add(Cell cell) {
        all.add(cell);
        byName.putIfAbsent(key(cell.name()), cell);
    }

    private static List<RegisterField> fields(String name) {
        if (name.equals("flags")) {
            return PbRegisters.CC.fields().stream()
                    .filter(field -> (field.mask() & Alu.FLAGS) != 0)
                    .toList();
        }
        return Operand.named(name)
                .flatMap(PbRegisters::of)
                .map(Register::fields)
                .orElse(List.of());
    }
}
