package i750.simulator.jit;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;
import static org.objectweb.asm.Opcodes.IUSHR;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LSHR;
import static org.objectweb.asm.Opcodes.LUSHR;

import i750.isa.Operand;
import i750.simulator.bus.Bus;
import i750.simulator.pb.Decoder;
import java.util.List;
import org.objectweb.asm.Label;

/** Writes the statistical decoder's accesses, which look symbols up in {@link SymbolTables}. */
final class DecoderWriter {
    /** How many bounded codes one read of the stream is sure to hold. */
    private static final int CODES_PER_WINDOW = 4;

    private static final int NO_WALK = -1;

    private final MethodFrame frame;
    private final Bytecode code;
    private final Decoder decoder;
    private final Local position;
    private final Local ahead;

    /** The position up to which the bytes read have been counted. */
    private final Local counted = Local.temporary(long.class);

    private final Local entries = Local.temporary(long.class);
    private final Local table = Local.temporary();
    private final Local at = Local.temporary();
    private final Local bits = Local.temporary(long.class);
    private final Local found = Local.temporary();

    /**
     * The bits that followed the last code. The next look-up starts from them, and so need not wait for the stream to
     * be read again. That read then shows whether they were right.
     */
    private final Local following = Local.temporary();

    /** In a walk: how many codes have been shifted out of {@link #bits}, and their sum, which ends in their length. */
    private int shifted = NO_WALK;

    private final Local sum = Local.temporary();

    DecoderWriter(MethodFrame frame) {
        this.frame = frame;
        code = frame.code;
        decoder = frame.board.pb.decoder;
        position = Local.field(decoder, "position", long.class);
        ahead = Local.field(decoder, "ahead");
    }

    void enter() {
        if (table.isUsed()) {
            readEntries();
            chooseTable();
        }
        if (position.isUsed()) {
            code.load(position).store(counted);
        }
    }

    void leave() {
        if (position.isUsed()) {
            count();
        }
    }

    /** Goes to {@code otherwise} unless the decoder is {@link Control#CLEAR_OF_ENDS}. */
    void guardRoom(Label otherwise) {
        code.object(frame.board.symbolTables().bounded).load(table).call(SymbolTables.class, "isBounded");
        code.jump(IFEQ, otherwise);
        address().push(frame.board.bus.vram.length - Control.REACH).jump(IF_ICMPGE, otherwise);
    }

    /**
     * Looks up what the word will need. This must be its last guard: if no symbol is decoded ahead it decodes one,
     * which the interpreter would do first too, provided that the word touches no device.
     */
    void guard(boolean decodesAhead) {
        if (!decodesAhead) {
            code.load(frame.register(Operand.STAT_C))
                    .and(SymbolTables.TABLE_MODES)
                    .jump(IFNE, frame.refusal);
        }
        prepare(decodesAhead);
    }

    /** Goes to {@code otherwise} unless a symbol is decoded ahead. */
    void guardAhead(Label otherwise) {
        code.load(ahead).jump(IFLT, otherwise);
    }

    /**
     * Starts a walk, which reads the stream once for several codes. It goes to {@code otherwise} if one of the
     * {@code outputs} could write to that part of the stream.
     */
    void startWalk(CountedLoop loop, List<FifoWriter> outputs, Label otherwise) {
        address().store(at);
        for (FifoWriter output : outputs) {
            output.guardApart(loop, at, 2 * (loop.uses(Control.STAT) + 1) + SymbolTables.WINDOW, otherwise);
        }
        Label ready = new Label();
        code.load(ahead).jump(IFGE, ready);
        readWindow();
        decode();
        take();
        code.place(ready);
        shifted = 0;
    }

    void endWalk() {
        if (shifted > 0) {
            advance(sum);
        }
        shifted = NO_WALK;
    }

    private void readInWalk(Local into) {
        if (shifted == CODES_PER_WINDOW) {
            advance(sum);
            shifted = 0;
        }
        if (shifted++ == 0) {
            readWindow();
            code.push(0).store(sum);
        }
        Label known = new Label();
        codes().load(bits).op(L2I).call(SymbolTables.class, "recall");
        code.op(DUP).store(found).jump(IFNE, known);
        decode();
        code.place(known).load(ahead).store(into);
        keepSymbol();
        code.load(bits).op(LUSHR, found).store(bits).load(sum).op(IADD, found).store(sum);
    }

    void read(Local into, boolean decodesAhead) {
        if (shifted != NO_WALK) {
            readInWalk(into);
            return;
        }
        if (frame.counted != null && frame.counted.keepsDecodingAhead()) {
            lookUp();
        } else if (isRoomy()) {
            prepare(decodesAhead);
        }
        code.load(ahead).store(into);
        if (decodesAhead) {
            take();
        } else {
            code.push(Decoder.NOTHING_AHEAD).store(ahead);
        }
    }

    /** Follows a write of {@code stat-lo}. */
    void start() {
        count();
        code.object(decoder);
        frame.pair(Operand.STAT_HI, Operand.STAT_LO).and(~3).load(position).call(Decoder.class, "reload");
        code.op(DUP2).store(position).store(counted);
        code.push(Decoder.NOTHING_AHEAD).store(ahead);
    }

    /** Follows a write of {@code stat-c}. */
    void control(Local value) {
        code.object(decoder).load(value).call(Decoder.class, "control");
        chooseTable();
    }

    void storeEntry(Local value) {
        code.object(decoder).load(value).call(Decoder.class, "store");
        readEntries();
        chooseTable();
    }

    private void readEntries() {
        code.object(frame.board.symbolTables())
                .call(SymbolTables.class, "entries")
                .store(entries);
    }

    private void chooseTable() {
        code.object(frame.board.symbolTables()).load(entries).load(frame.register(Operand.STAT_C));
        code.call(SymbolTables.class, "table").store(table);
    }

    private boolean isRoomy() {
        return frame.node.isRoomy(Control.STAT);
    }

    private Bytecode address() {
        return code.load(position).op(LSHR, 3).op(L2I).and(Bus.ADDRESS_MASK);
    }

    private void prepare(boolean decodesAhead) {
        Label ready = new Label();
        code.load(ahead).jump(IFGE, ready);
        lookUp();
        take();
        code.place(ready);
        if (decodesAhead) {
            lookUp();
        }
    }

    private void lookUp() {
        if (!isRoomy()) {
            address().store(at);
            code.load(at)
                    .push(frame.board.bus.vram.length - SymbolTables.WINDOW)
                    .jump(IF_ICMPGT, frame.refusal);
            frame.guardWatch(at, SymbolTables.WINDOW, false);
        }
        Label known = new Label();
        readWindow();
        codes().load(following).call(SymbolTables.class, "recall");
        code.op(DUP).store(found).load(following).load(bits).call(SymbolTables.class, "confirm");
        code.jump(IFNE, known);
        decode();
        if (!isRoomy()) {
            code.load(found).jump(IFEQ, frame.refusal);
        }
        code.place(known);
    }

    private void readWindow() {
        code.object(frame.board.bus.vram);
        address().load(position).call(SymbolTables.class, "bits").store(bits);
    }

    private void decode() {
        SymbolTables tables = frame.board.symbolTables();
        code.object(tables.codes).object(tables.runIns).load(table).load(bits).call(SymbolTables.class, "decode");
        code.store(found);
    }

    /** Pushes the codes that have been met before, and where the present table's start. */
    private Bytecode codes() {
        return code.object(frame.board.symbolTables().codes).load(table);
    }

    private void keepSymbol() {
        code.load(found).op(IUSHR, SymbolTables.SYMBOL_SHIFT).store(ahead);
    }

    private void take() {
        keepSymbol();
        code.load(bits).op(LUSHR, found).op(L2I).store(following);
        advance(found);
    }

    private void advance(Local codes) {
        code.load(codes)
                .and(SymbolTables.LENGTH_MASK)
                .op(I2L)
                .op(LADD, position)
                .store(position);
    }

    private void count() {
        code.load(counted).load(position).call(SymbolTables.class, "bytesBetween");
        frame.countBytes();
    }
}
