package i750.debugger.session;

import i750.debugger.trace.Cell;
import i750.host.script.ScriptStatement;
import i750.host.script.Word;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.effects.Footprint;
import i750.isa.effects.PartSet;
import i750.isa.registers.DbRegisters;
import i750.isa.registers.Register;
import i750.simulator.board.Location;
import i750.simulator.bus.Master;
import i750.simulator.chip.SimulatedChip;
import i750.simulator.pb.HostPort;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Watches a register. One that changes by itself is seen to be written when it does. */
final class RegisterWatch extends Watch {
    private final String name;
    private final PartSet parts;
    private final @Nullable Register onBus;

    /** Which of the board's chips has it, if it is on the bus. */
    private int chip;

    private @Nullable Cell cell;
    private long value;

    RegisterWatch(Context context, Trigger.Watch trigger, String name) {
        super(context, trigger);
        this.name = context.cells()
                .location(name)
                .map(Location::name)
                .orElseThrow(() -> new DebugException("no register is named " + name));
        PartSet whole = PartSet.where(part -> part.spelling().equals(this.name));
        parts = whole.isEmpty()
                ? PartSet.where(
                        part -> part.spelling().replaceFirst("-(lo|hi)$", "").equals(this.name))
                : whole;
        Register register = null;
        List<SimulatedChip> chips = context.board().chips();
        for (int i = 0; i < chips.size(); i++) {
            for (Register candidate : chips.get(i).chip().registers()) {
                if (candidate.name().equals(this.name)) {
                    register = candidate;
                    chip = i;
                }
            }
        }
        onBus = register != null && register.space() == Register.Space.BUS ? register : null;
        if (!writes
                && DbRegisters.CHIP.registers().stream()
                        .anyMatch(each -> each.name().equals(this.name))) {
            throw new DebugException("no program can read " + name + ", so only its writes can be watched");
        }
    }

    @Override
    void register(Register register, boolean write, Actor by) {
        if (register.name().equals(name)) {
            note(name, write, by);
        }
    }

    @Override
    boolean concerns(Instruction word) {
        return (reads && isReadBy(word)) || (writes && isWrittenBy(word));
    }

    @Override
    void before(Instruction word) {
        touched(isWrittenBy(word), isReadBy(word), actor(Master.PB));
    }

    private boolean isReadBy(Instruction word) {
        return Footprint.of(word).reads().meets(parts) || isPort(word.aSource()) || isPort(word.bSource());
    }

    private boolean isWrittenBy(Instruction word) {
        return Footprint.of(word).writes().meets(parts) || isPort(word.aDestination()) || isPort(word.bDestination());
    }

    /** A port holds nothing, and so is watched by its name. {@code *stat} stands for both of the decoder's. */
    private boolean isPort(Operand operand) {
        return operand.spelling().equals(name)
                || (operand == Operand.STAT_LAST && Operand.STAT.spelling().equals(name));
    }

    @Override
    void before(ScriptStatement statement) {
        if (statement.is("set")
                && statement.pairs().stream().map(ScriptStatement.Pair::name).anyMatch(this::isNamedBy)) {
            note(name, true, actor(Master.HOST));
        }
    }

    private boolean isNamedBy(Word word) {
        String real = context.debuggee
                .run()
                .symbols()
                .alias(word.text())
                .map(Operand::spelling)
                .orElse(word.text());
        return context.cells()
                .location(real)
                .filter(found -> found.name().equals(name))
                .isPresent();
    }

    @Override
    void bus(Master master, int address, int length, boolean write) {
        if (address < context.board().bus.vram.length) {
            return;
        }
        // A device may change the register in answer, so the move ends here.
        context.board().clock.yieldProcessor();
        if (onBus != null) {
            int start = context.board().chips().get(chip).addressOf(onBus, address);
            if (address < start + (onBus.bits() + 7) / 8 && start < address + length) {
                note(name, write, actor(master));
            }
        }
        for (int at = address & ~1; at < address + Math.min(length, 4); at += 2) {
            HostPort.operandAt(at, write).ifPresent(operand -> {
                Footprint access = write ? Footprint.writing(operand) : Footprint.reading(operand, Operand.CNT);
                touched(
                        access.writes().meets(parts) || (write && isPort(operand)),
                        access.reads().meets(parts) || (!write && isPort(operand)),
                        actor(master));
            });
        }
    }

    private void touched(boolean written, boolean read, Actor by) {
        if (written) {
            note(name, true, by);
        }
        if (read) {
            note(name, false, by);
        }
    }

    @Override
    void remember() {
        cell = context.cells()
                .find(name)
                .filter(found -> !found.location().isPort() && !name.equals("pc"))
                .orElse(null);
        value = cell == null ? 0 : cell.value();
    }

    @Override
    void compare(Actor by) {
        if (cell == null || cell.value() == value) {
            return;
        }
        if (writes) {
            note(name, true, by);
        } else {
            value = cell.value();
        }
    }

    @Override
    String values(boolean write) {
        return cell == null ? "" : show(write, cell.location().bits(), value, cell.value());
    }
}
