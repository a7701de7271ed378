package i750.host.driver;

import i750.common.jar.Resources;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.Port;
import i750.isa.image.BinFile;
import i750.isa.image.Image;
import i750.isa.registers.PbRegisters;
import i750.simulator.board.Board;
import i750.simulator.chip.Bits;
import java.util.Optional;

/**
 * A list of commands in VRAM, and the host's side of the resident microcode that obeys it. All of its state is on the
 * board. Call {@link #clear}, add commands, {@link #start}, and let time pass until {@link #isFinished}.
 */
public final class CommandList {
    /** Routines keep below this address of microcode RAM. */
    public static final int CODE_LIMIT = 448;

    private static final int START = 510;
    private static final int IDLE = 511;

    private static final int END = 0;
    private static final int LOAD = 1;
    private static final int RUN = 2;
    private static final int CALL = 3;
    private static final int SIGNAL = 4;

    private static final int HEAD_BYTES = 4;
    private static final int PB_FORMAT = Bits.mask(PbRegisters.PB_FORMAT);
    private static final int HALT = Bits.mask(PbRegisters.HALT);

    private final Board board;
    private final int address;
    private final int size;

    /** The list that has {@code size} bytes of VRAM from the even {@code address}. */
    public CommandList(Board board, int address, int size) {
        this.board = board;
        this.address = address;
        this.size = size;
    }

    /** The interpreter, as built from the library's {@code command-list.uc}. */
    public static Image interpreter() {
        String name = "command-list.bin";
        return BinFile.read(name, Resources.bytes(CommandList.class, name));
    }

    /** Halts the processor and stores the interpreter in it, through the host port. */
    public void install() {
        control(HALT);
        for (Image.Segment segment : interpreter().segments()) {
            if (segment.overlay() != Image.RESIDENT) {
                continue;
            }
            for (int i = 0; i < segment.words().size(); i++) {
                long word = segment.words().get(i);
                set(Operand.MCODE1, (int) (word >> 32));
                set(Operand.MCODE2, (int) (word >> 16));
                set(Operand.MCODE3, (int) word);
                set(Operand.MADDR, segment.address() + i);
            }
        }
        set(Operand.R13, 0);
        set(Operand.PC, IDLE);
    }

    /** Whether the processor holds the interpreter. It halts the processor, as {@link #start} does. */
    public boolean isInstalled() {
        control(HALT);
        set(Operand.PC, IDLE);
        return get(Operand.MCODE3) == IDLE;
    }

    public CommandList clear() {
        board.write(address, HEAD_BYTES, END);
        return this;
    }

    /** Loads one part of the {@code .bin} at {@code file}: an overlay, or {@link Image#RESIDENT}. */
    public CommandList load(int file, int overlay) {
        return add(LOAD, overlay, file, file >> 16);
    }

    /** Runs the entry of the file last loaded. It reads its 16-bit {@code parameters} from {@code *in1}. */
    public CommandList run(int... parameters) {
        return add(RUN, parameters);
    }

    /** Runs the routine at a microcode address. */
    public CommandList call(int routine, int... parameters) {
        int[] operands = new int[1 + parameters.length];
        operands[0] = routine;
        System.arraycopy(parameters, 0, operands, 1, parameters.length);
        return add(CALL, operands);
    }

    /** Interrupts the host, and goes on. */
    public CommandList signal() {
        return add(SIGNAL);
    }

    /** Whether a command with this many operand words still fits. */
    public boolean hasRoom(int operands) {
        return end() + 2 * HEAD_BYTES + 2 * operands <= address + size;
    }

    private CommandList add(int command, int... operands) {
        if (!hasRoom(operands.length)) {
            throw new IllegalStateException("the command list is full");
        }
        int at = end();
        int length = HEAD_BYTES + 2 * operands.length;
        board.write(at, HEAD_BYTES, command | length << 16);
        for (int i = 0; i < operands.length; i++) {
            board.write(at + HEAD_BYTES + 2 * i, 2, operands[i]);
        }
        board.write(at + length, HEAD_BYTES, END);
        return this;
    }

    private int end() {
        int at = address;
        while (at < address + size && board.read(at, 2) != END) {
            at = after(at);
        }
        return at;
    }

    private int after(int entry) {
        return entry + Math.max(HEAD_BYTES, board.read(entry + 2, 2));
    }

    /** Sets the interpreter going at the first command, and abandons whatever the processor was doing. */
    public void start() {
        control(HALT);
        set(Operand.R14, address);
        set(Operand.R15, address >> 16);
        set(Operand.PC, START);
        control(0);
    }

    /** Whether the interpreter has stopped, at the end of a list or at a {@link #fault}. */
    public boolean isFinished() {
        return get(Operand.PC) == IDLE;
    }

    /** Why a finished list stopped early. */
    public Optional<String> fault() {
        int status = get(Operand.R13);
        if (status == 0) {
            return Optional.empty();
        }
        String cause = switch (status) {
            case 1 -> "is not a command";
            case 2 -> "names an address where no .bin in PB format begins";
            case 3 -> "loads code that would overwrite the interpreter, which starts at address " + CODE_LIMIT;
            case 4 -> "names an overlay that the .bin does not have";
            default -> "runs a file's entry, but no file has been loaded";
        };
        int next = get(Operand.R15) << 16 | get(Operand.R14);
        int number = 1;
        for (int at = after(address); at < Math.min(next, address + size); at = after(at)) {
            number++;
        }
        return Optional.of("entry " + number + " of the list " + cause);
    }

    /** Writes the control register, keeping the interrupt enables that the status register shows. */
    private void control(int bits) {
        int enables =
                PbRegisters.ENABLES.get(board.read(PbRegisters.STATUS.address(), 2)) << PbRegisters.ENABLE_INT.low();
        board.write(PbRegisters.CONTROL.address(), 2, PB_FORMAT | enables | bits);
    }

    private void set(Operand operand, int value) {
        board.write(port(Port.A_DESTINATION, operand), 2, value & 0xFFFF);
    }

    /** A register that the A bus can read. The interpreter leaves a routine's results in {@code r1} to {@code r11}. */
    public int get(Operand operand) {
        return board.read(port(Port.A_SOURCE, operand), 2);
    }

    private static int port(Port port, Operand operand) {
        return PbRegisters.HOST_PORT + 2 * port.code(Format.PB, operand);
    }
}
