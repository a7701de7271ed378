package i750.debugger.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongFunction;

/** A random C program, one statement a line, that is also run here: so every variable's value is known each time a line starts. */
final class KnownProgram {
    private record Expression(String text, ToLongFunction<Map<String, Long>> value) {}

    private record Function(
            String name, List<String> parameters, Consumer<Map<String, Long>> body, Expression result, int last) {}

    private static final Map<String, LongBinaryOperator> OPERATORS = Map.of(
            "+",
            (x, y) -> x + y,
            "-",
            (x, y) -> x - y,
            "^",
            (x, y) -> x ^ y,
            "&",
            (x, y) -> x & y,
            "|",
            (x, y) -> x | y);

    private static final List<String> GLOBALS = List.of("g", "big", "v[0]", "v[1]", "v[2]", "v[3]");

    /** The variables that are set as each line starts, by its number, in order of time. */
    final Map<Integer, List<Map<String, Long>>> truth = new HashMap<>();

    /** The globals that each line, or its call, may store to. */
    private final Map<Integer, List<String>> stores = new HashMap<>();

    private final Map<String, Long> globals = new HashMap<>();
    private final Random random;
    private final List<String> lines = new ArrayList<>();
    private final List<Function> functions = new ArrayList<>();

    /** What the present function can assign to, each with the conversion to its type; and what it can read. */
    private final Map<String, LongUnaryOperator> types = new HashMap<>();

    private final List<String> targets = new ArrayList<>();
    private final List<String> readable = new ArrayList<>();

    KnownProgram(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        line("volatile int sink; int first = 12345, second = -321, g, v[4], *aim = &v[1]; long big;");
        GLOBALS.forEach(name -> globals.put(name, 0L));
        function("leaf", "static", 2);
        function("inner", random.nextBoolean() ? "static" : "", 3);
        Function main = function("main", "", 5);
        call(main, List.of());
    }

    String text() {
        return String.join("\n", lines) + "\n";
    }

    /** What is true all through a line: part of the way, its own stores may be done. Null if it never runs. */
    List<Map<String, Long>> during(int line) {
        List<String> stored = stores.getOrDefault(line, List.of());
        return !truth.containsKey(line)
                ? null
                : truth.get(line).stream()
                        .map(time -> {
                            Map<String, Long> steady = new HashMap<>(time);
                            steady.keySet().removeIf(name -> stored.contains(name.replace("*aim", "v[1]")));
                            return steady;
                        })
                        .toList();
    }

    boolean isLoop(int line) {
        return lines.get(line - 1).startsWith("for");
    }

    private int line(String text) {
        lines.add(text);
        return lines.size();
    }

    private void note(int line, Map<String, Long> values) {
        Map<String, Long> all = new HashMap<>(values);
        all.putAll(globals);
        all.put("*aim", globals.get("v[1]"));
        truth.computeIfAbsent(line, first -> new ArrayList<>()).add(all);
    }

    private long call(Function function, List<Long> arguments) {
        Map<String, Long> values = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            values.put(function.parameters.get(i), (long) arguments.get(i).shortValue());
        }
        function.body.accept(values);
        note(function.last, values);
        return (short) function.result.value.applyAsLong(values);
    }

    private Function function(String name, String linkage, int statements) {
        boolean isMain = name.equals("main");
        List<String> parameters = isMain ? List.of() : List.of("p", "q");
        line(linkage + " int " + name + (isMain ? "(void) {" : "(int p, int q) {"));
        targets.clear();
        readable.clear();
        parameters.forEach(parameter -> declare(parameter, value -> (short) value));
        GLOBALS.forEach(
                global -> declare(global, global.equals("big") ? value -> (int) value : value -> (short) value));
        Consumer<Map<String, Long>> body = isMain
                ? local("int", "p", value -> (short) value, new Expression("first", values -> 12345))
                        .andThen(local("int", "q", value -> (short) value, new Expression("second", values -> -321)))
                : values -> {};
        body = body.andThen(
                switch (random.nextInt(4)) {
                    case 0 -> local("unsigned char", "c", value -> value & 0xFF, expression());
                    case 1 -> local("long", "w", value -> (int) value, expression());
                    case 2 -> local("signed char", "c", value -> (byte) value, expression());
                    default -> local("int", "x", value -> (short) value, expression());
                });
        if (isMain) {
            line("struct { int m; int t[2]; } s;");
            for (String part : List.of("s.m", "s.t[0]", "s.t[1]")) {
                body = body.andThen(local("", part, value -> (short) value, expression()));
            }
        }
        body = body.andThen(block(statements, isMain ? 2 : 1));
        Expression result = expression();
        Function function = new Function(name, parameters, body, result, line("return " + result.text + ";"));
        line("}");
        functions.add(function);
        return function;
    }

    private void declare(String name, LongUnaryOperator type) {
        types.put(name, type);
        targets.add(name);
        readable.add(name);
    }

    private Consumer<Map<String, Long>> local(
            String type, String name, LongUnaryOperator conversion, Expression value) {
        declare(name, conversion);
        return assignment(type + " ", name, value);
    }

    private Consumer<Map<String, Long>> assignment(String type, String name, Expression value) {
        int line = line(type + name + " = " + value.text + ";");
        stores.put(line, value.text.contains("(") ? GLOBALS : GLOBALS.contains(name) ? List.of(name) : List.of());
        LongUnaryOperator conversion = types.get(name);
        return values -> {
            note(line, values);
            (GLOBALS.contains(name) ? globals : values)
                    .put(name, conversion.applyAsLong(value.value.applyAsLong(values)));
        };
    }

    /** Stores at an index, or through the pointer, that only the run decides. */
    private Consumer<Map<String, Long>> indirect() {
        boolean points = random.nextBoolean();
        Expression index = variable();
        Expression value = expression();
        int line = line((points ? "*aim" : "v[" + index.text + " & 3]") + " = " + value.text + ";");
        stores.put(line, GLOBALS);
        return values -> {
            note(line, values);
            globals.put("v[" + (points ? 1 : index.value.applyAsLong(values) & 3) + "]", (long)
                    (short) value.value.applyAsLong(values));
        };
    }

    private Consumer<Map<String, Long>> block(int statements, int depth) {
        Consumer<Map<String, Long>> all = values -> {};
        for (int i = 0; i < statements; i++) {
            all = all.andThen(statement(depth));
        }
        return all;
    }

    private Consumer<Map<String, Long>> statement(int depth) {
        return switch (random.nextInt(-2, depth > 0 ? 9 : 5)) {
            case -2, -1 -> indirect();
            case 0 -> assignment("", pick(targets), functions.isEmpty() ? expression() : call());
            case 1 -> {
                int line = line("sink = " + expression().text + ";");
                yield values -> note(line, values);
            }
            case 2 -> assignment("", pick(targets), random.nextInt(3) == 0 ? constant(100) : variable());
            case 3, 4 -> assignment("", pick(targets), expression());
            case 5, 6 -> choice(depth);
            default -> loop(depth);
        };
    }

    private Consumer<Map<String, Long>> choice(int depth) {
        Expression tested = variable();
        int bit = 1 << random.nextInt(4);
        int line = line("if (" + tested.text + " & " + bit + ") {");
        Consumer<Map<String, Long>> yes = block(1 + random.nextInt(2), depth - 1);
        line("} else {");
        Consumer<Map<String, Long>> no = block(random.nextInt(2), depth - 1);
        line("}");
        return values -> {
            note(line, values);
            ((tested.value.applyAsLong(values) & bit) != 0 ? yes : no).accept(values);
        };
    }

    private Consumer<Map<String, Long>> loop(int depth) {
        String index = "i" + depth;
        int passes = 2 + random.nextInt(4);
        boolean isFixed = random.nextBoolean();
        int line = line("for (int " + index + " = 0; " + index + " < "
                + (isFixed ? passes : "(first & 1) + " + (passes - 1)) + "; " + index + "++) {");
        readable.add(index);
        Consumer<Map<String, Long>> body = block(2 + random.nextInt(2), depth - 1);
        readable.remove(index);
        line("}");
        return values -> {
            note(line, values);
            for (long i = 0; i <= passes; i++) {
                values.put(index, i);
                note(line, values);
                if (i < passes) {
                    body.accept(values);
                    note(line, values);
                }
            }
            values.remove(index);
        };
    }

    private Expression call() {
        Function callee = pick(functions);
        Expression one = variable();
        Expression other = expression();
        return new Expression(
                callee.name + "(" + one.text + ", " + other.text + ")",
                values -> call(callee, List.of(one.value.applyAsLong(values), other.value.applyAsLong(values))));
    }

    private Expression expression() {
        String operator = pick(OPERATORS.keySet().stream().sorted().toList());
        Expression left = variable();
        Expression right = random.nextInt(3) == 0 ? constant(300) : variable();
        boolean isLong = left.text.matches("w|big") || right.text.matches("w|big");
        return new Expression(left.text + " " + operator + " " + right.text, values -> {
            long value = OPERATORS
                    .get(operator)
                    .applyAsLong(left.value.applyAsLong(values), right.value.applyAsLong(values));
            return isLong ? (int) value : (short) value;
        });
    }

    private Expression variable() {
        String name = pick(readable);
        return new Expression(name, values -> (GLOBALS.contains(name) ? globals : values).get(name));
    }

    private Expression constant(int bound) {
        int value = random.nextInt(bound);
        return new Expression("" + value, values -> value);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
