package i750.packer;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Writes seeded blocks for {@link BlockText} that always end, with every kind of clause, branch, loop and call. */
final class RandomText {
    private final Random random;
    private final StringBuilder text = new StringBuilder();
    private final List<String> variables = new ArrayList<>();
    private final List<String> resumes = new ArrayList<>();
    private final boolean pa;
    private final boolean wild;
    private final boolean spills;
    private final List<String> counters = new ArrayList<>(List.of("cnt", "cnt2"));
    private int labels;
    private boolean inRoutine;

    private RandomText(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        pa = random.nextInt(7) == 0;
        wild = random.nextBoolean();
        spills = random.nextInt(3) == 0;
    }

    static String block(long seed) {
        return new RandomText(seed).write();
    }

    private String write() {
        line(pa ? ".pa" : "");
        String registers = pa || spills ? "r4, r5, r6, r7" : "r4, r5, r6, r7, r8, r9, r10, r11, r12, r13, r14";
        line(".pack " + registers + pick("", ", r0", ", r0, cnt, cnt2")
                + (pa || spills ? ", dram2" : pick("", ", dram1, dram4")));
        line(pick("", ".apart in1, out1", ".apart in1, out1\n.apart in2, out1\n.apart stat, out2"));
        line(pick("", "", ".apart dram1, dram2\n.apart dram1, dram3", ".volatile dram3"));
        line("dram1 = " + random.nextInt(4) + "\ndram2 = $1\ndram3 = 2");
        for (int i = random.nextInt(spills ? 8 : 4); i >= 0; i--) {
            line("v" + i + " = " + pick("*in1", "r1", "0", "r2 + r3"));
            variables.add("v" + i);
        }
        lines(1 + random.nextInt(5), 0);
        variables.stream().filter(variable -> random.nextBoolean()).forEach(variable -> line("*out1 = " + variable));
        line(pick("halt", "goto out", "goto far"));
        if (!resumes.isEmpty()) {
            inRoutine = true;
            counters.clear();
            line("routine:");
            lines(1 + random.nextInt(3), 2);
            line("pc = back\n" + pick("nop", transfer(), "*out1 = alu") + ", return " + String.join(" ", resumes));
        }
        return text.toString();
    }

    private void lines(int count, int depth) {
        for (int i = 0; i < count; i++) {
            int kind = random.nextInt(depth == 0 ? 12 : depth < 3 ? 30 : 1000);
            String label = "l" + labels++;
            if (kind < 3 && !counters.isEmpty()) {
                String counter = counters.remove(random.nextInt(counters.size()));
                line(counter + " = " + pick("0", "1", "2", "5", "r1 & 3") + "\n" + label + ":");
                lines(1 + random.nextInt(7), depth + 1);
                if (random.nextInt(4) == 0) {
                    line(beside() + "if " + condition() + " goto " + label + "e\n" + step());
                }
                line(beside() + counter + "--, if " + counter + " != 0 goto " + label + "\n" + label + "e:");
                counters.add(counter);
            } else if (kind == 3 || kind == 4) {
                line(pick("", "alu = " + operation() + "\n") + beside() + "if " + condition() + " goto " + label);
                lines(1 + random.nextInt(3), depth + 1);
                if (kind == 4) {
                    line("goto " + label + "e\n" + label + ":");
                    lines(1 + random.nextInt(3), depth + 1);
                }
                line(label + (kind == 4 ? "e:" : ":"));
            } else if (kind == 5 && !inRoutine) {
                rare(label, depth);
            } else {
                line(step());
            }
        }
    }

    private void rare(String label, int depth) {
        switch (random.nextInt(5)) {
            case 0 -> line(beside() + "int");
            case 1 -> line("if " + condition() + " goto " + pick("out", "far"));
            case 2 -> {
                line("to = &" + label + "\nif lsb goto " + label + "j\nto = &" + label + "b\n" + label + "j: pc = to");
                line(pick("nop", step()) + ", jump " + label + " " + label + "b\n" + label + ":");
                line(step() + "\n" + label + "b:");
            }
            default -> {
                if (depth == 0 && spills && random.nextBoolean()) {
                    line("call out r3");
                } else {
                    line("call routine back\n" + label + ":");
                    resumes.add(label);
                }
            }
        }
    }

    private String beside() {
        return pick("", "", "", "r1 = " + source() + ", ", pick(variables) + " = " + source() + ", ");
    }

    private String step() {
        return switch (random.nextInt(wild ? 14 : 9)) {
            case 0, 1, 2, 3 -> destination() + " = " + operation();
            case 4, 5, 6 -> transfer();
            case 7 ->
                pa
                        ? transfer()
                        : destination() + " = " + source() + pick(" << ", " >> ", " >>> ")
                                + pick("1", "1", "2", "4", "r2");
            case 8 -> pick("r0 <<= 1", "r0 >>= 1", "r0 = swap " + source(), "null = *dram1++", "r3 = r3 + r3");
            case 9 -> pick("a = ", "b = ") + source() + pick("", ", r2 = r3", ", r3 = *in1");
            case 10 ->
                "alu = " + pick("a + b", "a - " + source(), source() + " ^ b", source())
                        + (pa ? pick("", ", keep") : "");
            case 11 ->
                "r1 = " + source() + ", r2 = " + pick("r1", "alu", "cnt", "0x1234")
                        + pick("", ", r3 = r2", ", r0 >>= 1");
            case 12 ->
                pa ? "r2 = cc" : pick("r2 = cc", "cc = r3", "out1++", "prof", "*out1 = r1, *out2 = *in1", "r3 = shift");
            default -> pick("dram1", "dram2", "dram3") + " = " + pick("1", "$2", "dram1", "r1 & 3", pick(variables));
        };
    }

    private String transfer() {
        String to = destination();
        return to + " = " + (to.startsWith("*dram") && random.nextBoolean() ? to : sourceBeside(to));
    }

    private String operation() {
        String x = source();
        String y = sourceBeside(x);
        return pick(
                x + pick(" + ", " - ") + y,
                x + pick(" + ", " - ", " & ", " | ", " ^ ", " +] ") + y,
                x + pick(" + 1", " - 1", " + " + y + " + carry", " - " + y + " - 1", " & ~ " + y),
                pick("- ", "~ ") + x);
    }

    private String sourceBeside(String other) {
        String source = source();
        return source.startsWith("*dram") && other.startsWith(source.substring(0, 6)) ? "r1" : source;
    }

    private String source() {
        return switch (random.nextInt(wild ? 11 : 9)) {
            case 0, 1, 2, 3 -> pick(variables);
            case 4 -> pick("r0", "r1", "r2", "r3");
            case 5 -> pick("*in1", "*in1", "*in2", "*stat");
            case 6 -> pick("0", "3", "7", "100", "$3", "0xFFFF");
            case 7 -> pick("*dram1", "*dram1++", "*dram2--", "*dram2", "*dram3++");
            case 8 ->
                pick(
                        pick(variables),
                        pick("0x1234", "0xFF00", "0xFFF0", "512", "0x4000", "" + random.nextInt(1 << 16)));
            case 9 -> pick("alu", "alu", "cnt", "cnt2", "dram1");
            default -> pa ? "pixint" : pick("shift", "pixint", "lcnt", "$$7", "in1-c");
        };
    }

    private String destination() {
        return switch (random.nextInt(wild ? 9 : 8)) {
            case 0, 1, 2, 3 -> pick(variables);
            case 4 -> pick("r0", "r1", "r2", "r3");
            case 5, 6 -> pick("*out1", "*out1", "*out2");
            case 7 -> pick("*dram1", "*dram1++", "*dram2--", "*dram3");
            default -> pick("in1-lo", "stat-c", "pixint", "out1-hi", "ypitch");
        };
    }

    private String condition() {
        return pick("", "!") + pick("carry", "zero", "sign", "sign", "lsb", "msb", "overflow");
    }

    private String pick(String... choices) {
        return pick(List.of(choices));
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void line(String line) {
        text.append(line).append(line.isEmpty() ? "" : "\n");
    }
}
