package i750.simulator.jit;

import i750.isa.AluOp;
import i750.isa.Condition;
import i750.isa.Field;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.Port;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Random words. Some programs are any 48 bits at all. Most keep to a few units and a few addresses, because only then
 * do they loop, and stay within VRAM, for long enough to put those units through their paces.
 */
final class RandomCode {
    private static final List<Predicate<Operand>> THEMES = List.of(
            Operand::isDataWord,
            Operand::isPointer,
            spelt("\\*in.|\\*out.|out.\\+\\+"),
            spelt("\\*in.|\\*out.|(in|out).-lo"),
            spelt("\\*in.|\\*out.|(in|out).-(c|hi)"),
            spelt("\\*stat#?"),
            spelt("\\*stat#?|stat-(c|lo|ram)"),
            operand -> operand == Operand.PIXINT,
            operand -> operand.spelling().startsWith("pixint"),
            spelt("cc|cnt2?|shift.*|prof"),
            spelt("mcode.|maddr"),
            operand -> operand == Operand.PC);

    final Format format;

    /** How many words the program has. */
    final int length;

    private final Random random;
    private final boolean wild;
    private final boolean skipping;
    private final Predicate<Operand> theme;
    private final double themed;
    private final double branching;

    /** With {@code skipping}, the program is one loop of short forward branches. */
    RandomCode(Random random, boolean skipping) {
        this.random = random;
        format = random.nextInt(4) == 0 ? Format.PA : Format.PB;
        wild = !skipping && random.nextInt(6) == 0;
        length = wild ? Format.RAM_WORDS : Math.min(format.capacity(), 4 << random.nextInt(8));
        Predicate<Operand> chosen = operand -> false;
        for (int i = random.nextInt(4); i >= 0; i--) {
            chosen = chosen.or(THEMES.get(random.nextInt(THEMES.size())));
        }
        theme = skipping ? THEMES.get(0).or(THEMES.get(1)).or(spelt("cc|cnt2?|shift.*|\\*in1")) : chosen;
        themed = 0.05 + 0.5 * random.nextDouble();
        this.skipping = skipping;
        branching = random.nextDouble();
    }

    private static Predicate<Operand> spelt(String pattern) {
        return Arrays.stream(Operand.values())
                .filter(operand -> operand.spelling().matches(pattern))
                .collect(Collectors.toSet())::contains;
    }

    long word(int address) {
        long word = random.nextLong() & Format.WORD_MASK;
        if (wild || random.nextInt(skipping ? 2000 : 200) == 0) {
            return word;
        }
        if (!skipping && random.nextInt(150) == 0) {
            return address;
        }
        for (Port port : Port.values()) {
            word = set(word, port.field(), code(port));
        }
        if (format == Format.PA) {
            word = set(word, Field.INT, random.nextInt(50) == 0 ? 1 : 0);
        } else if (random.nextInt(3) == 0) {
            word = set(word, Field.ALUOP, AluOp.NONE.code());
        }
        word = set(word, Field.CFSEL, random.nextDouble() < branching ? random.nextInt(8) : 0);
        word = set(word, Field.LIT, random.nextInt(6) == 0 ? 1 : 0);
        if (format.get(Field.LIT, word) == 1) {
            word = set(word, Field.LITERAL, random.nextInt(Math.min(length, format.maxLiteral() + 1)));
        }
        int next = random.nextInt(8) == 0 ? random.nextInt(length) : address + 1 + random.nextInt(3);
        return skipping ? skip(address, word) : set(word, Field.NADDR, next % length);
    }

    /** A word branches to the next pair, often on the counter, or it falls into the other word of its own pair. */
    private long skip(int address, long word) {
        boolean falls = address % 6 == 2 || address % 6 == 5;
        if (format.get(Field.LIT, word) == 0 && (falls || random.nextBoolean())) {
            word = set(word, Field.CFSEL, (falls ? Condition.NEVER : Condition.COUNTER_ZERO).code());
        }
        return set(word, Field.NADDR, (falls ? address ^ 1 : (address | 1) + 2) % length);
    }

    private int code(Port port) {
        Predicate<Operand> wanted = random.nextDouble() < themed
                ? theme
                : operand -> operand.compareTo(Operand.R3) <= 0 || operand == Operand.ALU || operand == Operand.NULL;
        List<Integer> codes = new ArrayList<>();
        for (int code = 0; code <= format.bits(port.field()).max(); code++) {
            if (wanted.test(port.operand(format, code))) {
                codes.add(code);
            }
        }
        return codes.isEmpty() ? 0 : codes.get(random.nextInt(codes.size()));
    }

    private long set(long word, Field field, int value) {
        return format.bits(field).set(word, value);
    }
}
