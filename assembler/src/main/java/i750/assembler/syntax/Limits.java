package i750.assembler.syntax;

/** What one assembly will take on. docs/limits.md states each. */
public final class Limits {
    public static final int LINE_TOKENS = 4096;
    public static final int TOKENS = 300_000;
    public static final int FILE_LINES = 200_000;
    public static final int NESTING = 200;
    public static final int CLAUSES = 16;
    public static final int BLOCK_DEPTH = 64;
    public static final int INCLUDE_DEPTH = 32;
    public static final int MACRO_DEPTH = 100;
    public static final int TOTAL_DEPTH = 500;
    public static final int REPEATS = 65_536;
    public static final int EXPANDED_LINES = 200_000;
    public static final int EXPANDED_TERMS = 2_000_000;
    public static final int WORDS = 32_768;
    public static final int SYMBOLS = 65_536;
    public static final int NAME_LENGTH = 255;
    public static final int ERRORS = 100;

    private Limits() {}
}
