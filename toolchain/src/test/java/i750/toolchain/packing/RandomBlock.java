package i750.toolchain.packing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A seeded program of one packed block, which always halts and keeps its promises. */
final class RandomBlock {
    /** The data RAM words that it may touch. Spills lie above them. */
    static final int DATA_WORDS = 220;

    private static final int MAX_WALK = 35;
    private static final List<String> OPERATIONS = List.of(
            "%s + %s",
            "%s + %s",
            "%s + %s",
            "%s - %s",
            "%s - %s",
            "%s & %s",
            "%s | %s",
            "%s ^ %s",
            "%s +] %s",
            "%s & ~%s",
            "~(%s | %s)",
            "%s + %s + 1",
            "%s - %s - 1",
            "%s + %s + carry",
            "%s - %s - borrow",
            "%s + 1",
            "%s - 1",
            "-%s",
            "~%s");

    final boolean pa;

    /** Whether the FIFOs may be given addresses that overlap. */
    final boolean overlapping;

    /** The registers that the block must leave right. */
    final List<String> kept = new ArrayList<>(List.of("r1", "r2"));

    private final Random random;
    private final StringBuilder text = new StringBuilder();
    private final List<String> variables;
    private final List<String> counters = new ArrayList<>(List.of("cnt", "cnt2"));
    private final List<String> routines = new ArrayList<>();
    private final boolean usesData;
    private int labels;
    private int walked;
    private int lines;

    RandomBlock(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        pa = oneIn(8);
        overlapping = oneIn(3);
        usesData = oneIn(2);
        variables = IntStream.range(0, 1 + random.nextInt(pa ? 3 : oneIn(4) ? 14 : 6))
                .mapToObj(i -> "v" + i)
                .toList();
        head();
        sequence(1 + random.nextInt(4), 0, 1, "finish");
        label("finish");
        variables.stream().filter(name -> oneIn(2)).forEach(name -> line("*out1 = " + name));
        line("halt");
        for (String routine : routines) {
            label(routine);
            IntStream.rangeClosed(0, random.nextInt(3)).forEach(i -> step(MAX_WALK + 1));
            line("return back");
        }
        line(".endpack");
        line(".data");
        line(".org 0");
        label("table");
        line(".space " + DATA_WORDS);
    }

    String text() {
        return text.toString();
    }

    private void head() {
        List<String> scratch = new ArrayList<>(List.of("r4", "r5", "r6", "r7"));
        for (String name : List.of("r0", "r3", "cnt", "cnt2", "dram1", "dram2")) {
            (oneIn(3) ? kept : scratch).add(name);
        }
        if (!pa) {
            IntStream.range(8, 16).forEach(i -> (oneIn(3) ? kept : scratch).add("r" + i));
        }
        scratch.addAll(List.of("dram3", "dram4"));
        line(pa ? ".format pa" : ".format pb");
        line(".pack " + String.join(", ", scratch));
        line(".var left0, left1, left2, back, " + String.join(", ", variables));
        if (!overlapping) {
            for (String pair : List.of("in1, out1", "in2, out1", "stat, out1", "in1, out2", "out1, out2")) {
                if (!oneIn(4)) {
                    line(".apart " + pair);
                }
            }
        }
        boolean apart = usesData && oneIn(2);
        if (apart) {
            line(".apart dram1, dram2");
        } else if (usesData && oneIn(6)) {
            line(".volatile dram2");
        }
        label("start");
        line("dram1 = table + 40");
        line(apart ? "dram2 = table + 160" : "dram2 = " + (38 + random.nextInt(5)));
        line("r0 = r1 + r2");
        variables.forEach(name -> line(name + " = " + pick("r1", "r2", "*in1", "0", "1", constant())));
    }

    /** {@code passes} is the most often that it can run, and {@code out} a label after the loop that it is in. */
    private void sequence(int length, int depth, int passes, String out) {
        for (int i = 0; i < length && lines < (pa ? 36 : 70); i++) {
            int kind = depth > 2 ? 20 : random.nextInt(depth == 0 ? 8 : 24);
            switch (kind) {
                case 0, 1 -> choice(depth, passes, out);
                case 2 ->
                    pickOf(List.<Runnable>of(this::call, () -> table(passes), () -> branch(out)))
                            .run();
                case 3, 4 -> loop(depth, passes);
                default -> step(passes);
            }
        }
    }

    private void loop(int depth, int passes) {
        String head = fresh();
        String out = fresh();
        String counter = counters.isEmpty() || oneIn(4) ? "left" + depth : pickOf(counters);
        boolean counts = counters.remove(counter);
        line(counter + " = " + (oneIn(4) ? random.nextInt(6) : pick("r1", "r2", variable()) + " & " + pick("3", "7")));
        label(head);
        boolean testsFirst = oneIn(5);
        if (testsFirst) {
            count(counter, counts, false, out);
        }
        sequence(1 + random.nextInt(oneIn(4) ? 14 : 6), depth + 1, passes * 8, out);
        if (testsFirst) {
            line("goto " + head);
        } else {
            count(counter, counts, true, head);
        }
        label(out);
        if (counts) {
            counters.add(counter);
        }
    }

    private void count(String counter, boolean counts, boolean more, String target) {
        if (counts) {
            line(counter + "--, if " + counter + (more ? " != 0" : " == 0") + " goto " + target);
        } else {
            line(counter + " = " + counter + " - 1");
            line("if " + (more ? "!" : "") + "sign goto " + target);
        }
    }

    private void choice(int depth, int passes, String out) {
        String otherwise = fresh();
        branch(otherwise);
        sequence(1 + random.nextInt(3), depth + 1, passes, out);
        if (oneIn(2)) {
            String end = fresh();
            line("goto " + end);
            label(otherwise);
            sequence(1 + random.nextInt(3), depth + 1, passes, out);
            label(end);
        } else {
            label(otherwise);
        }
    }

    private void branch(String target) {
        String condition = pick("carry", "sign", "zero", "overflow", "lsb", "msb");
        if (!oneIn(4)) {
            line(condition.endsWith("sb") ? "r0 = " + source() : "alu = " + source() + " - " + operand());
        }
        String beside = oneIn(4) ? pick("r0 <<= 1, ", "r0 >>= 1, ", variable() + " = " + operation() + ", ") : "";
        line(beside + "if " + (oneIn(2) ? "!" : "") + condition + " goto " + target);
    }

    private void call() {
        if (routines.isEmpty() || oneIn(3)) {
            routines.add(fresh());
        }
        line("call " + routines.get(routines.size() - 1) + ", back");
    }

    private void table(int passes) {
        String name = fresh();
        String end = fresh();
        List<String> arms = List.of(fresh(), fresh());
        line("alu = " + source() + " & 1");
        line("pc = alu + " + name);
        step(passes);
        line(".table " + name + ", " + String.join(", ", arms));
        for (String arm : arms) {
            label(arm);
            step(passes);
            line("goto " + end);
        }
        label(end);
    }

    private void step(int passes) {
        line(
                switch (random.nextInt(22)) {
                    case 0, 1 -> destination() + " = " + operand();
                    case 2, 3 -> variable() + " = " + pick("*in1", "*in2");
                    case 4 -> "*out1 = " + variable();
                    case 5, 6 ->
                        pa ? "r0 >>= 1" : destination() + " = " + source() + pick(" << ", " >> ", " >>> ") + places();
                    case 7 -> pick("r0 <<= 1", "r0 >>= 1", "r0 = swap(" + source() + ")");
                    case 8 -> variable() + " = " + variable() + ", r1 = " + source();
                    case 9 -> rarity();
                    case 10, 11, 12 -> usesData ? dataAccess(passes) : destination() + " = " + operation();
                    default -> destination() + " = " + operation();
                });
    }

    private String rarity() {
        return pick(
                "out1++",
                "null = *in1",
                "in1-lo = " + source() + " & 0x3E",
                "out1-lo = " + source() + " & 0x3E",
                "in1-c = " + random.nextInt(2),
                "pixint = " + source(),
                variable() + " = pixint",
                variable() + " = *stat",
                variable() + " = alu",
                variable() + " = cc",
                (pa ? "r1 = " : "cc = ") + source(),
                "a = " + source(),
                "alu = a + " + source(),
                "alu = " + source() + " - b",
                "int");
    }

    private String dataAccess(int passes) {
        String word = "*dram" + (1 + random.nextInt(2));
        if (walked + passes <= MAX_WALK && !oneIn(3)) {
            walked += passes;
            word += pick("++", "++", "--");
        }
        return pick(
                word + " = " + source(),
                variable() + " = " + word,
                variable() + " = " + word + " + " + source(),
                word + " = " + operation());
    }

    private String operation() {
        return (pa || !oneIn(20) ? pickOf(OPERATIONS) : "%s -] %s").formatted(source(), operand());
    }

    private String places() {
        return oneIn(8) ? variable() : pick("1", "1", "2", "3", "4", "8", "15");
    }

    private String destination() {
        return oneIn(3) ? pick("r0", "r1", "r2", "*out1", "*out1", "*out2") : variable();
    }

    private String operand() {
        return oneIn(4) ? constant() : source();
    }

    private String source() {
        return oneIn(3) ? pick("r0", "r1", "r2", "*in1", "*in2", "cnt") : variable();
    }

    private String constant() {
        return "("
                + pickOf(List.of(random.nextInt(8), random.nextInt(512), random.nextInt(0x10000), 0xFFFF, 0xFF, 0x8000))
                + ")";
    }

    private String variable() {
        return pickOf(variables);
    }

    private String fresh() {
        return "l" + labels++;
    }

    private void label(String name) {
        text.append(name).append(":\n");
    }

    private void line(String line) {
        lines++;
        text.append("        ").append(line).append('\n');
    }

    private boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    private String pick(String... choices) {
        return pickOf(List.of(choices));
    }

    private <T> T pickOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
