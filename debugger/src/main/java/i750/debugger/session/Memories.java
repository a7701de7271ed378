package i750.debugger.session;

import i750.isa.Format;
import i750.isa.Numbers;
import i750.simulator.board.Board;
import i750.simulator.bus.Bus;

/** A debugger's reads and writes of the three memories, as little-endian bytes. */
final class Memories {
    private Memories() {}

    static byte[] read(Board board, Space space, int offset, int length) {
        check(space, offset, length);
        byte[] bytes = new byte[length];
        int size = space.wordBytes();
        for (int i = 0; i < length; i++) {
            int at = offset + i;
            bytes[i] = (byte) (word(board, space, at / size) >> (8 * (at % size)));
        }
        return bytes;
    }

    static void write(Board board, Space space, int offset, byte[] bytes) {
        check(space, offset, bytes.length);
        int size = space.wordBytes();
        for (int i = 0; i < bytes.length; i++) {
            int at = offset + i;
            int shift = 8 * (at % size);
            long word = (word(board, space, at / size) & ~(0xFFL << shift)) | (bytes[i] & 0xFFL) << shift;
            switch (space) {
                case BUS -> poke(board, at, 1, (int) word);
                case DATA -> board.pb.data[at / size] = (int) word;
                case CODE -> board.pb.code.store(at / size, word & Format.WORD_MASK);
            }
        }
    }

    /** Writes VRAM without counting it as bus traffic, or a device as the host would. */
    static void poke(Board board, int address, int bytes, int value) {
        Bus bus = board.bus;
        if (address + bytes <= bus.vram.length) {
            for (int i = 0; i < bytes; i++) {
                bus.vram[address + i] = (byte) (value >> (8 * i));
            }
        } else if (bus.hasDeviceAt(address)) {
            board.write(address, bytes, value);
        } else {
            throw new DebugException("nothing answers at " + Numbers.bus(address));
        }
    }

    private static long word(Board board, Space space, int address) {
        return switch (space) {
            case BUS -> board.bus.peek(address);
            case DATA -> board.pb.data[address];
            case CODE -> board.pb.code.word(address);
        };
    }

    private static void check(Space space, int offset, int length) {
        if (offset < 0 || length < 0 || length > space.bytes() - offset) {
            throw new DebugException("that runs past the end of " + space.title());
        }
    }
}
