package i750.linker.place;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What one part of a program asks of the RAM.
 *
 * @param words the words that must stand somewhere, in the order that they should take if nothing else decides
 * @param pins the word that must stand at each of some addresses
 * @param pairs distinct pairs, each of two different words
 * @param tables rows of words that must stand at rising addresses
 * @param unique the words that must not be copied
 */
public record Demand(
        List<Integer> words,
        Map<Integer, Integer> pins,
        List<Pair> pairs,
        List<List<Integer>> tables,
        Set<Integer> unique) {}
