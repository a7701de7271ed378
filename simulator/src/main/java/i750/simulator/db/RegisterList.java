package i750.simulator.db;

import i750.isa.registers.DbRegisters;
import i750.isa.registers.Register;
import i750.media.Colours;
import i750.simulator.bus.Bus;
import i750.simulator.bus.Master;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Builds and edits a register list in the 82750DB's own numbering. It adds the stop word and the checksum. */
public final class RegisterList {
    private static final int STOP = DbRegisters.STOP.address() << 24;
    private static final int VALUE = 0xFFFFFF;
    private static final int CLUT_BLOCK = DbRegisters.CLUT_INDEX.address();

    /** Everything but CLUT words and the cursor. */
    private final List<Integer> settings = new ArrayList<>();

    /** Each CLUT entry, or -1 where the list leaves it alone. */
    private final int[] clut = new int[256];

    private final int[] cursorRows = new int[LoadedRegisters.CURSOR_ROWS];
    private OptionalInt cursor = OptionalInt.empty();

    public RegisterList() {
        Arrays.fill(clut, -1);
    }

    /** The list at {@code address}, whatever its checksum, if it has an end and begins by enabling the 82750DB. */
    public static Optional<RegisterList> read(Bus bus, int address) {
        int first = wordAt(bus, address);
        if (first >>> 24 != DbRegisters.MISC.address() || DbRegisters.ENABLE.get(first) == 0) {
            return Optional.empty();
        }
        RegisterList list = new RegisterList();
        int index = 0;
        int next = address;
        while (next < address + 4 * ListLoader.LIMIT) {
            int word = wordAt(bus, next);
            next += 4;
            int number = word >>> 24;
            if (number == DbRegisters.STOP.address()) {
                return Optional.of(list);
            } else if (number < CLUT_BLOCK) {
                list.clut[number | index] = word & VALUE;
            } else if (number == DbRegisters.CLUT_INDEX.address()) {
                index = word & 0xFF;
            } else {
                list.put(number, word);
            }
            for (int row = 0; number == DbRegisters.CURSOR.address() && row < LoadedRegisters.CURSOR_ROWS; row++) {
                list.cursorRows[row] = wordAt(bus, next);
                next += 4;
            }
        }
        return Optional.empty();
    }

    /** Stores {@code words} at {@code address}, then a stop word and the checksum. */
    public static void write(Bus bus, int address, int... words) {
        int[] sealed = seal(words);
        ByteBuffer bytes = ByteBuffer.allocate(4 * sealed.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(sealed);
        bus.writeBlock(Master.HOST, address, bytes.array(), 0, bytes.capacity());
    }

    static int wordAt(Bus bus, int address) {
        return (int) bus.peek(address, 4);
    }

    /** Sets a register from {@code DB_MASK_SET} to {@code DB_CURSOR}. */
    public RegisterList set(Register register, long value) {
        if (!holds(register)) {
            throw new IllegalArgumentException(register.name() + " is not a register with one value");
        }
        put(register.address(), (int) value);
        return this;
    }

    /** Whether {@link #set} takes {@code register}. */
    public static boolean holds(Register register) {
        return register.address() > CLUT_BLOCK && register.address() <= DbRegisters.CURSOR.address();
    }

    /** The value that the list gives {@code register}, or 0. */
    public int get(Register register) {
        int at = indexOf(register.address());
        return (register.equals(DbRegisters.CURSOR) ? cursor.orElse(0) : at < 0 ? 0 : settings.get(at)) & VALUE;
    }

    /** Sets a CLUT entry to {@code U << 16 | V << 8 | Y}. */
    public RegisterList colour(int entry, int value) {
        clut[entry] = value & VALUE;
        return this;
    }

    /** Sets the cursor's 16 rows, each with its leftmost pixel in bits 1:0. Rows that are not given are clear. */
    public RegisterList cursorRows(int... rows) {
        Arrays.fill(cursorRows, 0);
        System.arraycopy(rows, 0, cursorRows, 0, rows.length);
        cursor = OptionalInt.of(cursor.orElse(DbRegisters.CURSOR.address() << 24));
        return this;
    }

    /** Shows the cursor with its corner at a pixel of the bitmap. An interlaced cursor starts on an even row. */
    public RegisterList cursorAt(int x, int y) {
        LoadedRegisters registers = registers();
        Timing timing = Timing.of(registers);
        int dot = timing.activeStart().dot()
                + Math.floorDiv(x * PixelMode.of(registers).halves(), 2);
        int line = timing.activeStart().line() + (timing.interlaced() ? y >> 1 : y);
        if ((dot | line) >>> 12 != 0) {
            throw new IllegalArgumentException("the cursor would be outside the raster");
        }
        set(DbRegisters.GENERAL, get(DbRegisters.GENERAL) | DbRegisters.CURSOR_ENABLE.mask());
        return set(DbRegisters.CURSOR, DbRegisters.DOT.of(dot) | DbRegisters.LINE.of(line));
    }

    /** What a CLUT entry or colour register must hold to show {@code 0xRRGGBB}, given this list's matrix setting. */
    public int encode(int rgb) {
        int red = rgb >> 16 & 0xFF;
        int green = rgb >> 8 & 0xFF;
        int blue = rgb & 0xFF;
        return DbRegisters.BYPASS_MATRIX.get(get(DbRegisters.MISC)) != 0
                ? blue << 16 | red << 8 | green
                : Colours.u(rgb) << 16 | Colours.v(rgb) << 8 | Colours.y(rgb);
    }

    /** The whole list, with its stop word and checksum. */
    public int[] words() {
        return seal(body());
    }

    public void write(Bus bus, int address) {
        write(bus, address, body());
    }

    /** The data sheet's rules that this list breaks, as the first after a reset with a clock of {@code hertz}. */
    public List<Problem> problems(long hertz) {
        LoadedRegisters registers = registers();
        Timing timing = Timing.of(registers);
        return RegisterRules.noRaster(registers, timing)
                .or(() -> RegisterRules.noPicture(registers, timing))
                .map(List::of)
                .orElseGet(() -> RegisterRules.check(registers, timing, hertz));
    }

    private LoadedRegisters registers() {
        LoadedRegisters registers = new LoadedRegisters();
        settings.forEach(word -> registers.load(word >>> 24, word));
        return registers;
    }

    private int[] body() {
        List<Integer> words = new ArrayList<>(settings);
        int index = -1;
        for (int entry = 0; entry < clut.length; entry++) {
            if (clut[entry] >= 0) {
                if (index != (entry & -CLUT_BLOCK)) {
                    index = entry & -CLUT_BLOCK;
                    words.add(DbRegisters.CLUT_INDEX.address() << 24 | index);
                }
                words.add((entry - index) << 24 | clut[entry]);
            }
        }
        cursor.ifPresent(word -> {
            words.add(word);
            Arrays.stream(cursorRows).forEach(words::add);
        });
        return words.stream().mapToInt(Integer::intValue).toArray();
    }

    private static int[] seal(int[] body) {
        int[] words = Arrays.copyOf(body, body.length + 2);
        words[body.length] = STOP;
        words[body.length + 1] = Arrays.stream(body).reduce(STOP, (sum, word) -> sum ^ word);
        return words;
    }

    private void put(int number, int value) {
        int word = number << 24 | (value & VALUE);
        int at = indexOf(number);
        if (number == DbRegisters.CURSOR.address()) {
            cursor = OptionalInt.of(word);
        } else if (at < 0) {
            settings.add(word);
        } else {
            settings.set(at, word);
        }
    }

    private int indexOf(int number) {
        int at = settings.size() - 1;
        while (at >= 0 && settings.get(at) >>> 24 != number) {
            at--;
        }
        return at;
    }
}
