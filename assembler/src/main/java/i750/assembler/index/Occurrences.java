package i750.assembler.index;

import i750.assembler.expand.Binding;
import i750.assembler.expand.Expander;
import i750.assembler.expand.ExpansionLog;
import i750.assembler.expand.PackSource;
import i750.assembler.expand.Scope;
import i750.assembler.expand.Term;
import i750.assembler.syntax.Directive;
import i750.assembler.syntax.Expr;
import i750.assembler.syntax.Reserved;
import i750.assembler.syntax.Statement;
import i750.common.text.Span;
import i750.isa.image.Origin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds every definition and use of a name in the lines that the expander read or skipped. */
final class Occurrences {
    static final String MACRO = "macro ";

    final Map<String, List<Definition>> definitions = new LinkedHashMap<>();
    final List<Reference> references = new ArrayList<>();

    private final Set<String> seen = new HashSet<>();
    private final Set<Span> defining = new HashSet<>();
    private final Set<String> data = new HashSet<>();

    /** The packed block around the line in hand. */
    private @Nullable PackSource block;

    Occurrences(Expander expansion) {
        for (Binding binding : expansion.symbols.all()) {
            if (binding.kind() == Binding.Kind.DATA) {
                data.add(binding.origin().span().toString());
            }
        }
        // The definitions that were assembled come before those that a condition skipped.
        for (boolean active : new boolean[] {true, false}) {
            for (ExpansionLog.Visit visit : expansion.trace.visits) {
                if (visit.active() == active) {
                    define(visit);
                }
            }
        }
        for (ExpansionLog.Visit visit : expansion.trace.visits) {
            use(visit);
        }
    }

    private void define(ExpansionLog.Visit visit) {
        block = visit.block();
        Scope scope = visit.scope();
        for (Expr label : visit.line().labels()) {
            Term name = scope.term(label).resolved();
            symbol(name, data.contains(name.expr().span().toString()) ? Definition.Kind.DATA : Definition.Kind.LABEL);
        }
        Statement statement = visit.line().statement();
        Directive directive = visit.line().directive();
        if (statement == null || directive == null || statement.parts().isEmpty()) {
            return;
        }
        List<Expr> parts = statement.parts();
        Term first = scope.term(parts.get(0)).resolved();
        switch (directive) {
            case EQU, SET -> symbol(first, Definition.Kind.CONSTANT);
            case REG -> symbol(first, Definition.Kind.REGISTER);
            case VAR -> parts.forEach(part -> symbol(scope.term(part).resolved(), Definition.Kind.VARIABLE));
            case TABLE -> symbol(first, Definition.Kind.TABLE);
            case OVERLAY -> symbol(first, Definition.Kind.OVERLAY);
            case EXTERN -> parts.forEach(part -> symbol(scope.term(part).resolved(), Definition.Kind.EXTERN));
            case MACRO, REPT -> {
                if (directive == Directive.MACRO && first.expr() instanceof Expr.Name name) {
                    add(MACRO + name.text(), name, Definition.Kind.MACRO);
                }
                for (Expr part : parts.subList(1, parts.size())) {
                    if (part instanceof Expr.Name name) {
                        add(parameter(name.span()), name, Definition.Kind.PARAMETER);
                    }
                }
            }
            default -> {}
        }
    }

    private void symbol(Term written, Definition.Kind kind) {
        Term term = written;
        while (term.expr() instanceof Expr.Name name) {
            Scope.Parameter family = term.scope().parameters().get(name.text());
            if (family == null) {
                if (!isUnboundParameter(name)) {
                    String id = ids(name.text(), term.scope()).get(0);
                    add(kind == Definition.Kind.VARIABLE ? variable(id, block) : id, name, kind);
                }
                return;
            }
            term = family.argument();
        }
    }

    /** In a macro's definition, each parameter stands for its own declaration. */
    private boolean isUnboundParameter(Expr.Name name) {
        return definitions.containsKey(parameter(name.span()));
    }

    private void add(String id, Expr.Name name, Definition.Kind kind) {
        Span span = name.nameSpan();
        if (seen.add(id + " " + span)) {
            definitions
                    .computeIfAbsent(id, unused -> new ArrayList<>())
                    .add(new Definition(id, name.text(), kind, span));
            references.add(new Reference(id, span, true));
            defining.add(span);
        }
    }

    private void use(ExpansionLog.Visit visit) {
        block = visit.block();
        visit.line().labels().forEach(label -> use(label, visit.scope(), false));
        Statement statement = visit.line().statement();
        if (statement == null || statement.directive() == Directive.FORMAT) {
            return;
        }
        List<Expr> parts = statement.parts();
        for (int i = 0; i < parts.size(); i++) {
            boolean calls = i == 0
                    && (statement instanceof Statement.Call || (statement.directive() == null && parts.size() == 1));
            use(parts.get(i), visit.scope(), calls);
        }
    }

    private void use(Expr expr, Scope scope, boolean calls) {
        if (expr instanceof Expr.Name name && !defining.contains(name.nameSpan())) {
            String id = resolve(name.text(), scope, block, calls);
            if (calls && Reserved.isSubroutineWord(name.written()) && !definitions.containsKey(MACRO + name.text())) {
                return;
            }
            if (seen.add(id + " " + name.span())) {
                references.add(new Reference(id, name.nameSpan(), false));
            }
        }
        if (expr instanceof Expr.Call call && call.function().equals("format")) {
            return;
        }
        for (Expr part : expr.parts()) {
            use(part, scope, false);
        }
    }

    /** The id of what {@code name} means in {@code scope}. A macro has a name of its own only if no symbol has it. */
    String resolve(String name, Scope scope, @Nullable PackSource around, boolean calls) {
        Scope.Parameter parameter = scope.parameters().get(name);
        if (parameter != null) {
            return parameter(parameter.declaration());
        }
        List<String> ids = new ArrayList<>(ids(name, scope));
        ids.addAll(0, ids.stream().map(id -> variable(id, around)).toList());
        ids.add(calls ? 0 : ids.size(), MACRO + name);
        return ids.stream()
                .filter(definitions::containsKey)
                .findFirst()
                .orElse(calls ? MACRO + name : ids(name, scope).get(0));
    }

    /** A variable belongs to its block, but one that is local to a macro is the same in every block. */
    private static String variable(String id, @Nullable PackSource around) {
        return around == null || id.startsWith(MACRO) ? id : "variable " + around.origin.span() + " " + id;
    }

    private static String parameter(Span declaration) {
        return "parameter " + declaration;
    }

    /** The symbols that {@code name} can mean, nearest first. */
    private static List<String> ids(String name, Scope scope) {
        Scope.Locals locals = scope.locals();
        if (!name.startsWith("@")) {
            return List.of(name);
        }
        if (locals.expansion() != 0) {
            Origin.Expansion step = scope.via();
            while (step != null && step.kind() != Origin.Kind.MACRO) {
                step = step.site().via();
            }
            return List.of(MACRO + (locals.expansion() < 0 || step == null ? locals.label() : step.name()) + name);
        }
        return locals.indexed() == null
                ? List.of(locals.label() + name)
                : List.of(locals.indexed().replaceAll("\\[.*", "[]") + name, locals.label() + name);
    }
}
