package i750.debugger.session;

import i750.assembler.syntax.Reserved;
import i750.compiler.tree.CType;
import i750.isa.Format;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The variables that one frame can name: those of C, or a packed block's. Use it only within the request that got it. */
public final class FrameScope {
    private final Context context;
    private final Optional<Activation> frame;
    private final Optional<CFrame> c;
    private final CMemory memory;
    private final boolean hex;

    /** {@code frame} is empty for the script's. */
    FrameScope(Context context, Optional<Activation> frame, boolean hex) {
        this.context = context;
        this.frame = frame;
        this.hex = hex;
        memory = new CMemory(context);
        c = frame.flatMap(own -> CFrame.of(context, own, memory));
    }

    /** The frame that the processor is in. */
    static FrameScope innermost(Context context) {
        return new FrameScope(
                context,
                CallFrames.showsMicrocode(context)
                        ? Optional.of(
                                Activation.running(context, CallFrames.ALL_OPEN).get(0))
                        : Optional.empty(),
                false);
    }

    /** Whether the frame is in C. */
    public boolean isC() {
        return c.isPresent();
    }

    /** A function's parameters and the variables in scope at its line, or the {@code .var}s in reach of the running word. */
    public List<SourceValue> locals() {
        if (c.isPresent()) {
            return named(c.get().locals());
        }
        List<BlockVariable> variables =
                frame.filter(own -> own.calls() == 0).isPresent() ? new BlockVariables(context).all() : List.of();
        return variables.stream()
                .map(variable -> new SourceValue(
                        variable.expression(),
                        variable.expression(),
                        variable.home(),
                        variable.value().isEmpty()
                                ? variable.home()
                                : text(
                                        CObject.of(
                                                CType.Whole.UNSIGNED,
                                                variable.value().getAsLong()),
                                        CValueText.BRIEF),
                        variable.value(),
                        OptionalInt.empty(),
                        false))
                .toList();
    }

    /** The C variables outside any function. */
    public List<SourceValue> globals() {
        return named(outside());
    }

    /** The value of {@code expression} as C shows it, if it names a C variable. */
    public Optional<SourceValue> value(String expression) {
        return object(expression).map(object -> shown(expression, expression, object));
    }

    /** The same, with every part of an array, a structure or a string. */
    public Optional<SourceValue> whole(String expression) {
        return object(expression).map(object -> shown(expression, expression, object, Integer.MAX_VALUE));
    }

    /** The elements or members of what {@code expression} is, or else what it points at. */
    public List<SourceValue> parts(String expression) {
        CObject object =
                object(expression).orElseThrow(() -> new DebugException(expression + " is no C variable here"));
        String whole = expression.matches("[\\w.\\[\\]]+(->[\\w.\\[\\]]+)*") ? expression : "(" + expression + ")";
        if (object.type().isPointer()) {
            CObject target = object("*" + whole).orElseThrow();
            return target.type().bare() instanceof CType.Structure
                    ? parts(target, part -> whole + "->" + part.substring(1))
                    : List.of(shown("*" + whole, "*" + whole, target));
        }
        return parts(object, part -> whole + part);
    }

    /** Sets a C variable or a part of one, and gives it as it then is; nothing if {@code target} names none. */
    public Optional<SourceValue> assign(String target, String expression) {
        return object(target).map(object -> {
            context.timeline.edit(object.writing(number(expression), target.strip()));
            return shown(target, target, object);
        });
    }

    /** The value of any expression. */
    public long number(String expression) {
        return object(expression)
                .map(CExpression::numberOf)
                .orElseGet(() -> new Expressions(context).ofMachine(expression));
    }

    /** The memory that {@code expression} points into, if it is C: a pointer or an array is in data RAM, and a number on the bus. */
    public Optional<Space> spaceOf(String expression) {
        return object(expression)
                .map(CObject::type)
                .map(type -> type.isPointer() || type instanceof CType.Array ? Space.DATA : Space.BUS);
    }

    Optional<CObject> object(String expression) {
        Map<String, CObject> variables = variables();
        Expressions machine = new Expressions(context);
        CExpression.names(expression).forEach((name, hasMember) -> {
            if (!variables.containsKey(name)
                    && programs().anyMatch(program -> program.declares(name))
                    && (hasMember || !machine.knows(name))) {
                throw new DebugException(name + " is not in scope here");
            }
        });
        return !variables.isEmpty() && CExpression.mentions(expression, variables::containsKey)
                ? Optional.of(CExpression.evaluate(expression, variables, machine::ofMachine, memory))
                : Optional.empty();
    }

    /** The C variables and enumerators by name. Outside C, they do not hide a register. */
    Map<String, CObject> variables() {
        if (c.isPresent()) {
            return c.get().names();
        }
        Map<String, CObject> names = outside();
        programs()
                .forEach(program -> CFrame.enumerators(program, constant -> constant.lastLine() == 0)
                        .forEach(names::putIfAbsent));
        names.keySet().removeIf(name -> Reserved.of(name) != null);
        return names;
    }

    private Map<String, CObject> outside() {
        if (c.isPresent()) {
            return c.get().globals();
        }
        Map<String, CObject> globals = new LinkedHashMap<>();
        programs().forEach(program -> globals.putAll(CFrame.globals(program, memory)));
        return globals;
    }

    private Stream<CProgram> programs() {
        return c.map(own -> Stream.of(own.program))
                .orElseGet(() ->
                        context.debuggee.run().programs().stream().flatMap(program -> context.c(program).stream()));
    }

    private List<SourceValue> named(Map<String, CObject> variables) {
        return variables.entrySet().stream()
                .map(each -> shown(each.getKey(), each.getKey(), each.getValue()))
                .toList();
    }

    private List<SourceValue> parts(CObject whole, UnaryOperator<String> expression) {
        return whole.parts().entrySet().stream()
                .map(part ->
                        shown(part.getKey().replaceFirst("^\\.", ""), expression.apply(part.getKey()), part.getValue()))
                .toList();
    }

    private SourceValue shown(String name, String expression, CObject object) {
        return shown(name, expression, object, CValueText.BRIEF);
    }

    private SourceValue shown(String name, String expression, CObject object, int longest) {
        CType type = object.type();
        OptionalLong number = type.isScalar() ? object.value() : OptionalLong.empty();
        long target = number.orElse(0);
        boolean points = type.isPointer()
                && type.pointee().isComplete()
                && target > 0
                && target + type.pointee().size() <= Format.RAM_WORDS;
        String text = text(object, longest);
        return new SourceValue(
                name,
                expression,
                type.equals(CObject.NUMBER) ? "" : type.spelling(),
                text.equals(CObject.GONE) && object.address().isPresent() ? CObject.UNSETTLED : text,
                number,
                points ? OptionalInt.of((int) target) : object.address(),
                points || (!type.isScalar() && !text.equals(CObject.GONE)));
    }

    private String text(CObject object, int longest) {
        return new CValueText(
                        memory,
                        address -> programs()
                                .flatMap(program -> program.functionAt(address).stream())
                                .findFirst(),
                        hex,
                        longest)
                .of(object);
    }
}
