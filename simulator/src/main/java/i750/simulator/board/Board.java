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
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** A fresh board: the processor is halted, in PB format, with everything zero, and the other chips are in reset. */
public final class Board implements Stateful {
    private final List<SimulatedChip> chips = new ArrayList<>();
    private final List<Display> displays = new ArrayList<>();
    private final Wiring wiring = Wiring.create();

    public final Clock clock = wiring.clock();
    public final Bus bus = wiring.bus();
    public final Reports reports = wiring.reports();
    public final Camera camera = new Camera(wiring);
    public final CdRom cdRom = new CdRom(clock);
    public final VgaCard vga = new VgaCard();
    public final Pb pb = new Pb(wiring);
    public final Operands operands = new Operands(pb);

    public final HostPort hostPort = fit(new HostPort(pb, clock));
    public final Db db = fit(new Db(wiring, pb));
    public final Vscga vscga = fit(new Vscga(wiring, pb, camera, cdRom));
    public final Kaga kaga = fit(new Kaga(wiring, db, vga, vscga));
    public final G332 g332 = fit(new G332(wiring));
    public final PcVideo pcVideo = fit(new PcVideo(wiring, camera, vga));

    public final Monitor monitor = new Monitor(displays);
    public final Stops stops = new Stops();
    public final Interpreter interpreter = new Interpreter(pb, clock, stops);

    /** What executes the microcode. It can be changed between calls of {@link #advance}. */
    public Engine engine;

    public Board() {
        this(EngineChoice.AUTO);
    }

    public Board(EngineChoice choice) {
        engine = switch (choice) {
            case INTERPRETER -> interpreter;
            case COMPILER -> CompilingEngine.atOnce(pb, clock, bus, stops);
            case AUTO -> CompilingEngine.whenHot(pb, clock, bus, stops);
        };
        bus.blame(Master.PB, () -> pb.pc);
    }

    /** Puts a chip on the board: in its state, on the bus if it has addresses, and before the monitor if it has a picture. */
    private <T extends SimulatedChip> T fit(T chip) {
        chips.add(chip);
        if (chip instanceof Device device) {
            bus.attach(device);
        }
        if (chip instanceof Display display) {
            displays.add(display);
        }
        return chip;
    }

    public List<SimulatedChip> chips() {
        return chips;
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

    public byte[] readBytes(int address, int length) {
        byte[] bytes = new byte[length];
        bus.readBlock(Master.HOST, address, bytes, 0, length);
        return bytes;
    }

    public void writeBytes(int address, byte[] bytes) {
        bus.writeBlock(Master.HOST, address, bytes, 0, bytes.length);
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
    public void run(long cycles) {
        runUntil(() -> false, cycles);
    }

    /** Like {@link #run}, but it ends as soon as something is {@code reached}, and says whether it was. */
    public boolean runUntil(BooleanSupplier reached, long maxCycles) {
        long end = clock.now + Math.min(maxCycles, Clock.NEVER / 2);
        while (!reached.getAsBoolean()) {
            if (clock.now >= end) {
                return false;
            }
            advance(end, Long.MAX_VALUE, false);
        }
        return true;
    }

    @Override
    public void state(State state) {
        state.part("clock", clock);
        state.part("bus", bus);
        state.part("monitor", monitor);
        state.part("camera", camera);
        state.part("cdrom", cdRom);
        state.part("vga", vga);
        for (SimulatedChip fitted : chips) {
            state.part(fitted.chip().id(), fitted);
        }
    }
}
