package i750.assembler.encode;

import i750.assembler.expand.Layout;
import i750.assembler.expand.Term;
import i750.assembler.syntax.Clause;
import i750.assembler.syntax.Mistake;
import i750.assembler.syntax.Shifts;
import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.DataBus;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.R0Shift;
import i750.isa.fit.Clash;
import i750.isa.fit.Input;
import i750.packer.model.Datum;
import i750.packer.model.Route;
import i750.packer.model.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a step of a line in a packed block: a word with as many buses as it needs. */
final class StepBuilder extends LineBuilder {
    /** An operand that a clause reads or writes. */
    private record Access(Clause clause, Operand operand, boolean writes) {}

    private final LinkedValues linked;
    private final List<Step.Move> moves = new ArrayList<>();
    private final List<Step.Move> results = new ArrayList<>();
    private final List<Access> accesses = new ArrayList<>();
    private final Map<Datum, Clause> writers = new LinkedHashMap<>();
    private final Map<DataBus, Input> latched = new EnumMap<>(DataBus.class);
    private List<AluForms.Choice> choices = List.of();
    private Step.@Nullable Shift shift;
    private @Nullable Clause barrel;
    private @Nullable Clause shiftsR0;
    private R0Shift r0Shift = R0Shift.NONE;
    private Condition condition = Condition.NEVER;
    private boolean beyondAWord;

    StepBuilder(Format format, Layout.Slot slot, LinkedValues linked) {
        super(format, slot);
        this.linked = linked;
    }

    /** Whether it has a variable or an operation's destination, so that it cannot be legal outside a block. */
    boolean isBeyondAWord() {
        return beyondAWord;
    }

    Condition condition() {
        return condition;
    }

    @Override
    void transfer(Clause clause, @Nullable Operand destination, @Nullable Input source, @Nullable DataBus via) {
        move(
                clause,
                Datum.of(destination == null ? Operand.NULL : destination),
                source == null ? new Input.Read(Operand.NULL) : source);
    }

    @Override
    void latch(Clause clause, DataBus bus, Input source) {
        Input earlier = latched.putIfAbsent(bus, source);
        if (earlier == null || !earlier.sameAs(source)) {
            move(clause, latch(bus), source);
        }
    }

    void move(Clause clause, Datum destination, Input source) {
        Datum from = read(clause, source);
        write(clause, destination);
        if (destination instanceof Datum.Fixed fixed && !fixed.is(Operand.NULL)) {
            accesses.add(new Access(clause, fixed.operand(), true));
        }
        moves.add(new Step.Move(destination, from));
    }

    /** {@code destination} gets {@code alu} or {@code shift} once the line's other clauses are done. */
    void result(Clause clause, Datum destination, Operand unit) {
        beyondAWord = true;
        write(clause, destination);
        results.add(new Step.Move(destination, Datum.of(unit)));
    }

    @Override
    void shift(Clause clause, Operand shifter, Input data, Input count) {
        once(barrel, clause, "the barrel shifter does one shift a line", TWO_LINES);
        barrel = clause;
        shift = new Step.Shift(shifter, read(clause, data), read(clause, count));
    }

    @Override
    void test(Clause clause, Jumps.Test test) {
        condition = test.condition();
    }

    @Override
    void compute(Clause clause, List<AluForms.Choice> meanings, Term value) {
        super.compute(clause, meanings, value);
        choices = meanings;
        for (Input input : Arrays.asList(meanings.get(0).a(), meanings.get(0).b())) {
            if (input != null && !(input instanceof Input.Latch)) {
                read(clause, input);
            }
        }
    }

    @Override
    void shiftR0(Clause clause, R0Shift direction) {
        super.shiftR0(clause, direction);
        shiftsR0 = clause;
        r0Shift = direction;
    }

    private Datum read(Clause clause, Input source) {
        if (source instanceof Input.Read read) {
            Operand operand = read.operand();
            if (operand == Operand.PC || operand.spelling().startsWith("mcode")) {
                throw mistake(
                        clause,
                        "a packed block cannot read " + operand.spelling() + ": its lines have no words of their own",
                        operand == Operand.PC ? "use a label, or call" : "put this line outside the block");
            }
            accesses.add(new Access(clause, operand, false));
        }
        beyondAWord |= source instanceof Input.Variable;
        return datum(source);
    }

    private Datum datum(Input source) {
        if (source instanceof Input.Read read) {
            return Datum.of(read.operand());
        }
        if (source instanceof Input.Variable variable) {
            return new Datum.Var(variable.index());
        }
        return source instanceof Input.Constant constant
                ? new Datum.Constant(constant.value())
                : linked.datum(((LinkedConstant) source).value());
    }

    private void write(Clause clause, Datum destination) {
        if (destination.is(Operand.MADDR)) {
            throw mistake(
                    clause,
                    "a packed block cannot write maddr, which changes the code that runs",
                    "put this line outside the block");
        }
        beyondAWord |= destination instanceof Datum.Var;
        if (!destination.is(Operand.NULL)) {
            once(writers.put(destination, clause), clause, "one line cannot write one destination twice", TWO_LINES);
        }
    }

    /** The step, which goes nowhere yet. */
    Step build() {
        checkAccesses();
        AluOp operation = computes == null ? AluOp.NONE : operation(computes);
        if (profiles != null) {
            profile(profiles, operation);
            operation = operation == AluOp.NONE ? AluOp.PROFILE : operation;
        }
        boolean keepsFlags = format == Format.PA && keeps != null && computes != null;
        Clause writesCc = writers.get(Datum.of(Operand.CC));
        if (computes != null
                && writesCc != null
                && !writesCc.equals(computes)
                && !keepsFlags
                && operation.flags() != AluOp.Flags.KEPT) {
            throw clash(Clash.CC_WRITTEN_AND_SET, Operand.CC, computes, text(computes));
        }
        if (shiftsR0 != null && r0Shift != R0Shift.SWAP && writers.containsKey(Datum.of(Operand.R0))) {
            throw clash(Clash.R0_LOADED_AND_SHIFTED, Operand.R0, shiftsR0, "");
        }
        if (decrements != null
                && results.stream().anyMatch(result -> result.to().is(counter))) {
            throw mistake(decrements, "one line cannot both compute and decrement " + counter.spelling(), TWO_LINES);
        }
        return new Step(
                moves,
                shift,
                operation,
                keepsFlags,
                r0Shift,
                counter,
                decrements != null,
                interrupts != null,
                results,
                new Route.Halt());
    }

    private void checkAccesses() {
        for (Map.Entry<Datum, Clause> writer : writers.entrySet()) {
            if (writer.getKey() instanceof Datum.Fixed fixed && fixed.operand().isShifter()) {
                throw mistake(
                        writer.getValue(),
                        fixed.operand().spelling()
                                + " shifts whatever the B bus carries, so its line must fit one word",
                        "write DESTINATION = X " + Shifts.sign(fixed.operand()) + " Y");
            }
        }
        for (int i = 1; i < accesses.size(); i++) {
            Access later = accesses.get(i);
            for (Access earlier : accesses.subList(0, i)) {
                Clash clash = Clash.between(earlier.operand(), earlier.writes(), later.operand(), later.writes());
                if (clash != null) {
                    String before = earlier.clause().equals(later.clause()) ? "" : text(earlier.clause()) + " and ";
                    throw clash(clash, later.operand(), later.clause(), before + text(later.clause()));
                }
            }
        }
    }

    /** With the ALU taken, a read of {@code prof} toggles the bit. */
    private void profile(Clause clause, AluOp operation) {
        if (operation != AluOp.NONE) {
            if (accesses.stream().anyMatch(access -> access.operand() == Operand.PROF)) {
                throw mistake(clause, "this line already reads prof, and its ALU is taken", TWO_LINES);
            }
            moves.add(new Step.Move(Datum.of(Operand.NULL), Datum.of(Operand.PROF)));
        }
    }

    /** Loads the latches as a word would if one could, and otherwise X into {@code a} and Y into {@code b}. */
    private AluOp operation(Clause clause) {
        List<AluForms.Choice> possible = new ArrayList<>();
        for (AluForms.Choice choice : choices) {
            possible.add(choice);
            AluOp mirrored = choice.operation().mirrored();
            if (mirrored != null && mirrored.existsIn(format)) {
                possible.add(new AluForms.Choice(mirrored, choice.b(), choice.a()));
            }
        }
        possible.removeIf(choice -> !canLatch(DataBus.A, choice.a()) || !canLatch(DataBus.B, choice.b()));
        if (possible.isEmpty()) {
            throw mistake(
                    clause,
                    "the ALU takes one input through latch a and the other through b, and here they are not free for "
                            + text(clause),
                    TWO_LINES);
        }
        AluForms.Choice chosen = possible.stream()
                .filter(choice -> fits(DataBus.A, choice.a()) && fits(DataBus.B, choice.b()))
                .findFirst()
                .orElse(possible.get(0));
        load(DataBus.A, chosen.a());
        load(DataBus.B, chosen.b());
        return keeps == null || format == Format.PA
                ? chosen.operation()
                : keepingFlags(chosen.operation(), keeps, clause);
    }

    private AluOp keepingFlags(AluOp operation, Clause keep, Clause alu) {
        return switch (operation) {
            case A -> AluOp.A_KEEP_FLAGS;
            case B -> AluOp.B_KEEP_FLAGS;
            case ZERO -> operation;
            default -> throw cannotKeepFlags(keep, alu);
        };
    }

    private boolean canLatch(DataBus bus, @Nullable Input input) {
        if (input instanceof Input.Latch latch) {
            return latch.bus() == bus;
        }
        Input named = latched.get(bus);
        return input == null || named == null || named.sameAs(input);
    }

    private boolean fits(DataBus bus, @Nullable Input input) {
        return input == null || input instanceof Input.Latch || input.fits(bus, format);
    }

    private void load(DataBus bus, @Nullable Input input) {
        if (input != null && !(input instanceof Input.Latch) && !latched.containsKey(bus)) {
            moves.add(new Step.Move(latch(bus), datum(input)));
        }
    }

    private static Datum latch(DataBus bus) {
        return bus == DataBus.A ? Datum.Latch.A : Datum.Latch.B;
    }

    private Mistake clash(Clash clash, Operand subject, Clause at, String clauses) {
        return Clashes.mistake(clash, subject, slot.scope.origin(at.span()), clauses);
    }
}
