package i750.host.script;

import i750.isa.Numbers;
import i750.isa.Operand;
import i750.isa.registers.DbRegisters;
import i750.isa.registers.Register;
import i750.media.Picture;
import i750.simulator.board.Board;
import i750.simulator.bus.Bus;
import i750.simulator.db.Bitmap;
import i750.simulator.db.Db;
import i750.simulator.db.DisplayDriver;
import i750.simulator.db.DisplayMode;
import i750.simulator.db.PixelFormat;
import i750.simulator.db.Raster;
import i750.simulator.db.RegisterList;
import i750.simulator.db.Scan;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The 82750DB's pins, and commands that write its register lists into VRAM. */
final class DbCommands {
    private static final List<String> OPTIONS = List.of("at", "pitch", "vu", "vupitch", "list");
    private static final Map<String, Raster> RASTERS =
            Map.of("tv", Raster.TV, "vga", Raster.VGA, "ntsc", Raster.NTSC, "pal", Raster.PAL);
    private static final int CURSOR_SIZE = 16;

    static final List<ScriptCommand> ALL = List.of(
            new ScriptCommand(
                    "db reset",
                    "Pulses the 82750DB's reset pin, so that it loads its registers from `vptr` and starts.",
                    call -> call.board().db.reset()),
            new ScriptCommand(
                    "db clock HZ",
                    "Sets the clock that it has until a program selects one through KAGA. It starts at 25.175 MHz.",
                    call -> call.board().db.setBoardClock(call.number("HZ", Db.SLOWEST_CLOCK, Db.FASTEST_CLOCK))),
            new ScriptCommand(
                    "db mode WxH grey8|clut8|rgb16|yuv16|rgb32|yuv32|yvu9|yvu12 [tv|vga|ntsc|pal] [NAME=VALUE...]",
                    "Writes a register list and the PB's pointers for a picture such as `256x240`, sets the clock and"
                            + " resets the chip. `at`, `pitch`, `vu`, `vupitch` and `list` say where things are in VRAM.",
                    DbCommands::mode),
            new ScriptCommand(
                    "db list ADDR WORD...",
                    "Stores a register list, adding its stop word and checksum.",
                    call -> RegisterList.write(call.board().bus, call.address("ADDR"), call.values("WORD", 32))),
            new ScriptCommand(
                    "db set NAME=VALUE...",
                    "Changes registers in the list at `vptr`, which the next field loads. NAME is a register, such as"
                            + " `DB_ALPHA`, or a field, such as `DB_MISC_ALPHA_ENABLE`.",
                    call -> edit(call, list -> call.pairs().forEach(pair -> set(call, list, pair)))),
            new ScriptCommand(
                    "db palette FIRST RGB...",
                    "Puts colours `0xRRGGBB` into that list as CLUT entries, converted to Y, V and U if the matrix is"
                            + " in use.",
                    call -> edit(call, list -> {
                        int[] colours = call.values("RGB", 24);
                        int first = call.integer("FIRST", 0, 255);
                        if (first + colours.length > 256) {
                            throw call.words("RGB").get(256 - first).error("the CLUT ends at entry 255");
                        }
                        for (int i = 0; i < colours.length; i++) {
                            list.colour(first + i, list.encode(colours[i]));
                        }
                    })),
            new ScriptCommand(
                    "db cursor X Y [ROW...]",
                    "Puts the cursor into that list, at a pixel of the bitmap. Each of up to 16 rows has two bits a"
                            + " pixel, the leftmost lowest; without rows it keeps its shape.",
                    call -> edit(call, list -> cursor(call, list))),
            new ScriptCommand(
                    "save raster PATH",
                    "Writes the 82750DB's last frame with its border and blanking as PNG, a pixel for each T-cycle.",
                    call -> call.savePicture("PATH", () -> scan(call).raster())),
            new ScriptCommand(
                    "expect frame alpha X Y VALUE",
                    "Compares the alpha of a pixel of the 82750DB's last frame.",
                    call -> {
                        Scan scan = scan(call);
                        Picture picture = scan.picture();
                        int x = call.integer("X", 0, picture.width() - 1);
                        int y = call.integer("Y", 0, picture.height() - 1);
                        ExpectCommands.compare(call, "the alpha", scan.alphas()[y * picture.width() + x] & 0xFF, 8);
                    }));

    private DbCommands() {}

    private static void mode(Call call) {
        PictureSize size = PictureSize.of(call);
        int width = size.width();
        int height = size.height();
        Raster raster = RASTERS.entrySet().stream()
                .filter(entry -> call.has(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(Raster.forSize(width, height));
        Map<String, Integer> options = options(call);
        try {
            DisplayMode mode = new DisplayMode(
                    raster, width, height, call.choice(PixelFormat.class).orElseThrow());
            int at = options.getOrDefault("at", 0);
            Bitmap usual = mode.bitmapAt(
                    at, options.getOrDefault("pitch", mode.bitmapAt(0).pitch()));
            Bitmap bitmap = new Bitmap(
                    at,
                    usual.pitch(),
                    options.getOrDefault("vu", usual.vu()),
                    options.getOrDefault("vupitch", usual.vuPitch()));
            new DisplayDriver(call.board().bus, call.board().db, mode)
                    .start(options.getOrDefault("list", DisplayDriver.LIST), bitmap);
        } catch (IllegalArgumentException e) {
            throw call.error("the 82750DB cannot show this: " + e.getMessage());
        }
    }

    private static Map<String, Integer> options(Call call) {
        Map<String, Integer> options = new HashMap<>();
        for (ScriptStatement.Pair pair : call.pairs()) {
            String name = assigned(pair).toLowerCase(Locale.ROOT);
            if (!OPTIONS.contains(name)) {
                throw pair.name().error("expected " + String.join(", ", OPTIONS));
            }
            boolean isPitch = name.endsWith("pitch");
            int value = (int) call.value(pair.value(), isPitch ? 16 : 24);
            if (value % 4 != 0) {
                throw pair.value().error("the PB drops the low two bits of this, so it must be a multiple of 4");
            }
            options.put(name, isPitch ? (short) value : value);
        }
        return options;
    }

    private static void set(Call call, RegisterList list, ScriptStatement.Pair pair) {
        String name = assigned(pair).toUpperCase(Locale.ROOT);
        Map<String, Runnable> setters = new TreeMap<>();
        for (Register register : DbRegisters.CHIP.registers()) {
            if (RegisterList.holds(register)) {
                setters.put(register.name(), () -> list.set(register, call.value(pair.value(), register.bits())));
                register.fields()
                        .forEach(field -> setters.put(register.name() + "_" + field.name(), () -> {
                            long value = call.value(pair.value(), field.high() - field.low() + 1);
                            list.set(register, (list.get(register) & ~field.mask()) | field.of(value));
                        }));
            }
        }
        Runnable setter = setters.get(name);
        if (setter == null) {
            throw pair.name().error("a list has no register or field named " + name, setters.keySet());
        }
        setter.run();
    }

    private static void cursor(Call call, RegisterList list) {
        int[] rows = call.values("ROW", 32);
        if (rows.length > CURSOR_SIZE) {
            throw call.words("ROW").get(CURSOR_SIZE).error("the cursor has 16 rows");
        }
        if (rows.length > 0) {
            list.cursorRows(rows);
        }
        try {
            list.cursorAt(call.integer("X", -2 * CURSOR_SIZE, 0xFFF), call.integer("Y", -2 * CURSOR_SIZE, 0xFFF));
        } catch (IllegalArgumentException e) {
            throw call.error(String.valueOf(e.getMessage()));
        }
    }

    static void edit(Call call, Consumer<RegisterList> change) {
        Board board = call.board();
        int address = board.pb.pair(Operand.VPTR_HI, Operand.VPTR_LO) & Bus.ADDRESS_MASK & ~3;
        RegisterList list = RegisterList.read(board.bus, address)
                .orElseThrow(() -> call.error("vptr is " + Numbers.bus(address)
                        + ", where there is no list that starts with DB_MISC_ENABLE and has a stop word;"
                        + " use `db mode` first"));
        change.accept(list);
        list.write(board.bus, address);
    }

    private static String assigned(ScriptStatement.Pair pair) {
        if (!pair.assigns()) {
            throw pair.operator().error("a value is given with =");
        }
        return pair.name().text();
    }

    private static Scan scan(Call call) {
        Scan scan = call.board().db.scan();
        if (scan == null) {
            throw DisplayCommands.noFrame(call, call.board().db);
        }
        return scan;
    }
}
