package i750.debugger.session;

import i750.assembler.Expression;
import i750.assembler.syntax.Reserved;
import i750.common.text.Backticks;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Source;
import i750.debugger.trace.Cell;
import i750.debugger.trace.Site;
import i750.isa.Condition;
import i750.isa.Operand;
import i750.isa.image.DebugInfo;
import i750.isa.image.Program;
import i750.simulator.board.Location;
import i750.simulator.pb.Pb;
import i750.toolchain.run.ScriptTools;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/** Gives the names in an expression their values: registers, variables, {@code .reg} names, symbols and memory cells. */
final class Expressions {
    private static final int LONGEST = 4096;

    private final Context context;
    private final BlockVariables variables;

    Expressions(Context context) {
        this.context = context;
        variables = new BlockVariables(context);
    }

    private Expression parse(String text) {
        if (text.isBlank() || text.length() > LONGEST) {
            throw new DebugException(
                    text.isBlank() ? "an expression is missing" : "an expression has at most 4,096 characters");
        }
        Source source = new Source("expression", text.replaceAll("\\R", " "));
        try {
            return Expression.parse(source.span(1, 0, source.line(1).length()));
        } catch (InputException e) {
            throw DebugException.of(e);
        }
    }

    /** Parses an expression that is for later, and refuses names that no moment will have. */
    LongSupplier check(String text) {
        if (context.programs.stream()
                .flatMap(program -> context.c(program).stream())
                .anyMatch(c -> CExpression.mentions(text, c::declares))) {
            return () -> evaluate(text);
        }
        Expression formula = parse(text);
        try {
            ScriptTools.evaluate(
                    formula,
                    name -> MemoryCell.isNamedBy(name) || variables.existsAnywhere(Backticks.removed(name))
                            ? OptionalLong.of(1)
                            : value(name),
                    this::known);
        } catch (InputException e) {
            Diagnostic fault = e.diagnostics().get(0);
            if (fault.code() == Diagnostic.Code.UNDEFINED_NAME && !isLocalLabel(fault.subject())) {
                throw DebugException.of(e);
            }
        }
        return () -> evaluate(formula);
    }

    long evaluate(String text) {
        return context.hasC() ? FrameScope.innermost(context).number(text) : ofMachine(text);
    }

    /** The value of an expression in the assembler's syntax, which knows no C. */
    long ofMachine(String text) {
        return evaluate(parse(text));
    }

    private long evaluate(Expression formula) {
        try {
            return ScriptTools.evaluate(formula, this::value, this::known);
        } catch (InputException e) {
            throw DebugException.of(e);
        }
    }

    /** Whether {@code name} means anything outside C. */
    boolean knows(String name) {
        return !isOwn(name) || MemoryCell.isNamedBy(name + "[0]") || value(name).isPresent();
    }

    /** Every name that an expression can use. */
    List<String> names() {
        List<String> names = new ArrayList<>();
        names.addAll(FrameScope.innermost(context).variables().keySet());
        variables.all().forEach(variable -> names.add(variable.expression()));
        context.cells().all().forEach(cell -> names.add(cell.name()));
        for (Program program : context.programs) {
            program.debug().aliases().forEach(alias -> names.add(alias.name()));
            program.debug().symbols().forEach(symbol -> names.add(symbol.name()));
        }
        names.addAll(context.subject.script().definitions().keySet());
        return names.stream().distinct().toList();
    }

    /** What assigning to {@code text} writes. */
    Location target(String text) {
        String name = text.strip();
        Optional<Location> variable = isOwn(name) ? variables.location(Backticks.removed(name)) : Optional.empty();
        if (variable.isPresent()) {
            return variable.get();
        }
        if (MemoryCell.isNamedBy(name)) {
            return MemoryCell.parse(name, this::evaluate).on(context.board());
        }
        return alias(name)
                .flatMap(register -> context.cells().location(register.spelling()))
                .or(() -> context.cells().location(name))
                .or(() -> flag(name))
                .orElseThrow(() -> notAPlace(name));
    }

    /** Reads a register's name, a data label, {@code dram[A]} or {@code vram[A]}; the last three take a count. */
    Place place(String text) {
        int comma = text.lastIndexOf(',');
        String name = (comma < 0 ? text : text.substring(0, comma)).strip();
        long count = comma < 0 ? 1 : evaluate(text.substring(comma + 1));
        if (MemoryCell.isNamedBy(name)) {
            return MemoryCell.parse(name, this::evaluate).range(count);
        }
        Optional<CObject> object = FrameScope.innermost(context).object(name);
        if (object.isPresent()) {
            int address = object.get()
                    .address()
                    .orElseThrow(() -> new DebugException(
                            name + " is not in data RAM, so it cannot be watched; -O0 keeps it there"));
            return new MemoryCell("dram", address)
                    .range(count * Math.max(1, object.get().type().size()));
        }
        if (isOwn(name) && variables.find(Backticks.removed(name)).isPresent()) {
            throw new DebugException(name + " has no fixed home to watch; give a breakpoint a condition on it");
        }
        Optional<DebugInfo.Symbol> data = symbol(name).filter(symbol -> symbol.kind() == DebugInfo.Kind.DATA);
        if (data.isPresent()) {
            return new MemoryCell("dram", (int) data.get().value()).range(count);
        }
        String register = flag(name).isPresent() ? "flags" : target(name).name();
        if (comma >= 0) {
            throw new DebugException("a register takes no count");
        }
        Optional<Operand> word = Operand.named(register).filter(Operand::isDataWord);
        if (word.isPresent()) {
            return new Place.Data(
                    context.board().pb.get(Operand.pointer(word.get().pointerNumber())), 1);
        }
        if (register.equals("cycles")) {
            throw new DebugException("cycles changes all the time; go to a cycle instead");
        }
        return new Place.Register(register.equals("cc") ? "flags" : register);
    }

    /** Whether {@code name} can be one that the program chose. */
    private static boolean isOwn(String name) {
        return Reserved.of(name) == null;
    }

    private OptionalLong value(String name) {
        Optional<BlockVariable> variable = isOwn(name) ? variables.find(Backticks.removed(name)) : Optional.empty();
        if (variable.isPresent()) {
            return OptionalLong.of(variable.get().value().orElseThrow(() -> BlockVariables.nowhere(name)));
        }
        Optional<Operand> operand = Operand.named(name).or(() -> alias(name));
        if (operand.isPresent()) {
            return read(operand.get().spelling());
        }
        if (MemoryCell.isNamedBy(name) && symbol(name).isEmpty()) {
            return read(MemoryCell.parse(name, Long::parseLong).on(context.board()));
        }
        Optional<DebugInfo.Symbol> symbol = symbol(name);
        if (symbol.isEmpty() && !context.subject.script().definitions().containsKey(name)) {
            Optional<Cell> cell = context.cells().find(name);
            if (cell.isPresent()) {
                return OptionalLong.of(cell.get().value());
            }
            Optional<Location> flag = flag(name);
            if (flag.isPresent()) {
                return read(flag.get());
            }
        }
        OptionalLong loaded = context.debuggee.run().symbols().value(name);
        return loaded.isPresent() || symbol.isEmpty()
                ? loaded
                : OptionalLong.of(symbol.get().value());
    }

    private OptionalLong read(String register) {
        return context.cells().location(register).map(Expressions::read).orElse(OptionalLong.empty());
    }

    private static OptionalLong read(Location location) {
        if (location.reader() == null) {
            throw new DebugException(location.name() + " can only be written");
        }
        return OptionalLong.of(location.reader().getAsLong());
    }

    private Iterator<String> known() {
        return names().iterator();
    }

    private static boolean isLocalLabel(String name) {
        return name.startsWith("@");
    }

    /** A symbol of any program. A local label is the present routine's. */
    private Optional<DebugInfo.Symbol> symbol(String name) {
        if (!isOwn(name)) {
            return Optional.empty();
        }
        String full =
                isLocalLabel(name) ? context.site().map(Site::routine).orElse("") + name : Backticks.removed(name);
        for (Program program : context.programs) {
            for (DebugInfo.Symbol symbol : program.debug().symbols()) {
                if (symbol.name().equals(full)) {
                    return Optional.of(symbol);
                }
            }
        }
        return Optional.empty();
    }

    /** The register that {@code .reg} calls {@code name}. Where files differ, the present word's file decides. */
    Optional<Operand> alias(String name) {
        DebugInfo.Alias found = null;
        for (Program program : context.programs) {
            for (DebugInfo.Alias alias : program.debug().aliases()) {
                if (isOwn(name)
                        && alias.name().equals(Backticks.removed(name))
                        && (found == null || (alias.register() != found.register() && isHere(alias)))) {
                    found = alias;
                }
            }
        }
        return Optional.ofNullable(found).map(DebugInfo.Alias::register);
    }

    private boolean isHere(DebugInfo.Alias alias) {
        return context.site()
                .filter(site ->
                        site.word().origin().topFile().equals(alias.origin().topFile()))
                .isPresent();
    }

    private Optional<Location> flag(String name) {
        for (Condition condition : Condition.values()) {
            if (condition != Condition.NEVER && condition.spelling().equalsIgnoreCase(name)) {
                Pb pb = context.board().pb;
                int bit = condition.code();
                LongConsumer writer = value -> pb.flags = (pb.flags & ~(1 << bit)) | (int) value << bit;
                return Optional.of(new Location(
                        condition.spelling(),
                        1,
                        () -> pb.conditions(Operand.CNT) >> bit & 1,
                        condition.isFlag() ? writer : null,
                        false));
            }
        }
        return Optional.empty();
    }

    private DebugException notAPlace(String name) {
        String message = "`" + name + "` is not a register or a cell such as dram[0] or vram[0]";
        return symbol(name).isPresent()
                ? new DebugException(message)
                : DebugException.suggesting(message, name, names());
    }
}
