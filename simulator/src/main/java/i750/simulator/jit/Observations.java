package i750.simulator.jit;

import i750.isa.Condition;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.simulator.pb.Interpolator;
import i750.simulator.pb.Pb;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** What the interpreter has seen each word do. It guides the compiler and never affects a result. */
final class Observations {
    /** A control register that has had no one value at a word. */
    static final int VARIES = -1;

    private static final int UNSEEN = -2;
    private static final int MOST_DOUBTS = 4;
    private static final int MOST_FIXED_PASSES = 8;

    /** How often each word has been interpreted for want of compiled code, since a region last took it in. */
    final int[] heat = new int[Format.RAM_WORDS];

    final Patches patches = new Patches();

    private final BoundBoard board;
    private final Pb pb;
    private final int erratic;
    private final long[] weight = new long[Format.RAM_WORDS];
    private final long[] taken = new long[Format.RAM_WORDS];
    private final @Nullable BitSet[] targets = new BitSet[Format.RAM_WORDS];

    /** The most that a word's counter has held when it was tested. */
    private final int[] highestCounts = new int[Format.RAM_WORDS];

    /** The word that each address held when it was last asked about. */
    private final @Nullable WordFacts[] facts = new WordFacts[Format.RAM_WORDS];

    /** Words met before, by hash, for when an overlay comes back. */
    private final @Nullable WordFacts[] met = new WordFacts[4 * Format.RAM_WORDS];

    private final int[] settings = new int[Format.RAM_WORDS * Control.COUNT];

    private final int[] doubts = new int[Format.RAM_WORDS];

    /** Each branch's last six outcomes, and a bit for what followed each such history. */
    private final int[] histories = new int[Format.RAM_WORDS];

    private final long[] guesses = new long[Format.RAM_WORDS];
    private final long[] surprises = new long[Format.RAM_WORDS];

    /** The interpolator's state that leads the vote at each address, and by how much. */
    private final int[] states = new int[Format.RAM_WORDS];

    private final int[] leads = new int[Format.RAM_WORDS];

    Observations(BoundBoard board, int erratic) {
        this.erratic = erratic;
        this.board = board;
        this.pb = board.pb;
    }

    /** Notes the word that is about to run. */
    void observe() {
        int pc = pb.pc;
        weight[pc]++;
        vote(pc, 2 * pb.interpolator.count + (pb.interpolator.top == Interpolator.NONE ? 0 : 1));
        if (pb.jump != Pb.NO_JUMP) {
            targets(pc).set(pb.jump);
        }
        WordFacts known = facts(pc);
        Instruction word = known.word;
        if (word.condition() != Condition.NEVER) {
            predict(pc, pb.taken(word));
        }
        if (word.condition() == Condition.COUNTER_ZERO) {
            highestCounts[pc] = Math.max(highestCounts[pc], pb.get(word.counter()));
        }
        for (int left = known.governed; left != 0; left &= left - 1) {
            Control control = Control.ALL.get(Integer.numberOfTrailingZeros(left));
            int slot = pc * Control.COUNT + control.index();
            int value = control.setting(board);
            int before = settings[slot] == UNSEEN ? value : settings[slot];
            settings[slot] = ((before ^ value) & ~Control.CLEAR_OF_ENDS) == 0 ? before & value : VARIES;
        }
    }

    /** Boyer and Moore's vote: a state that has the majority ends up in the lead. */
    private void vote(int address, int state) {
        if (leads[address] == 0) {
            states[address] = state;
        }
        leads[address] += states[address] == state ? 1 : -1;
    }

    /** Guesses that a branch goes as it did when it last had the same history, roughly as a host processor would. */
    private void predict(int address, int outcome) {
        taken[address] += outcome;
        int history = histories[address];
        surprises[address] += ((guesses[address] >> history) & 1) ^ outcome;
        guesses[address] = (guesses[address] & ~(1L << history)) | ((long) outcome << history);
        histories[address] = ((history << 1) | outcome) % Long.SIZE;
    }

    /** Whether the branch at {@code address} is hard to predict. */
    boolean isErratic(int address) {
        return 100 * surprises[address] >= erratic * (weight[address] + 1);
    }

    /** The word at {@code address}. If it is a new one, the settings that were seen there are forgotten. */
    WordFacts facts(int address) {
        WordFacts known = facts[address];
        Instruction word = pb.code.fetch(address);
        return known != null && known.isOf(word) ? known : meet(address, word);
    }

    private WordFacts meet(int address, Instruction word) {
        int slot = System.identityHashCode(word) & (met.length - 1);
        WordFacts known = met[slot];
        if (known == null || !known.isOf(word)) {
            known = new WordFacts(word);
            met[slot] = known;
        }
        facts[address] = known;
        Arrays.fill(settings, address * Control.COUNT, (address + 1) * Control.COUNT, UNSEEN);
        return known;
    }

    /** Notes that settings were wrong somewhere among these words. After a few times they are no longer offered. */
    void doubt(int[] addresses) {
        for (int address : addresses) {
            doubts[address]++;
        }
    }

    /** How often the word at {@code address} has been interpreted. */
    long weight(int address) {
        return weight[address];
    }

    /** How often its condition was true. */
    long taken(int address) {
        return taken[address];
    }

    /** The passes of the counted loop that the word at {@code address} ends, if they are few and nearly always that many; else 0. */
    int fixedPasses(int address) {
        int most = highestCounts[address] + 1;
        boolean fixed = taken[address] > 0 && 16 * (weight[address] + most) >= 15 * taken[address] * most;
        return fixed && most > 1 && most <= MOST_FIXED_PASSES ? most : 0;
    }

    /** How many results the interpolator has mostly had queued before the word at {@code address}. */
    int usualQueue(int address) {
        return states[address] / 2;
    }

    boolean isUsuallyMidPair(int address) {
        return states[address] % 2 != 0;
    }

    /** Where a pending load of {@code pc} has led after the word at {@code address}. */
    BitSet targets(int address) {
        BitSet known = targets[address];
        if (known == null) {
            known = new BitSet();
            targets[address] = known;
        }
        return known;
    }

    /** The one value that {@code control} has had at this word, whose {@link #facts} have been asked for, or {@link #VARIES}. */
    int setting(int address, Control control) {
        int value = settings[address * Control.COUNT + control.index()];
        if (value < 0 || doubts[address] >= MOST_DOUBTS) {
            return VARIES;
        }
        return board.bus.watcher == null && doubts[address] < MOST_DOUBTS - 1 ? value : value & ~Control.CLEAR_OF_ENDS;
    }
}
