package i750.packer.search;

import static i750.packer.search.Agenda.NONE;

import i750.packer.flow.Places;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Puts {@link ClauseOffers} together into every word that is worth trying from a position. */
final class Plays {
    /** The choices for one bus: a transfer, and whether its latch is loaded. */
    private static final class Choices {
        Carry[] carries = new Carry[32];
        boolean[] latches = new boolean[32];
        int size;

        void add(Carry carry, boolean latch) {
            if (size == carries.length) {
                carries = Arrays.copyOf(carries, 2 * size);
                latches = Arrays.copyOf(latches, 2 * size);
            }
            carries[size] = carry;
            latches[size++] = latch;
        }
    }

    /** What the ALU asks of a latch, when it is not to load a value. */
    private static final int FREE = -1;

    private static final int UNCHANGED = -2;

    /** The word that is being tried. */
    final Play play = new Play();

    private final Puzzle puzzle;
    private final ClauseOffers offers;
    private final JobOffers forJobs;
    private final UpkeepOffers forUpkeep;
    private final Mover mover;
    private final IntSupplier trial;
    private final IntSupplier cutoff;
    private final Forecast forecast = new Forecast();
    private final Choices onA = new Choices();
    private final Choices onB = new Choices();
    private final Choices forShift = new Choices();
    private SearchState at = new SearchState();
    private boolean mayStartChain;

    /** {@code trial} is run with {@link #play} set to each word, and gives its score. One of {@code cutoff} or more is of no use. */
    Plays(Puzzle puzzle, Mover mover, Appraisal appraisal, IntSupplier trial, IntSupplier cutoff) {
        this.mover = mover;
        this.cutoff = cutoff;
        this.puzzle = puzzle;
        offers = new ClauseOffers(puzzle, mover);
        forJobs = new JobOffers(puzzle, mover, offers, appraisal);
        forUpkeep = new UpkeepOffers(puzzle, mover, offers);
        this.trial = trial;
    }

    void tryAll(SearchState position) {
        at = position;
        offers.startFrom(at);
        forJobs.list(at);
        forUpkeep.list(at);
        int inR0 = at.holds[Places.R0];
        long shifts = inR0 == NONE ? 0 : puzzle.chainUsers.open(inR0, at);
        int[] chain = shifts == 0 ? new int[0] : puzzle.agenda.chains.get(at.base + Long.numberOfTrailingZeros(shifts));
        mayStartChain = chain.length > 1 && chain[0] == inR0;
        for (AluUse use : offers.aluUses) {
            tryWith(use);
        }
        tryWith(null);
    }

    private void tryWith(@Nullable AluUse use) {
        play.alu = use;
        int forB = demand(use == null ? NONE : use.b(), 1);
        choose(0, demand(use == null ? NONE : use.a(), 0), NONE, onA);
        choose(1, forB, NONE, onB);
        for (int i = 0; i < onA.size; i++) {
            play.carries[0] = onA.carries[i];
            play.latches[0] = onA.latches[i];
            int data = onA.carries[i].sink().data();
            if (data != NONE) {
                choose(1, forB, data, forShift);
                for (int j = 0; j < forShift.size; j++) {
                    tryOnB(forShift, j);
                }
            }
            for (int j = 0; j < onB.size; j++) {
                if (data != NONE) {
                    forecast.note(i, j, Forecast.NO_SCORE, NONE);
                } else if (i == 0 || j == 0 || isPromising(i, j)) {
                    int score = tryOnB(onB, j);
                    forecast.note(i, j, score, mayStartChain ? NONE : mover.lost);
                }
            }
        }
    }

    private boolean isPromising(int i, int j) {
        return !onA.carries[i].sink().conflicts(onB.carries[j].sink())
                && !forecast.loses(
                        i,
                        onA.carries[i].feed().value(),
                        j,
                        onB.carries[j].feed().value())
                && forecast.hope(i, j) < cutoff.getAsInt();
    }

    private int tryOnB(Choices choices, int choice) {
        play.carries[1] = choices.carries[choice];
        play.latches[1] = choices.latches[choice];
        play.startsChain = false;
        int score = trial.getAsInt();
        if (mayStartChain) {
            play.startsChain = true;
            score = Math.min(score, trial.getAsInt());
        }
        return score;
    }

    private int demand(int value, int bus) {
        return value == NONE ? FREE : at.holds[Places.A + bus] == value ? UNCHANGED : value;
    }

    /** Lists the choices for a bus that meet the ALU's {@code demand}, and carry {@code carried} unless that is none. */
    private Choices choose(int bus, int demand, int carried, Choices choices) {
        choices.size = 0;
        int value = demand >= 0 ? demand : carried;
        if (carried != NONE && carried != value) {
            return choices;
        }
        Carry plain = value == NONE ? Carry.IDLE : offers.feeds.plain(value, bus);
        if (plain != null) {
            add(plain, bus, demand, choices);
        }
        List<Carry> carries = offers.carries.get(bus);
        for (int i = 0; i < carries.size(); i++) {
            if (value == NONE || carries.get(i).feed().value() == value) {
                add(carries.get(i), bus, demand, choices);
            }
        }
        if (value == NONE && demand == FREE) {
            offers.preloads.get(bus).forEach(preload -> choices.add(preload, true));
        }
        return choices;
    }

    private void add(Carry carry, int bus, int demand, Choices choices) {
        int value = carry.feed().value();
        int held = at.holds[Places.A + bus];
        boolean useful = demand == FREE && value != NONE && value != held && isWanted(value, bus);
        if (demand >= 0 || useful) {
            choices.add(carry, true);
        }
        if (demand < 0 && (!useful || held != NONE)) {
            choices.add(carry, false);
        }
    }

    private boolean isWanted(int value, int bus) {
        return puzzle.latchUsers[bus].open(value, at) != 0 || (puzzle.goals[value] >> (Places.A + bus) & 1) != 0;
    }
}
