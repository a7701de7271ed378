package i750.packer.search;

import static i750.packer.search.Agenda.NONE;

import i750.packer.flow.Places;
import java.util.Arrays;
import java.util.List;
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
    private final Runnable trial;
    private final Choices onA = new Choices();
    private final Choices onB = new Choices();
    private final Choices forShift = new Choices();
    private SearchState at = new SearchState();
    private boolean mayStartChain;

    /** {@code trial} is run with {@link #play} set to each word. */
    Plays(Puzzle puzzle, ClauseOffers offers, Runnable trial) {
        this.puzzle = puzzle;
        this.offers = offers;
        this.trial = trial;
    }

    void tryAll(SearchState position) {
        at = position;
        offers.list(at);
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
            Choices others = data == NONE ? onB : choose(1, forB, data, forShift);
            for (int j = 0; j < others.size; j++) {
                play.carries[1] = others.carries[j];
                play.latches[1] = others.latches[j];
                play.startsChain = false;
                trial.run();
                if (mayStartChain) {
                    play.startsChain = true;
                    trial.run();
                }
            }
        }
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
        Carry plain = value == NONE ? Carry.IDLE : offers.plain(value, bus);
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
