package i750.debugger.session;

import i750.assembler.object.BinaryOperator;
import i750.compiler.tree.CType;
import i750.isa.Format;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out an expression on C variables, in C's syntax without casts, calls or assignments. Arithmetic is in signed
 * 64-bit numbers, as everywhere in the debugger.
 */
final class CExpression {
    private static final Pattern TOKEN = Pattern.compile("\\G\\s*([$@]?\\w+|'.'|->|<<|>>|[<>=!]=|&&|\\|\\||\\S)");
    private static final List<List<String>> OPERATORS = Stream.of(
                    "||", "&&", "|", "^", "&", "== !=", "< <= > >=", "<< >>", "+ -", "* / %")
            .map(level -> List.of(level.split(" ", -1)))
            .toList();
    private static final List<String> SELECTORS = List.of(".", "->");
    private static final int DEEPEST = 100;

    private final List<String> tokens;
    private final Map<String, CObject> variables;
    private final ToLongFunction<String> others;
    private final CMemory memory;
    private int at;
    private int depth;

    /** While it is not 0, the text is only read: it follows an {@code &&} or {@code ||} that is decided. */
    private int skipping;

    private CExpression(String text, Map<String, CObject> variables, ToLongFunction<String> others, CMemory memory) {
        tokens = new ArrayList<>(tokens(text));
        this.variables = variables;
        this.others = others;
        this.memory = memory;
    }

    /** {@code others} works out what is no C variable: a number, a register, a symbol or a memory cell. */
    static CObject evaluate(
            String text, Map<String, CObject> variables, ToLongFunction<String> others, CMemory memory) {
        CExpression expression = new CExpression(text, variables, others, memory);
        CObject result = expression.repeated(expression.binary(0));
        if (expression.at < expression.tokens.size()) {
            throw new DebugException(
                    expression.next() + " cannot come here; the debugger's C has no casts, calls or assignments");
        }
        return result;
    }

    /** Whether {@code text} has a name in it that is one of {@code names}, or that asks for a register with {@code $}. */
    static boolean mentions(String text, Predicate<String> names) {
        return tokens(text).stream().anyMatch(token -> names.test(token) || token.matches("\\$[a-z]\\w*"));
    }

    /** The names in {@code text} that are no member's, each with whether a member of it is asked for. */
    static Map<String, Boolean> names(String text) {
        List<String> tokens = tokens(text);
        Map<String, Boolean> names = new LinkedHashMap<>();
        for (int i = 0; i < tokens.size(); i++) {
            if (i == 0 || !SELECTORS.contains(tokens.get(i - 1))) {
                names.merge(
                        tokens.get(i),
                        i + 1 < tokens.size() && SELECTORS.contains(tokens.get(i + 1)),
                        Boolean::logicalOr);
            }
        }
        return names;
    }

    private static List<String> tokens(String text) {
        return TOKEN.matcher(text).results().map(token -> token.group(1)).toList();
    }

    /** As in gdb, {@code first@N} is the array of N objects that starts with {@code first}. */
    private CObject repeated(CObject first) {
        if (at == tokens.size() || !tokens.get(at).startsWith("@")) {
            return first;
        }
        if (!takes("@")) {
            tokens.set(at, tokens.get(at).substring(1));
        }
        long count = number(binary(0));
        int address = address(first);
        int most = (Format.RAM_WORDS - address) / Math.max(1, first.type().size());
        if (count < 1 || count > most) {
            throw new DebugException("the count after @ is from 1 to " + most + " here, where data RAM ends");
        }
        return memory.object(new CType.Array(first.type(), (int) count), address);
    }

    private static int address(CObject object) {
        return object.address()
                .orElseThrow(
                        () -> new DebugException("that is not in data RAM, so it has no address; -O0 keeps it there"));
    }

    private CObject binary(int level) {
        if (level == OPERATORS.size()) {
            return unary();
        }
        CObject left = binary(level + 1);
        while (at < tokens.size() && OPERATORS.get(level).contains(tokens.get(at))) {
            BinaryOperator operator = Objects.requireNonNull(BinaryOperator.named(next()));
            boolean decided = operator.isDecidedBy(number(left));
            skipping += decided ? 1 : 0;
            CObject right = binary(level + 1);
            left = skipping > 0 ? CObject.of(CObject.NUMBER, number(left) == 0 ? 0 : 1) : apply(operator, left, right);
            skipping -= decided ? 1 : 0;
        }
        return left;
    }

    private CObject apply(BinaryOperator operator, CObject left, CObject right) {
        CType one = target(left);
        CType other = target(right);
        boolean adds = operator.spelling().equals("+") || operator.spelling().equals("-");
        try {
            if (!adds || (one == null && other == null)) {
                return CObject.of(CObject.NUMBER, operator.apply(number(left), number(right)));
            }
            CType element = Objects.requireNonNullElse(one, other);
            int size = Math.max(1, element.size());
            long result =
                    operator.apply(number(left) * (one == null ? size : 1), number(right) * (other == null ? size : 1));
            return one != null && other != null
                    ? CObject.of(CObject.NUMBER, result / size)
                    : CObject.of(new CType.Pointer(element), result);
        } catch (ArithmeticException e) {
            throw new DebugException(String.valueOf(e.getMessage()));
        }
    }

    private CObject unary() {
        if (++depth > DEEPEST) {
            throw new DebugException("an expression is nested at most " + DEEPEST + " deep");
        }
        String token = next();
        CObject result = switch (token) {
            case "+" -> unary();
            case "-" -> CObject.of(CObject.NUMBER, -number(unary()));
            case "~" -> CObject.of(CObject.NUMBER, ~number(unary()));
            case "!" -> CObject.of(CObject.NUMBER, number(unary()) == 0 ? 1 : 0);
            case "sizeof" -> {
                skipping++;
                CType type = unary().type();
                skipping--;
                yield CObject.of(CObject.NUMBER, type.size());
            }
            case "*" -> element(unary(), 0);
            case "&" -> {
                CObject object = unary();
                yield CObject.of(new CType.Pointer(object.type()), address(object));
            }
            default -> suffixes(primary(token));
        };
        depth--;
        return result;
    }

    private CObject primary(String token) {
        if (token.equals("(")) {
            return closedBy(")");
        }
        CObject variable = variables.get(token);
        if (variable != null) {
            return variable;
        }
        String name = token.replaceFirst("^\\$", "").replaceFirst("^(\\d\\w*?)[uUlL]+$", "$1");
        if (MemoryCell.isNamedBy(name + "[0]") && takes("[")) {
            name += "[" + number(closedBy("]")) + "]";
        }
        return CObject.of(CObject.NUMBER, skipping > 0 ? 0 : others.applyAsLong(name));
    }

    private CObject suffixes(CObject base) {
        CObject object = base;
        while (true) {
            if (takes("[")) {
                object = element(object, number(closedBy("]")));
            } else if (takes(".")) {
                object = member(object, next());
            } else if (takes("->")) {
                object = member(element(object, 0), next());
            } else {
                return object;
            }
        }
    }

    private CObject element(CObject base, long index) {
        if (base.type() instanceof CType.Array array && index >= 0 && index < array.length()) {
            return base.part(array.element(), (int) index * array.element().size());
        }
        CType element = target(base);
        if (element == null || !element.isComplete()) {
            throw new DebugException("only an array, or a pointer to an object, has elements; this is "
                    + base.type().spelling());
        }
        long address = number(base) + index * element.size();
        if (skipping == 0 && (address <= 0 || address + element.size() > Format.RAM_WORDS)) {
            throw new DebugException(
                    address == 0 ? "that pointer is null" : "address " + address + " is outside data RAM");
        }
        return memory.object(element, (int) address);
    }

    private static CObject member(CObject whole, String name) {
        Map<String, CObject> parts = whole.parts();
        CObject member = parts.get("." + name);
        if (member == null) {
            throw DebugException.suggesting(
                    whole.type().spelling() + " has no member " + name,
                    name,
                    parts.keySet().stream().map(part -> part.substring(1)).toList());
        }
        return member;
    }

    /** What a pointer points at, or an array's element. */
    private static @Nullable CType target(CObject object) {
        return object.type() instanceof CType.Array array
                ? array.element()
                : object.type().isPointer() ? object.type().pointee() : null;
    }

    private long number(CObject object) {
        return skipping > 0 ? object.value().orElse(0) : numberOf(object);
    }

    static long numberOf(CObject object) {
        return object.value()
                .orElseThrow(() -> new DebugException(
                        object.type().bare() instanceof CType.Structure
                                ? object.type().spelling() + " is not a number: name one of its members"
                                : "a value that this needs is " + CObject.GONE + " here; -O0 keeps every variable"));
    }

    private CObject closedBy(String bracket) {
        CObject inner = binary(0);
        if (!takes(bracket)) {
            throw new DebugException("a " + bracket + " is missing");
        }
        return inner;
    }

    private boolean takes(String token) {
        boolean found = at < tokens.size() && tokens.get(at).equals(token);
        at += found ? 1 : 0;
        return found;
    }

    private String next() {
        if (at == tokens.size()) {
            throw new DebugException("the expression ends too soon");
        }
        return tokens.get(at++);
    }
}
