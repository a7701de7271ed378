package i750.isa.registers;

import static i750.isa.registers.RegisterField.bit;

import i750.isa.Evidence;
import java.util.List;
import java.util.stream.Stream;

/** The IMS G332's registers. Each has 24 bits, in the low three bytes of a 32-bit word. */
public final class G332Registers {
    /** Where register 0 lies on the board's bus [C]. */
    public static final int BASE = 0xF40000;

    public static final RegisterField MULTIPLIER = new RegisterField("MULTIPLIER", 4, 0, "The PLL's factor, 5 to 31.");
    public static final RegisterField PLL =
            bit("PLL", 5, "The dot clock comes from the PLL, not straight from ClockIn.");
    public static final RegisterField ALIGN64 = bit("ALIGN64", 6, "Registers lie 8 bytes apart, not 4.");
    public static final Register BOOT = register(
            "BOOT",
            0x000,
            "Clock and alignment. It is written first, once after each reset.",
            MULTIPLIER,
            PLL,
            ALIGN64);

    public static final Register HALF_SYNC =
            register("HALF_SYNC", 0x021, "Half of the line sync pulse, in screen units of 4 pixels.");
    public static final Register BACK_PORCH =
            register("BACK_PORCH", 0x022, "From line sync to the picture, in screen units.");
    public static final Register DISPLAY = register("DISPLAY", 0x023, "The picture's width, in screen units.");
    public static final Register SHORT_DISPLAY =
            register("SHORT_DISPLAY", 0x024, "What replaces the picture in an equalising half line. Only checked.");
    public static final Register BROAD_PULSE =
            register("BROAD_PULSE", 0x025, "The low part of a half line of frame sync. Only checked.");
    public static final Register VSYNC = register("VSYNC", 0x026, "Frame sync, in half lines.");
    public static final Register VPRE_EQUALISE =
            register("VPRE_EQUALISE", 0x027, "From the picture to frame sync, in half lines.");
    public static final Register VPOST_EQUALISE =
            register("VPOST_EQUALISE", 0x028, "Equalisation after frame sync, in half lines.");
    public static final Register VBLANK = register("VBLANK", 0x029, "From there to the picture, in half lines.");
    public static final Register VDISPLAY = register("VDISPLAY", 0x02A, "The picture, in half lines of one field.");
    public static final Register LINE_TIME = register("LINE_TIME", 0x02B, "A whole line, in screen units.");
    public static final Register LINE_START = register("LINE_START", 0x02C, "Only stored.");
    public static final Register MEM_INIT =
            register("MEM_INIT", 0x02D, "With the transfer delay, the time between VRAM row transfers.");
    public static final Register TRANSFER_DELAY =
            register("TRANSFER_DELAY", 0x02E, "From a bus request to its row transfer, in screen units. Only checked.");

    public static final Register MASK =
            colour("MASK", 0x040, "Masks each channel's palette index, up to 8 bits a pixel.");

    public static final RegisterField ENABLE = bit("ENABLE", 0, "Run the timing generator.");
    public static final RegisterField INTERLACE = bit("INTERLACE", 1, "Two fields make a frame.");
    public static final RegisterField SLAVE = bit("SLAVE", 3, "Wait for external sync, which this board lacks.");
    public static final RegisterField FORCE_BLANK = bit("FORCE_BLANK", 10, "Show black.");
    public static final RegisterField NO_DMA = bit("NO_DMA", 14, "Read no VRAM: every pixel's value is 0 [C].");
    public static final RegisterField INTERLEAVE =
            bit("INTERLEAVE", 18, "Two banks of VRAM; 15 and 16 bits a pixel need it.");
    public static final RegisterField DEPTH =
            new RegisterField("DEPTH", 22, 20, "0 to 5: 1, 2, 4, 8, 15 or 16 bits a pixel.");
    public static final RegisterField NO_CURSOR = bit("NO_CURSOR", 23, "Hide the cursor.");
    public static final Register CONTROL_A = register(
            "CONTROL_A",
            0x060,
            "The operating mode. Bits that shape only the analogue and sync outputs are stored.",
            ENABLE,
            INTERLACE,
            bit("CCIR", 2, "CCIR interlace, not EIA."),
            SLAVE,
            bit("PLAIN_SYNC", 4, "Frame sync is not tesselated."),
            bit("SEPARATE_SYNC", 5, "Line sync has its own pin."),
            bit("VIDEO_ONLY", 6, "No sync on the analogue outputs."),
            bit("PEDESTAL", 7, "Add the blanking pedestal."),
            bit("BLANK_OUT", 8, "CBlank is an output."),
            bit("CLOCK_DISABLE", 9, "The CBlank pin carries the undelayed signal."),
            FORCE_BLANK,
            bit("NO_BLANKING", 11, "Do not blank during flyback."),
            new RegisterField("INCREMENT", 13, 12, "The VRAM row step. This board's lines are contiguous with any."),
            NO_DMA,
            new RegisterField("SYNC_DELAY", 17, 15, "Delays sync and blanking, in screen units."),
            INTERLEAVE,
            bit("LATE_SAMPLE", 19, "Sample pixels half a shift clock later."),
            DEPTH,
            NO_CURSOR);
    public static final Register CONTROL_B = register("CONTROL_B", 0x070, "Reserved: write 0.");

    public static final Register TOP_OF_SCREEN = register(
            "TOP_OF_SCREEN",
            0x080,
            Evidence.M,
            "The first pixel's byte address, taken as each field's picture begins.");
    public static final Register CURSOR_COLOUR1 = colour("CURSOR_COLOUR1", 0x0A1, "The colour of cursor value 1.");
    public static final Register CURSOR_COLOUR2 = colour("CURSOR_COLOUR2", 0x0A2, "The colour of cursor value 2.");
    public static final Register CURSOR_COLOUR3 = colour("CURSOR_COLOUR3", 0x0A3, "The colour of cursor value 3.");
    public static final Register CHECKSUM0 = register(
            "CHECKSUM0", 0x0C0, Evidence.C, "Read only: the low bytes of the field's sums of red, green and blue.");
    public static final Register CHECKSUM1 = register("CHECKSUM1", 0x0C1, Evidence.C, "Read only: their middle bytes.");
    public static final Register CHECKSUM2 = register("CHECKSUM2", 0x0C2, Evidence.C, "Read only: their high bytes.");

    public static final RegisterField CURSOR_Y = new RegisterField("Y", 11, 0, "The top row.");
    public static final RegisterField CURSOR_X = new RegisterField("X", 23, 12, "The left column.");
    public static final Register CURSOR_POSITION = register(
            "CURSOR_POSITION",
            0x0C7,
            "Each half is -64 to 2303; 0xFC0 to 0xFFF are the negative ones.",
            CURSOR_Y,
            CURSOR_X);

    public static final Register PALETTE = colour("PALETTE", 0x100, "The first of 256 colours.");
    public static final Register CURSOR = register(
            "CURSOR", 0x200, "The first of 512 words of 16 bits, 8 to a row. Bits 1:0 are a word's leftmost pixel.");

    /** The screen description, which can be reached only while the timing generator is off. */
    public static final List<Register> TIMING = List.of(
            HALF_SYNC,
            BACK_PORCH,
            DISPLAY,
            SHORT_DISPLAY,
            BROAD_PULSE,
            VSYNC,
            VPRE_EQUALISE,
            VPOST_EQUALISE,
            VBLANK,
            VDISPLAY,
            LINE_TIME,
            LINE_START,
            MEM_INIT,
            TRANSFER_DELAY);

    public static final Chip CHIP = new Chip(
            "g332",
            "IMS G332 colour video controller",
            Stream.of(
                            List.of(BOOT),
                            TIMING,
                            List.of(MASK, CONTROL_A, CONTROL_B, TOP_OF_SCREEN),
                            List.of(CURSOR_COLOUR1, CURSOR_COLOUR2, CURSOR_COLOUR3),
                            List.of(CHECKSUM0, CHECKSUM1, CHECKSUM2, CURSOR_POSITION, PALETTE, CURSOR))
                    .flatMap(List::stream)
                    .toList());

    private G332Registers() {}

    /** The data sheet's number for {@code register}. */
    public static int number(Register register) {
        return (register.address() - BASE) / 4;
    }

    private static Register colour(String name, int number, String doc) {
        return register(
                name,
                number,
                doc,
                new RegisterField("BLUE", 7, 0, "Blue."),
                new RegisterField("GREEN", 15, 8, "Green."),
                new RegisterField("RED", 23, 16, "Red."));
    }

    private static Register register(String name, int number, String doc, RegisterField... fields) {
        return register(name, number, Evidence.D, doc, fields);
    }

    private static Register register(String name, int number, Evidence evidence, String doc, RegisterField... fields) {
        return new Register("G332_" + name, Register.Space.BUS, BASE + 4 * number, 24, evidence, doc, List.of(fields));
    }
}
