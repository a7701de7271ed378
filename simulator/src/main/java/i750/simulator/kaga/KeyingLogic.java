package i750.simulator.kaga;

import static i750.isa.registers.KagaRegisters.BLACK_KEY;
import static i750.isa.registers.KagaRegisters.DVI_ONLY;
import static i750.isa.registers.KagaRegisters.RGB_ONLY;
import static i750.isa.registers.KagaRegisters.VGA_AND_ALPHA_KEY;
import static i750.isa.registers.KagaRegisters.VGA_KEY;
import static i750.isa.registers.KagaRegisters.VGA_ONLY;

import i750.isa.registers.DbRegisters;
import i750.media.IndexedPicture;
import i750.media.Picture;
import i750.simulator.chip.VgaCard;
import i750.simulator.db.Db;
import i750.simulator.db.Keyer;
import i750.simulator.db.Scan;
import i750.simulator.report.Reports;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The keying logic, with the video multiplexer and black detector that it drives. The output has the size of the VGA
 * or RGB picture, and each pixel of that meets what the 82750DB sends at the same place in its raster.
 */
final class KeyingLogic implements Keyer, Stateful {
    private static final List<Integer> MODES =
            List.of(VGA_ONLY, VGA_KEY, VGA_AND_ALPHA_KEY, DVI_ONLY, RGB_ONLY, BLACK_KEY);

    /** Where the VGA's picture begins in the raster of an 82750DB that its syncs have reset [C]. */
    private static final int FIRST_DOT = VgaCard.SYNC_DOTS + VgaCard.BACK_PORCH_DOTS;

    private static final int FIRST_LINE = VgaCard.SYNC_LINES + VgaCard.BACK_PORCH_LINES + 1;

    /** A colour with none of these bits is near black [C]. */
    private static final int NOT_BLACK = 0xF0F0F0;

    int keyValue;
    int mode;

    private final Reports reports;
    private final Genlock genlock;
    private final Db db;
    private final VgaCard vga;
    private final VgaCard rgb;
    private Picture output = new Picture(0, 0);
    private byte[] alphas = new byte[0];

    KeyingLogic(Reports reports, Genlock genlock, Db db, VgaCard vga, VgaCard rgb) {
        this.reports = reports;
        this.genlock = genlock;
        this.db = db;
        this.vga = vga;
        this.rgb = rgb;
    }

    @Override
    public @Nullable Picture key(Scan scan) {
        checkLines();
        boolean external = mode == RGB_ONLY || mode == BLACK_KEY;
        IndexedPicture background = (external ? rgb : vga).picture();
        if (mode == DVI_ONLY || (mode == VGA_ONLY && background == null)) {
            return null;
        }
        if (!MODES.contains(mode)) {
            reports.device(Kaga.TITLE, "KMSEL", "keying mode " + mode + " is reserved; the 82750DB's picture is shown");
            return null;
        }
        if (background == null) {
            reports.device(
                    Kaga.TITLE,
                    "KMSEL",
                    "keying mode " + mode + " needs a picture from `" + (external ? "rgb" : "vga")
                            + " PATH`; the 82750DB's picture is shown");
            return null;
        }
        if (mode == VGA_ONLY || mode == RGB_ONLY) {
            return background.colours();
        }
        checkResets(external ? Genlock.Source.RGB : Genlock.Source.VGA);
        return mix(scan, background);
    }

    private void checkLines() {
        int dots = 2 * (DbRegisters.DOT.get(db.peek(DbRegisters.BASE)) + 1);
        double own = (double) db.clockHertz() / dots;
        double wanted = genlock.reference().hertz();
        if (genlock.resetsLines() && Math.abs(own - wanted) * dots >= wanted) {
            reports.device(
                    Kaga.TITLE,
                    "GCSR HREN",
                    String.format(
                            Locale.ROOT,
                            "the 82750DB's lines of %d T-cycles come at %.2f Hz, but are reset at %.2f Hz, so under genlock they have another length; run it from the VCO with MMOD = %d",
                            dots,
                            own,
                            wanted,
                            dots - 2));
        }
        if (obeysResets() && !(genlock.resetsLines() && genlock.resetsFields())) {
            reports.device(
                    Kaga.TITLE,
                    "GCSR",
                    "the 82750DB has GENLOCK set, so a real one would wait for both resets; set HREN and VREN. It runs on with its programmed lengths");
        }
    }

    private boolean obeysResets() {
        return DbRegisters.GENLOCK.get(db.peek(DbRegisters.MISC)) != 0;
    }

    private void checkResets(Genlock.Source background) {
        boolean locked = genlock.followsLines() && genlock.resetsLines() && genlock.resetsFields();
        if (genlock.source() != background || !locked || !obeysResets()) {
            reports.device(
                    Kaga.TITLE,
                    "GCSR",
                    "the 82750DB is keyed over the " + background + " picture but not genlocked to it, so it would roll"
                            + " on a monitor; set " + (background == Genlock.Source.RGB ? "SEXT" : "GSEL")
                            + ", HREN and VREN, and GENLOCK in DB_MISC");
        }
    }

    private Picture mix(Scan scan, IndexedPicture background) {
        int width = background.colours().width();
        int height = background.colours().height();
        if (output.width() != width || output.height() != height) {
            output = new Picture(width, height);
        }
        int[] dots = new int[width];
        int[] columns = new int[width];
        for (int x = 0; x < width; x++) {
            int quarter = place(x, width, FIRST_DOT, VgaCard.WIDTH, VgaCard.DOTS_A_LINE, 4 * scan.dots());
            int column = Math.floorDiv(quarter - 4 * scan.left(), scan.pixelQuarters());
            dots[x] = quarter / 4;
            columns[x] = column < scan.picture().width() ? column : -1;
        }
        long linesInVgaFrame = Math.round((double) db.clockHertz()
                / scan.dots()
                * VgaCard.DOTS_A_LINE
                * VgaCard.LINES_A_FRAME
                / VgaCard.DOT_HERTZ);
        int rows = (int) linesInVgaFrame * (scan.interlaced() ? 2 : 1);
        alphas = mode == VGA_AND_ALPHA_KEY ? scan.alphas() : alphas;
        for (int y = 0; y < height; y++) {
            int row = place(y, height, FIRST_LINE, VgaCard.HEIGHT, VgaCard.LINES_A_FRAME, rows);
            mixRow(scan, background, y, row, dots, columns);
        }
        return output;
    }

    /** Where the middle of pixel {@code i} of {@code count} lies in a raster of {@code units} to the VGA's total. */
    private static int place(int i, int count, int first, int visible, int total, int units) {
        return (int) ((2L * count * first + (2L * i + 1) * visible) * units / (2L * count * total));
    }

    private void mixRow(Scan scan, IndexedPicture background, int y, int row, int[] dots, int[] columns) {
        int[] colours = background.colours().pixels();
        byte[] values = background.values();
        int[] video = scan.picture().pixels();
        int[] into = output.pixels();
        boolean active = row >= scan.top() && row - scan.top() < scan.picture().height();
        int start = (row - scan.top()) * scan.picture().width();
        for (int x = 0, at = y * columns.length; x < columns.length; x++, at++) {
            int colour = colours[at];
            if (mode == BLACK_KEY ? (colour & NOT_BLACK) == 0 : values[at] == (byte) keyValue) {
                boolean inside = active && columns[x] >= 0;
                int dvi = inside ? video[start + columns[x]] : scan.outside(dots[x], row);
                // Alpha's bit 7 is the sign, of a byte and of a whole pixel.
                boolean shown = mode != VGA_AND_ALPHA_KEY || (inside ? alphas[start + columns[x]] : dvi) < 0;
                colour = shown ? dvi & 0xFFFFFF : colour;
            }
            into[at] = colour;
        }
    }

    @Override
    public void state(State state) {
        keyValue = state.of("keyValue", keyValue);
        mode = state.of("mode", mode);
    }
}
