package i750.assembler.dis;

import i750.isa.Operand;
import java.util.Map;

/**
 * What a user has said of a program that has no source. No name is reserved, and none stands twice.
 *
 * @param data names for addresses in data RAM
 * @param comments each of one or more lines
 */
public record Annotations(
        Map<WordPlace, String> labels,
        Map<Operand, String> registers,
        Map<Integer, String> data,
        Map<WordPlace, String> comments) {
    public static final Annotations NONE = new Annotations(Map.of(), Map.of(), Map.of(), Map.of());
}
