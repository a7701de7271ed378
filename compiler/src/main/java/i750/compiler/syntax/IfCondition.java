package i750.compiler.syntax;

import i750.common.text.InputException;
import i750.compiler.syntax.CParser.AssignmentContext;
import i750.compiler.syntax.CParser.ConditionalContext;
import i750.compiler.syntax.CParser.ExpressionContext;
import i750.compiler.syntax.CParser.PostfixedContext;
import i750.compiler.syntax.CParser.PrefixedContext;
import i750.compiler.syntax.CParser.PrimaryContext;
import i750.compiler.syntax.CParser.UnaryContext;
import i750.isa.image.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Works out the condition of an {@code #if}, in 64 bits. */
final class IfCondition {
    /** A value, and the place of a division by zero that it rests on. */
    private record Amount(
            long value, boolean isUnsigned, @Nullable Origin fault) {
        static Amount truth(boolean holds, @Nullable Origin fault) {
            return new Amount(holds ? 1 : 0, false, fault);
        }
    }

    private IfCondition() {}

    static boolean holds(List<CToken> expanded, Origin origin, Set<String> macros) {
        List<CToken> words =
                expanded.stream().filter(token -> !token.getText().isEmpty()).toList();
        if (words.isEmpty()) {
            throw Complaints.error(origin, "this needs a condition, with parentheses that match");
        }
        List<CToken> tokens = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            CToken word = words.get(i);
            boolean isDefined = false;
            if (word.getText().equals("defined")) {
                int length = i + 1 < words.size() && words.get(i + 1).getText().equals("(") ? 3 : 1;
                String name = i + length < words.size()
                        ? words.get(i + (length + 1) / 2).getText()
                        : "";
                if (!isName(name) || (length == 3 && !words.get(i + 3).getText().equals(")"))) {
                    throw Complaints.error(CToken.origin(word), "defined needs one name");
                }
                isDefined = macros.contains(name);
                i += length;
            }
            tokens.add(
                    isName(word.getText())
                            ? new CToken(CLexer.Number, isDefined ? "1" : "0", CToken.origin(word))
                            : word);
        }
        tokens.add(new CToken(CLexer.EOF, "", origin));
        Amount amount = of(new Parsing(tokens).condition().conditional());
        if (amount.fault != null) {
            throw Complaints.error(amount.fault, "this divides by zero");
        }
        return amount.value != 0;
    }

    private static boolean isName(String text) {
        return text.matches("[\\p{L}_$][\\p{L}\\w$]*");
    }

    private static Amount of(ConditionalContext phrase) {
        Amount test = OperatorChains.group(phrase.chain(), IfCondition::of, IfCondition::apply);
        if (phrase.expression() == null) {
            return test;
        }
        Amount yes = of(phrase.expression());
        Amount no = of(phrase.conditional());
        Amount chosen = test.value != 0 ? yes : no;
        return new Amount(
                chosen.value, yes.isUnsigned || no.isUnsigned, test.fault != null ? test.fault : chosen.fault);
    }

    private static Amount of(ExpressionContext phrase) {
        AssignmentContext last = phrase.assignment(phrase.assignment().size() - 1);
        if (last.operator != null) {
            throw refused(last);
        }
        return of(last.conditional());
    }

    private static Amount of(UnaryContext phrase) {
        if (phrase instanceof PrefixedContext prefixed) {
            Amount x = of(prefixed.unary());
            return switch (prefixed.operator.getText()) {
                case "+" -> x;
                case "-" -> new Amount(-x.value, x.isUnsigned, x.fault);
                case "~" -> new Amount(~x.value, x.isUnsigned, x.fault);
                case "!" -> Amount.truth(x.value == 0, x.fault);
                default -> throw refused(phrase);
            };
        }
        if (phrase instanceof PostfixedContext plain && plain.postfix().isEmpty()) {
            PrimaryContext primary = plain.primary();
            if (primary.Number() != null) {
                CLiterals.Whole whole = CLiterals.number(primary.start);
                return new Amount(whole.value(), whole.isUnsigned() || whole.value() < 0, null);
            }
            if (primary.Letter() != null) {
                return new Amount(CLiterals.letter(primary.start), false, null);
            }
            if (primary.expression() != null) {
                return of(primary.expression());
            }
        }
        throw refused(phrase);
    }

    private static Amount apply(Amount left, Token operator, Amount right) {
        long x = left.value;
        long y = right.value;
        Origin fault = left.fault != null ? left.fault : right.fault;
        if (operator.getText().equals("&&") || operator.getText().equals("||")) {
            boolean isDecided = (x != 0) == operator.getText().equals("||");
            return isDecided ? Amount.truth(x != 0, left.fault) : Amount.truth(y != 0, fault);
        }
        COperator meaning = COperator.spelt(operator.getText());
        boolean isUnsigned = left.isUnsigned || (right.isUnsigned && !meaning.isShift());
        if (meaning.divides() && y == 0) {
            return new Amount(0, isUnsigned, CToken.origin(operator));
        }
        return new Amount(meaning.apply(x, y, isUnsigned), isUnsigned && !meaning.compares(), fault);
    }

    private static InputException refused(ParserRuleContext phrase) {
        return Complaints.error(CToken.origin(phrase), "a condition of the preprocessor cannot hold this");
    }
}
