package i750.simulator.kaga;

import static i750.isa.registers.KagaRegisters.ACS_AINT;
import static i750.isa.registers.KagaRegisters.ACS_DVINT;
import static i750.isa.registers.KagaRegisters.ARST;
import static i750.isa.registers.KagaRegisters.BG;
import static i750.isa.registers.KagaRegisters.BR;
import static i750.isa.registers.KagaRegisters.BRDY;
import static i750.isa.registers.KagaRegisters.CINT;
import static i750.isa.registers.KagaRegisters.DCS_AINT;
import static i750.isa.registers.KagaRegisters.DCS_DVINT;
import static i750.isa.registers.KagaRegisters.DMARDY;
import static i750.isa.registers.KagaRegisters.DVIE;
import static i750.isa.registers.KagaRegisters.FO;
import static i750.isa.registers.KagaRegisters.PINT;
import static i750.isa.registers.KagaRegisters.TEST;
import static i750.isa.registers.KagaRegisters.VSYNC;
import static i750.simulator.chip.Bits.flag;

import i750.simulator.bus.Bus;
import i750.simulator.chip.Wiring;
import i750.simulator.chip.Write;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import i750.simulator.vscga.BusTime;
import java.util.function.BooleanSupplier;

/** The audio registers, as the DSP and the bus see them, and the pins between KAGA and the DSP. */
final class Audio implements Stateful {
    /** The bits of ACS from BE to SPARE. */
    private static final int DMA_CONTROL = 0x7F;

    private static final String DSP = "the DSP";

    final Converters converters;
    final Dma dma;
    int boot;
    int mdvi;
    int mdsp;
    boolean dvint;

    private final Bus bus;
    private final Dsp dsp;
    private final BooleanSupplier verticalSync;
    private boolean aint;
    private boolean dvie;
    private boolean reset = true;
    private boolean busRequest;
    private boolean bootReady = true;
    private boolean running;

    Audio(Wiring wiring, BusTime time, BooleanSupplier verticalSync) {
        this.verticalSync = verticalSync;
        bus = wiring.bus();
        dma = new Dma(bus, time);
        converters = new Converters(wiring.clock(), this::serve);
        dsp = new Dsp(this, wiring.reports());
    }

    /** Lets the DSP, if it runs, deal with whatever waits for it. */
    private void serve() {
        if (!running || busRequest) {
            return;
        }
        if (aint) {
            dsp.receive(read(DspRegister.MDSP));
        }
        if (converters.cint()) {
            dsp.captureInterrupt();
        }
        if (converters.pint) {
            dsp.playbackInterrupt();
        }
    }

    boolean isInterrupting() {
        return dvie && dvint;
    }

    int dcs() {
        return flag(BRDY, bootReady)
                | flag(ARST, reset)
                | flag(BG, busRequest)
                | flag(BR, busRequest)
                | flag(DCS_AINT, aint)
                | flag(DCS_DVINT, dvint)
                | flag(DVIE, dvie)
                | flag(FO, dsp.flag());
    }

    void writeDcs(int value) {
        boolean wasReset = reset;
        dvie = DVIE.get(value) != 0;
        reset = ARST.get(value) != 0;
        busRequest = BR.get(value) != 0;
        if (reset) {
            running = false;
            dsp.reset();
        } else if (wasReset) {
            takeBootByte();
        } else if (!running && !busRequest) {
            running = true;
            dsp.start();
        }
        serve();
    }

    void writeBoot(int value) {
        boot = value;
        bootReady = false;
        if (!reset && !running) {
            takeBootByte();
        }
    }

    private void takeBootByte() {
        bootReady = true;
        busRequest = true;
    }

    /** The bus writes MDSP. Its high byte sends the message. */
    void writeMessage(Write write) {
        mdsp = write.over(mdsp);
        if (write.mask() >> 8 == 0) {
            return;
        }
        boolean unread = aint;
        aint = true;
        if (unread) {
            dsp.missed();
        }
        serve();
    }

    int peek(DspRegister register) {
        int value = switch (register) {
            case ACS ->
                dma.control
                        | flag(VSYNC, verticalSync.getAsBoolean())
                        | flag(PINT, converters.pint)
                        | flag(CINT, converters.cint())
                        | flag(TEST, converters.isLoopTest())
                        | flag(DMARDY, true)
                        | flag(ACS_DVINT, dvint)
                        | flag(ACS_AINT, aint);
            case MDVI -> mdvi;
            case MDSP -> mdsp;
            case SRCS -> converters.srcs();
            case VRDAT0 -> dma.readData;
            case VRDAT1 -> dma.readData >> 16;
            case CPAR -> converters.captured(Converters.RIGHT);
            case CPAL -> converters.captured(Converters.LEFT);
            case WVRADD0 -> dma.writeAddress;
            case WVRADD1 -> dma.writeAddress >> 16;
            case RVRADD0 -> dma.readAddress;
            case RVRADD1 -> dma.readAddress >> 16;
        };
        return value & 0xFFFF;
    }

    /** The DSP's read. */
    int read(DspRegister register) {
        bus.reached(register.register, false, DSP);
        int value = peek(register);
        if (register == DspRegister.MDSP) {
            aint = false;
        } else if (register == DspRegister.CPAL || register == DspRegister.CPAR) {
            converters.acknowledgeCapture();
        } else if (register == DspRegister.VRDAT1 && dma.readsOn()) {
            dma.read();
        }
        return value;
    }

    /** The DSP's write, of the low 16 bits of {@code value}. */
    void write(DspRegister register, int value) {
        bus.reached(register.register, true, DSP);
        switch (register) {
            case ACS -> {
                dma.control = value & DMA_CONTROL;
                converters.setLoopTest(TEST.get(value) != 0);
            }
            case MDVI -> {
                mdvi = value & 0xFFFF;
                dvint = true;
            }
            case SRCS -> converters.setSrcs(value);
            case VRDAT0 -> dma.writeData = withLow(dma.writeData, value);
            case VRDAT1 -> {
                dma.writeData = withHigh(dma.writeData, value);
                dma.write();
            }
            case CPAR, CPAL -> {
                converters.playback[register == DspRegister.CPAL ? Converters.LEFT : Converters.RIGHT] = (short) value;
                converters.pint = false;
            }
            case WVRADD0 -> dma.writeAddress = withLow(dma.writeAddress, value);
            case WVRADD1 -> dma.writeAddress = withHigh(dma.writeAddress, value);
            case RVRADD0 -> dma.readAddress = withLow(dma.readAddress, value);
            case RVRADD1 -> {
                dma.readAddress = withHigh(dma.readAddress, value);
                dma.read();
            }
            case MDSP -> {}
        }
    }

    private static int withLow(int word, int half) {
        return (word & 0xFFFF0000) | (half & 0xFFFF);
    }

    private static int withHigh(int word, int half) {
        return (word & 0xFFFF) | half << 16;
    }

    @Override
    public void state(State state) {
        state.part("converters", converters);
        state.part("dma", dma);
        state.part("dsp", dsp);
        boot = state.of("boot", boot);
        mdvi = state.of("mdvi", mdvi);
        mdsp = state.of("mdsp", mdsp);
        dvint = state.of("dvint", dvint);
        aint = state.of("aint", aint);
        dvie = state.of("dvie", dvie);
        reset = state.of("reset", reset);
        busRequest = state.of("busRequest", busRequest);
        bootReady = state.of("bootReady", bootReady);
        running = state.of("running", running);
    }
}
