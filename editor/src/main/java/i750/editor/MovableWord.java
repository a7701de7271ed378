package i750.editor;

import i750.assembler.object.CodeWord;
import i750.isa.DataBus;
import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.Traffic;
import i750.isa.effects.Action;
import i750.isa.effects.Footprint;
import i750.isa.effects.Part;
import i750.isa.effects.PartSet;
import java.util.HashMap;
import java.util.Map;

/** A word that an edit would merge with another, or split from it. */
final class MovableWord {
    private static final PartSet LATCHES = PartSet.of(Part.A, Part.B);

    /** What depends on a word's own address or time, or shows others its moment. */
    private static final PartSet TIMED = PartSet.of(Part.LCNT, Part.PROFILE, Part.INTERRUPT, Part.CODE_RAM);

    final Instruction word;

    /** What each latch that the word loads gets. */
    final Map<DataBus, String> latches = new HashMap<>();

    private final Footprint does;

    MovableWord(Format format, CodeWord code) {
        word = Instruction.decode(format, code.bits());
        does = Footprint.of(word);
        if (word.latchesA()) {
            latches.put(
                    DataBus.A,
                    code.literal() != null
                            ? "an address"
                            : Traffic.on(DataBus.A, word).source());
        }
        if (word.latchesB()) {
            latches.put(DataBus.B, word.bSource().spelling());
        }
    }

    /** Whether this word and then {@code second} do what their clauses would do at once. */
    boolean canPrecede(MovableWord second) {
        // The ALU sees a latch after its own word's load, where everything else is read before any write.
        return !does.touches().or(second.does.touches()).meets(TIMED)
                && !does.touches().has(Part.PC)
                && !second.does.reads(Part.PC)
                && !does.writes().meets(second.does.reads().without(LATCHES))
                && !does.writes().meets(second.does.writes())
                && !readLate().meets(second.does.writes());
    }

    /** What its writes and its ALU read, as {@code in1-lo} reads {@code in1-hi}. In one word, a write may come first. */
    private PartSet readLate() {
        return Action.A_DESTINATION
                .in(word)
                .and(Action.B_DESTINATION.in(word))
                .and(Action.ALU.in(word))
                .reads();
    }
}
