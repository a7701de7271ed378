package i750.toolchain.play;

import i750.host.driver.CommandList;
import i750.isa.Operand;
import i750.isa.image.BinFile;
import i750.isa.image.Program;
import i750.isa.registers.PbRegisters;
import i750.media.avi.Chunk;
import i750.simulator.board.Board;
import i750.simulator.chip.Bits;
import java.util.Arrays;
import java.util.Optional;

/** Has the command-list interpreter load the decoder once, and then run it on each frame. */
final class FrameDecoder {
    static final int HEADER = 48;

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

    final Program program = DecoderFiles.program();

    private final Board board;
    private final CommandList list;
    private final SectorCache disc;
    private final VramLayout layout;
    private final int routine;

    FrameDecoder(Board board, CommandList list, SectorCache disc, VramLayout layout) {
        this.board = board;
        this.list = list;
        this.disc = disc;
        this.layout = layout;

        routine = (int) program.debug().symbol("listed").orElseThrow().value();
        board.writeBytes(VramLayout.PROGRAM, BinFile.write(program.image()));
        board.writeBytes(VramLayout.TABLES, DecoderFiles.tables().layOut());
        board.write(PbRegisters.CONTROL.address(), 2, Bits.mask(PbRegisters.HALT, PbRegisters.ENABLE_INT));
        list.install();
        obey(list.clear().load(VramLayout.PROGRAM, 0));
    }

    /** Whether the frame needs no earlier one. */
    boolean isKey(Chunk frame) {
        return frame.length() > HEADER && disc.read(frame.start() + KIND_AT, 1)[0] != 0;
    }

    /** The cycles that a frame took, and what is wrong with it. */
    record Result(long cycles, Optional<String> fault) {}

    Result decode(Chunk frame, int buffer, int previous) {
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
        return new Result(cycles, fault(list.get(RESULT), ranOut));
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
