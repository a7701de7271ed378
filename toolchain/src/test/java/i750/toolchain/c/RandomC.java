package i750.toolchain.c;

import i750.toolchain.c.RandomExpressions.Pure;
import i750.toolchain.c.RandomExpressions.Typed;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A seeded random program with no undefined behaviour, which writes its results with {@code out1}. Each name at file scope
 * ends with {@code $}, to be replaced by something that no other program of a batch has.
 */
final class RandomC {
    private final RandomExpressions e;
    private final Random random;
    private final StringBuilder out = new StringBuilder();
    private final List<String> actions = new ArrayList<>();
    private final List<Typed> members = new ArrayList<>();
    private final List<Typed> globals = new ArrayList<>();
    private int names;
    /** The function that is being written may change globals and write output. */
    private boolean hasEffects;

    private RandomC(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        e = new RandomExpressions(random);
    }

    /** @param budget roughly, in words */
    static String program(long seed, int budget) {
        return new RandomC(seed).write(budget);
    }

    private String name(String stem) {
        return stem + names++;
    }

    private String type() {
        return e.pick(RandomExpressions.TYPES);
    }

    private String constants(int count) {
        return IntStream.range(0, count).mapToObj(i -> e.constant().text()).collect(Collectors.joining(", "));
    }

    private void line(String text) {
        out.append(text).append('\n');
    }

    private String write(int budget) {
        line("enum e$ { LOW$ = 3, HIGH$ = 700 };");
        e.fixed.add(new Typed(e.pick("LOW$", "HIGH$"), "int"));
        IntStream.range(0, 1 + random.nextInt(3)).forEach(i -> members.add(new Typed("m" + i, type())));
        line("struct s$ { "
                + members.stream()
                        .map(member -> member.type() + " " + member.text() + "; ")
                        .collect(Collectors.joining())
                + "};");
        line("struct s$ whole$ = {" + constants(members.size()) + "};");
        members.forEach(member -> globals.add(new Typed("whole$." + member.text(), member.type())));
        for (int i = 0; i < 3; i++) {
            globals.add(new Typed(name("g") + "$", type()));
            line(e.pick("", "", "", "static ", "volatile ")
                    + globals.get(globals.size() - 1).type() + " "
                    + globals.get(globals.size() - 1).text() + " = " + constants(1) + ";");
        }
        e.variables.addAll(globals);
        e.arrays.add(new Typed("table$", type()));
        line(e.pick("", "static ") + e.arrays.get(0).type() + " table$[4] = {" + constants(4) + "};");
        if (random.nextBoolean()) {
            aggregate();
        }
        int functions = random.nextInt(4);
        for (int i = 0; i < functions; i++) {
            e.budget = budget / 2 / functions;
            scoped(this::function);
        }
        e.budget = functions == 0 ? budget : budget / 2;
        hasEffects = true;
        line("int MAIN(void) {");
        body(3, false);
        locals().forEach(this::print);
        globals.forEach(this::print);
        line("for (int i = 0; i < 4; i++)");
        print(new Typed("table$[i]", e.arrays.get(0).type()));
        line("return 0;\n}");
        return out.toString();
    }

    /** A word that is reached through an index into rows, structures or a union. */
    private void aggregate() {
        String type = type();
        String index = "(" + e.pick(globals).text() + " & 1)";
        int kind = random.nextInt(3);
        line(
                switch (kind) {
                    case 0 -> type + " nest$[2][3] = {{" + constants(2) + "}, {" + constants(3) + "}};";
                    case 1 -> "struct { long tag; " + type + " m; } nest$[2] = {" + constants(4) + "};";
                    default -> "union { " + type + " m[2]; long other; } nest$ = {{" + constants(2) + "}};";
                });
        String form = List.of("nest$[%s][1]", "(nest$ + %s)->m", "nest$.m[%s]").get(kind);
        e.variables.add(new Typed(form.formatted(index), type));
        globals.add(e.variables.get(e.variables.size() - 1));
    }

    private List<Typed> locals() {
        return e.variables.stream()
                .filter(variable -> !globals.contains(variable))
                .toList();
    }

    private void print(Typed value) {
        line("out1(" + value.text() + ")" + (value.isLong() ? ", out1(" + value.text() + " >> 16);" : ";"));
    }

    private void scoped(Runnable work) {
        List<List<Typed>> lists = List.of(e.variables, e.fixed, e.arrays);
        List<Integer> sizes = lists.stream().map(List::size).toList();
        work.run();
        IntStream.range(0, lists.size())
                .forEach(i ->
                        lists.get(i).subList(sizes.get(i), lists.get(i).size()).clear());
    }

    private void function() {
        String name = name("f") + "$";
        int kind = random.nextInt(6);
        hasEffects = kind < 2;
        String storage = e.pick("", "static ", "static inline ");
        if (kind == 0) {
            line(storage + "struct s$ " + name + "(struct s$ given, "
                    + e.arrays.get(0).type() + " *row) {");
            members.forEach(member -> e.variables.add(new Typed("given." + member.text(), member.type())));
            e.arrays.add(new Typed("row", e.arrays.get(0).type()));
            body(2, false);
            line("return given;\n}");
            actions.add("whole$ = " + name + "(whole$, table$);");
            return;
        }
        Pure function = new Pure(name, type(), random.nextInt(8) == 0 ? 6 : 1 + random.nextInt(3));
        List<Typed> parameters = IntStream.range(0, function.parameters())
                .mapToObj(i -> new Typed(name("p"), type()))
                .toList();
        String list = parameters.stream()
                .map(parameter -> parameter.type() + " " + parameter.text())
                .collect(Collectors.joining(", "));
        boolean recurses = kind == 2;
        line(storage + function.result() + " " + name + "(" + (recurses ? "int depth, " : "") + list + ") {");
        e.variables.addAll(parameters);
        if (recurses) {
            Typed kept = declare();
            line("if (depth > 0) " + e.pick(kept.text() + " ^= ", kept.text() + " ^= ", "return ")
                    + e.call(function, 2).text().replace(name + "(", name + "(depth - 1, ") + ";");
            e.budget -= 20;
        }
        body(2, false);
        line("return " + e.of(2).text() + ";\n}");
        String called = name("call") + "$";
        if (recurses) {
            line("#define " + called + "(...) " + name + "(" + (1 + random.nextInt(3)) + ", __VA_ARGS__)");
        } else if (kind == 3) {
            line(function.result() + " (*" + called + ")(" + list + ") = " + name + ";");
        }
        if (hasEffects) {
            actions.add("out1(" + name + "(" + constants(function.parameters()) + "));");
        } else {
            e.functions.add(new Pure(recurses || kind == 3 ? called : name, function.result(), function.parameters()));
        }
    }

    private Typed declare() {
        Typed variable = new Typed(name("v"), type());
        boolean isStatic = hasEffects && random.nextInt(10) == 0;
        line((isStatic ? "static " : "") + variable.type() + " " + variable.text() + " = "
                + (isStatic ? e.constant() : e.of(2)).text() + ";");
        e.variables.add(variable);
        return variable;
    }

    private Typed target() {
        if (random.nextInt(4) == 0) {
            Typed element = e.element(1);
            if (hasEffects || !element.text().matches("(\\*\\()?table.*")) {
                return new Typed("(" + element.text() + ")", element.type());
            }
        }
        return e.pick(hasEffects ? e.variables : locals());
    }

    private void body(int depth, boolean isInLoop) {
        declare();
        while (e.budget > 0) {
            statement(depth, isInLoop);
        }
    }

    private void block(int depth, boolean isInLoop) {
        line("{");
        scoped(() -> IntStream.rangeClosed(0, random.nextInt(3))
                .forEach(i -> statement(e.budget > 0 ? depth - 1 : 0, isInLoop)));
        line("}");
    }

    private void statement(int depth, boolean isInLoop) {
        e.budget -= 2;
        switch (random.nextInt(depth > 0 ? 22 : 12)) {
            case 0 -> declare();
            case 1, 2, 3 -> line(target().text() + " = " + e.of(3).text() + ";");
            case 4, 5, 6 -> {
                Typed target = target();
                String operator = e.operator();
                line(target.text() + " " + operator + "= "
                        + e.operand(operator, target, 2).text() + ";");
            }
            case 7 -> {
                Typed stepped = e.pick(locals());
                String step = e.pick(
                        stepped.text() + "++", "--" + stepped.text(), stepped.text() + "--", "++" + stepped.text());
                line(
                        hasEffects && random.nextBoolean()
                                ? "out1(" + step + ");"
                                : e.test(1) + e.pick(" && ", " || ") + "(" + step + ", 1);");
            }
            case 8 ->
                line(
                        hasEffects && !actions.isEmpty()
                                ? e.pick(actions)
                                : isInLoop ? "if " + e.test(1) + e.pick(" break;", " continue;") : ";");
            case 9 ->
                line(
                        isInLoop
                                ? "if " + e.test(1) + e.pick(" break;", " continue;")
                                : hasEffects ? "out1(" + e.of(3).text() + ");" : ";");
            case 10 -> {
                Typed array = new Typed(name("a"), type());
                line(array.type() + " " + array.text() + "[4] = {" + e.of(1).text() + ", " + e.pick("", "[3] = ")
                        + e.of(1).text() + "};");
                e.arrays.add(array);
            }
            case 11 -> {
                Typed pointed = target();
                String pointer = name("q");
                line("volatile ".repeat(globals.contains(pointed) ? 1 : 0) + pointed.type() + " *" + pointer
                        + " = (void *) &" + pointed.text() + ";");
                e.variables.add(new Typed("(*" + pointer + ")", pointed.type()));
            }
            case 12, 13, 14 -> {
                line("if " + e.test(2));
                block(depth, isInLoop);
                if (random.nextBoolean()) {
                    line("else");
                    block(depth, isInLoop);
                }
            }
            case 15 -> choice(depth, isInLoop);
            case 16 -> {
                String label = name("skip");
                line("if " + e.test(1) + " goto " + label + ";");
                block(depth, isInLoop);
                line(label + ":;");
            }
            case 17 -> {
                // A loop of jumps, which may be entered in its middle.
                String left = name("left");
                String label = name("back");
                line("int " + left + " = " + e.of(1).text() + " & 3;");
                line(e.pick("", "if " + e.test(0) + " goto " + label + "_middle;"));
                line(label + ":");
                block(depth, isInLoop);
                line(label + "_middle: " + e.pick(locals()).text() + " += " + left + ";");
                line("if (" + left + "-- > 0) goto " + label + ";");
            }
            case 18 -> {
                line(hasEffects ? "#pragma i750 apart(in1, out1)" : "");
                scoped(() -> loop(depth));
            }
            default -> scoped(() -> loop(depth));
        }
    }

    private void choice(int depth, boolean isInLoop) {
        int spacing = e.pick(List.of(1, 1, 2, 40));
        int first = random.nextInt(5) - 3;
        line("switch (" + e.pick("(int) ", "(long) ") + "(" + e.of(1).text() + " & 7) * " + spacing + " + " + first
                + ") {");
        int cases = 1 + random.nextInt(7);
        int otherwise = random.nextInt(cases + 2);
        for (int i = 0; i < cases; i++) {
            line(i == otherwise ? "default:" : "case " + (first + i * spacing) + ":");
            scoped(() -> line(e.pick(locals()).text() + " += "
                    + e.of(e.budget > 0 ? 1 : 0).text() + ";"));
            if (random.nextInt(6) == 0) {
                block(depth - 1, isInLoop);
            }
            line(random.nextInt(4) == 0 ? "" : "break;");
            e.budget -= 3;
        }
        line("}");
    }

    private void loop(int depth) {
        String i = name("i");
        String type = e.pick("int", "int", "unsigned", "unsigned char", "long", "signed char");
        String limit = name("n");
        e.budget -= 6;
        line("{ const " + type + " " + limit + " = "
                + (random.nextBoolean() ? random.nextInt(9) : e.of(1).text() + e.pick(" & 3", " & 7", " % 5")) + ";");
        boolean isSigned = !type.startsWith("unsigned");
        line(isSigned ? "" : "if (" + limit + " < 9)");
        int step = 1 + random.nextInt(3) * random.nextInt(2);
        int form = random.nextInt(9);
        String declared = type + " " + i + " = ";
        if (form == 7) {
            Typed array = e.pick(e.arrays);
            line("for (const " + array.type() + " *" + i + " = " + array.text() + "; " + i + e.pick(" < ", " != ")
                    + array.text() + " + (" + limit + " & 3) + 1; " + i + "++)");
            e.fixed.add(new Typed("(*" + i + ")", array.type()));
        } else {
            line(
                    switch (form) {
                        case 0 -> "for (" + declared + limit + "; " + i + " > 0; " + i + "--)";
                        case 1 ->
                            isSigned
                                    ? "for (" + declared + limit + "; " + i + " >= 0; " + i + " -= " + step + ")"
                                    : "for (" + declared + limit + "; " + i + "--;)";
                        case 2 -> "for (" + declared + "1; " + i + " <= " + limit + "; " + i + " += " + step + ")";
                        case 3 -> "{ " + declared + "0; do";
                        case 4 -> "{ " + declared + limit + " & 7; while (" + i + "--)";
                        case 5 -> "for (" + declared + "0; " + i + " < 4; " + i + "++)";
                        default -> "for (" + declared + "0; " + i + " < " + limit + "; " + i + " += " + step + ")";
                    });
            e.fixed.add(new Typed(i, type));
        }
        if (form == 5) {
            e.arrays.stream()
                    .filter(array -> hasEffects || !array.text().equals("table$"))
                    .forEach(array ->
                            e.variables.add(new Typed(array.text() + "[" + e.pick(i, "3 - " + i) + "]", array.type())));
        }
        block(depth, true);
        line(form == 3 ? "while (++" + i + " < " + limit + "); }}" : form == 4 ? "}}" : "}");
    }
}
