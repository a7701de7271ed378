package i750.simulator.jit;

import i750.isa.Condition;
import i750.isa.Instruction;
import i750.isa.Operand;
import i750.simulator.pb.Pb;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A word, with the load of {@code pc} that is pending when it runs. One address can be several nodes. */
final class WordNode {
    /** A pending load whose value is known only when it runs. */
    static final int COMPUTED = -2;

    final int address;

    /** {@link Pb#NO_JUMP}, an address, or {@link #COMPUTED}. */
    final int pending;

    final Instruction word;
    final WordFacts facts;

    /** What can follow: for a branch, the false and then the true case; for a computed jump, the targets seen. */
    final List<WordNode> next = new ArrayList<>();

    /** Those of {@link #next} that are the heads of loops through this node. */
    final List<WordNode> loopsTo = new ArrayList<>();

    /** Whether it is in the region. A node that is not is an exit. */
    boolean member;

    /** Whether the budget is checked before it. With no jump pending, such a node is mostly a way in too. */
    boolean checked;

    /**
     * Whether it heads a written-out loop whose budget the checks before it have asked for. It is then no way in, since
     * HotSpot optimises the loop around it only if that has a single one.
     */
    boolean prepaid;

    /** The most cycles from here to the next check or exit. */
    int need;

    /** How many edges lead here from members. */
    int arrivals;

    /** Whether anything can see the flags as they are before this word. */
    boolean flagsLive;

    /** Whether the flags before this word are sure to be an addition's. */
    boolean afterAddition;

    /** The arms that run without a branch after this word, if any do. */
    @Nullable
    Fork fork;

    /** The loop that starts at this word, if its passes can be counted in advance. */
    @Nullable
    CountedLoop countedLoop;

    /** The interpolator's usual state before this word: the results queued, and whether it holds half of a pair. */
    int queued;

    boolean midPair;

    /** How often it has been interpreted, and how often its condition was true then. */
    long weight;

    long taken;

    /** For a loop's test, what {@link Observations#fixedPasses} gives. */
    int fixedPasses;

    /** What each control register is taken to be here, or {@link Observations#VARIES}. */
    final int[] settings = new int[Control.COUNT];

    /** A bit for each setting that is tested on the way to this node, so that a loop does not test it each time. */
    int assured;

    WordNode(int address, int pending, WordFacts facts) {
        this.address = address;
        this.pending = pending;
        this.facts = facts;
        word = facts.word;
    }

    /** The load of {@code pc} that this word leaves pending. */
    int leaves() {
        return !word.writes(Operand.PC) ? Pb.NO_JUMP : word.hasLiteral() ? word.literal() : COMPUTED;
    }

    boolean branches() {
        return pending == Pb.NO_JUMP && word.condition() != Condition.NEVER && (word.next() & 1) != 0;
    }

    boolean uses(Control control) {
        return (facts.governed & control.bit()) != 0;
    }

    boolean changes(Control control) {
        return (facts.changed & control.bit()) != 0;
    }

    int setting(Control control) {
        return settings[control.index()];
    }

    boolean isRoomy(Control control) {
        return setting(control) != Observations.VARIES && (setting(control) & Control.CLEAR_OF_ENDS) != 0;
    }

    /** Whether the word has to test where a unit's next access goes. */
    boolean lacksRoom(Control control) {
        return control.usesVram() && uses(control) && !isRoomy(control);
    }

    /** The word whose {@link #next} follow this one: itself, or the last of its fork. */
    WordNode last() {
        return fork == null ? this : fork.last();
    }

    /** Whether the word may have to be left to the interpreter. */
    boolean isGuarded() {
        boolean guarded = false;
        for (Control control : Control.ALL) {
            guarded |= guards(control) || lacksRoom(control);
        }
        return guarded;
    }

    boolean isAssured(Control control) {
        return (assured & control.bit()) != 0;
    }

    /** Whether this node tests the setting for itself. */
    boolean guards(Control control) {
        return setting(control) != Observations.VARIES && !isAssured(control);
    }

    /** Whether the edge that leads here from a node, or from outside, has to test the setting. */
    boolean mustBeAssured(Control control, @Nullable WordNode from) {
        return isAssured(control)
                && (from == null || from.setting(control) != setting(control) || from.changes(control));
    }

    boolean isEntry() {
        return checked && pending == Pb.NO_JUMP && !prepaid;
    }

    /** Whether anything can see the flags that this word leaves. */
    boolean flagsLiveAfter() {
        boolean live = pending == COMPUTED || Words.mayEndRun(word);
        for (WordNode after : next) {
            live |= !after.member || after.flagsLive;
            for (Control control : Control.ALL) {
                live |= after.mustBeAssured(control, this);
            }
        }
        return live;
    }
}
