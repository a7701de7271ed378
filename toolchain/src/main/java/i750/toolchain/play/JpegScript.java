package i750.toolchain.play;

import static i750.isa.Numbers.hex;

import i750.media.SeekableFile;
import i750.media.avi.Chunk;
import i750.media.jpeg.JpegFault;
import i750.media.jpeg.JpegPicture;
import i750.media.jpeg.JpegReader;
import i750.media.jpeg.JpegScan;
import i750.simulator.db.Bitmap;
import i750.simulator.db.DisplayDriver;
import i750.simulator.db.DisplayMode;
import i750.toolchain.Installation;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Collectors;

/** The lines of a {@link ClipScript} that do what {@link JpegDecoder} does. */
record JpegScript(SeekableFile file, JpegLayout layout) {
    private static final int BYTES_A_LINE = 1024;

    String start() {
        DisplayMode mode = layout.screen.mode();
        Bitmap bitmap = layout.bitmap(0);
        int[] list = layout.screen.registers().words();
        Path samples = Installation.samples().resolve("jpeg");
        return "# Decodes and shows JPEG pictures.\n\n"
                + "load " + ClipScript.quoted(samples.resolve("jpeg.c")) + "\n"
                + "vram size " + layout.megabytes() + "\n"
                + "vram " + hex(layout.buffer(0)) + " fill " + (layout.copies() - layout.buffer(0)) + " 80\n"
                + "vram " + hex(JpegTables.LEVELS) + " file " + ClipScript.quoted(samples.resolve("levels.bin")) + "\n"
                + "db mode " + mode.width() + "x" + mode.height() + " "
                + mode.format().name().toLowerCase(Locale.ROOT) + " at=" + hex(bitmap.address()) + " pitch="
                + bitmap.pitch() + " vu=" + hex(bitmap.vu()) + "\n"
                + "write32 " + hex(DisplayDriver.LIST)
                + Arrays.stream(list)
                        .mapToObj(word -> " " + hex(Integer.toUnsignedLong(word)))
                        .collect(Collectors.joining())
                + "\n";
    }

    String frame(Chunk chunk, int number) {
        JpegPicture picture;
        try {
            picture = JpegReader.read(file.read(chunk.start(), (int) chunk.length()));
        } catch (JpegFault e) {
            return "# It is left out: " + e.getMessage() + "\n";
        }
        if (!picture.frame().equals(layout.frame)) {
            return "# It is left out: it is not like the first.\n";
        }
        int buffer = number % layout.buffers;
        StringBuilder text = new StringBuilder();
        for (JpegScan scan : picture.scans()) {
            ScanOrders orders = new ScanOrders(layout, scan, buffer);
            text.append(store(JpegTables.PAGE, orders.tables()))
                    .append(store(layout.copies(), orders.copies()))
                    .append("vram " + hex(layout.data()) + " file " + ClipScript.quoted(file.path()) + " ")
                    .append((chunk.start() + scan.start()) + " " + scan.length() + "\n")
                    .append("vram " + hex(layout.data() + scan.length()) + " u16 " + hex(ScanOrders.END_MARKER) + "\n")
                    .append("set pc=main\nrun\nexpect r0=0\n");
        }
        return text + ClipScript.show(layout.screen.mode(), layout.bitmap(buffer));
    }

    private static String store(int address, byte[] bytes) {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < bytes.length; at += BYTES_A_LINE) {
            String digits = HexFormat.of().formatHex(bytes, at, Math.min(bytes.length, at + BYTES_A_LINE));
            text.append("vram " + hex(address + at) + " bytes " + digits + "\n");
        }
        return text.toString();
    }
}
