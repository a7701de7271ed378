package i750.assembler.syntax;

import i750.common.text.Backticks;
import i750.common.text.Diagnostic;
import i750.common.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Turns ANTLR's tree of one line into ours. */
final class TreeBuilder {
    private final String file;
    private final int number;
    private final String text;

    TreeBuilder(String file, int number, String text) {
        this.file = file;
        this.number = number;
        this.text = text;
    }

    Span span(Token first, Token last) {
        return new Span(file, number, first.getStartIndex() + 1, last.getStopIndex() + 2, text);
    }

    Span span(Token token) {
        return span(token, token);
    }

    private Span span(ParserRuleContext rule) {
        return span(rule.start, rule.stop);
    }

    Statement statement(MicrocodeParser.StatementContext rule) {
        if (rule instanceof MicrocodeParser.WordStatementContext word) {
            List<Clause> clauses = new ArrayList<>();
            for (MicrocodeParser.ClauseContext clause : word.clause()) {
                clauses.add(clause(clause));
            }
            if (clauses.size() > Limits.CLAUSES) {
                throw new Mistake(span(rule), "this line has more clauses than the limit of " + Limits.CLAUSES);
            }
            return new Statement.Instruction(clauses, span(rule));
        }
        if (rule instanceof MicrocodeParser.CallStatementContext call) {
            return new Statement.Call(word(call.start), arguments(call.arguments()), span(rule));
        }
        List<Expr> arguments = arguments(rule.getRuleContext(MicrocodeParser.ArgumentsContext.class, 0));
        if (rule instanceof MicrocodeParser.MacroStatementContext macro && macro.NAME() != null) {
            arguments.add(0, word(macro.NAME().getSymbol()));
        }
        Directive directive = Directive.named(rule.start.getText());
        if (directive == null) {
            throw new Mistake(SyntaxErrors.unknownDirective(span(rule.start)));
        }
        if (!directive.takes(arguments.size())) {
            throw new Mistake(
                    span(rule),
                    directive.takes(0) && !directive.takes(1)
                            ? directive.spelling() + " takes no arguments"
                            : "write this as " + directive.usage());
        }
        return new Statement.Command(directive, arguments, span(rule));
    }

    private List<Expr> arguments(MicrocodeParser.@Nullable ArgumentsContext rule) {
        List<Expr> arguments = new ArrayList<>();
        if (rule != null) {
            for (MicrocodeParser.ExpressionContext argument : rule.expression()) {
                arguments.add(expression(argument));
            }
        }
        return arguments;
    }

    private Clause clause(MicrocodeParser.ClauseContext rule) {
        if (rule instanceof MicrocodeParser.ActionClauseContext action) {
            return new Clause.Action(
                    access(action.place()),
                    action.sign == null ? "" : action.sign.getText(),
                    action.sign == null ? null : expression(action.expression()),
                    action.bus == null ? null : word(action.bus),
                    span(rule));
        }
        if (rule instanceof MicrocodeParser.IfClauseContext branch) {
            return new Clause.Jump(
                    expression(branch.test),
                    expression(branch.then),
                    branch.otherwise == null ? null : expression(branch.otherwise),
                    span(rule));
        }
        if (rule instanceof MicrocodeParser.GotoClauseContext jump) {
            return new Clause.Jump(null, expression(jump.expression()), null, span(rule));
        }
        MicrocodeParser.OptionClauseContext option = (MicrocodeParser.OptionClauseContext) rule;
        return new Clause.Option(option.word.getText().toLowerCase(Locale.ROOT), access(option.place()), span(rule));
    }

    Expr expression(MicrocodeParser.ExpressionContext rule) {
        List<MicrocodeParser.TermContext> terms = rule.term();
        if (terms.size() > Limits.NESTING) {
            throw SyntaxErrors.tooDeep(span(rule));
        }
        List<Expr> operands = new ArrayList<>();
        List<String> waiting = new ArrayList<>();
        operands.add(term(terms.get(0)));
        for (int i = 1; i < terms.size(); i++) {
            String operator = rule.operators.get(i - 1).getText();
            reduce(operands, waiting, precedence(operator));
            waiting.add(operator);
            operands.add(term(terms.get(i)));
        }
        reduce(operands, waiting, 0);
        return rule.stop == terms.get(terms.size() - 1).stop
                ? operands.get(0)
                : new Expr.Choice(
                        operands.get(0), expression(rule.expression(0)), expression(rule.expression(1)), span(rule));
    }

    /** Applies the waiting operators that bind at least as tightly as {@code precedence}. */
    private static void reduce(List<Expr> operands, List<String> waiting, int precedence) {
        while (!waiting.isEmpty() && precedence(waiting.get(waiting.size() - 1)) >= precedence) {
            Expr right = operands.remove(operands.size() - 1);
            Expr left = operands.remove(operands.size() - 1);
            operands.add(new Expr.Infix(
                    waiting.remove(waiting.size() - 1), left, right, left.span().to(right.span())));
        }
    }

    private static int precedence(String operator) {
        return switch (operator) {
            case "||" -> 1;
            case "&&" -> 2;
            case "|" -> 3;
            case "^" -> 4;
            case "&" -> 5;
            case "==", "!=" -> 6;
            case "<", "<=", ">", ">=" -> 7;
            case "<<", ">>", ">>>" -> 8;
            case "+", "-", "+]", "-]" -> 9;
            default -> 10;
        };
    }

    private Expr term(MicrocodeParser.TermContext rule) {
        if (rule instanceof MicrocodeParser.NameTermContext named) {
            if (rule.stop.getType() == MicrocodeParser.RIGHT) {
                if (named.name().start != named.name().stop) {
                    throw new Mistake(span(rule), "an indexed name is not a function");
                }
                return new Expr.Call(
                        rule.start.getText().toLowerCase(Locale.ROOT), expression(named.expression()), span(rule));
            }
            Expr name = name(named.name());
            return rule.stop.getType() == MicrocodeParser.STEP ? access("", name, rule) : name;
        }
        if (rule instanceof MicrocodeParser.PrefixTermContext prefix) {
            return new Expr.Prefix(prefix.sign.getText(), term(prefix.term()), span(rule));
        }
        if (rule instanceof MicrocodeParser.GroupTermContext group) {
            return new Expr.Group(expression(group.expression()), span(rule));
        }
        Span span = span(rule);
        return switch (rule.start.getType()) {
            case MicrocodeParser.NUMBER -> new Expr.Numeral(LiteralText.number(span), span);
            case MicrocodeParser.CHARACTER -> new Expr.Numeral(LiteralText.character(span), span);
            case MicrocodeParser.STRING -> new Expr.Text(LiteralText.string(span), span);
            default -> access(rule);
        };
    }

    /** A rule of the shape {@code STAR? name STEP?}. */
    private Expr access(ParserRuleContext rule) {
        Expr base = name(rule.getRuleContext(MicrocodeParser.NameContext.class, 0));
        return rule.getChildCount() == 1
                ? base
                : access(rule.start.getType() == MicrocodeParser.STAR ? "*" : "", base, rule);
    }

    private Expr access(String prefix, Expr base, ParserRuleContext rule) {
        String suffix = rule.stop.getType() == MicrocodeParser.STEP ? rule.stop.getText() : "";
        Reserved operand = Reserved.of(prefix + base.span().text() + suffix);
        return operand != null ? new Expr.Word(operand, span(rule)) : new Expr.Access(prefix, base, suffix, span(rule));
    }

    Expr name(MicrocodeParser.NameContext rule) {
        Expr word = word(rule.start);
        if (rule.start == rule.stop || word instanceof Expr.Word) {
            if (rule.start != rule.stop) {
                throw new Mistake(Diagnostic.error(span(rule), rule.start.getText() + " is reserved, and has no index")
                        .withHelp("only your own names have indexes; data RAM is read through *dram1 to *dram4"));
            }
            return word;
        }
        return new Expr.Name(Backticks.removed(rule.start.getText()), expression(rule.expression()), span(rule));
    }

    Expr word(Token token) {
        Reserved reserved = Reserved.of(token.getText());
        return reserved != null
                ? new Expr.Word(reserved, span(token))
                : new Expr.Name(Backticks.removed(token.getText()), null, span(token));
    }
}
