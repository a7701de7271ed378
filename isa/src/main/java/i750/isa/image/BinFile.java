package i750.isa.image;

import i750.common.text.InputException;
import i750.isa.Format;
import i750.isa.image.Image.Memory;
import i750.isa.image.Image.Segment;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The {@code .bin} container: little-endian 16-bit words, in an order that microcode can load through a FIFO. */
public final class BinFile {
    /** The largest file, in bytes. */
    public static final int LIMIT = 8 << 20;

    private static final int END = 0;
    private static final int CODE = 1;
    private static final int DATA = 2;

    private BinFile() {}

    public static byte[] write(Image image) {
        int words = 3;
        for (Segment segment : image.segments()) {
            words += 4 + parts(segment.memory()) * segment.words().size();
        }
        ByteBuffer out = ByteBuffer.allocate(2 * words).order(ByteOrder.LITTLE_ENDIAN);
        out.putChar((char) (image.format() == Format.PB ? 1 : 0)).putChar((char) image.entry());
        for (Segment segment : image.segments()) {
            out.putChar((char) (segment.memory() == Memory.CODE ? CODE : DATA))
                    .putChar((char) segment.overlay())
                    .putChar((char) segment.address())
                    .putChar((char) segment.words().size());
            for (long word : segment.words()) {
                for (int part = parts(segment.memory()) - 1; part >= 0; part--) {
                    out.putChar((char) (word >>> (16 * part)));
                }
            }
        }
        return Envelope.PROGRAM.seal(out.putChar((char) END).array());
    }

    /**
     * Reads the file called {@code name}.
     *
     * @throws InputException with the reason, if it is not a whole and sound {@code .bin}
     */
    public static Image read(String name, byte[] bytes) {
        ByteBuffer in = Envelope.PROGRAM.open(name, bytes);
        Image image;
        try {
            image = content(name, in);
        } catch (BufferUnderflowException e) {
            throw Envelope.damaged(name, "it is cut short after " + bytes.length + " bytes");
        }
        if (in.hasRemaining()) {
            throw Envelope.damaged(name, "it goes on for " + in.remaining() + " bytes after its end");
        }
        Envelope.verify(name, bytes);
        return image;
    }

    private static Image content(String name, ByteBuffer in) {
        int formatCode = in.getChar();
        if (formatCode > 1) {
            throw Envelope.damaged(name, "its instruction format is " + formatCode + ", not 0 (PA) or 1 (PB)");
        }
        Format format = formatCode == 1 ? Format.PB : Format.PA;
        int entry = in.getChar();
        if (entry >= format.capacity()) {
            throw Envelope.damaged(name, "its entry, " + entry + ", is outside the microcode RAM");
        }
        List<Segment> segments = new ArrayList<>();
        Map<List<Integer>, BitSet> filled = new HashMap<>();
        for (int kind = in.getChar(); kind != END; kind = in.getChar()) {
            String which = "segment " + (segments.size() + 1);
            if (kind != CODE && kind != DATA) {
                throw Envelope.damaged(name, which + " is of kind " + kind + ", not 1 (code) or 2 (data)");
            }
            int overlay = in.getChar();
            int address = in.getChar();
            int count = in.getChar();
            if (count == 0 || address + count > format.capacity()) {
                throw Envelope.damaged(name, which + (count == 0 ? " is empty" : " runs past the end of the RAM"));
            }
            if (overlay > Image.MOST_OVERLAYS) {
                throw Envelope.damaged(name, which + " is in an overlay past the limit of " + Image.MOST_OVERLAYS);
            }
            if (kind == DATA && overlay != Image.RESIDENT) {
                throw Envelope.damaged(name, which + " puts data in an overlay");
            }
            BitSet taken = filled.computeIfAbsent(List.of(kind, overlay), unused -> new BitSet());
            if (!taken.get(address, address + count).isEmpty()) {
                throw Envelope.damaged(name, which + " overlaps an earlier one");
            }
            taken.set(address, address + count);
            Memory memory = kind == CODE ? Memory.CODE : Memory.DATA;
            segments.add(new Segment(memory, overlay, address, payload(in, parts(memory), count)));
        }
        return new Image(format, entry, segments);
    }

    private static List<Long> payload(ByteBuffer in, int parts, int count) {
        List<Long> words = new ArrayList<>(count);
        while (words.size() < count) {
            long word = 0;
            for (int part = 0; part < parts; part++) {
                word = (word << 16) | in.getChar();
            }
            words.add(word);
        }
        return words;
    }

    private static int parts(Memory memory) {
        return memory == Memory.CODE ? 3 : 1;
    }
}
