package i750.simulator.debug;

import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.isa.Port;
import i750.isa.registers.PbRegisters;
import i750.isa.registers.Register;
import i750.simulator.board.Location;
import i750.simulator.bus.Master;
import i750.simulator.chip.Unit;
import i750.simulator.script.Statement;
import i750.simulator.script.Word;
import i750.simulator.trace.Cell;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Watches a register. One that has no address on the bus and is no operand is seen to be written when it changes. */
final class RegisterWatch extends Watch {
    private final String name;
    private final @Nullable Register onBus;
    private @Nullable Cell cell;
    private long value;

    RegisterWatch(Context context, Trigger.Watch trigger, String name) {
        super(context, trigger);
        this.name = context.cells()
                .location(name)
                .map(Location::name)
                .orElseThrow(() -> new DebugException("no register is named " + name));
        Register register = context.board().units().stream()
                .map(Unit::chip)
                .flatMap(chip -> chip.registers().stream())
                .filter(candidate -> candidate.name().equals(this.name))
                .findFirst()
                .orElse(null);
        onBus = register != null && register.space() == Register.Space.BUS ? register : null;
        if (register != null && onBus == null && !writes) {
            throw new DebugException(name + " has no address on the bus, so only its changes can be watched");
        }
    }

    @Override
    boolean concerns(Instruction word) {
        Touches touches = Touches.of(word);
        return (reads && touches.reads.contains(name)) || (writes && touches.writes.contains(name));
    }

    @Override
    void before(Instruction word) {
        touched(Touches.of(word), actor(Master.PB));
    }

    @Override
    void before(Statement statement) {
        List<Word> pairs = statement.is("set") ? statement.words("NAME=VALUE") : List.of();
        for (int i = 0; i < pairs.size(); i += 3) {
            String text = pairs.get(i).text();
            String real = context.machine
                    .run()
                    .symbols()
                    .alias(text)
                    .map(Operand::spelling)
                    .orElse(text);
            if (context.cells()
                    .location(real)
                    .filter(set -> set.name().equals(name))
                    .isPresent()) {
                note(name, true, actor(Master.HOST));
            }
        }
    }

    @Override
    void bus(Master master, int address, int length, boolean write) {
        if (address < context.board().bus.vram.length) {
            return;
        }
        // A device may change the register in answer, so the move ends here.
        context.board().clock.yieldProcessor();
        if (onBus != null && address < onBus.address() + (onBus.bits() + 7) / 8 && onBus.address() < address + length) {
            note(name, write, actor(master));
        }
        Touches touches = new Touches();
        for (int at = address & ~1; at < address + Math.min(length, 4); at += 2) {
            int offset = (at - PbRegisters.HOST_PORT) / 2;
            if (offset >= 0 && offset < 2 * Port.CODES) {
                boolean onA = offset < Port.CODES;
                if (write) {
                    touches.destination(
                            (onA ? Port.A_DESTINATION : Port.B_DESTINATION).operand(Format.PB, offset % Port.CODES));
                } else {
                    touches.source((onA ? Port.A_SOURCE : Port.B_SOURCE).operand(Format.PB, offset % Port.CODES));
                }
            }
        }
        touched(touches, actor(master));
    }

    private void touched(Touches touches, String by) {
        if (touches.writes.contains(name)) {
            note(name, true, by);
        }
        if (touches.reads.contains(name)) {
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
    void compare(String by) {
        if (cell != null && cell.value() != value && !note(name, true, by) && !writes) {
            value = cell.value();
        }
    }

    @Override
    String values(boolean write) {
        return cell == null ? "" : show(write, cell.location().bits(), value, cell.value());
    }
}
