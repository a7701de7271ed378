package i750.lsp.dap;

import i750.debugger.session.DebugException;
import i750.debugger.session.Debugger;
import i750.debugger.session.ExplainedStep;
import i750.debugger.session.FrameScope;
import i750.debugger.session.SourceValue;
import i750.debugger.session.Space;
import i750.debugger.session.Variable.Group;
import i750.debugger.trace.Cells;
import i750.debugger.trace.Change;
import i750.debugger.trace.Execution;
import i750.debugger.trace.Transfer;
import i750.isa.Format;
import i750.isa.Numbers;
import i750.isa.Operand;
import i750.isa.image.DebugInfo;
import i750.isa.registers.RegisterField;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablePresentationHint;

/** The tree of scopes and variables. A reference names a branch, not its values, so it never goes stale. */
final class Scopes {
    /** The width of a data word, and the least that an expression's value is shown in. */
    static final int WORD_BITS = 16;

    private enum Kind {
        LAST_STEP,
        NEXT_STEP,
        LOCALS,
        GLOBALS,
        PARTS,
        GROUP,
        FIELDS,
        DATA
    }

    private record Branch(Kind kind, String name, int frame) {
        Branch(Kind kind, String name) {
            this(kind, name, 0);
        }

        boolean isOfSource() {
            return kind == Kind.LOCALS || kind == Kind.GLOBALS || kind == Kind.PARTS;
        }
    }

    private final CopyOnWriteArrayList<Branch> branches = new CopyOnWriteArrayList<>();

    Scope[] scopes(Debugger debugger, int frame) {
        List<Scope> scopes = new ArrayList<>();
        FrameScope source = debugger.scope(frame, false);
        if (source.isC() || !source.locals().isEmpty()) {
            scopes.add(scope(new Branch(Kind.LOCALS, source.isC() ? "Locals" : "Variables", frame)));
            scopes.get(0).setPresentationHint("locals");
        }
        if (!source.globals().isEmpty()) {
            scopes.add(scope(new Branch(Kind.GLOBALS, "Globals", frame)));
        }
        for (Group group : debugger.registers()) {
            scopes.add(scope(group.title(), Kind.GROUP));
            if (group.title().equals(Cells.REGISTERS)) {
                scopes.get(scopes.size() - 1).setPresentationHint("registers");
                scopes.add(scope("Buses", Kind.LAST_STEP));
                scopes.add(scope("Data RAM", Kind.DATA));
            }
        }
        return scopes.toArray(Scope[]::new);
    }

    List<Variable> variables(Debugger debugger, int reference, Radix radix) {
        Branch branch = branch(reference);
        boolean hex = radix.hexInMachine();
        return switch (branch.kind()) {
            case LAST_STEP -> buses(debugger);
            case NEXT_STEP -> step(debugger.nextStep(), "word");
            case LOCALS, GLOBALS, PARTS ->
                values(debugger, branch, radix.hexInSource()).stream()
                        .map(value -> variable(value, branch.frame()))
                        .toList();
            case GROUP -> group(debugger, branch.name(), hex);
            case FIELDS -> {
                long value = debugger.evaluate(branch.name());
                yield fields(debugger, branch.name()).stream()
                        .map(field -> number(field.name(), field.get(value), field.high() - field.low() + 1, hex))
                        .toList();
            }
            case DATA -> data(debugger, hex);
        };
    }

    /** Sets a variable, and gives it as it now is. */
    Variable set(Debugger debugger, int reference, String name, String expression, Radix radix) {
        Branch branch = branch(reference);
        if (branch.kind() == Kind.FIELDS) {
            RegisterField field = fields(debugger, branch.name()).stream()
                    .filter(candidate -> candidate.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new DebugException(branch.name() + " has no field " + name));
            debugger.assign(branch.name(), field, expression);
        } else {
            String target = expressionOf(debugger, reference, name);
            if (!branch.isOfSource()
                    || debugger.scope(branch.frame(), false)
                            .assign(target, expression)
                            .isEmpty()) {
                debugger.assign(target, expression);
            }
        }
        return variables(debugger, reference, radix).stream()
                .filter(variable -> variable.getName().equals(name))
                .findFirst()
                .orElseGet(() -> number(name, debugger.evaluate(expression), WORD_BITS, radix.hexInMachine()));
    }

    /** The expression for a variable of a branch; for a field, its register's. */
    String expressionOf(Debugger debugger, int reference, String name) {
        Branch branch = branch(reference);
        return switch (branch.kind()) {
            case LAST_STEP, NEXT_STEP -> throw new DebugException("the buses hold nothing between words");
            case LOCALS, GLOBALS, PARTS ->
                values(debugger, branch, false).stream()
                        .filter(value -> value.name().equals(name))
                        .map(SourceValue::expression)
                        .findFirst()
                        .orElse(name);
            case GROUP -> name;
            case FIELDS -> branch.name();
            case DATA -> "dram[" + name.split(" ", -1)[0] + "]";
        };
    }

    /** A value as the client shows it. */
    static String show(long value, int bits, boolean hex) {
        return hex && bits > 1 && value >= 0 ? Numbers.wide(value, bits) : Long.toString(value);
    }

    /** The {@code .reg} names come first. */
    private List<Variable> group(Debugger debugger, String title, boolean hex) {
        List<Variable> variables = new ArrayList<>();
        List<Variable> plain = new ArrayList<>();
        for (var register : debugger.registers().stream()
                .filter(group -> group.title().equals(title))
                .flatMap(group -> group.variables().stream())
                .toList()) {
            register.aliases().forEach(alias -> variables.add(register(alias, register, hex)));
            plain.add(register(register.name(), register, hex));
        }
        variables.addAll(plain);
        return variables;
    }

    private static List<SourceValue> values(Debugger debugger, Branch branch, boolean hex) {
        FrameScope scope = debugger.scope(branch.frame(), hex);
        return branch.kind() == Kind.LOCALS
                ? scope.locals()
                : branch.kind() == Kind.GLOBALS ? scope.globals() : scope.parts(branch.name());
    }

    /** A variable of the source, which opens into its parts. */
    Variable variable(SourceValue value, int frame) {
        Variable variable = text(value.name(), value.text());
        variable.setType(value.type());
        variable.setEvaluateName(value.expression());
        if (value.number().isPresent()) {
            variable.setPresentationHint(null);
        }
        if (value.opens()) {
            variable.setVariablesReference(reference(new Branch(Kind.PARTS, value.expression(), frame)));
        }
        value.address()
                .ifPresent(address -> variable.setMemoryReference(MemoryRequests.reference(Space.DATA, address)));
        return variable;
    }

    private Variable register(String name, i750.debugger.session.Variable register, boolean hex) {
        Variable variable = number(name, register.value(), register.bits(), hex && !name.equals("cycles"));
        variable.setEvaluateName(name);
        if (!name.equals(register.name())) {
            variable.setType(register.name() + ", " + variable.getType());
        }
        if (!register.fields().isEmpty()) {
            variable.setVariablesReference(reference(new Branch(Kind.FIELDS, register.name())));
        }
        if (!register.writable()) {
            variable.setPresentationHint(readOnly());
        }
        if (Operand.named(register.name()).filter(Operand::isPointer).isPresent()) {
            variable.setMemoryReference(MemoryRequests.reference(Space.DATA, (int) register.value()));
        } else if (register.name().matches("in[12]|out[12]|stat|yeven|yodd|vu|vptr")) {
            variable.setMemoryReference(MemoryRequests.reference(Space.BUS, (int) register.value()));
        }
        return variable;
    }

    private static List<Variable> data(Debugger debugger, boolean hex) {
        ByteBuffer words = ByteBuffer.wrap(debugger.read(Space.DATA, 0, Space.DATA.bytes()))
                .order(ByteOrder.LITTLE_ENDIAN);
        String[] labels = new String[Format.RAM_WORDS];
        for (DebugInfo.Symbol symbol : debugger.symbols()) {
            if (symbol.kind() == DebugInfo.Kind.DATA && symbol.value() >= 0 && symbol.value() < labels.length) {
                labels[(int) symbol.value()] = symbol.name();
            }
        }
        List<Variable> variables = new ArrayList<>();
        for (int address = 0; address < labels.length; address++) {
            String name = Numbers.word(address) + (labels[address] == null ? "" : " " + labels[address]);
            Variable variable = number(name, words.getChar(), WORD_BITS, hex);
            variable.setEvaluateName(Numbers.dataCell(address));
            variable.setMemoryReference(MemoryRequests.reference(Space.DATA, address));
            variables.add(variable);
        }
        return variables;
    }

    /** The last step, and a branch for the next. */
    private List<Variable> buses(Debugger debugger) {
        List<Variable> variables = step(debugger.lastStep(), "last word");
        Variable next =
                text("next word", debugger.nextStep().map(ExplainedStep::text).orElse("none"));
        next.setVariablesReference(reference(new Branch(Kind.NEXT_STEP, "")));
        variables.add(next);
        return variables;
    }

    private static List<Variable> step(Optional<ExplainedStep> step, String title) {
        List<Variable> variables = new ArrayList<>();
        Optional<Execution> execution = step.map(found -> found.effects().execution());
        variables.add(text(title, step.map(ExplainedStep::text).orElse("none")));
        variables.add(text("A bus", execution.map(Execution::aText).orElse("idle")));
        variables.add(text("B bus", execution.map(Execution::bText).orElse("idle")));
        variables.add(text("ALU", execution.map(Execution::aluText).orElse("idle")));
        variables.add(text("branch", execution.map(Execution::branchText).orElse("none")));
        step.ifPresent(found -> {
            variables.add(list(
                    "changed",
                    found.effects().changes().stream().map(Change::text).toList()));
            variables.add(list(
                    "memory",
                    found.effects().transfers().stream().map(Transfer::text).toList()));
        });
        return variables;
    }

    private static List<RegisterField> fields(Debugger debugger, String register) {
        return debugger.registers().stream()
                .flatMap(group -> group.variables().stream())
                .filter(variable -> variable.name().equals(register))
                .flatMap(variable -> variable.fields().stream())
                .toList();
    }

    private static Variable number(String name, long value, int bits, boolean hex) {
        Variable variable = new Variable();
        variable.setName(name);
        variable.setValue(show(value, bits, hex));
        variable.setType(bits + (bits == 1 ? " bit: " : " bits: ") + value);
        return variable;
    }

    private static Variable list(String name, List<String> items) {
        return text(name, items.isEmpty() ? "nothing" : String.join(", ", items));
    }

    private static Variable text(String name, String value) {
        Variable variable = new Variable();
        variable.setName(name);
        variable.setValue(value);
        variable.setPresentationHint(readOnly());
        return variable;
    }

    private static VariablePresentationHint readOnly() {
        VariablePresentationHint hint = new VariablePresentationHint();
        hint.setAttributes(new String[] {"readOnly"});
        return hint;
    }

    private Scope scope(String title, Kind kind) {
        return scope(new Branch(kind, title));
    }

    private Scope scope(Branch branch) {
        Scope scope = new Scope();
        scope.setName(branch.name());
        scope.setVariablesReference(reference(branch));
        return scope;
    }

    private int reference(Branch branch) {
        branches.addIfAbsent(branch);
        return branches.indexOf(branch) + 1;
    }

    private Branch branch(int reference) {
        if (reference < 1 || reference > branches.size()) {
            throw new DebugException("there are no variables with the reference " + reference);
        }
        return branches.get(reference - 1);
    }
}
