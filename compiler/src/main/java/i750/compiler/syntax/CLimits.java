package i750.compiler.syntax;

/** What the compiler refuses to read. Each is well above what C11 asks for. */
public final class CLimits {
    /** Tokens of one source, after its includes and macros. */
    public static final int TOKENS = 300_000;
    /** Tokens that the preprocessor handles for one source, counting each rescan. */
    public static final int TOKENS_HANDLED = 1_500_000;
    /** Characters of one token. */
    public static final int TOKEN_LENGTH = 16_384;
    /** Includes, macro calls and their arguments within one another. */
    public static final int EXPANSION_DEPTH = 200;
    /** Grammar rules within one another: a pair of parentheses takes six, and a block three. */
    public static final int RULE_DEPTH = 2_000;
    /** Words of any type. An object also has to fit data RAM. */
    public static final int TYPE_WORDS = 32_767;
    /** Operations of one function, before it is optimised. */
    public static final int OPERATIONS = 20_000;

    /** Pointers and suffixes of one declarator. */
    public static final int TYPE_DEPTH = 64;

    /** Pointers, arrays, parameters and results that a type is made of, with its typedefs written out. */
    public static final int TYPE_PARTS = 10_000;
    /** Loops within one another. */
    public static final int LOOP_DEPTH = 127;
    /** Functions that a program uses. */
    public static final int FUNCTIONS = 1_000;

    public static final int NAME_LENGTH = 200;
    public static final int ERRORS = 100;

    private CLimits() {}
}
