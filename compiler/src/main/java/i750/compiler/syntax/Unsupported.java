package i750.compiler.syntax;

import i750.common.text.InputException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;

/** Knows by sight what other compilers take and this one does not, so that it is refused by name. */
public final class Unsupported {
    private record Feature(Pattern look, String message, String help) {
        Feature(String look, String message, String help) {
            this(Pattern.compile(look), message, help);
        }
    }

    /** Each looks like one name. */
    private static final List<Feature> WORDS = List.of(
            new Feature(
                    "_Atomic", "atomic types are not supported", "use volatile for what the host changes during a run"),
            new Feature(
                    "asm|__asm(__)?",
                    "inline assembly is not supported",
                    "call a routine in a .uc file, or use <i750.h>"),
            new Feature("typeof|__typeof(__)?|__auto_type", "typeof is not supported", "name the type with typedef"),
            new Feature("__label__", "local labels are not supported", "give each label of a function its own name"),
            new Feature("__builtin_va_\\w+", "variadic functions are not supported", "pass an array and its length"),
            new Feature(
                    "__builtin_\\w+", "gcc's built-in functions are not supported", "write it in C, or use <i750.h>"));

    /** Each looks like the tokens around a syntax error, with a ^ before the one that is at fault. */
    private static final List<Feature> PHRASES = List.of(
            new Feature("\\( \\^\\{", "statement expressions are not supported", "use an inline function"),
            new Feature(
                    "\\^&& N|goto \\^\\*",
                    "addresses of labels are not supported",
                    "use a switch, which becomes a jump table"),
            new Feature("\\? \\^:", "?: with no middle is not supported", "write x ? x : y"),
            new Feature("[^,(] \\^\\.\\.\\.", "ranges of cases or elements are not supported", "list each value"),
            new Feature(
                    "^( |[;}] |static |inline |extern )\\^N \\(",
                    "a function needs a result type: C11 has no implicit int",
                    "write int or void before its name"));

    private Unsupported() {}

    /** The refusal of a name that the program has not declared, if the name is one of these. */
    public static Optional<InputException> word(Token name) {
        return WORDS.stream()
                .filter(feature -> feature.look.matcher(name.getText()).matches())
                .findFirst()
                .map(feature -> refusal(feature, name));
    }

    /** The refusal of what the parser stopped at, if that or a name just before it is one of these. */
    static Optional<InputException> phrase(TokenStream tokens, Token found) {
        int index = found.getTokenIndex();
        String seen = look(tokens, index - 1) + " ^" + look(tokens, index) + " " + look(tokens, index + 1);
        return PHRASES.stream()
                .filter(feature -> feature.look.matcher(seen).find())
                .findFirst()
                .map(feature -> refusal(feature, found))
                .or(() -> statementBefore(tokens, index));
    }

    private static Optional<InputException> statementBefore(TokenStream tokens, int index) {
        Optional<InputException> refusal = word(tokens.get(index));
        for (int at = index - 1; refusal.isEmpty() && !look(tokens, at).matches("[;{}]?"); at--) {
            refusal = word(tokens.get(at));
        }
        return refusal;
    }

    private static String look(TokenStream tokens, int index) {
        if (index < 0 || index >= tokens.size()) {
            return "";
        }
        Token token = tokens.get(index);
        return token.getType() == CLexer.Name ? "N" : token.getType() == CLexer.Text ? "T" : token.getText();
    }

    private static InputException refusal(Feature feature, Token token) {
        return Complaints.error(CToken.origin(token), feature.message, feature.help);
    }
}
