package i750.assembler.dis;

import i750.assembler.expand.Binding;
import i750.assembler.expand.Evaluator;
import i750.assembler.expand.Expander;
import i750.assembler.expand.Messages;
import i750.assembler.expand.Scope;
import i750.assembler.expand.Term;
import i750.assembler.format.Printer;
import i750.assembler.object.Value;
import i750.assembler.syntax.Clause;
import i750.assembler.syntax.Expr;
import i750.assembler.syntax.Mistake;
import i750.assembler.syntax.Reserved;
import i750.assembler.syntax.Statement;
import i750.common.text.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The names in a source whose blocks have become plain lines, where macros are gone and labels have moved. */
final class PlainNames {
    private final Expander expansion;
    private final Evaluator evaluator;

    /** The ordinary labels whose local names become ordinary too, or null if every local name stays local. */
    private final @Nullable Set<String> opened;

    private final Map<String, String> chosen = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    PlainNames(Expander expansion, @Nullable Set<String> opened) {
        this.expansion = expansion;
        this.opened = opened;
        evaluator = expansion.evaluator.afterwards(new Messages());
        for (Binding binding : expansion.symbols.all()) {
            taken.add(binding.name().substring(Math.max(0, binding.name().indexOf('@'))));
        }
    }

    /** How to write the symbol that the object calls {@code symbol}. */
    String of(String symbol) {
        int at = symbol.indexOf('@');
        if (at < 0) {
            int index = symbol.indexOf('[');
            return index < 0
                    ? Reserved.quoting(symbol)
                    : Reserved.quoting(symbol.substring(0, index)) + symbol.substring(index);
        }
        if (!isRenamed(symbol)) {
            return symbol.substring(at);
        }
        boolean local = opened == null && !symbol.startsWith("@spills.");
        String stem = (local ? symbol.substring(at) : symbol)
                .replaceFirst("^@return\\.", "@back.")
                .replaceAll("#\\d+$|\\.\\d+$", "");
        return chosen.computeIfAbsent(
                symbol,
                first -> fresh((local ? "@" : "")
                        + stem.replaceAll("\\W+", " ").strip().replace(' ', '_')));
    }

    /** A label for word {@code number} of a block. */
    String forWord(int number) {
        return fresh((opened == null ? "@w" : "w") + number);
    }

    private boolean isRenamed(String symbol) {
        int at = symbol.indexOf('@');
        return at >= 0
                && (symbol.contains("#")
                        || symbol.indexOf('.', at) >= 0
                        || (opened != null && opened.contains(symbol.substring(0, at))));
    }

    private String fresh(String wanted) {
        String name = wanted;
        for (int n = 2; Reserved.of(name) != null || !taken.add(name); n++) {
            name = wanted + "_" + n;
        }
        return name;
    }

    /** The symbol that {@code term} names, if it is a name and there is one. */
    @Nullable
    Binding binding(Term term) {
        try {
            return term.resolved().expr() instanceof Expr.Name ? expansion.symbols.find(evaluator.key(term)) : null;
        } catch (Mistake noSuchIndex) {
            return null;
        }
    }

    /** Whether {@code term} has a name in it that is now written differently. */
    boolean changes(Term term) {
        Binding binding = binding(term);
        return (binding != null && isRenamed(binding.name()))
                || term.expr().parts().stream()
                        .anyMatch(part -> changes(term.scope().term(part)));
    }

    /** {@code statement} with its arguments put in and its names changed. */
    String text(Statement statement, Scope scope) {
        Function<Expr, Expr> plain = expr -> plain(scope.term(expr), false);
        Span span = statement.span();
        if (statement instanceof Statement.Instruction instruction) {
            return Printer.statement(new Statement.Instruction(
                    instruction.clauses().stream()
                            .map(clause -> plain(clause, plain))
                            .toList(),
                    span));
        }
        List<Expr> parts = statement.parts().stream().map(plain).toList();
        return Printer.statement(
                statement instanceof Statement.Command command
                        ? new Statement.Command(command.directive(), parts, span)
                        : new Statement.Call(parts.get(0), parts.subList(1, parts.size()), span));
    }

    private static Clause plain(Clause clause, Function<Expr, Expr> plain) {
        Function<@Nullable Expr, @Nullable Expr> ifAny = expr -> expr == null ? null : plain.apply(expr);
        if (clause instanceof Clause.Action action) {
            return new Clause.Action(
                    plain.apply(action.place()),
                    action.sign(),
                    ifAny.apply(action.value()),
                    ifAny.apply(action.via()),
                    action.span());
        }
        if (clause instanceof Clause.Jump jump) {
            return new Clause.Jump(
                    ifAny.apply(jump.test()), plain.apply(jump.target()), ifAny.apply(jump.otherwise()), jump.span());
        }
        Clause.Option option = (Clause.Option) clause;
        return new Clause.Option(option.word(), plain.apply(option.subject()), option.span());
    }

    private Expr plain(Term written, boolean nested) {
        Term term = written.resolved();
        Expr expr = term.expr();
        Span span = expr.span();
        List<Expr> parts = expr.parts().stream()
                .map(part -> plain(term.scope().term(part), true))
                .toList();
        Binding binding = binding(term);
        Expr plain = expr;
        if (binding != null) {
            plain = verbatim(of(binding.name()));
        } else if (expr instanceof Expr.Numeral number
                && !Character.isDigit(span.text().charAt(0))) {
            plain = verbatim(Long.toString(number.value()));
        } else if (expr instanceof Expr.Access access) {
            plain = new Expr.Access(access.prefix(), parts.get(0), access.suffix(), span);
        } else if (expr instanceof Expr.Call call) {
            plain = new Expr.Call(call.function(), parts.get(0), span);
        } else if (expr instanceof Expr.Group) {
            plain = new Expr.Group(parts.get(0), span);
        } else if (expr instanceof Expr.Prefix prefix) {
            plain = new Expr.Prefix(prefix.operator(), parts.get(0), span);
        } else if (expr instanceof Expr.Infix infix) {
            plain = new Expr.Infix(infix.operator(), parts.get(0), parts.get(1), span);
        } else if (expr instanceof Expr.Choice) {
            plain = new Expr.Choice(parts.get(0), parts.get(1), parts.get(2), span);
        }
        boolean compound = expr instanceof Expr.Infix || expr instanceof Expr.Choice || expr instanceof Expr.Prefix;
        boolean argument = !written.expr().equals(expr);
        return argument && compound && (nested || !evaluator.mentionsMachine(term))
                ? new Expr.Group(plain, span)
                : plain;
    }

    /** An expression that prints as {@code text}. */
    private static Expr verbatim(String text) {
        return new Expr.Text(text, new Span("", 1, 1, text.length() + 1, text));
    }

    /** A link-time constant as source writes it, in parentheses unless it is one name or number. */
    String text(Value value) {
        if (value instanceof Value.Name name) {
            return of(name.symbol());
        }
        if (value instanceof Value.Unary unary) {
            String operand = text(unary.operand());
            return switch (unary.operator()) {
                case NEGATE -> "(-" + operand + ")";
                case COMPLEMENT -> "(~" + operand + ")";
                case NOT -> "(!" + operand + ")";
                case LO -> "lo(" + operand + ")";
                case HI -> "hi(" + operand + ")";
            };
        }
        if (value instanceof Value.Binary binary) {
            return "(" + text(binary.left()) + " " + binary.operator().spelling() + " " + text(binary.right()) + ")";
        }
        if (value instanceof Value.Choice choice) {
            return "(" + text(choice.condition()) + " ? " + text(choice.whenTrue()) + " : " + text(choice.whenFalse())
                    + ")";
        }
        long number = ((Value.Constant) value).value();
        return number < 0 ? "(" + number + ")" : Long.toString(number);
    }
}
