package i750.toolchain.play;

import static i750.media.jpeg.JpegFrame.BLOCK;
import static i750.media.jpeg.JpegFrame.covering;

import i750.media.jpeg.JpegFrame;
import i750.media.jpeg.JpegScan;
import i750.simulator.db.Bitmap;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the decoder is told about one scan: its page of tables, and the list of copies to the screen. */
final class ScanOrders {
    /** It follows the scan's bytes, and the decoder never reads past a marker. */
    static final int END_MARKER = 0xD9FF;

    private final JpegLayout layout;
    private final JpegScan scan;
    private final List<VramLayout.Plane> planes;
    private final Bitmap bitmap;
    private final int columns;
    final int rows;

    ScanOrders(JpegLayout layout, JpegScan scan, int buffer) {
        this.layout = layout;
        this.scan = scan;
        planes = layout.planes(buffer);
        bitmap = layout.bitmap(buffer);
        VramLayout.Plane first = planes.get(scan.parts().get(0).component());
        columns = isInterleaved() ? layout.frame.columns() : covering(first.width(), BLOCK);
        rows = isInterleaved() ? layout.frame.rows() : covering(first.height(), BLOCK);
    }

    /** Names the minimum coded unit at a column and row. */
    String place(int column, int row) {
        return "unit " + (row * columns + column + 1) + " of " + rows * columns;
    }

    byte[] tables() {
        JpegTables tables = new JpegTables();
        Words words = new Words().wide(layout.data()).wide(layout.copies()).add(columns, rows, scan.interval());
        for (JpegScan.Part part : scan.parts()) {
            int dc = tables.codes(part.dc(), true);
            int ac = tables.codes(part.ac(), false);
            int factors = tables.factors(part.quantisers());
            VramLayout.Plane plane = planes.get(part.component());
            JpegFrame.Sampling unit = unit(part);
            int blocks = unit.across() * unit.down();
            boolean isLast = part.equals(scan.parts().get(scan.parts().size() - 1));
            for (int i = 0; i < blocks; i++) {
                words.add(dc, ac, factors, part.component(), plane.pitch(), BLOCK * unit.across())
                        .wide(plane.address() + BLOCK * (i / unit.across() * plane.pitch() + i % unit.across()))
                        .wide(BLOCK * (unit.down() * plane.pitch() - columns * unit.across()))
                        .add(isLast && i == blocks - 1 ? 1 : 0);
            }
        }
        return tables.bytes(words.bytes());
    }

    /** After each row of units come the copies of what it has decoded, and then one of nothing. */
    byte[] copies() {
        Map<Integer, List<JpegScreen.Copy>> byRow = new HashMap<>();
        for (JpegScan.Part part : scan.parts()) {
            for (JpegScreen.Copy copy : layout.screen.copies(part.component(), bitmap)) {
                int row = copy.row() / (BLOCK * unit(part).down());
                byRow.computeIfAbsent(row, key -> new ArrayList<>()).add(copy);
            }
        }
        Words words = new Words();
        for (int row = 0; row < rows; row++) {
            for (JpegScreen.Copy copy : byRow.getOrDefault(row, List.of())) {
                VramLayout.Plane plane = planes.get(copy.component());
                words.wide(plane.address() + copy.row() * plane.pitch() + copy.column())
                        .wide(copy.to())
                        .add(copy.fromStep(), copy.toStep(), copy.count());
            }
            words.add(new int[JpegLayout.COPY / 2]);
        }
        return words.bytes();
    }

    private boolean isInterleaved() {
        return scan.parts().size() > 1;
    }

    private JpegFrame.Sampling unit(JpegScan.Part part) {
        return isInterleaved() ? layout.frame.components().get(part.component()) : new JpegFrame.Sampling(1, 1);
    }

    /** A structure as C lays it out. */
    private static final class Words {
        private final ByteArrayOutputStream out = new ByteArrayOutputStream();

        Words add(int... words) {
            for (int word : words) {
                out.write(word);
                out.write(word >> 8);
            }
            return this;
        }

        Words wide(int value) {
            return add(value, value >> 16);
        }

        byte[] bytes() {
            return out.toByteArray();
        }
    }
}
