package i750.linker.report;

import i750.isa.Format;
import i750.isa.Instruction;
import i750.isa.image.DebugInfo;
import i750.isa.image.Image;
import i750.isa.image.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One word of the image with its source.
 *
 * @param original the place of the instruction that this is a copy of, or its own
 */
record Placed(DebugInfo.Word place, DebugInfo.Word original, long bits, Instruction instruction) {
    /** Every word in source order, each copy after its original. */
    static List<Placed> all(Program program) {
        Image image = program.image();
        Format format = image.format();
        Map<Integer, Map<Integer, Long>> parts = new HashMap<>();
        List<Placed> all = new ArrayList<>();
        DebugInfo.Word original = null;
        for (DebugInfo.Word place : program.debug().words()) {
            original = place.copy() && original != null ? original : place;
            long bits = parts.computeIfAbsent(place.overlay(), part -> image.words(Image.Memory.CODE, part))
                    .getOrDefault(place.address(), 0L);
            all.add(new Placed(place, original, bits, Instruction.decode(format, bits)));
        }
        return all;
    }

    /** One number for an address in one part. */
    static int key(int overlay, int address) {
        return overlay * Format.RAM_WORDS + address;
    }

    static int key(DebugInfo.Word place) {
        return key(place.overlay(), place.address());
    }
}
