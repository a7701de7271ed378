package i750.debugger.session;

import i750.common.text.InputException;
import i750.host.script.ScriptStatement;
import i750.isa.Instruction;
import i750.isa.Numbers;
import i750.isa.Operand;
import i750.simulator.bus.Master;
import java.util.Arrays;

/** Watches words of data RAM. */
final class DataWatch extends Watch {
    private final int start;
    private final int[] values;
    private int noted;

    DataWatch(Context context, Trigger.Watch trigger, Place.Data place) {
        super(context, trigger);
        start = place.address();
        values = new int[place.words()];
    }

    @Override
    boolean concerns(Instruction word) {
        return (reads && (word.aSource().isDataWord() || word.bSource().isDataWord()))
                || (writes
                        && (word.aDestination().isDataWord()
                                || word.bDestination().isDataWord()));
    }

    @Override
    void before(Instruction word) {
        use(word.aDestination(), true);
        use(word.bDestination(), true);
        use(word.aSource(), false);
        use(word.bSource(), false);
    }

    @Override
    void before(ScriptStatement statement) {
        if (!statement.is("dram")) {
            return;
        }
        try {
            int first = (int) context.debuggee.run().symbols().number(statement.word("ADDR"));
            for (int i = 0; i < statement.words("WORD").size(); i++) {
                touch(first + i, true, actor(Master.HOST));
            }
        } catch (InputException e) {
            // The command is about to fail for the same reason, and will say so.
        }
    }

    @Override
    void bus(Master master, int address, int length, boolean write) {
        if (address >= context.board().bus.vram.length) {
            // The host port reaches data RAM, so the move ends here and the words are compared.
            context.board().clock.yieldProcessor();
        }
    }

    private void use(Operand operand, boolean write) {
        if (operand.isDataWord()) {
            int address = context.board().pb.get(Operand.pointer(operand.pointerNumber()));
            if (covers(address)) {
                touch(address, write, actor(Master.PB));
            }
        }
    }

    private boolean covers(int address) {
        return address >= start && address < start + values.length;
    }

    private void touch(int address, boolean write, Actor by) {
        if (covers(address) && note(Numbers.dataCell(address), write, by)) {
            noted = address;
        }
    }

    @Override
    void remember() {
        System.arraycopy(context.board().pb.data, start, values, 0, values.length);
    }

    @Override
    void compare(Actor by) {
        int first = Arrays.mismatch(values, 0, values.length, context.board().pb.data, start, start + values.length);
        if (first >= 0 && writes) {
            touch(start + first, true, by);
        }
    }

    @Override
    String values(boolean write) {
        int now = context.board().pb.data[noted];
        return show(write, 16, write ? values[noted - start] : now, now);
    }
}
