package i750.assembler.dis;

import java.util.List;

/** One word as a line of source, and its clauses. Those of a {@code .word} stand in its comment. */
public record WordLine(String text, List<WordClause> clauses) {}
