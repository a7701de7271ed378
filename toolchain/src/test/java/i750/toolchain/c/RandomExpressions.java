package i750.toolchain.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Random integer expressions with no side effects, and no undefined behaviour where signed overflow wraps. */
final class RandomExpressions {
    static final List<String> TYPES = List.of(
            "int",
            "unsigned",
            "long",
            "unsigned long",
            "char",
            "unsigned char",
            "int",
            "unsigned",
            "short",
            "unsigned short",
            "signed char",
            "_Bool",
            "enum e$");
    private static final long[] EDGES = {
        0,
        1,
        2,
        3,
        7,
        8,
        10,
        15,
        16,
        100,
        127,
        128,
        255,
        256,
        511,
        512,
        1000,
        32767,
        32768,
        65535,
        65536,
        0x7FFFFFFF,
        0x80000000L,
        0xFFFFFFFFL
    };

    /** Some C, and the type of its value. */
    record Typed(String text, String type) {
        boolean isLong() {
            return type.endsWith("long");
        }

        String widened() {
            return isLong() ? "long" : "int";
        }
    }

    /** A function with no side effects. */
    record Pure(String name, String result, int parameters) {}

    final Random random;
    /** What can be read and written, what can only be read, and the arrays of four. */
    final List<Typed> variables = new ArrayList<>();

    final List<Typed> fixed = new ArrayList<>();
    final List<Typed> arrays = new ArrayList<>();
    final List<Pure> functions = new ArrayList<>();
    /** A guess at the words that are left. */
    int budget;

    RandomExpressions(Random random) {
        this.random = random;
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    String pick(String... choices) {
        return pick(List.of(choices));
    }

    Typed constant() {
        long value = switch (random.nextInt(5)) {
            case 0, 1 -> random.nextInt(20);
            case 2 -> random.nextLong(1L << (1 + random.nextInt(32)));
            default -> EDGES[random.nextInt(EDGES.length)];
        };
        boolean isLong = value > 0xFFFF || random.nextInt(10) == 0;
        String text = "0x" + Long.toHexString(value) + (random.nextInt(5) == 0 ? "U" : "") + (isLong ? "L" : "");
        return new Typed(random.nextInt(4) == 0 ? "(-" + text + ")" : text, isLong ? "long" : "int");
    }

    Typed element(int depth) {
        Typed array = pick(arrays);
        String index = !fixed.isEmpty() && random.nextBoolean() ? pick(fixed).text : of(depth - 1).text;
        budget -= 3;
        return new Typed(
                random.nextInt(4) == 0
                        ? "*(" + array.text + " + (" + index + " & 3))"
                        : array.text + "[" + index + " & 3]",
                array.type);
    }

    private Typed leaf() {
        int choice = random.nextInt(10);
        budget--;
        return choice < 2 ? constant() : choice < 4 && !fixed.isEmpty() ? pick(fixed) : pick(variables);
    }

    Typed of(int depth) {
        if (depth <= 0 || budget <= 0) {
            return leaf();
        }
        int choice = random.nextInt(20);
        if (choice < 2) {
            Typed element = element(depth);
            return new Typed("(" + element.text + ")", element.type);
        }
        Typed x = of(depth - 1 - random.nextInt(2));
        budget -= x.isLong() ? 3 : 1;
        if (choice < 4) {
            String type = pick(TYPES);
            return new Typed(
                    pick(
                            "((" + type + ") " + x.text + ")",
                            "((" + type + ") " + x.text + ")",
                            "((" + type + ") {" + x.text + "})",
                            "((void) 0, (" + type + ") " + x.text + ")"),
                    type);
        }
        if (choice < 6) {
            String operator = pick("-", "~", "!", "+");
            return new Typed("(" + operator + x.text + ")", operator.equals("!") ? "int" : x.widened());
        }
        if (choice == 6 && !functions.isEmpty()) {
            return call(pick(functions), depth);
        }
        if (choice == 7) {
            Typed y = of(depth - 1);
            return new Typed(
                    "(" + test(depth - 1) + " ? " + x.text + " : " + y.text + ")", y.isLong() ? "long" : x.widened());
        }
        if (choice < 10) {
            return new Typed(test(depth), "int");
        }
        String operator = operator();
        Typed y = operand(operator, x, depth - 1);
        return new Typed(
                "(" + x.text + " " + operator + " " + y.text + ")",
                y.isLong() && !operator.matches("<<|>>") ? "long" : x.widened());
    }

    Typed call(Pure function, int depth) {
        budget -= 5;
        String arguments = IntStream.range(0, function.parameters)
                .mapToObj(i -> of(depth - 2).text)
                .collect(Collectors.joining(", "));
        return new Typed(function.name + "(" + arguments + ")", function.result);
    }

    String operator() {
        return pick("+", "-", "+", "-", "&", "|", "^", "<<", ">>", ">>", "*", "*", "/", "%");
    }

    /** A right operand that makes {@code operator} safe. */
    Typed operand(String operator, Typed left, int depth) {
        boolean isFixed = random.nextInt(5) < 2;
        Typed y = isFixed ? constant() : of(depth);
        if (operator.matches("<<|>>")) {
            budget -= left.isLong() ? 6 : 0;
            return new Typed(
                    "(" + y.text + " & " + (left.isLong() ? pick("15", "31") : pick("7", "15")) + ")", y.widened());
        }
        budget -= operator.matches("[*/%]") ? (left.isLong() || y.isLong() ? 18 : 8) : 0;
        if (operator.matches("[/%]")) {
            // Neither 0 nor -1.
            return new Typed(
                    random.nextBoolean()
                            ? "((" + y.text + " & ~1) | 2)"
                            : "((" + y.text + " & " + pick("7", "255", "0x3FFF") + ") + 1)",
                    y.widened());
        }
        return y;
    }

    String test(int depth) {
        int choice = random.nextInt(10);
        budget -= 4;
        if (choice < 2 && depth > 0) {
            return "(" + test(depth - 1) + pick(" && ", " || ") + test(depth - 1) + ")";
        }
        if (choice == 2) {
            return "(" + pick("!", "!!") + "(" + of(depth - 1).text + " & " + pick("1", "0x8000", "0x80000000", "6")
                    + "))";
        }
        return "(" + of(depth - 1).text + pick(" < ", " > ", " <= ", " >= ", " == ", " != ")
                + (random.nextInt(3) == 0 ? constant() : of(depth - 1)).text + ")";
    }
}
