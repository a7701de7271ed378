package i750.assembler.encode;

import i750.assembler.expand.Evaluator;
import i750.assembler.expand.Scope;
import i750.assembler.expand.Targets;
import i750.assembler.expand.Term;
import i750.assembler.object.Flow;
import i750.assembler.object.Target;
import i750.assembler.object.Value;
import i750.assembler.syntax.Clause;
import i750.assembler.syntax.Expr;
import i750.assembler.syntax.Mistake;
import i750.assembler.syntax.Reserved;
import i750.assembler.syntax.Shifts;
import i750.isa.DataBus;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.R0Shift;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Works out what each clause of one line means, and tells the line's builder. */
class ClauseReader {
    private static final List<String> BARE_CLAUSES =
            List.of("halt", "nop", "int", "prof", "cnt--", "cnt2--", "out1++", "out2++");

    final Evaluator evaluator;
    final Inputs inputs;
    private final Format format;
    private final Scope scope;
    private final LineBuilder word;
    private final Targets targets;

    ClauseReader(Evaluator evaluator, Inputs inputs, LineBuilder word) {
        this.evaluator = evaluator;
        format = word.format;
        scope = word.slot.scope;
        this.word = word;
        this.inputs = inputs;
        targets = new Targets(evaluator);
    }

    /** Reads the line's clauses. Each that has a mistake goes to {@code report}, and the result is then false. */
    final boolean readAll(Consumer<Mistake> report) {
        boolean sound = true;
        for (Clause clause : Objects.requireNonNull(word.slot.instruction).clauses()) {
            try {
                read(clause);
            } catch (Mistake mistake) {
                report.accept(mistake);
                sound = false;
            }
        }
        return sound;
    }

    private void read(Clause clause) {
        if (clause instanceof Clause.Jump jump) {
            jump(jump);
        } else if (clause instanceof Clause.Option option) {
            option(option);
        } else {
            Clause.Action action = (Clause.Action) clause;
            Term place = term(action.place());
            if (action.value() == null) {
                bare(action, place);
            } else if (action.sign().equals("=")) {
                assignment(action, place, scope.term(action.value()));
            } else {
                shiftR0(action, place, term(action.value()));
            }
        }
    }

    private Term term(Expr expr) {
        return scope.term(expr).resolved();
    }

    private void jump(Clause.Jump jump) {
        if (jump.test() == null) {
            word.go(jump, new Flow.Jump(targets.target(term(jump.target()), format)));
            return;
        }
        Jumps.Test test = Jumps.test(term(jump.test()), evaluator);
        Target then = targets.target(term(jump.target()), format);
        Target otherwise = jump.otherwise() == null ? word.following() : targets.target(term(jump.otherwise()), format);
        word.go(jump, test.negated() ? new Flow.Branch(otherwise, then) : new Flow.Branch(then, otherwise));
        word.test(jump, test);
        if (test.counter() != null) {
            word.select(jump, test.counter());
        }
    }

    private void option(Clause.Option option) {
        Term subject = term(option.subject());
        Reserved named = evaluator.word(subject);
        Operand counter = Jumps.counter(named);
        if (option.word().equals("use") && counter != null) {
            word.select(option, counter);
        } else if (option.word().equals("keep") && named != null && named.operand() == Operand.CC) {
            word.keepFlags(option);
        } else {
            throw subject.mistake("this clause is " + (option.word().equals("use") ? "use cnt2" : "keep cc"));
        }
    }

    private void bare(Clause.Action clause, Term place) {
        Reserved named = evaluator.word(place);
        if (named != null && named.operand() != null && named.operand().isSkip()) {
            word.transfer(clause, named.operand(), null, via(clause));
            return;
        }
        refuseVia(clause);
        if (place.expr() instanceof Expr.Access step && step.prefix().isEmpty()) {
            Reserved stepped = evaluator.word(place.part(step.base()));
            Operand counter = Jumps.counter(stepped);
            if (counter != null && step.suffix().equals("--")) {
                word.decrement(clause, counter);
                return;
            }
            if (stepped != null) {
                throw place.mistake(
                        "there is no " + place.text() + ": the steps are cnt--, cnt2--, out1++ and out2++",
                        stepped.operand() != null && stepped.operand().isPointer()
                                ? "a pointer steps as it is used: null = *" + place.text()
                                : stepped.spelling().matches("in[12]")
                                                && step.suffix().equals("++")
                                        ? "an input steps as it is read: null = *" + stepped.spelling()
                                        : stepped.kind() == Reserved.Kind.FIFO
                                                ? stepped.spelling() + "-c sets which way it steps"
                                                : "the ALU computes X + 1 and X - 1");
            }
        }
        switch (named == null ? "" : named.spelling()) {
            case "nop" -> {}
            case "halt" -> word.go(clause, new Flow.Jump(new Target.Self()));
            case "int" -> word.interrupt(clause);
            case "prof" -> {
                if (format == Format.PA) {
                    throw place.mistake(Inputs.pbOnly("prof"));
                }
                word.profile(clause);
            }
            default ->
                throw named != null && named.operand() != null
                        ? place.mistake(
                                place.text() + " alone is not a clause",
                                "write DESTINATION = SOURCE; null = SOURCE reads and discards")
                        : place.misspelt(place.text() + " is not a clause", BARE_CLAUSES);
        }
    }

    private void shiftR0(Clause.Action clause, Term place, Term count) {
        Reserved named = evaluator.word(place);
        if (named == null
                || named.operand() != Operand.R0
                || evaluator.mentionsMachine(count)
                || !(evaluator.value(count) instanceof Value.Constant one && one.value() == 1)) {
            throw new Mistake(scope.origin(clause.span())
                    .error("only r0 shifts in place, and only by 1")
                    .withHelp(inputs.shiftHelp()));
        }
        refuseVia(clause);
        word.shiftR0(clause, clause.sign().equals("<<=") ? R0Shift.LEFT : R0Shift.RIGHT);
    }

    void assignment(Clause.Action clause, Term place, Term value) {
        Reserved named = evaluator.word(place);
        if (named != null && named.kind() == Reserved.Kind.LATCH) {
            DataBus bus = named.is("a") ? DataBus.A : DataBus.B;
            if (via(clause) == bus.other()) {
                throw place.mistake("latch " + bus.latch + " loads only from the " + bus + " bus");
            }
            word.latch(clause, bus, inputs.source(value));
        } else if (named != null && named.operand() == Operand.ALU) {
            refuseVia(clause);
            compute(clause, value);
        } else if (named != null && named.operand() == Operand.SHIFT) {
            refuseVia(clause);
            barrelShift(clause, place, inputs.unwrapped(value));
        } else {
            transfer(clause, inputs.destination(place), value.resolved());
        }
    }

    final void compute(Clause.Action clause, Term value) {
        word.compute(clause, AluForms.of(value, evaluator, inputs, format), value);
    }

    private void transfer(Clause.Action clause, Operand destination, Term value) {
        if (destination == Operand.R0 && !inputs.inBlock && shiftsR0ByOne(value)) {
            throw value.mistake(
                    "a bus carries one operand or constant, and cannot compute " + value.text(),
                    "write r0 " + Shifts.sign(Objects.requireNonNull(Shifts.shifter(value.expr()))) + "= 1");
        }
        Term source = value;
        if (destination == Operand.R0
                && value.expr() instanceof Expr.Call call
                && call.function().equals("swap")) {
            source = value.part(call.argument());
            word.shiftR0(clause, R0Shift.SWAP);
        } else {
            inputs.wide(value).ifPresent(wide -> {
                throw wide.into(destination);
            });
        }
        word.transfer(clause, destination == Operand.NULL ? null : destination, inputs.source(source), via(clause));
    }

    private boolean shiftsR0ByOne(Term value) {
        Operand shifter = Shifts.shifter(value.expr());
        List<Expr> parts = value.expr().parts();
        return (shifter == Operand.SHIFT_L || shifter == Operand.SHIFT_R)
                && Objects.equals(evaluator.word(value.part(parts.get(0))), Reserved.of("r0"))
                && value.part(parts.get(1)).expr() instanceof Expr.Numeral count
                && count.value() == 1;
    }

    final void barrelShift(Clause.Action clause, Term place, Term value) {
        if (format == Format.PA) {
            throw place.mistake(Inputs.pbOnly("the barrel shifter"));
        }
        Operand shifter = Shifts.shifter(value.expr());
        if (shifter == null) {
            throw value.mistake("the barrel shifter computes X << Y, X >> Y and X >>> Y");
        }
        List<Expr> parts = value.expr().parts();
        inputs.checkShiftCount(value.part(parts.get(1)));
        Optional<WideConstant> wide = inputs.wide(value.part(parts.get(0)));
        if (wide.isPresent()) {
            throw wide.get().beside(inputs.source(value.part(parts.get(1))));
        }
        for (Expr part : parts) {
            if (!inputs.isAtom(part) && !evaluator.mentionsMachine(value.part(part))) {
                throw AluForms.needsParentheses(value.part(part));
            }
        }
        word.shift(clause, shifter, inputs.source(value.part(parts.get(0))), inputs.source(value.part(parts.get(1))));
    }

    final @Nullable DataBus via(Clause.Action clause) {
        if (clause.via() == null) {
            return null;
        }
        Term bus = term(clause.via());
        Reserved named = evaluator.word(bus);
        if (named == null || named.kind() != Reserved.Kind.LATCH) {
            throw bus.mistake("a transfer goes via a or via b");
        }
        return named.is("a") ? DataBus.A : DataBus.B;
    }

    final void refuseVia(Clause.Action clause) {
        if (clause.via() != null) {
            throw term(clause.via())
                    .mistake(
                            "only a transfer can choose its bus",
                            "to choose the ALU's, load the latches: a = X, b = Y");
        }
    }
}
