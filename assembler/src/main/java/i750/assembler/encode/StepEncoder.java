package i750.assembler.encode;

import i750.assembler.expand.Evaluator;
import i750.assembler.expand.Layout;
import i750.assembler.expand.Messages;
import i750.assembler.expand.Scope;
import i750.assembler.expand.Targets;
import i750.assembler.expand.Term;
import i750.assembler.object.CodeWord;
import i750.assembler.object.Flow;
import i750.assembler.syntax.Expr;
import i750.assembler.syntax.Mistake;
import i750.assembler.syntax.Statement;
import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.packer.model.Datum;
import i750.packer.model.Route;
import i750.packer.model.Step;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes steps of the lines of one packed block. A line that is legal outside a block means just what its word does. */
public final class StepEncoder {
    private final Evaluator evaluator;
    private final Messages messages;
    private final Format format;
    private final LinkedValues linked;

    public StepEncoder(Evaluator evaluator, Messages messages, Format format, LinkedValues linked) {
        this.evaluator = evaluator;
        this.messages = messages;
        this.format = format;
        this.linked = linked;
    }

    /** The step for {@code slot}, or null if it has mistakes, which are then reported. */
    public @Nullable StepLine encode(Layout.Slot slot) {
        StepBuilder line = new StepBuilder(format, slot, linked);
        StepClauseReader reader = new StepClauseReader(evaluator, line);
        try {
            if (slot.subroutine != null) {
                return subroutine(slot.subroutine, line, reader);
            }
            if (slot.instruction == null || !reader.readAll(messages::report)) {
                return null;
            }
            CodeWord word = line.isBeyondAWord() ? null : asWord(slot);
            return new StepLine(
                    StepLine.Kind.PLAIN, word == null ? line.build() : step(word), line.condition(), line.flow, null);
        } catch (Mistake mistake) {
            messages.report(mistake);
            return null;
        }
    }

    private StepLine subroutine(Statement.Call call, StepBuilder line, StepClauseReader reader) {
        Scope scope = line.slot.scope;
        boolean calls = scope.term(call.macro()).text().equalsIgnoreCase("call");
        List<Expr> arguments = call.arguments();
        if (arguments.size() != (calls ? 2 : 1)) {
            throw new Mistake(line.slot
                    .origin
                    .error("write this as " + (calls ? "call LABEL, REGISTER" : "return REGISTER"))
                    .withHelp("the register holds the address to return to"));
        }
        Term register = scope.term(arguments.get(arguments.size() - 1)).resolved();
        Datum link = reader.destination(register);
        if (!(link instanceof Datum.Var
                || (link instanceof Datum.Fixed fixed
                        && (fixed.operand().holdsValue() || fixed.operand().isDataWord())))) {
            throw register.mistake(
                    register.text() + " cannot hold a return address", "use a register, a .var or a data RAM word");
        }
        if (!calls) {
            Step jump = Step.of(List.of(new Step.Move(Datum.of(Operand.PC), link)), new Route.Halt());
            return new StepLine(StepLine.Kind.RETURN, jump, Condition.NEVER, line.flow, null);
        }
        Flow routine = new Flow.Jump(new Targets(evaluator).target(scope.term(arguments.get(0)), format));
        return new StepLine(StepLine.Kind.CALL, Step.of(List.of(), new Route.Halt()), Condition.NEVER, routine, link);
    }

    private @Nullable CodeWord asWord(Layout.Slot slot) {
        WordBuilder word = new WordBuilder(format, slot);
        try {
            return new ClauseReader(evaluator, new Inputs(evaluator, format, false), word).readAll(needsTheBlock -> {})
                    ? word.build(List.of())
                    : null;
        } catch (Mistake needsMoreThanAWord) {
            return null;
        }
    }

    private Step step(CodeWord code) {
        Instruction word = Instruction.decode(format, code.bits());
        Datum onA = code.literal() != null
                ? linked.datum(code.literal())
                : word.hasLiteral() ? new Datum.Constant(word.literal()) : Datum.of(word.aSource());
        Datum onB = word.bSource().isLiteral()
                ? new Datum.Constant(word.bSource().literalValue())
                : Datum.of(word.bSource());
        boolean shifts = word.aDestination().isShifter();
        boolean bIsMoved = word.bDestination() != Operand.NULL || word.latchesB();
        List<Step.Move> moves = new ArrayList<>();
        // The A bus is read first, so a shift's count is named among the moves if the B bus's source is.
        addMoves(
                moves,
                onA,
                shifts ? Operand.NULL : word.aDestination(),
                word.latchesA() ? Datum.Latch.A : null,
                !shifts || bIsMoved);
        addMoves(moves, onB, word.bDestination(), word.latchesB() ? Datum.Latch.B : null, !shifts);
        return new Step(
                moves,
                shifts ? new Step.Shift(word.aDestination(), onB, onA) : null,
                word.operation() == AluOp.INTERRUPT ? AluOp.NONE : word.operation(),
                word.keepsFlags() && word.operation() != AluOp.NONE,
                word.r0Shift(),
                word.counter(),
                word.decrements(),
                word.interrupts(),
                List.of(),
                new Route.Halt());
    }

    /** Adds one bus's traffic. If {@code discards}, a source that nothing takes is still read. */
    private static void addMoves(
            List<Step.Move> moves, Datum source, Operand destination, @Nullable Datum latch, boolean discards) {
        boolean taken = latch != null || (destination != Operand.NULL && !destination.isSkip());
        if (discards && !taken && source instanceof Datum.Fixed && !source.is(Operand.NULL)) {
            moves.add(new Step.Move(Datum.of(Operand.NULL), source));
        }
        if (destination != Operand.NULL) {
            moves.add(new Step.Move(Datum.of(destination), destination.isSkip() ? Datum.of(Operand.NULL) : source));
        }
        if (latch != null) {
            moves.add(new Step.Move(latch, source));
        }
    }
}
