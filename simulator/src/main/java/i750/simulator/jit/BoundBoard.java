package i750.simulator.jit;

import i750.simulator.bus.Bus;
import i750.simulator.bus.Watcher;
import i750.simulator.clock.Clock;
import i750.simulator.pb.Pb;
import i750.simulator.pb.Stops;
import org.jspecify.annotations.Nullable;

/** The parts of one board that compiled code is bound to, and what it calls on them. */
final class BoundBoard {
    final Pb pb;
    final Clock clock;
    final Bus bus;
    final Stops stops;

    /** The flags, in the form that {@link AluWriter} explains, while the {@link Relay} runs. */
    int sum;

    int mix;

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
}
