package i750.compiler.optimise;

import i750.compiler.ir.BasicBlock;
import i750.compiler.ir.Instr;
import i750.compiler.ir.NaturalLoop;
import i750.compiler.ir.Op;
import i750.compiler.ir.Procedure;
import java.util.List;

/** Works out from a loop's counter what a variable comes to, where only the code after the loop needs it. */
final class FinalValues {
    private final Procedure procedure;
    private final LoopTest test;
    private final Folder f;
    private final Instr count;
    private final Instr counter;

    FinalValues(Folder f, LoopTest test, Instr count, Instr counter) {
        procedure = f.procedure;
        this.f = f;
        this.test = test;
        this.count = count;
        this.counter = counter;
    }

    void run() {
        NaturalLoop loop = test.loop();
        for (Instr user : procedure.instrs()) {
            for (int i = 0; i < user.inputCount() && !loop.defines(user); i++) {
                BasicBlock from = user.op == Op.PHI ? user.block().previous.get(i) : user.block();
                Progression value = loop.defines(user.in(i)) ? Progression.of(user.in(i), loop, procedure) : null;
                if (value == null || Math.abs(value.stride()) != 1) {
                    continue;
                }
                boolean isAtEnd = from == test.block() || loop.leaving().equals(List.of(test.block()));
                if (isAtEnd || (loop.blocks.contains(from) && from.dominates(test.block()))) {
                    Instr start =
                            value.start(f.at(loop.preheader(), loop.preheader().exit().point), 0);
                    Instr last = f.make(value.stride() > 0 ? Op.ADD : Op.SUB, start, count);
                    Instr early = new Instr(value.stride() > 0 ? Op.SUB : Op.ADD, user.point, last, counter);
                    early.variable = user.in(i).variable;
                    user.inputs()
                            .set(
                                    i,
                                    isAtEnd
                                            ? last
                                            : procedure
                                                    .split(from, user.block())
                                                    .add(early));
                }
            }
        }
    }
}
