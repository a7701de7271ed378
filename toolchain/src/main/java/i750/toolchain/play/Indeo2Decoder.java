package i750.toolchain.play;

import i750.host.driver.CommandList;
import i750.isa.Operand;
import i750.isa.image.BinFile;
import i750.isa.image.Program;
import i750.isa.registers.PbRegisters;
import i750.media.avi.Chunk;
import i750.simulator.board.Board;
import i750.simulator.chip.Bits;
import i750.simulator.db.Bitmap;
import i750.simulator.db.DisplayMode;
import i750.simulator.db.RegisterList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Has the command-list interpreter load the decoder once, and then run it on each frame. */
final class Indeo2Decoder implements FrameDecoder {
    private static final int HEADER = 48;
    private static final byte NO_COLOUR = (byte) 128;
    private static final byte BLACK = 16;

    /** The byte of the header that is zero in a delta frame. */
    private static final int KIND_AT = 18;

    /** No code starts with eight one bits, so the decoder stops at these if a frame ends too soon. */
    private static final int FENCE = 4;

    // Where indeo2.uc leaves its verdict, and all but the last of the verdicts.
    private static final Operand RESULT = Operand.R11;
    private static final int GOOD = 0;
    private static final int BAD_TABLE = 1;
    private static final int BAD_CODE = 2;

    /** Where the statistical decoder will read next. */
    private static final int STAT_POINTER = PbRegisters.Slot.address(PbRegisters.Slot.DECODER);

    private final Program program = DecoderFiles.indeo2();
    private final Board board;
    private final CommandList list;
    private final SectorCache disc;
    private final VramLayout layout;
    private final int routine;

    Indeo2Decoder(Board board, SectorCache disc, VramLayout layout) {
        this.board = board;
        this.list = new CommandList(board, VramLayout.LIST, VramLayout.LIST_BYTES);
        this.disc = disc;
        this.layout = layout;

        byte[] blank = new byte[layout.mode().bytes()];
        Arrays.fill(blank, NO_COLOUR);
        Arrays.fill(blank, 0, layout.bitmap(0).vu(), BLACK);
        for (int buffer = 0; buffer < VramLayout.BUFFERS; buffer++) {
            board.writeBytes(layout.bitmap(buffer).address(), blank);
        }
        routine = (int) program.debug().symbol("listed").orElseThrow().value();
        board.writeBytes(VramLayout.PROGRAM, BinFile.write(program.image()));
        board.writeBytes(VramLayout.TABLES, DecoderFiles.tables().layOut());
        board.write(PbRegisters.CONTROL.address(), 2, Bits.mask(PbRegisters.HALT, PbRegisters.ENABLE_INT));
        list.install();
        obey(list.clear().load(VramLayout.PROGRAM, 0));
    }

    @Override
    public Program program() {
        return program;
    }

    @Override
    public DisplayMode mode() {
        return layout.mode();
    }

    @Override
    public RegisterList registers() {
        return mode().registers();
    }

    @Override
    public Bitmap bitmap(int buffer) {
        return layout.bitmap(buffer);
    }

    @Override
    public List<VramLayout.Plane> planes(int buffer) {
        return List.of(layout.y(buffer), layout.u(buffer), layout.v(buffer));
    }

    @Override
    public boolean isDelta(Chunk frame) {
        return frame.length() > HEADER && disc.read(frame.start() + KIND_AT, 1)[0] == 0;
    }

    @Override
    public Result decode(Chunk frame, int buffer, int previous) {
        if (frame.length() <= HEADER) {
            return new Result(0, Optional.of("it has " + frame.length() + " bytes, which is no more than a header"));
        }
        int length = (int) Math.min(frame.length(), SectorCache.LONGEST - FENCE);
        int address = disc.fetch(frame.start(), length + FENCE);
        byte[] behind = board.readBytes(address + length, FENCE);
        byte[] fence = new byte[FENCE];
        Arrays.fill(fence, (byte) 0xFF);
        board.writeBytes(address + length, fence);
        long cycles = obey(list.clear().call(routine, layout.parameters(address, buffer, previous)));
        board.writeBytes(address + length, behind);
        boolean ranOut = board.read(STAT_POINTER, 4) > address + length + 2;
        repeatEdges(layout.v(buffer));
        repeatEdges(layout.u(buffer));
        return new Result(cycles, fault(list.get(RESULT), ranOut));
    }

    /** The display interpolates chroma towards the samples beyond the last column and row. */
    private void repeatEdges(VramLayout.Plane plane) {
        int width = Math.min(plane.width() + 1, plane.pitch() / 2);
        for (int row = 0; row < plane.height() && width > plane.width(); row++) {
            int end = plane.address() + row * plane.pitch() + plane.width();
            board.write(end, 1, board.read(end - 1, 1));
        }
        int below = plane.address() + plane.height() * plane.pitch();
        board.writeBytes(below, board.readBytes(below - plane.pitch(), width));
    }

    private static Optional<String> fault(int verdict, boolean ranOut) {
        return switch (verdict) {
            case GOOD -> Optional.empty();
            case BAD_TABLE -> Optional.of("its header names a table that does not exist");
            case BAD_CODE ->
                Optional.of(ranOut ? "it ends before its picture does" : "it has a code that means nothing");
            default -> Optional.of("it has a run that passes the end of its row");
        };
    }

    /** Runs a list to its end, and gives the cycles that took. The drive reads ahead meanwhile. */
    private long obey(CommandList commands) {
        long start = board.clock.now;
        commands.start();
        while (!commands.isFinished()) {
            board.runUntil(board.pb.interrupts::isRequested, Player.SLICE);
            disc.poll();
        }
        commands.fault().ifPresent(fault -> {
            throw new IllegalStateException(fault);
        });
        return board.clock.now - start;
    }
}
