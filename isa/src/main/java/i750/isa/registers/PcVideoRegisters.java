package i750.isa.registers;

import static i750.isa.registers.RegisterField.bit;

import i750.isa.Evidence;
import java.util.List;

/** The 82C9001A PC Video's two ports, and the registers behind them. The bits above a register's width are reserved. */
public final class PcVideoRegisters {
    public static final Register INDEX =
            port("INDEX", 0xF60000, "Selects a register. A 16-bit write fills both ports.");
    public static final Register DATA = port("DATA", 0xF60001, "The selected register.");

    public static final Register IO_ADDRESS =
            register("IO_ADDRESS", 0x00, 8, "The ports' ISA address, 0xD6 after reset. Only stored.");
    public static final RegisterField WRITE_MASK = bit("WRITE_MASK", 4, "Apply the luma and chroma masks.");
    public static final Register MEMORY = register("MEMORY", 0x01, 5, "Frame buffer access.", WRITE_MASK);
    public static final RegisterField MEGABYTE = new RegisterField("MEGABYTE", 3, 0, "Address bits 23:20.");
    public static final Register BASE = register(
            "BASE", 0x06, 5, "Where the frame buffer appears on the bus; 0x1F after reset. Set bit 4.", MEGABYTE);
    public static final Register LUMA_MASK =
            register("LUMA_MASK", 0x07, 8, "A 0 protects that bit of every pixel's low byte.");
    public static final Register CHROMA_MASK =
            register("CHROMA_MASK", 0x08, 8, "A 0 protects that bit of every pixel's high byte.");

    public static final RegisterField EVEN_INTERRUPT = bit("EVEN", 0, "Interrupt at the sync before an even field.");
    public static final RegisterField ODD_INTERRUPT = bit("ODD", 1, "Interrupt at the sync before an odd field.");
    public static final RegisterField VIDEO_VSYNC = bit("VIDEO_VSYNC", 2, "Read only: the input is in vertical sync.");
    public static final RegisterField VIDEO_ODD = bit("VIDEO_ODD", 3, "Read only: the input's field is odd.");
    public static final RegisterField VGA_VSYNC = bit("VGA_VSYNC", 4, "Read only: the VGA is in vertical sync.");
    public static final RegisterField VGA_HSYNC = bit("VGA_HSYNC", 5, "Read only: the VGA is in horizontal sync.");
    public static final Register INTERRUPT = register(
            "INTERRUPT",
            0x09,
            6,
            "Interrupts and sync polling. Writing 0 to an enable clears its interrupt.",
            EVEN_INTERRUPT,
            ODD_INTERRUPT,
            VIDEO_VSYNC,
            VIDEO_ODD,
            VGA_VSYNC,
            VGA_HSYNC);

    public static final Register GPIO0 = latch(0);
    public static final Register GPIO1 = latch(1);
    public static final Register GPIO2 = latch(2);
    public static final Register GPIO3 = latch(3);
    public static final RegisterField I2C_CLOCK = bit("CLOCK", 0, "The I2C clock pin.");
    public static final RegisterField I2C_DATA = bit("DATA", 1, "The I2C data pin.");
    public static final RegisterField I2C_INPUT = bit("INPUT", 2, "Read only: the data line when the clock last rose.");
    public static final RegisterField DECODE_GPIO1 = bit("GPIO1", 5, "GPIO1 strobes its latch; it is not PLLHREF.");
    public static final Register I2C =
            register("I2C", 0x18, 6, "The I2C pins; 0x03 after reset.", I2C_CLOCK, I2C_DATA, I2C_INPUT, DECODE_GPIO1);

    public static final RegisterField START = bit("START", 0, "Acquire. It reads 1 until acquisition has stopped.");
    public static final RegisterField SINGLE = bit("SINGLE", 1, "Stop after one field or frame.");
    public static final RegisterField FIELD = bit("FIELD", 2, "Take one field of each frame.");
    public static final RegisterField ODD = bit("ODD", 3, "That field is the odd one.");
    public static final RegisterField PROGRESSIVE = bit("PROGRESSIVE", 7, "The input is not interlaced.");
    public static final Register ACQUIRE = register(
            "ACQUIRE",
            0x20,
            8,
            "The acquisition mode, taken as the input's vertical sync ends.",
            START,
            SINGLE,
            FIELD,
            ODD,
            bit("HSYNC_HIGH", 4, "The input's horizontal sync is active high. Only stored."),
            bit("VSYNC_HIGH", 5, "The input's vertical sync is active high. Only stored."),
            PROGRESSIVE);

    public static final RegisterField CROP = bit("CROP", 0, "Use the acquisition window.");
    public static final RegisterField OUTSIDE = bit("OUTSIDE", 1, "Take what is outside it, not inside.");
    public static final RegisterField SCALE_X = bit("SCALE_X", 2, "Drop pixels.");
    public static final RegisterField SCALE_Y = bit("SCALE_Y", 3, "Drop lines.");
    public static final RegisterField RGB = bit("RGB", 4, "16-bit RGB, not YUV.");
    public static final RegisterField YUV422 = bit("YUV422", 5, "4:2:2, not 4:1:1 or 2:1:1.");
    public static final RegisterField INVERT_FIELD =
            bit("INVERT_FIELD", 7, "Take even fields as odd, and odd as even.");
    public static final Register INPUT = register(
            "INPUT",
            0x21,
            8,
            "Cropping, scaling and format.",
            CROP,
            OUTSIDE,
            SCALE_X,
            SCALE_Y,
            RGB,
            YUV422,
            bit("EXTERNAL_FIELD", 6, "Take the field from the XFLD pin, which here says the same."),
            INVERT_FIELD);

    public static final Register CROP_LEFT_LO = register("CROP_LEFT_LO", 0x22, 8, "The first pixel acquired.");
    public static final Register CROP_LEFT_HI = high(CROP_LEFT_LO, 2);
    public static final Register CROP_TOP_LO = register("CROP_TOP_LO", 0x24, 8, "The first frame line acquired.");
    public static final Register CROP_TOP_HI = high(CROP_TOP_LO, 2);
    public static final Register CROP_RIGHT_LO = register("CROP_RIGHT_LO", 0x26, 8, "The last pixel acquired.");
    public static final Register CROP_RIGHT_HI = high(CROP_RIGHT_LO, 2);
    public static final Register CROP_BOTTOM_LO = register("CROP_BOTTOM_LO", 0x28, 8, "The last frame line acquired.");
    public static final Register CROP_BOTTOM_HI = high(CROP_BOTTOM_LO, 2);
    public static final Register ADDRESS_LO =
            register("ADDRESS_LO", 0x2A, 8, "Where the first pixel goes: its row times 1024, plus its column [C].");
    public static final Register ADDRESS_MID = register("ADDRESS_MID", 0x2B, 8, "Its bits 15:8.");
    public static final Register ADDRESS_HI = register("ADDRESS_HI", 0x2C, 4, "Its bits 19:16.");
    public static final Register X_SCALE = register("X_SCALE", 0x2D, 6, "Pixels kept of every 64: 1 to 63.");
    public static final Register Y_SCALE = register("Y_SCALE", 0x2E, 7, "Lines kept of every 64: 1 to 63.");
    public static final Register Y_SCALE_ODD =
            register("Y_SCALE_ODD", 0x2F, 7, "The same for the odd field; normally equal to it.");
    public static final Register VIDEO_START = register(
            "VIDEO_START",
            0x30,
            6,
            "Field lines from vertical sync to line 0; not 0. The camera's picture begins at 6.");

    public static final RegisterField CHROMA_PHASE =
            new RegisterField("CHROMA_PHASE", 1, 0, "Rotates each group's chroma bytes. This board needs 0.");
    public static final RegisterField OVERWRITE = bit("OVERWRITE", 2, "Make every scaled line from the field at hand.");
    public static final RegisterField X_LIMIT = bit("X_LIMIT", 3, "Do not wrap after column 1023.");
    public static final RegisterField Y_LIMIT = bit("Y_LIMIT", 4, "Do not wrap after row 511.");
    public static final Register SCALING = register(
            "SCALING",
            0x38,
            8,
            "Scaling control.",
            CHROMA_PHASE,
            OVERWRITE,
            X_LIMIT,
            Y_LIMIT,
            bit("FAST_WRITE", 7, "Shorter host write cycles. Only stored."));

    public static final RegisterField WINDOW = bit("WINDOW", 0, "Use the display window.");
    public static final RegisterField KEYING = bit("KEY", 1, "Use the colour key.");
    public static final RegisterField SHOW = new RegisterField(
            "SHOW", 5, 2, "From its lowest bit, show video in: neither area, only the window, only the key, both.");
    public static final RegisterField SKEW =
            new RegisterField("SKEW", 7, 6, "Switch between video and VGA this many pixels late.");
    public static final Register OVERLAY =
            register("OVERLAY", 0x40, 8, "Where video replaces the VGA picture.", WINDOW, KEYING, SHOW, SKEW);

    public static final Register WINDOW_LEFT_LO =
            register("WINDOW_LEFT_LO", 0x41, 8, "The window's first clock after sync. The screen begins at 48.");
    public static final Register WINDOW_LEFT_HI = high(WINDOW_LEFT_LO, 3);
    public static final Register WINDOW_TOP_LO =
            register("WINDOW_TOP_LO", 0x43, 8, "The window's first line after sync. The screen begins at 33.");
    public static final Register WINDOW_TOP_HI = high(WINDOW_TOP_LO, 2);
    public static final Register WINDOW_RIGHT_LO = register("WINDOW_RIGHT_LO", 0x45, 8, "The window's last clock.");
    public static final Register WINDOW_RIGHT_HI = high(WINDOW_RIGHT_LO, 3);
    public static final Register WINDOW_BOTTOM_LO = register("WINDOW_BOTTOM_LO", 0x47, 8, "The window's last line.");
    public static final Register WINDOW_BOTTOM_HI = high(WINDOW_BOTTOM_LO, 2);
    public static final Register PAN_X =
            register("PAN_X", 0x49, 8, "Half the column shown when the shift clock starts; even in 4:1:1.");
    public static final Register PAN_Y = register("PAN_Y", 0x4A, 8, "The row shown when vertical sync ends.");
    public static final RegisterField PAN_X8 = bit("X", 0, "Bit 8 of PCV_PAN_X.");
    public static final RegisterField PAN_Y8 = bit("Y", 4, "Bit 8 of PCV_PAN_Y.");
    public static final Register PAN_HI = register("PAN_HI", 0x4B, 5, "The top bits of the pan.", PAN_X8, PAN_Y8);
    public static final Register SHIFT_START =
            register("SHIFT_START", 0x4C, 7, "Clocks from horizontal sync to the start of the shift clock.");

    public static final RegisterField ZOOM_X = new RegisterField("X", 1, 0, "Show each column 1, 2, 4 or 8 times.");
    public static final RegisterField ZOOM_Y = new RegisterField("Y", 3, 2, "Show each row 1, 2, 4 or 8 times.");
    public static final Register ZOOM = register(
            "ZOOM",
            0x4D,
            6,
            "Zoom, and the VGA's sync polarity.",
            ZOOM_X,
            ZOOM_Y,
            bit("HSYNC_HIGH", 4, "Horizontal sync is active high. Only stored."),
            bit("VSYNC_HIGH", 5, "Vertical sync is active high. Only stored."));
    public static final Register KEY = register("KEY", 0x4E, 8, "The VGA pixel value that is the colour key.");
    public static final Register KEY_MASK = register("KEY_MASK", 0x4F, 8, "A 1 leaves that bit out of the comparison.");

    public static final RegisterField INTERLACE = bit("INTERLACE", 0, "The VGA's picture is interlaced.");
    public static final RegisterField SWAP_FIELDS = bit("INVERT_FIELD", 2, "If so, each field shows the other's rows.");
    public static final RegisterField REPLICATE = bit("REPLICATE", 3, "Show only even rows, each twice.");
    public static final RegisterField REPLICATE_ODD = bit("REPLICATE_ODD", 4, "Replicate the odd rows instead.");
    public static final Register OUTPUT = register(
            "OUTPUT",
            0x50,
            5,
            "Interlaced output.",
            INTERLACE,
            bit("EXTERNAL_FIELD", 1, "Take the field from the VFLD pin, which here says the same."),
            SWAP_FIELDS,
            REPLICATE,
            REPLICATE_ODD);

    public static final RegisterField ENABLE_REGISTERS = bit("REGISTERS", 0, "Enable the other registers.");
    public static final RegisterField ENABLE_MEMORY = bit("MEMORY", 1, "Put the frame buffer on the bus.");
    public static final RegisterField VERSION = new RegisterField("VERSION", 7, 4, "Read only: 1.");
    public static final Register ENABLE = register(
            "ENABLE",
            0xFF,
            8,
            "Written first. It reads 0x10 once enabled; until then both ports read 0xFF.",
            ENABLE_REGISTERS,
            ENABLE_MEMORY,
            bit("NO_DELAY", 2, "Do not delay the I/O write strobe. Only stored."),
            VERSION);

    public static final Chip CHIP = new Chip(
            "pcvideo",
            "82C9001A PC Video windowing controller",
            List.of(
                    INDEX,
                    DATA,
                    IO_ADDRESS,
                    MEMORY,
                    BASE,
                    LUMA_MASK,
                    CHROMA_MASK,
                    INTERRUPT,
                    GPIO0,
                    GPIO1,
                    GPIO2,
                    GPIO3,
                    I2C,
                    ACQUIRE,
                    INPUT,
                    CROP_LEFT_LO,
                    CROP_LEFT_HI,
                    CROP_TOP_LO,
                    CROP_TOP_HI,
                    CROP_RIGHT_LO,
                    CROP_RIGHT_HI,
                    CROP_BOTTOM_LO,
                    CROP_BOTTOM_HI,
                    ADDRESS_LO,
                    ADDRESS_MID,
                    ADDRESS_HI,
                    X_SCALE,
                    Y_SCALE,
                    Y_SCALE_ODD,
                    VIDEO_START,
                    SCALING,
                    OVERLAY,
                    WINDOW_LEFT_LO,
                    WINDOW_LEFT_HI,
                    WINDOW_TOP_LO,
                    WINDOW_TOP_HI,
                    WINDOW_RIGHT_LO,
                    WINDOW_RIGHT_HI,
                    WINDOW_BOTTOM_LO,
                    WINDOW_BOTTOM_HI,
                    PAN_X,
                    PAN_Y,
                    PAN_HI,
                    SHIFT_START,
                    ZOOM,
                    KEY,
                    KEY_MASK,
                    OUTPUT,
                    ENABLE));

    private PcVideoRegisters() {}

    private static Register port(String name, int address, String doc) {
        return new Register("PCV_" + name, Register.Space.BUS, address, 8, Evidence.D, doc, List.of());
    }

    private static Register latch(int number) {
        String doc = "A latch outside the chip, which reads back what was written.";
        return new Register("PCV_GPIO" + number, Register.Space.INDEX, 0x10 + number, 8, Evidence.C, doc, List.of());
    }

    private static Register high(Register low, int bits) {
        String name = low.name().replace("_LO", "_HI");
        String doc = "Its bits " + (7 + bits) + ":8.";
        return new Register(name, Register.Space.INDEX, low.address() + 1, bits, Evidence.D, doc, List.of());
    }

    private static Register register(String name, int index, int bits, String doc, RegisterField... fields) {
        return new Register("PCV_" + name, Register.Space.INDEX, index, bits, Evidence.D, doc, List.of(fields));
    }
}
