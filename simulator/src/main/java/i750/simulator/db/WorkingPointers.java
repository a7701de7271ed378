package i750.simulator.db;

import i750.isa.Operand;
import i750.simulator.bus.Bus;
import i750.simulator.pb.Interrupts;
import i750.simulator.pb.Pb;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;

/** The PB's end of the VBUS. The DB has no addresses: it sends codes, and each method here answers one. */
final class WorkingPointers implements Stateful {
    private static final int WORD_ADDRESS = Bus.ADDRESS_MASK & ~3;

    private final Pb pb;
    private int bitmap;
    private int chroma;
    private int list;

    /** Whether the field under way comes from {@code yodd}. A display that is not interlaced uses {@code yeven} [M]. */
    private boolean odd;

    WorkingPointers(Pb pb) {
        this.pb = pb;
    }

    /** VODD and VEVEN. */
    void startField(boolean even, boolean interlaced) {
        odd = interlaced && !even;
        reload();
        pb.put(Operand.LCNT, 0);
        pb.interrupts.raise(Interrupts.VERTICAL_BLANK | (even ? Interrupts.EVEN_FIELD : Interrupts.ODD_FIELD));
    }

    /** DFL. */
    void formatLoad() {
        reload();
        pb.interrupts.raise(Interrupts.FORMAT_LOAD);
    }

    /** HLIN. */
    void countLine() {
        pb.put(Operand.LCNT, pb.get(Operand.LCNT) + 1);
    }

    /** REFRESH. */
    void refresh() {
        pb.refreshes += pb.refresh & Pb.REFRESH_COUNT;
    }

    /** The shut-down code. */
    void shutDown() {
        pb.interrupts.raise(Interrupts.SHUTDOWN);
    }

    /** BMX or, if the line is to be shown again, YBMNPX. */
    int nextLine(boolean again) {
        int address = bitmap;
        bitmap = again ? bitmap : step(bitmap, Operand.YPITCH);
        return address;
    }

    /** VUXFER. */
    int nextChroma() {
        int address = chroma;
        chroma = step(chroma, Operand.VUPITCH);
        return address;
    }

    /** REGX. */
    int nextList() {
        int address = list;
        list = step(list, Operand.VPITCH);
        return address;
    }

    private void reload() {
        bitmap = odd ? address(Operand.YODD_HI, Operand.YODD_LO) : address(Operand.YEVEN_HI, Operand.YEVEN_LO);
        chroma = address(Operand.VU_HI, Operand.VU_LO);
        list = address(Operand.VPTR_HI, Operand.VPTR_LO);
    }

    private int address(Operand high, Operand low) {
        return pb.pair(high, low) & WORD_ADDRESS;
    }

    private int step(int pointer, Operand pitch) {
        return (pointer + ((short) pb.get(pitch) & ~3)) & WORD_ADDRESS;
    }

    @Override
    public void state(State state) {
        bitmap = state.of("bitmap", bitmap);
        chroma = state.of("chroma", chroma);
        list = state.of("list", list);
        odd = state.of("odd", odd);
    }
}
