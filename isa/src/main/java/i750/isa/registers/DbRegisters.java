package i750.isa.registers;

import static i750.isa.registers.RegisterField.bit;

import i750.isa.Evidence;
import java.util.List;

/** The 82750DB's registers. Each has 24 bits, and is loaded by a list word that has its number in the top byte. */
public final class DbRegisters {
    /** A colour's three channels, as in CLUT entries, masks and 32-bit pixels. */
    public static final RegisterField Y = new RegisterField("Y", 7, 0, "Y, or green if the matrix is bypassed.");

    public static final RegisterField V = new RegisterField("V", 15, 8, "V, or red.");
    public static final RegisterField U = new RegisterField("U", 23, 16, "U, or blue.");

    /** The halves of a timing register. */
    public static final RegisterField DOT =
            new RegisterField("DOT", 11, 0, "T-cycles from the start of the line, from 1 to its total.");

    public static final RegisterField LINE = new RegisterField("LINE", 23, 12, "Lines from the start of the field.");
    public static final RegisterField HALF_LINE =
            new RegisterField("HALF_LINE", 23, 12, "Half lines from the start of the field.");

    public static final RegisterField TRAP = new RegisterField("TRAP", 7, 0, "The Y value that selects ALPHA1.");
    public static final RegisterField TRAP_SELECT = bit("TRAP_SELECT", 8, "Alpha comes from comparing Y with TRAP.");
    public static final RegisterField BORDER_ALPHA = bit("BORDER_ALPHA", 9, "The border has an alpha of its own.");
    public static final RegisterField DIGITIZE = bit("DIGITIZE", 10, "Write the bitmap. Not modelled, and reported.");
    public static final RegisterField VU_OUTPUT = bit("VU_OUTPUT", 11, "Clear: every pixel is a graphics pixel.");
    public static final RegisterField ALPHA_ENABLE = bit("ALPHA_ENABLE", 12, "Clear: alpha is always ALPHA0 [C].");
    public static final RegisterField SWITCH_ON_Y =
            bit("SWITCH_ON_Y", 13, "Bit 0 of Y, not of U, tells video from graphics.");
    public static final RegisterField GENLOCK = bit("GENLOCK", 14, "Outside resets end each line and field.");
    public static final RegisterField BYPASS_MATRIX =
            bit("BYPASS_MATRIX", 15, "Y, V and U leave as green, red and blue.");
    public static final RegisterField SPLIT_CLUT =
            bit("SPLIT_CLUT", 16, "Graphics use even CLUT entries and video odd ones.");
    public static final RegisterField GRAPHICS_PASS = bit("GRAPHICS_PASS", 17, "Graphics pixels bypass the CLUT.");
    public static final RegisterField VIDEO_PASS = bit("VIDEO_PASS", 18, "Video pixels bypass the CLUT.");
    public static final RegisterField TRANSFER =
            new RegisterField("TRANSFER", 20, 19, "0, 1, 2: a word of VRAM takes 3, 2, 1 T-cycles.");
    public static final RegisterField ENABLE =
            bit("ENABLE", 21, "Clear: act as an 82750DA. It decides how the very next word is decoded.");
    public static final RegisterField LINE_REPLICATE = bit("LINE_REPLICATE", 22, "Show each line twice.");

    public static final RegisterField BURST = new RegisterField(
            "BURST", 4, 0, "Minus the divisor, 1 to 31, that gives the colour subcarrier. Only stored.");
    public static final RegisterField CURSOR_ENABLE = bit("CURSOR", 5, "Show the cursor.");
    public static final RegisterField CURSOR_WIDE = bit("CURSOR_WIDE", 6, "Double its width.");
    public static final RegisterField CURSOR_TALL = bit("CURSOR_TALL", 7, "Double its height.");
    public static final RegisterField CHANNEL =
            new RegisterField("CHANNEL", 9, 8, "The alpha pins give 0 alpha, or the 1 Y, 2 V or 3 U output.");
    public static final RegisterField SYNC_TEST = bit("SYNC_TEST", 10, "Must be clear. Only checked.");
    public static final RegisterField GREN = bit("GREN", 11, "Interpolate Y in graphics pixels.");
    public static final RegisterField VIDEN = bit("VIDEN", 12, "Interpolate Y in video pixels.");
    public static final RegisterField VBLEN =
            new RegisterField("VBLEN", 16, 13, "T-cycles in a code to the PB, less one: 2 to 15. Only checked.");

    public static final RegisterField SCLK_DELAY = new RegisterField(
            "SCLK_DELAY", 6, 0, "T-cycles from a transfer's request to its first word. Only checked.");
    public static final RegisterField VU_ROUND = bit("VU_ROUND", 7, "Round chroma to odd; clear truncates.");
    public static final RegisterField CONDITIONAL = bit("CONDITIONAL", 8, "Mix video and graphics pixels.");
    public static final RegisterField VU_INTERLACE =
            bit("VU_INTERLACE", 9, "Each field shows every other line of chroma, and a fetch is V then U.");
    public static final RegisterField VU_4X = bit("VU_4X", 10, "Expand chroma 4 times each way, not 2.");
    public static final RegisterField VU_SAMPLES = new RegisterField(
            "VU_SAMPLES", 13, 11, "Samples in a row of V or U: 0 none, 1 256, 2 192, 3 160, 4 128, 5 96, 6 64, 7 32.");
    public static final RegisterField TIME =
            new RegisterField("TIME", 18, 14, "T-cycles a pixel, coded as in the data sheet's table 4-2.");
    public static final RegisterField DEPTH = new RegisterField("DEPTH", 21, 19, "Bytes a pixel: 1, 2 or 4.");
    public static final RegisterField VU_REPLICATE = bit("VU_REPLICATE", 22, "Hold each chroma value for two pixels.");
    public static final RegisterField PSEUDO_16 = bit("PSEUDO_16", 23, "Two bytes are an 8-bit pixel and its alpha.");

    public static final RegisterField ALPHA0 = new RegisterField("ALPHA0", 7, 0, "The usual alpha.");
    public static final RegisterField ALPHA1 = new RegisterField("ALPHA1", 15, 8, "Alpha where the trap matches.");
    public static final RegisterField ALPHA_BORDER = new RegisterField("BORDER", 23, 16, "The border's alpha.");

    public static final Register CLUT =
            colour("CLUT", 0x00, "64 numbers: the CLUT entry at the number ORed with DB_CLUT_INDEX.");
    public static final Register CLUT_INDEX =
            register("CLUT_INDEX", 0x40, "8 bits, ORed into the numbers of the CLUT words that follow.");
    public static final Register MASK_SET = colour("MASK_SET", 0x41, "The CLUT address bits that DB_MASK_DATA gives.");
    public static final Register MASK_DATA = colour("MASK_DATA", 0x42, "The values of the masked address bits.");
    public static final Register MISC = register(
            "MISC",
            0x43,
            "Miscellaneous control: the first word of the first list.",
            TRAP,
            TRAP_SELECT,
            BORDER_ALPHA,
            DIGITIZE,
            VU_OUTPUT,
            ALPHA_ENABLE,
            SWITCH_ON_Y,
            GENLOCK,
            BYPASS_MATRIX,
            SPLIT_CLUT,
            GRAPHICS_PASS,
            VIDEO_PASS,
            TRANSFER,
            ENABLE,
            LINE_REPLICATE);
    public static final Register GENERAL = register(
            "GENERAL",
            0x44,
            "General control.",
            BURST,
            CURSOR_ENABLE,
            CURSOR_WIDE,
            CURSOR_TALL,
            CHANNEL,
            SYNC_TEST,
            GREN,
            VIDEN,
            VBLEN);
    public static final Register PIXEL = register(
            "PIXEL",
            0x45,
            "Pixel control.",
            SCLK_DELAY,
            VU_ROUND,
            CONDITIONAL,
            VU_INTERLACE,
            VU_4X,
            VU_SAMPLES,
            TIME,
            DEPTH,
            VU_REPLICATE,
            PSEUDO_16);
    public static final Register BLANK_COLOUR = colour("BLANK_COLOUR", 0x46, "The colour during blanking.");
    public static final Register ALPHA = register("ALPHA", 0x47, "Alpha values.", ALPHA0, ALPHA1, ALPHA_BORDER);
    public static final Register BORDER_COLOUR =
            colour("BORDER_COLOUR", 0x48, "The colour where the display is neither active nor blanked.");
    public static final Register REGX = register(
            "REGX",
            0x49,
            "LINE: where the next list is loaded; 0xFFF for none. DOT: where refresh is asked for.",
            DOT,
            LINE);
    public static final Register HLIN = register("HLIN", 0x4A, "Where in each line the PB's `lcnt` counts.", DOT);
    public static final Register DFL =
            register("DFL", 0x4B, "Where the PB reloads its working pointers and sets its DFL flag.", DOT, LINE);
    public static final Register BURST_START =
            register("BURST_START", 0x4C, "Burst gate start. Only stored.", DOT, LINE);
    public static final Register BURST_STOP = register("BURST_STOP", 0x4D, "Burst gate stop. Only stored.", DOT, LINE);
    public static final Register ACTIVE_START = register(
            "ACTIVE_START", 0x4E, "The first pixel, which appears 5 lines and the pipeline's delay later.", DOT, LINE);
    public static final Register ACTIVE_STOP =
            register("ACTIVE_STOP", 0x4F, "The first position after the picture, with the same delays.", DOT, LINE);
    public static final Register EQUALIZATION =
            register("EQUALIZATION", 0x50, "Where equalizing pulses stop. Only stored.", DOT, HALF_LINE);
    public static final Register SERRATION = register("SERRATION", 0x51, "Where serration starts. Only stored.", DOT);
    public static final Register BLANK_START = register(
            "BLANK_START", 0x52, "Blanking starts, a half line and the pipeline's delay later.", DOT, HALF_LINE);
    public static final Register BLANK_STOP =
            register("BLANK_STOP", 0x53, "Blanking stops, with the same delays.", DOT, HALF_LINE);
    public static final Register SYNC_START = register("SYNC_START", 0x54, "Vertical sync starts.", HALF_LINE);
    public static final Register SYNC_STOP =
            register("SYNC_STOP", 0x55, "Sync stops. The horizontal half is only stored.", DOT, HALF_LINE);
    public static final Register BASE = register(
            "BASE",
            0x56,
            "The size of the raster.",
            new RegisterField("DOTS", 11, 0, "T-cycles in half a line, less one."),
            new RegisterField("HALF_LINES", 23, 12, "Half lines in a field; an odd number interlaces."));
    public static final Register CURSOR_COLOUR1 = colour("CURSOR_COLOUR1", 0x57, "The colour of cursor pixels 01.");
    public static final Register CURSOR_COLOUR2 = colour("CURSOR_COLOUR2", 0x58, "The colour of cursor pixels 10.");
    public static final Register CURSOR_COLOUR3 = colour("CURSOR_COLOUR3", 0x59, "The colour of cursor pixels 11.");
    public static final Register CURSOR = register(
            "CURSOR",
            0x5A,
            "The cursor's corner, in the coordinates of DB_ACTIVE_START [C]. The next 16 words are its rows.",
            DOT,
            LINE);
    public static final Register STOP =
            register("STOP", 0xFF, "Ends a list. The next word is the XOR of all its words, this one included.");

    public static final Chip CHIP = new Chip(
            "db",
            "82750DB display processor",
            List.of(
                    CLUT,
                    CLUT_INDEX,
                    MASK_SET,
                    MASK_DATA,
                    MISC,
                    GENERAL,
                    PIXEL,
                    BLANK_COLOUR,
                    ALPHA,
                    BORDER_COLOUR,
                    REGX,
                    HLIN,
                    DFL,
                    BURST_START,
                    BURST_STOP,
                    ACTIVE_START,
                    ACTIVE_STOP,
                    EQUALIZATION,
                    SERRATION,
                    BLANK_START,
                    BLANK_STOP,
                    SYNC_START,
                    SYNC_STOP,
                    BASE,
                    CURSOR_COLOUR1,
                    CURSOR_COLOUR2,
                    CURSOR_COLOUR3,
                    CURSOR,
                    STOP));

    private DbRegisters() {}

    private static Register colour(String name, int number, String doc) {
        return register(name, number, doc, Y, V, U);
    }

    private static Register register(String name, int number, String doc, RegisterField... fields) {
        return new Register("DB_" + name, Register.Space.INDEX, number, 24, Evidence.D, doc, List.of(fields));
    }
}
