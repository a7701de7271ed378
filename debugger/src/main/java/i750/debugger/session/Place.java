package i750.debugger.session;

import i750.isa.Numbers;

/** Something that can be watched. {@link Debugger#place} reads one from text, and {@link #text} writes that text. */
public sealed interface Place {
    String text();

    /** A register of the processor or of another chip, by its own name. */
    record Register(String name) implements Place {
        @Override
        public String text() {
            return name;
        }
    }

    record Data(int address, int words) implements Place {
        @Override
        public String text() {
            return Numbers.dataCell(address) + (words == 1 ? "" : ", " + words);
        }
    }

    /** Bytes on the bus: VRAM or a device. */
    record Memory(int address, int bytes) implements Place {
        @Override
        public String text() {
            return Numbers.memoryCell(address, 1) + (bytes == 1 ? "" : ", " + bytes);
        }
    }
}
