package i750.assembler.expand;

import i750.assembler.object.Value;
import i750.assembler.syntax.Clause;
import i750.assembler.syntax.Directive;
import i750.assembler.syntax.Expr;
import i750.assembler.syntax.Limits;
import i750.assembler.syntax.Mistake;
import i750.assembler.syntax.Node;
import i750.assembler.syntax.Statement;
import i750.assembler.syntax.SyntaxTree;
import i750.common.text.InputException;
import i750.common.text.Source;
import i750.common.text.Span;
import i750.isa.Format;
import i750.isa.image.Origin;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The first pass: reads the lines in the order that includes, macros, repetitions and conditions give them. */
public final class Expander {
    private static final int ITEMS_A_LINE = 8;

    public final Messages messages = new Messages();
    public final Symbols symbols = new Symbols();
    public final Evaluator evaluator = new Evaluator(symbols, messages, this::format);
    public final ExpansionLog trace = new ExpansionLog();
    public final Layout layout;
    final Directives directives;

    private final Macros macros = new Macros(trace.macros, symbols);
    private final SourceFiles files;
    private Scope.Locals outer = Scope.TOP.locals();

    /** How many macro calls and repetitions lie around the line that is being read. */
    private int depth;

    /** The same, with includes and conditionals too. */
    private int levels;

    private int lines;

    public Expander(Format format, Map<String, Long> defines, Includes includes) {
        files = new SourceFiles(includes, trace, symbols, messages);
        layout = new Layout(format);
        directives = new Directives(symbols, evaluator, layout, files);
        for (Map.Entry<String, Long> define : defines.entrySet()) {
            Binding constant =
                    new Binding(define.getKey(), Binding.Kind.CONSTANT, new Origin(Span.wholeFile("-D")), Set.of());
            constant.value = new Value.Constant(define.getValue());
            symbols.add(constant);
        }
    }

    public Format format() {
        return layout.format;
    }

    /**
     * Reads {@code source} and all that it brings in.
     *
     * @throws InputException past a limit
     */
    public void expand(Source source, UnaryOperator<Origin> places) {
        file(source, Scope.TOP.placed(places));
        symbols.enter(null);
        macros.finish(messages);
        layout.finish(messages);
        evaluator.complete();
    }

    private void file(Source source, Scope scope) {
        walk(files.open(source, scope).nodes(), scope);
        files.close();
    }

    private void walk(List<Node> nodes, Scope start) {
        Scope scope = start;
        levels++;
        for (Node node : nodes) {
            Node.Line line = node.head();
            for (Expr label : line.labels()) {
                label(current(scope).term(label), scope.silenced(line.allowed()));
            }
            scope = current(scope);
            visit(line, scope, true);
            Statement statement = line.statement();
            if (statement == null) {
                continue;
            }
            try {
                if (node instanceof Node.Block block) {
                    block(block, statement, scope);
                } else {
                    statement(line, statement, scope);
                }
            } catch (Mistake mistake) {
                messages.report(mistake);
                recover(node, statement, scope);
            }
        }
        levels--;
    }

    /** Outside macros, local names belong to the last ordinary label, wherever that was defined. */
    @SuppressWarnings("ReferenceEquality")
    private Scope current(Scope earlier) {
        Scope scope = earlier.sets() == directives.sets ? earlier : earlier.after(directives.sets);
        return scope.locals().expansion() == 0 && scope.locals() != outer ? scope.with(outer) : scope;
    }

    private void visit(Node.Line line, Scope scope, boolean active) {
        count(line, scope);
        trace.visits.add(new ExpansionLog.Visit(line, scope, active, layout.block));
    }

    /** A line with many labels, arguments or parameters counts as several. */
    private void count(Node.Line line, Scope scope) {
        Statement statement = line.statement();
        int arguments = statement == null || statement instanceof Statement.Instruction
                ? 0
                : statement.parts().size();
        lines += 1 + (line.labels().size() + arguments + scope.parameters().size()) / ITEMS_A_LINE;
        if (lines > Limits.EXPANDED_LINES || levels > Limits.TOTAL_DEPTH) {
            throw new InputException(scope.origin(line.span())
                    .error(
                            levels > Limits.TOTAL_DEPTH
                                    ? "macros, includes and blocks together are nested deeper than the limit of "
                                            + Limits.TOTAL_DEPTH
                                    : "the source expands to more lines than the limit of " + Limits.EXPANDED_LINES));
        }
    }

    private void skip(List<Node> nodes, Scope scope) {
        for (Node.Line line : SyntaxTree.lines(nodes)) {
            visit(line, scope, false);
        }
    }

    /** Keeps a line that failed from causing more errors: it may have defined names, or been an instruction. */
    private void recover(Node node, Statement statement, Scope scope) {
        Directive directive = statement.directive();
        if (node instanceof Node.Block block) {
            skip(block.body(), scope);
            skip(block.otherwise(), scope);
            for (Node.Line line : SyntaxTree.lines(List.of(block))) {
                excuse(line, scope);
            }
        } else if (directive == Directive.INCLUDE) {
            symbols.excuseAll();
        } else if (directive != null
                || statement.parts().isEmpty()
                || statement.parts().get(0) instanceof Expr.Name) {
            symbols.excuse(statement.parts(), scope);
        }
        if (!layout.inData() && (directive == null || directive == Directive.WORD || node instanceof Node.Block)) {
            layout.add(new Layout.Slot(null, null, scope, scope.origin(statement.span()), Set.of()));
        }
    }

    private void excuse(Node.Line line, Scope scope) {
        symbols.excuse(line.labels(), scope);
        if (line.directive() == Directive.INCLUDE) {
            symbols.excuseAll();
        } else if (line.statement() != null && !(line.statement() instanceof Statement.Instruction)) {
            symbols.excuse(line.statement().parts(), scope);
        }
    }

    private void label(Term name, Set<String> silenced) {
        try {
            Binding label = directives.define(name, layout.inData() ? Binding.Kind.DATA : Binding.Kind.CODE, silenced);
            layout.label(label);
        } catch (Mistake mistake) {
            messages.report(mistake);
            symbols.excuse(List.of(name.expr()), name.scope());
        }
        // Even a label that is refused owns the local names after it.
        Expr written = name.resolved().expr();
        String text = written.span().text();
        if (text.charAt(0) != '@') {
            outer = written instanceof Expr.Name indexed && indexed.index() != null
                    ? new Scope.Locals(outer.label(), indexedName(name, text), 0)
                    : new Scope.Locals(text, null, 0);
        }
    }

    private String indexedName(Term name, String otherwise) {
        try {
            return evaluator.key(name).text();
        } catch (Mistake reportedAlready) {
            return otherwise + lines;
        }
    }

    private void statement(Node.Line line, Statement statement, Scope scope) {
        Set<String> silenced = scope.silenced(line.allowed());
        Origin origin = scope.origin(statement.span());
        if (statement instanceof Statement.Instruction instruction) {
            if (instruction.clauses().size() == 1
                    && instruction.clauses().get(0) instanceof Clause.Action action
                    && action.value() == null
                    && action.via() == null
                    && scope.term(action.place()).resolved().expr() instanceof Expr.Name
                    && evaluator.word(scope.term(action.place())) == null) {
                call(new Statement.Call(action.place(), List.of(), statement.span()), line, scope);
                return;
            }
            directives.requireCode(origin, "this is an instruction", "put .code before it");
            layout.add(new Layout.Slot(instruction, null, scope, origin, silenced));
        } else if (statement instanceof Statement.Call call) {
            call(call, line, scope);
        } else if (statement instanceof Statement.Command command) {
            if (command.directive() == Directive.INCLUDE) {
                include(command, line, scope);
            } else {
                directives.run(command, scope, silenced);
            }
        } else {
            throw new Mistake(origin.explain(((Statement.Broken) statement).error()));
        }
    }

    private void call(Statement.Call call, Node.Line line, Scope scope) {
        if (layout.block != null && macros.isSubroutineWord(scope.term(call.macro()))) {
            Origin origin = scope.origin(call.span());
            directives.requireCode(origin, "this is an instruction", "put .code before it");
            Layout.Slot slot = new Layout.Slot(null, null, scope, origin, scope.silenced(line.allowed()));
            slot.subroutine = call;
            layout.add(slot);
            return;
        }
        ExpansionLog.Macro macro = macros.called(call, scope);
        if (depth >= Limits.MACRO_DEPTH) {
            throw Macros.tooDeep(macro, scope.origin(call.span()));
        }
        nested(macro.block().body(), macros.enter(macro, call, scope, line.allowed(), outer));
    }

    private void nested(List<Node> nodes, Scope scope) {
        depth++;
        walk(nodes, scope);
        depth--;
    }

    private void block(Node.Block block, Statement head, Scope scope) {
        if (head instanceof Statement.Broken broken) {
            throw new Mistake(scope.origin(head.span()).explain(broken.error()));
        }
        Term first = scope.term(head.parts().get(0)).resolved();
        if (head.directive() == Directive.MACRO) {
            skip(block.body(), macros.define(block, head.parts(), scope));
        } else if (head.directive() == Directive.IF) {
            boolean holds = evaluator.now(first, "the condition of an .if") != 0;
            if (!holds) {
                skip(block.body(), scope);
            }
            walk(holds ? block.body() : block.otherwise(), scope);
            if (holds) {
                skip(block.otherwise(), scope);
            }
        } else {
            repeat(block, head, first, scope);
        }
    }

    private void repeat(Node.Block block, Statement head, Term times, Scope scope) {
        long count = evaluator.now(times, "the count of a .rept");
        if (count < 0 || count > Limits.REPEATS) {
            throw times.mistake("the count of a .rept is from 0 to the limit of " + Limits.REPEATS + ", not " + count);
        }
        Expr.Name index = head.parts().size() == 2
                ? Macros.parameter(scope.term(head.parts().get(1)))
                : null;
        String indexed = outer.indexed();
        for (int pass = 0; pass < Math.max(count, 1); pass++) {
            count(block.head(), scope);
            Scope inner = scope.enter(
                    Origin.Kind.REPEAT,
                    Integer.toString(pass),
                    head.span(),
                    block.head().allowed());
            if (index != null) {
                Term number = Scope.TOP.term(new Expr.Numeral(pass, index.span()));
                inner = inner.with(index.text(), new Scope.Parameter(number, index.span()));
            }
            if (count == 0) {
                skip(block.body(), inner);
            } else {
                nested(block.body(), inner);
            }
            if (!Objects.equals(outer.indexed(), indexed)) {
                outer = new Scope.Locals(outer.label(), indexed, 0);
            }
        }
    }

    private void include(Statement.Command command, Node.Line line, Scope scope) {
        Source source = files.included(scope.term(command.parts().get(0)).resolved());
        if (source != null) {
            file(source, scope.enter(Origin.Kind.INCLUDE, source.name(), command.span(), line.allowed()));
        }
    }
}
