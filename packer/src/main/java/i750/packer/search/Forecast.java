package i750.packer.search;

import static i750.packer.search.Agenda.NONE;

import java.util.Arrays;

/**
 * Guesses what a pair of transfers comes to from what each did beside the other bus's plainest choice, so that most pairs need no
 * trial. Choices are numbered for each bus, and 0 is the plainest.
 */
final class Forecast {
    /** Stands for the score of a word that has none: it is illegal, or is judged in another way. */
    static final int NO_SCORE = Integer.MIN_VALUE;

    /** How much better two transfers may be together than apart. */
    private static final int MARGIN = 10;

    private final int[][] scores = new int[2][32];

    /** The value that each choice would lose, or {@link Agenda#NONE}. */
    private final int[][] losses = new int[2][32];

    /** Notes the trial of choices {@code onA} and {@code onB}. */
    void note(int onA, int onB, int score, int lost) {
        if (onB == 0) {
            noteAlone(0, onA, score, lost);
        }
        if (onA == 0) {
            noteAlone(1, onB, score, lost);
        }
    }

    private void noteAlone(int bus, int choice, int score, int lost) {
        if (choice == scores[bus].length) {
            scores[bus] = Arrays.copyOf(scores[bus], 2 * choice);
            losses[bus] = Arrays.copyOf(losses[bus], 2 * choice);
        }
        scores[bus][choice] = score;
        losses[bus][choice] = lost;
    }

    /** Whether one choice loses a value that the other's bus does not carry, and so can neither save nor use up. */
    boolean loses(int onA, int carriedOnA, int onB, int carriedOnB) {
        return (losses[0][onA] != NONE && losses[0][onA] != carriedOnB)
                || (losses[1][onB] != NONE && losses[1][onB] != carriedOnA);
    }

    /** The least score that the pair is likely to have. */
    int hope(int onA, int onB) {
        int neither = scores[0][0];
        return neither == NO_SCORE || scores[0][onA] == NO_SCORE || scores[1][onB] == NO_SCORE
                ? NO_SCORE
                : scores[0][onA] + scores[1][onB] - neither - MARGIN;
    }
}
