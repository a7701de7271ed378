package i750.simulator.jit;

import i750.isa.Instruction;
import i750.isa.effects.Footprint;

/** What the compiler asks of a word again and again. It is worked out once, since the compiler runs cold itself. */
final class WordFacts {
    final Instruction word;
    final Footprint footprint;
    final boolean compilable;
    final int size;

    /** A bit for each {@link Control} that governs the word, and for each that the word can change. */
    final int governed;

    final int changed;

    WordFacts(Instruction word) {
        this.word = word;
        footprint = Footprint.of(word);
        compilable = Words.isCompilable(word);
        size = Words.size(word);
        int governing = 0;
        int changing = 0;
        for (Control control : Control.ALL) {
            governing |= control.governs(word) ? control.bit() : 0;
            changing |= control.isChangedBy(word) ? control.bit() : 0;
        }
        governed = governing;
        changed = changing;
    }

    /** The microcode RAM gives the same object for the same word, nearly always, and comparing fields would be slow. */
    @SuppressWarnings("ReferenceEquality")
    boolean isOf(Instruction other) {
        return word == other;
    }
}
