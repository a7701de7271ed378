package i750.simulator.jit;

import i750.simulator.bus.Bus;
import i750.simulator.bus.Master;
import i750.simulator.bus.Watcher;
import i750.simulator.clock.Clock;
import i750.simulator.pb.Pb;
import i750.simulator.pb.Stops;
import org.jspecify.annotations.Nullable;

/** The parts of one board that compiled code is bound to, and what it calls on them. */
final class BoundBoard {
    private static final int ACCOUNT = Master.PB.index();

    final Pb pb;
    final Clock clock;
    final Bus bus;
    final Stops stops;

    private @Nullable SymbolTables symbolTables;

    BoundBoard(Pb pb, Clock clock, Bus bus, Stops stops) {
        this.pb = pb;
        this.clock = clock;
        this.bus = bus;
        this.stops = stops;
    }

    SymbolTables symbolTables() {
        if (symbolTables == null) {
            symbolTables = new SymbolTables(pb.decoder);
        }
        return symbolTables;
    }

    /** Books a run of compiled code, in which {@code stores} words took two cycles, and gives the exit's reason. */
    int finish(int exit, int budget, long meter, int stores) {
        int cycles = budget - Meter.cyclesLeft(meter);
        pb.pc = Exit.pc(exit);
        pb.jump = Exit.jump(exit);
        pb.executed += cycles - stores;
        clock.now += cycles;
        bus.bytes[ACCOUNT] += Meter.bytes(meter);

        return Exit.reason(exit);
    }

    /** Interrupts the host, and says whether the processor must stop. */
    boolean interrupt() {
        pb.interrupts.fromMicrocode();
        if (stops.afterInterrupt) {
            clock.yieldProcessor();
        }
        return stops.afterInterrupt;
    }

    boolean isWatched(int address, int length, boolean write) {
        Watcher watcher = bus.watcher;
        return watcher != null && watcher.concerns(address, length, write);
    }

    /** Stores a word of microcode, and says whether that changed one of the {@code members}. */
    boolean store(boolean[] members, int address, int high, int low) {
        long word = ((long) high << 32) | Integer.toUnsignedLong(low);
        boolean changes = members[address] && pb.code.word(address) != word;
        pb.code.store(address, word);
        return changes;
    }
}
