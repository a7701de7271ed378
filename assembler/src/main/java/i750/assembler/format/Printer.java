package i750.assembler.format;

import i750.assembler.syntax.Clause;
import i750.assembler.syntax.Directive;
import i750.assembler.syntax.Expr;
import i750.assembler.syntax.Statement;
import java.util.List;
import java.util.stream.Collectors;

/** Writes syntax trees as text: reserved words in their own spelling, and names and literals as they were written. */
public final class Printer {
    private Printer() {}

    public static String statement(Statement statement) {
        if (statement instanceof Statement.Instruction instruction) {
            return instruction.clauses().stream().map(Printer::clause).collect(Collectors.joining(", "));
        }
        if (statement instanceof Statement.Call call) {
            return expression(call.macro()) + arguments(call.arguments());
        }
        if (!(statement instanceof Statement.Command command)) {
            return statement.span().text();
        }
        List<Expr> parts = command.parts();
        return command.directive().spelling()
                + (command.directive() == Directive.MACRO
                        ? " " + expression(parts.get(0)) + arguments(parts.subList(1, parts.size()))
                        : arguments(parts));
    }

    private static String arguments(List<Expr> arguments) {
        return arguments.isEmpty()
                ? ""
                : arguments.stream().map(Printer::expression).collect(Collectors.joining(", ", " ", ""));
    }

    public static String clause(Clause clause) {
        if (clause instanceof Clause.Action action) {
            return expression(action.place())
                    + (action.value() == null ? "" : " " + action.sign() + " " + expression(action.value()))
                    + (action.via() == null ? "" : " via " + expression(action.via()));
        }
        if (clause instanceof Clause.Jump jump) {
            return (jump.test() == null ? "" : "if " + expression(jump.test()) + " ")
                    + "goto " + expression(jump.target())
                    + (jump.otherwise() == null ? "" : " else goto " + expression(jump.otherwise()));
        }
        Clause.Option option = (Clause.Option) clause;
        return option.word() + " " + expression(option.subject());
    }

    static String expression(Expr expr) {
        if (expr instanceof Expr.Word word) {
            return word.word().spelling();
        }
        if (expr instanceof Expr.Name name) {
            return name.index() == null ? name.written() : name.written() + "[" + expression(name.index()) + "]";
        }
        if (expr instanceof Expr.Access access) {
            return access.prefix() + expression(access.base()) + access.suffix();
        }
        if (expr instanceof Expr.Call call) {
            return call.function() + "(" + expression(call.argument()) + ")";
        }
        if (expr instanceof Expr.Group group) {
            return "(" + expression(group.inner()) + ")";
        }
        if (expr instanceof Expr.Prefix prefix) {
            String operand = expression(prefix.operand());
            boolean wouldFuse = "+-".contains(prefix.operator()) && operand.startsWith(prefix.operator());
            return prefix.operator() + (wouldFuse ? " " : "") + operand;
        }
        if (expr instanceof Expr.Infix infix) {
            return expression(infix.left()) + " " + infix.operator() + " " + expression(infix.right());
        }
        if (expr instanceof Expr.Choice choice) {
            return expression(choice.test()) + " ? " + expression(choice.then()) + " : "
                    + expression(choice.otherwise());
        }
        return expr.span().text();
    }
}
