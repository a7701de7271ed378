package i750.assembler.dis;

import java.util.Map;

/**
 * A program's source, and what in the program its parts stand for.
 *
 * @param words the word that each line holds, labels, pins or comments on; lines count from 1
 * @param labels the word that each label names
 */
public record Disassembly(String text, Map<Integer, WordPlace> words, Map<String, WordPlace> labels) {}
