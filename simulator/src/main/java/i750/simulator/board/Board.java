package i750.simulator.board;

import i750.simulator.bus.Bus;
import i750.simulator.bus.Device;
import i750.simulator.bus.Master;
import i750.simulator.camera.Camera;
import i750.simulator.cdrom.CdRom;
import i750.simulator.chip.Display;
import i750.simulator.chip.Monitor;
import i750.simulator.chip.SimulatedChip;
import i750.simulator.chip.VgaCard;
import i750.simulator.chip.Wiring;
import i750.simulator.clock.Clock;
import i750.simulator.db.Db;
import i750.simulator.g332.G332;
import i750.simulator.jit.CompilingEngine;
import i750.simulator.kaga.Kaga;
import i750.simulator.pb.Engine;
import i750.simulator.pb.HostPort;
import i750.simulator.pb.Interpreter;
import i750.simulator.pb.Operands;
import i750.simulator.pb.Pb;
import i750.simulator.pb.Stops;
import i750.simulator.pcvideo.PcVideo;
import i750.simulator.report.Reports;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import i750.simulator.vscga.Vscga;
import java.util.List;

/** A fresh board: the processor is halted, in PB format, with everything zero, and the other chips are in reset. */
public final class Board implements Stateful {
    private final Wiring wiring = Wiring.create();

    public final Clock clock = wiring.clock();
    public final Bus bus = wiring.bus();
    public final Reports reports = wiring.reports();

    public final Camera camera = new Camera(wiring);

    public final Pb pb = new Pb(wiring);
    public final Operands operands = new Operands(pb);
    public final Db db = new Db(wiring, pb);
    public final CdRom cdRom = new CdRom(clock);
    public final Vscga vscga = new Vscga(wiring, camera, cdRom);
    public final VgaCard vga = new VgaCard();
    public final G332 g332 = new G332(wiring);
    public final PcVideo pcVideo = new PcVideo(wiring, camera, vga);
    public final Kaga kaga = new Kaga(wiring, db, vga, vscga);

    private final List<SimulatedChip> units = List.of(new HostPort(pb, clock), db, vscga, kaga, g332, pcVideo);
    private final List<Display> displays = List.of(db, g332, pcVideo);

    public final Monitor monitor = new Monitor(displays);
    public final Stops stops = new Stops();
    public final Interpreter interpreter = new Interpreter(pb, clock, stops);

    /** What executes the microcode. It can be changed between calls of {@link #advance}. */
    public Engine engine;

    /** Set while a debugger runs through the past again, when nothing may be written or recorded a second time. */
    public boolean replaying;

    /** The line of the script that the host is at, for reports; 0 if there is no script. */
    public int hostLine;

    public Board() {
        this(EngineChoice.AUTO);
    }

    public Board(EngineChoice choice) {
        engine = engine(choice);
        for (SimulatedChip unit : units) {
            if (unit instanceof Device device) {
                bus.attach(device);
            }
        }
        // Last, because the other chips win where the frame buffer lies over them.
        bus.attach(pcVideo.memory());
        bus.blame(master -> master == Master.PB ? pb.pc : master == Master.HOST ? hostLine : 0);
    }

    public void use(EngineChoice choice) {
        engine = engine(choice);
    }

    private Engine engine(EngineChoice choice) {
        return switch (choice) {
            case INTERPRETER -> interpreter;
            case COMPILER -> CompilingEngine.atOnce(pb, clock, bus, stops);
            case AUTO -> CompilingEngine.whenHot(pb, clock, bus, stops);
        };
    }

    public List<SimulatedChip> units() {
        return units;
    }

    public List<Display> displays() {
        return displays;
    }

    public int read(int address, int bytes) {
        return bus.read(Master.HOST, address, bytes);
    }

    public void write(int address, int bytes, int value) {
        bus.write(Master.HOST, address, bytes, value);
        settle();
    }

    /** Ends a host's write: if that asked the processor for a single instruction, it runs now. */
    public void settle() {
        if (pb.singleStep) {
            advance(Clock.NEVER, Long.MAX_VALUE, false);
        }
    }

    /**
     * Moves time on by at least a cycle. It returns, with every event that is due done, no later than the first of:
     * {@code untilCycle}, {@code untilExecuted} instructions, another chip's event, an {@code int}, a report, a marked
     * address, and reaching {@code halt}. Callers loop until what they wait for has come.
     *
     * @param forced whether the processor runs even though its halt bit is set
     */
    public void advance(long untilCycle, long untilExecuted, boolean forced) {
        long end = Math.max(clock.now + 1, Math.min(untilCycle, clock.nextEvent()));
        clock.limit = end;
        if (pb.singleStep) {
            pb.singleStep = false;
            engine.run(pb.executed + 1);
        } else if (pb.halted && !forced) {
            clock.now = end;
        } else if (pb.isAtHalt()) {
            long passes = Math.max(1, Math.min(end - clock.now, untilExecuted - pb.executed));
            pb.executed += passes;
            clock.now += passes;
        } else {
            engine.run(untilExecuted);
        }
        clock.fireDue();
    }

    /** Lets {@code cycles} pass, with the processor running unless its halt bit is set. */
    public void runFor(long cycles) {
        long end = clock.now + cycles;
        while (clock.now < end) {
            advance(end, Long.MAX_VALUE, false);
        }
    }

    @Override
    public void state(State state) {
        state.part("clock", clock);
        state.part("bus", bus);
        state.part("monitor", monitor);
        state.part("camera", camera);
        state.part("cdrom", cdRom);
        state.part("vga", vga);
        for (SimulatedChip unit : units) {
            state.part(unit.chip().id(), unit);
        }
    }
}
