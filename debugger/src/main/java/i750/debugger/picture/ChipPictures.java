package i750.debugger.picture;

import i750.isa.Operand;
import i750.isa.registers.DbRegisters;
import i750.isa.registers.G332Registers;
import i750.isa.registers.PcVideoRegisters;
import i750.isa.registers.VscgaRegisters;
import i750.media.Colours;
import i750.media.MemoryPicture;
import i750.media.Picture;
import i750.media.PixelLayout;
import i750.simulator.bus.Bus;
import i750.simulator.db.Db;
import i750.simulator.db.Scan;
import i750.simulator.g332.G332;
import i750.simulator.g332.ScreenDescription;
import i750.simulator.pb.Pb;
import i750.simulator.pcvideo.PcVideo;
import i750.simulator.vscga.Vscga;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads from a chip's registers where its picture lies. Lists that change the mode within a field are not followed. */
final class ChipPictures {
    private static final int COLOURS = 256;
    private static final int WORD_ADDRESS = Bus.ADDRESS_MASK & ~3;

    /** The capture format that has chroma in even fields only. */
    private static final int ALTERNATE = 7;

    private ChipPictures() {}

    static Optional<MemoryPicture> displayed(Db db, Pb pb) {
        Scan scan = db.scan();
        if (scan == null) {
            return Optional.empty();
        }
        long pixel = db.peek(DbRegisters.PIXEL);
        long misc = db.peek(DbRegisters.MISC);
        int bytes = Math.max(1, DbRegisters.DEPTH.get(pixel));
        boolean rgb = DbRegisters.BYPASS_MATRIX.get(misc) != 0;
        PixelLayout layout;
        if (bytes > 2) {
            layout = rgb ? PixelLayout.GRBA_8888 : PixelLayout.YVUA_8888;
        } else if (bytes == 2) {
            layout = rgb ? PixelLayout.GRB_655 : PixelLayout.YVU_655;
        } else if (DbRegisters.VU_OUTPUT.get(misc) != 0 && DbRegisters.VU_SAMPLES.get(pixel) != 0) {
            layout = DbRegisters.VU_4X.get(pixel) != 0 ? PixelLayout.YVU_4X4 : PixelLayout.YVU_2X2;
        } else {
            layout = DbRegisters.GRAPHICS_PASS.get(misc) != 0 ? PixelLayout.GREY_8 : PixelLayout.PALETTE_8;
        }
        // The screen may repeat the bitmap's pixels and rows, so the size comes from the addresses that it showed.
        Picture shown = scan.picture();
        int first = db.addressOf(0, 0).orElse(0);
        int width = Math.max(0, db.addressOf(shown.width() - 1, 0).orElse(first) - first) / bytes + 1;
        int[] rows = IntStream.range(0, shown.height())
                .flatMap(y -> db.addressOf(0, y).stream())
                .distinct()
                .toArray();
        return Optional.of(new MemoryPicture(
                layout,
                pb.pair(
                                scan.interlaced() ? Operand.YODD_HI : Operand.YEVEN_HI,
                                scan.interlaced() ? Operand.YODD_LO : Operand.YEVEN_LO)
                        & WORD_ADDRESS,
                Math.min(width, Scan.LIMIT),
                Math.max(1, rows.length),
                rows.length > 1 ? rows[1] - rows[0] : width * bytes,
                pb.pair(Operand.VU_HI, Operand.VU_LO) & WORD_ADDRESS,
                (short) pb.get(Operand.VUPITCH) & ~3,
                palette(db)));
    }

    static Optional<MemoryPicture> displayed(G332 g332) {
        List<PixelLayout> byDepth = List.of(
                PixelLayout.PALETTE_1,
                PixelLayout.PALETTE_2,
                PixelLayout.PALETTE_4,
                PixelLayout.PALETTE_8,
                PixelLayout.RGB_555,
                PixelLayout.RGB_664);
        int depth = G332Registers.DEPTH.get(g332.peek(G332Registers.CONTROL_A));
        if (!g332.isRunning() || depth >= byDepth.size()) {
            return Optional.empty();
        }
        ScreenDescription screen = new ScreenDescription(register -> (int) g332.peek(register), G332.DEFAULT_CLOCK_IN);
        PixelLayout layout = byDepth.get(depth);
        int top = (int) g332.peek(G332Registers.TOP_OF_SCREEN);
        return Optional.of(new MemoryPicture(
                layout, top, screen.width(), screen.height(), layout.rowBytes(screen.width()), 0, 0, palette(g332)));
    }

    /** A 24-bit capture has none: its pointers move on, and its format is cleared when it is done. */
    static Optional<MemoryPicture> captured(Vscga vscga) {
        long mode = vscga.peek(VscgaRegisters.CM_CST);
        List<PixelLayout> byFormat =
                List.of(PixelLayout.GREY_8, PixelLayout.YVU_4X4, PixelLayout.YVU_4X2, PixelLayout.YVU_4X1);
        int format = VscgaRegisters.CmCst.FORMAT.get(mode);
        int width = 16 * VscgaRegisters.CmCst.WIDTH.get(mode);
        boolean alternate = format == ALTERNATE;
        if (format == 0 || (format > byFormat.size() && !alternate) || width == 0) {
            return Optional.empty();
        }

        long even = vscga.peek(VscgaRegisters.Y_EVEN);
        int step = 8 << VscgaRegisters.Pointer.OFF.get(even);
        int lines = vscga.standard().activeLines() >> VscgaRegisters.CmCst.SHRINK.get(mode);
        int address = VscgaRegisters.Pointer.ADDRESS.get(even);
        int fields = VscgaRegisters.Pointer.ADDRESS.get(vscga.peek(VscgaRegisters.Y_ODD)) - address == step / 2 ? 2 : 1;
        return Optional.of(new MemoryPicture(
                !alternate ? byFormat.get(format - 1) : fields == 2 ? PixelLayout.YVU_4X4 : PixelLayout.YVU_4X2,
                address,
                width,
                lines * fields,
                step / fields,
                VscgaRegisters.Pointer.ADDRESS.get(vscga.peek(VscgaRegisters.VU_EVEN)),
                8 * (int) vscga.peek(VscgaRegisters.VU_PITCH),
                List.of()));
    }

    /** Present while the frame buffer is on the bus. */
    static Optional<MemoryPicture> frameBuffer(PcVideo chip) {
        int columns = 1024;
        int rows = 512;
        int base = PcVideoRegisters.MEGABYTE.get(chip.peek(PcVideoRegisters.BASE)) << 20;
        long input = chip.peek(PcVideoRegisters.INPUT);
        PixelLayout layout = PcVideoRegisters.RGB.get(input) != 0
                ? PixelLayout.RGB_565
                : PcVideoRegisters.YUV422.get(input) != 0 ? PixelLayout.YUV_422 : PixelLayout.YUV_411;
        return Optional.of(MemoryPicture.packed(layout, base, columns, rows))
                .filter(picture -> PcVideoRegisters.ENABLE_MEMORY.get(chip.peek(PcVideoRegisters.ENABLE)) != 0);
    }

    static List<Integer> palette(Db db) {
        boolean rgb = DbRegisters.BYPASS_MATRIX.get(db.peek(DbRegisters.MISC)) != 0;
        return IntStream.range(0, COLOURS)
                .map(db::paletteEntry)
                .map(uvy -> rgb
                        ? (uvy & 0xFFFF) << 8 | (uvy >> 16 & 0xFF)
                        : Colours.rgb(uvy & 0xFF, uvy >> 16 & 0xFF, uvy >> 8 & 0xFF))
                .boxed()
                .toList();
    }

    static List<Integer> palette(G332 g332) {
        return IntStream.range(0, COLOURS)
                .mapToObj(entry -> g332.peek(g332.paletteAddress(entry), 4))
                .toList();
    }
}
