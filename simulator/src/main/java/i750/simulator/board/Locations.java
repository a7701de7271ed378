package i750.simulator.board;

import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.Port;
import i750.isa.registers.Register;
import i750.simulator.chip.SimulatedChip;
import i750.simulator.pb.Alu;
import i750.simulator.pb.Pb;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/** The names by which scripts and debuggers reach the board: operands, latches, pointers and the chips' registers. */
public final class Locations {
    private static final List<String> OTHERS =
            List.of("a", "b", "flags", "cycles", "in1", "in2", "out1", "out2", "stat", "yeven", "yodd", "vu", "vptr");

    private static final List<Operand> PORTS =
            List.of(Operand.IN1, Operand.IN2, Operand.STAT, Operand.STAT_LAST, Operand.PIXINT, Operand.PROF);

    private final Board board;
    private final Pb pb;

    public Locations(Board board) {
        this.board = board;
        this.pb = board.pb;
    }

    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (Operand operand : Operand.values()) {
            if (isNamed(operand)) {
                names.add(operand.spelling());
            }
        }
        names.addAll(OTHERS);
        for (SimulatedChip unit : board.chips()) {
            unit.chip().registers().stream().filter(Locations::isNamed).forEach(register -> names.add(register.name()));
        }
        return names;
    }

    /** The location with this name, in any case. */
    public Optional<Location> find(String name) {
        Optional<Operand> operand = Operand.named(name).filter(Locations::isNamed);
        if (operand.isPresent()) {
            return operand.map(this::of);
        }
        String lower = name.toLowerCase(Locale.ROOT);
        return OTHERS.contains(lower) ? Optional.of(other(lower)) : register(name);
    }

    public Location of(Operand operand) {
        boolean held = Pb.HELD.contains(operand);
        boolean shifts = operand == Operand.SHIFT_L || operand == Operand.SHIFT_R || operand == Operand.SHIFT_RL;
        LongSupplier reader = null;
        if (held) {
            reader = () -> pb.get(operand);
        } else if (on(Port.A_SOURCE, Port.B_SOURCE, operand)) {
            reader = () -> board.operands.peek(operand);
        }
        LongConsumer writer = null;
        if (held || (!shifts && on(Port.A_DESTINATION, Port.B_DESTINATION, operand))) {
            writer = value -> board.operands.write(operand, (int) value);
        }
        return new Location(operand.spelling(), 16, reader, writer, PORTS.contains(operand));
    }

    private Location other(String name) {
        return switch (name) {
            case "a" -> plain(name, () -> pb.a, value -> pb.a = value);
            case "b" -> plain(name, () -> pb.b, value -> pb.b = value);
            case "flags" -> plain(name, () -> pb.flags, value -> pb.flags = value & Alu.FLAGS);
            case "cycles" -> new Location(name, 63, () -> board.clock.now, null, false);
            case "in1" -> pointer(name, Operand.IN1_HI, Operand.IN1_LO, () -> pb.in1.pointer);
            case "in2" -> pointer(name, Operand.IN2_HI, Operand.IN2_LO, () -> pb.in2.pointer);
            case "out1" -> pointer(name, Operand.OUT1_HI, Operand.OUT1_LO, () -> pb.out1.pointer);
            case "out2" -> pointer(name, Operand.OUT2_HI, Operand.OUT2_LO, () -> pb.out2.pointer);
            case "stat" -> pointer(name, Operand.STAT_HI, Operand.STAT_LO, pb.decoder::address);
            case "yeven" -> pair(name, Operand.YEVEN_HI, Operand.YEVEN_LO);
            case "yodd" -> pair(name, Operand.YODD_HI, Operand.YODD_LO);
            case "vu" -> pair(name, Operand.VU_HI, Operand.VU_LO);
            case "vptr" -> pair(name, Operand.VPTR_HI, Operand.VPTR_LO);
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Location plain(String name, IntSupplier reader, IntConsumer writer) {
        return new Location(name, 16, reader::getAsInt, value -> writer.accept((int) value), false);
    }

    private Location pair(String name, Operand high, Operand low) {
        return pointer(name, high, low, () -> pb.pair(high, low));
    }

    private Location pointer(String name, Operand high, Operand low, IntSupplier reader) {
        LongConsumer writer = value -> {
            board.operands.write(high, (int) (value >> 16) & 0xFFFF);
            board.operands.write(low, (int) value & 0xFFFF);
        };
        return new Location(name, 32, () -> Integer.toUnsignedLong(reader.getAsInt()), writer, false);
    }

    /** One of a chip's registers, written as the host would. */
    public Location register(SimulatedChip unit, Register register) {
        LongConsumer writer = value -> {
            unit.poke(register, value);
            board.settle();
        };
        return new Location(register.name(), register.bits(), () -> unit.peek(register), writer, false);
    }

    private Optional<Location> register(String name) {
        for (SimulatedChip unit : board.chips()) {
            for (Register register : unit.chip().registers()) {
                if (isNamed(register) && register.name().equalsIgnoreCase(name)) {
                    return Optional.of(register(unit, register));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean on(Port a, Port b, Operand operand) {
        return a.has(Format.PB, operand) || b.has(Format.PB, operand);
    }

    private static boolean isNamed(Operand operand) {
        return !operand.isLiteral() && operand != Operand.NULL && operand != Operand.RESERVED;
    }

    private static boolean isNamed(Register register) {
        return register.space() != Register.Space.OPERAND;
    }
}
