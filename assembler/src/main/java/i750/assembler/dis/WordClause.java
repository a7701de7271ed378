package i750.assembler.dis;

import i750.isa.Field;
import java.util.Set;

/**
 * One clause of a word, and the fields that it sets.
 *
 * @param subject what tells it from the word's other clauses: what it assigns, or else its kind, such as {@code goto}
 */
public record WordClause(String subject, String text, Set<Field> fields) {
    static final String JUMP = "goto";
    static final String SHIFT_R0 = "r0 shift";
}
