package i750.debugger.session;

import i750.isa.Numbers;
import i750.simulator.bus.Master;

/** Watches a range of the bus. */
final class MemoryWatch extends Watch {
    /** The most bytes whose values are shown, and compared to find a debugger's edit. */
    private static final int SHOWN = 4;

    private final int start;
    private final int end;
    private long first;

    private int noted;
    private int notedBytes;
    private long before;

    MemoryWatch(Context context, Trigger.Watch trigger, Place.Memory place) {
        super(context, trigger);
        start = place.address();
        end = start + place.bytes();
    }

    @Override
    boolean concerns(int address, int length, boolean write) {
        return address < end && start < address + length && (write ? writes : reads);
    }

    @Override
    void bus(Master master, int address, int length, boolean write) {
        if (concerns(address, length, write)) {
            see(actor(master), address, length, write);
        }
    }

    @Override
    void ownWrite(Actor by, int address, int length) {
        if (concerns(address, length, true)) {
            see(by, address, length, true);
        }
    }

    private void see(Actor by, int address, int length, boolean write) {
        int from = Math.max(start, address);
        int bytes = shown(Math.min(end, address + length) - from);
        if (note(Numbers.memoryCell(from, bytes), write, by)) {
            noted = from;
            notedBytes = bytes;
            before = context.board().bus.peek(from, bytes);
        }
    }

    @Override
    void remember() {
        first = head();
    }

    @Override
    void compare(Actor by) {
        int bytes = shown(end - start);
        if (writes && first != head() && note(Numbers.memoryCell(start, bytes), true, by)) {
            noted = start;
            notedBytes = bytes;
            before = first;
        }
    }

    @Override
    String values(boolean write) {
        return show(write, 8 * notedBytes, before, context.board().bus.peek(noted, notedBytes));
    }

    /** A device's bytes change by themselves, so only VRAM is compared. */
    private long head() {
        return end <= context.board().bus.vram.length ? context.board().bus.peek(start, shown(end - start)) : 0;
    }

    private static int shown(int bytes) {
        return Integer.highestOneBit(Math.min(bytes, SHOWN));
    }
}
