package i750.simulator.pb;

import i750.isa.Format;
import i750.isa.Instruction;
import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The microcode RAM and the format that it is read in. Each word is decoded once. */
public final class Microcode implements Stateful {
    private static final int KNOWN_BITS = 13;
    private static final int RESTLESS = 4;

    private final long[] words = new long[Format.RAM_WORDS];
    private Format format = Format.PB;

    private final @Nullable DecodedWord[] decoded = new DecodedWord[Format.RAM_WORDS];
    private long version;
    private long calmVersion;
    private final long[] changes = new long[Format.RAM_WORDS];

    /** Words met before, by hash, so that a program that swaps overlays does not decode them again. */
    private final long[] knownWords = new long[1 << KNOWN_BITS];

    private final @Nullable DecodedWord[] known = new DecodedWord[1 << KNOWN_BITS];

    public Format format() {
        return format;
    }

    public void setFormat(Format next) {
        if (next != format) {
            format = next;
            Arrays.fill(known, null);
            forget();
        }
    }

    public long word(int address) {
        return words[address];
    }

    /** Says whether that changed the word. */
    public boolean store(int address, long word) {
        if (words[address] == word) {
            return false;
        }
        words[address] = word;
        decoded[address] = null;
        calmVersion += changes[address]++ < RESTLESS ? 1 : 0;
        version++;
        return true;
    }

    /** A number that changes whenever a word or the format may have. It is no part of the state. */
    public long version() {
        return version;
    }

    /** As {@link #version}, but it ignores the words that were restless already. */
    public long calmVersion() {
        return calmVersion;
    }

    /** Whether the word at {@code address} has often been changed, as one in an overlay is. */
    public boolean isRestless(int address) {
        return changes[address] >= RESTLESS;
    }

    /** How many stores have changed the word at {@code address}. It is no part of the state. */
    public long changes(int address) {
        return changes[address];
    }

    public boolean isHalt(int address) {
        return (int) words[address] == address && Instruction.isHalt(format, words[address], address);
    }

    public Instruction fetch(int address) {
        return decoded(address).instruction;
    }

    DecodedWord decoded(int address) {
        DecodedWord word = decoded[address];
        return word != null ? word : decode(address);
    }

    private DecodedWord decode(int address) {
        long word = words[address];
        int slot = (int) ((word * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - KNOWN_BITS));
        DecodedWord found = known[slot];
        if (found == null || knownWords[slot] != word) {
            found = new DecodedWord(Instruction.decode(format, word));
            known[slot] = found;
            knownWords[slot] = word;
        }
        decoded[address] = found;
        return found;
    }

    private void forget() {
        Arrays.fill(decoded, null);
        version++;
        calmVersion++;
    }

    @Override
    public void state(State state) {
        state.of("words", words);
        setFormat(state.of("format", format));
        if (state.isRestoring()) {
            forget();
        }
    }
}
