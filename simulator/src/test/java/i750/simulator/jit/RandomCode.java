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

    /** A counted loop and the word before it take at most this many addresses. */
    private static final int LOOP_ROOM = 6;

    /** How the words lead to each other. */
    enum Shape {
        ANY,
        /** One loop of short forward branches. */
        SKIPPING,
        /** A row of short loops that a counter ends. */
        COUNTING,
        /** The same, but a loop of three words or more starts with a branch. */
        FORKING
    }

    final Format format;

    /** How many words the program has. */
    final int length;

    private final Random random;
    private final boolean wild;
    private final Shape shape;
    private final int firstLoop;
    private final Predicate<Operand> theme;
    private final double themed;
    private final double branching;

    RandomCode(Random random, Shape shape) {
        this.random = random;
        this.shape = shape;
        format = random.nextInt(4) == 0 ? Format.PA : Format.PB;
        wild = shape == Shape.ANY && random.nextInt(6) == 0;
        int usual = shape == Shape.COUNTING || shape == Shape.FORKING
                ? LOOP_ROOM * (1 + random.nextInt(3))
                : 4 << random.nextInt(8);
        length = wild ? Format.RAM_WORDS : Math.min(format.capacity(), usual);
        firstLoop = random.nextInt(LOOP_ROOM);
        Predicate<Operand> chosen = operand -> false;
        for (int i = random.nextInt(4); i >= 0; i--) {
            chosen = chosen.or(THEMES.get(random.nextInt(THEMES.size())));
        }
        theme = switch (shape) {
            case ANY -> chosen;
            case SKIPPING, FORKING -> THEMES.get(0).or(THEMES.get(1)).or(spelt("cc|cnt2?|shift.*|\\*in1"));
            case COUNTING -> THEMES.get(2).or(random.nextBoolean() ? chosen : spelt("cc|cnt2?|pixint"));
        };
        themed = 0.05 + 0.5 * random.nextDouble();
        branching = random.nextDouble();
    }

    private static Predicate<Operand> spelt(String pattern) {
        return Arrays.stream(Operand.values())
                .filter(operand -> operand.spelling().matches(pattern))
                .collect(Collectors.toSet())::contains;
    }

    long word(int address) {
        long word = random.nextLong() & Format.WORD_MASK;
        if (wild || random.nextInt(shape == Shape.ANY ? 200 : 2000) == 0) {
            return word;
        }
        if (shape == Shape.ANY && random.nextInt(150) == 0) {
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
        return switch (shape) {
            case ANY -> set(word, Field.NADDR, next % length);
            case SKIPPING -> skip(address, word);
            case COUNTING -> count(address, word);
            case FORKING -> fork(address, word);
        };
    }

    /**
     * The word that a loop leaves to sets a counter, and enters the next loop at any of its words. One word of a loop
     * counts down, or now and then none or two, and the last tests the counter.
     */
    private long count(int address, long word) {
        int loop = address / LOOP_ROOM;
        int place = address % LOOP_ROOM;
        int next = (loop + 1) % (length / LOOP_ROOM);
        if (place == 0) {
            word = set(word, Field.ADST, Port.A_DESTINATION.code(format, counter(next)));
            word = set(set(word, Field.LIT, 1), Field.LITERAL, random.nextInt(1 << random.nextInt(9)));
            return set(word, Field.NADDR, next * LOOP_ROOM + 1 + random.nextInt(loopWords(next)));
        }
        boolean last = place >= loopWords(loop);
        boolean counts = place == 1 + (firstLoop + length) % loopWords(loop);
        word = set(word, Field.CNT, counts == (random.nextInt(counts ? 20 : 5) > 0) ? 1 : 0);
        if (format == Format.PB) {
            word = set(
                    word,
                    Field.LC,
                    (counter(loop) == Operand.CNT2) == (random.nextInt(counts || last ? 20 : 2) > 0) ? 1 : 0);
        }
        if (last || format.get(Field.LIT, word) == 0) {
            word = set(set(word, Field.LIT, 0), Field.ASRC, code(Port.A_SOURCE));
            word = set(word, Field.CFSEL, (last ? Condition.COUNTER_ZERO : Condition.NEVER).code());
        }
        return set(word, Field.NADDR, (last ? loop * LOOP_ROOM + 1 : address + 1) % length);
    }

    /** A loop's first word can skip its second. In a loop of three, each of the two that it leads to is a last word. */
    private long fork(int address, long word) {
        int words = loopWords(address / LOOP_ROOM);
        int place = address % LOOP_ROOM;
        long counting = count(words == 3 && place == 2 ? address + 1 : address, word);
        if (words < 3 || place != 1 || format.get(Field.LIT, counting) == 1) {
            return counting;
        }
        return set(set(counting, Field.CFSEL, 1 + random.nextInt(7)), Field.NADDR, (address + 2) % length);
    }

    private int loopWords(int loop) {
        return 1 + (firstLoop + loop) % (LOOP_ROOM - 1);
    }

    private Operand counter(int loop) {
        return format == Format.PB && (firstLoop + loop) % 2 == 0 ? Operand.CNT2 : Operand.CNT;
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
