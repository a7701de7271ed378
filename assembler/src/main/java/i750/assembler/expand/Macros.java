package i750.assembler.expand;

import i750.assembler.library.Library;
import i750.assembler.syntax.Directive;
import i750.assembler.syntax.Expr;
import i750.assembler.syntax.Limits;
import i750.assembler.syntax.Mistake;
import i750.assembler.syntax.Node;
import i750.assembler.syntax.Reserved;
import i750.assembler.syntax.Statement;
import i750.assembler.syntax.SyntaxTree;
import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.isa.image.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Defines macros, and makes the scope of each call. */
final class Macros {
    private static final List<String> STATEMENT_WORDS = List.of("goto", "halt", "nop", "int", "prof", "keep", "use");

    private static final String CALLS =
            "call with r15 = @back, goto ROUTINE, and return with pc = r15 and one more line; a packed block has call and return";
    private static final String JUMPS = "write goto LABEL, or if CONDITION goto LABEL";

    /** What to write for other processors' instructions. */
    private static final Map<String, String> HABITS = Map.of(
            "call", CALLS, "jsr", CALLS, "ret", CALLS, "rts", CALLS, "return", CALLS, "jmp", JUMPS, "jp", JUMPS, "jr",
            JUMPS);

    private final Map<String, ExpansionLog.Macro> macros;
    private final Symbols symbols;
    private final Set<String> called = new HashSet<>();

    /** The first call of each name that was not a macro then. It may become one. */
    private final Map<String, Term> unknown = new LinkedHashMap<>();

    private int expansions;

    Macros(Map<String, ExpansionLog.Macro> macros, Symbols symbols) {
        this.macros = macros;
        this.symbols = symbols;
    }

    static Expr.Name parameter(Term term) {
        Expr.Name name = Symbols.definable(term);
        if (name.index() != null || name.isLocal()) {
            throw term.mistake("this must be a plain name, with no @ or index");
        }
        return name;
    }

    /** Defines a macro, and gives the scope in which an editor can read its lines without a call. */
    Scope define(Node.Block block, List<Expr> head, Scope scope) {
        Term written = scope.term(head.get(0)).resolved();
        Expr.Name name = parameter(written);
        List<Expr.Name> parameters = new ArrayList<>();
        Map<String, Scope.Parameter> unbound = new HashMap<>();
        for (Expr each : head.subList(1, head.size())) {
            Expr.Name parameter = parameter(scope.term(each));
            parameters.add(parameter);
            if (unbound.put(parameter.text(), new Scope.Parameter(Scope.TOP.term(parameter), each.span())) != null) {
                throw scope.term(each).mistake("this macro already has a parameter " + parameter.text());
            }
        }
        ExpansionLog.Macro old =
                macros.putIfAbsent(name.text(), new ExpansionLog.Macro(name, parameters, block, scope));
        if (old != null) {
            throw new Mistake(written.origin()
                    .explain(Diagnostic.error(name.span(), "macro " + name.text() + " is already defined")
                            .withNote(old.name().span(), "its first definition is here")));
        }
        return scope.with(inherit(scope, unbound), new Scope.Locals(name.text(), null, -1));
    }

    private static Map<String, Scope.Parameter> inherit(Scope definition, Map<String, Scope.Parameter> own) {
        definition.parameters().forEach(own::putIfAbsent);
        return own;
    }

    /** Whether {@code first}, a line's first word, is a block's {@code call} or {@code return}, and no macro's name. */
    boolean isSubroutineWord(Term first) {
        return first.resolved().expr() instanceof Expr.Name name
                && Reserved.isSubroutineWord(name.written())
                && !macros.containsKey(name.text());
    }

    ExpansionLog.Macro called(Statement.Call call, Scope scope) {
        Term term = scope.term(call.macro()).resolved();
        if (!(term.expr() instanceof Expr.Name name)) {
            throw STATEMENT_WORDS.contains(term.text())
                    ? term.mistake(term.text() + " takes nothing after it", "clauses are separated by commas")
                    : term.mistake(term.text() + " is not a macro", "a transfer is written DESTINATION = SOURCE");
        }
        ExpansionLog.Macro macro = macros.get(name.text());
        if (macro == null) {
            if (!symbols.isExcused(name.text())) {
                unknown.putIfAbsent(name.text(), term);
            }
            throw Messages.consequence();
        }
        int wanted = macro.parameters().size();
        if (call.arguments().size() != wanted) {
            throw new Mistake(scope.origin(call.span())
                    .explain(Diagnostic.error(
                                    call.span(),
                                    name.text() + " takes " + wanted + (wanted == 1 ? " argument" : " arguments")
                                            + ", not " + call.arguments().size())
                            .withHelp("call it as " + macro.signature())));
        }
        called.add(name.text());
        return macro;
    }

    Scope enter(ExpansionLog.Macro macro, Statement.Call call, Scope caller, Set<String> allowed, Scope.Locals outer) {
        Map<String, Scope.Parameter> arguments = new HashMap<>();
        for (int i = 0; i < call.arguments().size(); i++) {
            Expr.Name parameter = macro.parameters().get(i);
            arguments.put(
                    parameter.text(),
                    new Scope.Parameter(caller.term(call.arguments().get(i)).resolved(), parameter.span()));
        }
        Scope inner = caller.enter(Origin.Kind.MACRO, macro.name().text(), call.span(), allowed);
        return inner.with(inherit(macro.scope(), arguments), new Scope.Locals(outer.label(), null, ++expansions));
    }

    static InputException tooDeep(ExpansionLog.Macro macro, Origin call) {
        String name = macro.name().text();
        Origin.Expansion outermost = call.macros().stream()
                .filter(step -> step.name().equals(name))
                .findFirst()
                .orElse(null);
        String limit = "deeper than the limit of " + Limits.MACRO_DEPTH;
        return new InputException(
                outermost == null
                        ? call.error("macros are nested " + limit)
                        : new Origin(call.span(), outermost)
                                .error("macro " + name + " calls itself " + limit)
                                .withHelp("end the recursion with an .if"));
    }

    /** Reports calls of what never became a macro in time, and syntax errors in macros that nothing called. */
    void finish(Messages messages) {
        for (Map.Entry<String, Term> call : unknown.entrySet()) {
            messages.report(call.getValue().origin().explain(unknown(call.getKey(), call.getValue())));
        }
        for (ExpansionLog.Macro macro : macros.values()) {
            if (!called.contains(macro.name().text())) {
                for (Node.Line line : SyntaxTree.lines(macro.block().body())) {
                    if (line.statement() instanceof Statement.Broken broken) {
                        messages.report(macro.origin().explain(broken.error()));
                    }
                }
            }
        }
    }

    private Diagnostic unknown(String name, Term call) {
        ExpansionLog.Macro later = macros.get(name);
        if (later != null) {
            return Diagnostic.error(call.expr().span(), "macro " + name + " is called before it is defined")
                    .withNote(later.name().span(), "move this definition above the call");
        }
        Diagnostic error = Diagnostic.error(call.expr().span(), name + " is not a macro or a clause");
        Directive undotted = Directive.named("." + name);
        if (undotted != null) {
            return error.suggesting(List.of(undotted.spelling()));
        }
        Optional<String> builtIn = Library.fileWithMacro(name);
        if (builtIn.isPresent()) {
            return error.withHelp("it is a built-in macro: add .include \"" + builtIn.get() + "\"");
        }
        String habit = HABITS.get(name.toLowerCase(Locale.ROOT));
        if (habit != null) {
            return error.withHelp(habit);
        }
        List<String> candidates = new ArrayList<>(macros.keySet());
        candidates.addAll(STATEMENT_WORDS);
        return error.withHelp("a label ends with a colon, and a transfer is written DESTINATION = SOURCE")
                .suggesting(candidates);
    }
}
