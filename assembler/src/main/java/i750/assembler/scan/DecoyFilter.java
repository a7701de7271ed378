package i750.assembler.scan;

import static i750.assembler.scan.WordRun.FEWEST_WORDS;

import i750.isa.Field;
import i750.isa.Format;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Tells programs from the fills, patterns and tables of numbers whose words seem to lead to one another too. */
final class DecoyFilter {
    /** Words are varied below this {@linkplain WordRun#sameness sameness}, and monotonous above the next. */
    private static final double VARIED = 1.0 / 3;

    private static final double MONOTONOUS = 0.6;

    /** A table's rows are taken to be at most this many words long. */
    private static final int LONGEST_ROW = 4;

    private static final int FEWEST_DIFFERENT = 6;

    private final WordRun stretch;

    DecoyFilter(WordRun stretch) {
        this.stretch = stretch;
    }

    /** A quick test: the words go to many addresses, and either vary somewhere or fall through from address 0. */
    boolean mayHoldProgram(int from, int to) {
        BitSet targets = new BitSet();
        boolean fallsFromZero = false;
        for (int i = from; i < to; i++) {
            targets.set(stretch.next(i));
            fallsFromZero |= stretch.next(i) < WordRun.STARTS_TRIED && stretch.inStepWith(i) >= FEWEST_WORDS / 2;
        }
        boolean varied = false;
        for (int start = from; !varied && start + FEWEST_WORDS <= to; start += FEWEST_WORDS / 2) {
            varied = stretch.sameness(start, start + FEWEST_WORDS, 1) < VARIED;
        }
        return (varied || fallsFromZero) && targets.cardinality() >= Math.min(to - from, 2 * FEWEST_WORDS) * 3 / 8;
    }

    /**
     * A program reaches half of its words, moves something in a third, and does several different things. In a short
     * one, a third of the words also fall through. Zero words are gaps, and do not count.
     */
    boolean isProgram(Reading fit) {
        Format format = stretch.format;
        Set<List<Integer>> doings = new HashSet<>();
        int used = 0;
        int moving = 0;
        for (int i = fit.start(); i < fit.end(); i++) {
            long word = stretch.word(i);
            int a = format.get(Field.ADST, word);
            int b = format.get(Field.BDST, word);
            int latches = format.get(Field.ALUSS, word);
            doings.add(List.of(a, b, latches, format.get(Field.ALUOP, word)));
            used += word == 0 ? 0 : 1;
            moving += a != 0 || b != 0 || latches != 0 ? 1 : 0;
        }
        return 2 * stretch.reached(fit.start(), fit.end(), fit.origin()) >= used
                && 3 * moving >= used
                && doings.size() >= FEWEST_DIFFERENT
                && (used >= 2 * FEWEST_WORDS || 3 * stretch.falling(fit) >= used)
                && !isSortedTable(fit);
    }

    /**
     * In a sorted table NADDR is part of a rising number, and the rest of a row is much like the rows before. A program
     * shows two of three signs: it starts at address 0, half of its words fall through, and its words differ.
     */
    private boolean isSortedTable(Reading fit) {
        boolean startsAtZero = fit.start() == fit.origin();
        boolean fallsThrough = 2 * stretch.falling(fit) >= fit.size();
        boolean differs = IntStream.rangeClosed(1, LONGEST_ROW)
                .allMatch(lag -> stretch.sameness(fit.start(), fit.end(), lag) < VARIED);
        int signs = (startsAtZero ? 1 : 0) + (fallsThrough ? 1 : 0) + (differs ? 1 : 0);
        return signs < 2 || stretch.sameness(fit.start(), fit.end(), 1) > MONOTONOUS;
    }
}
