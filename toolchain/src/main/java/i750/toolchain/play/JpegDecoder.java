package i750.toolchain.play;

import i750.isa.Operand;
import i750.isa.image.Program;
import i750.isa.registers.PbRegisters;
import i750.media.avi.ByteSource;
import i750.media.avi.Chunk;
import i750.media.jpeg.JpegFault;
import i750.media.jpeg.JpegPicture;
import i750.media.jpeg.JpegReader;
import i750.media.jpeg.JpegScan;
import i750.simulator.board.Board;
import i750.simulator.chip.Bits;
import i750.simulator.db.Bitmap;
import i750.simulator.db.DisplayMode;
import i750.simulator.db.RegisterList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads each picture's markers, and runs {@code jpeg.c} on its scans. */
final class JpegDecoder implements FrameDecoder {
    /** What a picture shows where it has yet to be decoded. */
    static final byte MID_GREY = (byte) 128;

    /** What {@code main} returns. */
    private enum Verdict {
        GOOD(""),
        BAD_CODE("it has a code that means nothing, or that passes the end of its block"),
        RAN_OUT("its data ends too soon"),
        LEFT_OVER("it has data left over"),
        BAD_RESTART("a restart marker is missing or out of order");

        private final String text;

        Verdict(String text) {
            this.text = text;
        }
    }

    private final Program program = DecoderFiles.jpeg();
    private final Board board;
    private final ByteSource disc;
    private final JpegLayout layout;
    private final Runnable meanwhile;

    /** {@code meanwhile} is called every millisecond or so of decoding. */
    JpegDecoder(Board board, ByteSource disc, JpegLayout layout, Runnable meanwhile) {
        this.board = board;
        this.disc = disc;
        this.layout = layout;
        this.meanwhile = meanwhile;
        board.bus.resize(layout.megabytes() * JpegLayout.MEGABYTE);
        byte[] blank = new byte[layout.copies() - layout.buffer(0)];
        Arrays.fill(blank, MID_GREY);
        board.writeBytes(layout.buffer(0), blank);
        board.writeBytes(JpegTables.LEVELS, JpegTables.levels());
        board.pb.load(program.image());
    }

    @Override
    public Program program() {
        return program;
    }

    @Override
    public DisplayMode mode() {
        return layout.screen.mode();
    }

    @Override
    public RegisterList registers() {
        return layout.screen.registers();
    }

    @Override
    public Bitmap bitmap(int buffer) {
        return layout.bitmap(buffer);
    }

    @Override
    public List<VramLayout.Plane> planes(int buffer) {
        return layout.planes(buffer);
    }

    @Override
    public boolean isDelta(Chunk frame) {
        return false;
    }

    @Override
    public Result decode(Chunk frame, int buffer, int previous) {
        byte[] bytes = disc.read(frame.start(), (int) frame.length());
        JpegPicture picture;
        try {
            picture = JpegReader.read(bytes);
        } catch (JpegFault e) {
            return new Result(0, Optional.ofNullable(e.getMessage()));
        }
        if (!picture.frame().equals(layout.frame)) {
            return new Result(0, Optional.of("its size or subsampling is not that of the first frame"));
        }
        long start = board.pb.executed;
        Optional<String> fault = picture.damage();
        for (JpegScan scan : picture.scans()) {
            ScanOrders orders = new ScanOrders(layout, scan, buffer);
            Verdict verdict = run(orders, Arrays.copyOfRange(bytes, scan.start(), scan.start() + scan.length()));
            int read = scan.start() + board.read(PbRegisters.Slot.address(PbRegisters.Slot.IN1), 4) - layout.data();
            String text = verdict.text + ", at byte " + (frame.start() + read);
            if (global("row") < orders.rows) {
                String place = orders.place(global("column"), global("row"));
                return new Result(board.pb.executed - start, Optional.of(text + ", in " + place));
            }
            // Some encoders pad a scan with zeros.
            if (verdict != Verdict.GOOD
                    && IntStream.range(read, scan.start() + scan.length()).anyMatch(i -> bytes[i] != 0)) {
                fault = Optional.of(text);
            }
        }
        return new Result(board.pb.executed - start, fault, picture.damage().isEmpty());
    }

    private Verdict run(ScanOrders orders, byte[] data) {
        board.writeBytes(JpegTables.PAGE, orders.tables());
        board.writeBytes(layout.copies(), orders.copies());
        board.writeBytes(layout.data(), data);
        board.write(layout.data() + data.length, 2, ScanOrders.END_MARKER);
        board.pb.goTo(program.image().entry());
        while (!runSlice()) {
            meanwhile.run();
        }
        return Verdict.values()[board.pb.get(Operand.R0)];
    }

    /** Says whether the scan has ended. The processor is halted between slices, so it counts no cycle of waiting. */
    private boolean runSlice() {
        board.write(PbRegisters.CONTROL.address(), 2, Bits.mask(PbRegisters.PB_FORMAT));
        boolean ended = board.runUntil(board.pb::isAtHalt, Player.SLICE);
        board.write(PbRegisters.CONTROL.address(), 2, Bits.mask(PbRegisters.PB_FORMAT, PbRegisters.HALT));
        return ended;
    }

    private int global(String name) {
        return board.pb.data[(int) program.debug().symbol(name).orElseThrow().value()];
    }
}
