package i750.compiler.check;

import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.compiler.syntax.CParser.DeclaratorContext;
import i750.compiler.syntax.CParser.DefinitionContext;
import i750.compiler.syntax.CParser.ExternalContext;
import i750.compiler.syntax.CParser.InitialiserContext;
import i750.compiler.syntax.CParser.NameContext;
import i750.compiler.syntax.CParser.ParametersContext;
import i750.compiler.syntax.CParser.StaticAssertContext;
import i750.compiler.syntax.CParser.UnitContext;
import i750.compiler.syntax.CToken;
import i750.compiler.syntax.Complaints;
import i750.compiler.syntax.Headers;
import i750.compiler.syntax.Parsing;
import i750.compiler.syntax.Unsupported;
import i750.compiler.tree.CExpr;
import i750.compiler.tree.CStatement;
import i750.compiler.tree.CType;
import i750.compiler.tree.Entity;
import i750.compiler.tree.Enumerator;
import i750.compiler.tree.TranslationUnit;
import i750.isa.image.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Reads one source's declarations and definitions. It goes on after an error, with the next one. */
public final class UnitCheck {
    private static final int DATA_WORDS = 512;

    final Complaints complaints;
    final Visible visible = new Visible();
    final Arithmetics rules;
    final TypeReader types;
    final ExpressionCheck expressions;
    final FifoOrder fifoOrder;
    final List<Enumerator> enumerators = new ArrayList<>();
    /** The function whose body is being read. */
    @Nullable
    Entity function;

    private final List<TranslationUnit.Defined> functions = new ArrayList<>();
    private final OuterPragmas pragmas = new OuterPragmas();
    private final List<Entity> objects = new ArrayList<>();
    private final Map<String, Entity> linked = new HashMap<>();
    private final Map<List<Object>, Entity> texts = new HashMap<>();
    /** The names in declarations that had errors. A use of one is no news. */
    private final Set<String> spoilt = new HashSet<>();

    private List<Entity> locals = new ArrayList<>();

    private UnitCheck(Complaints complaints) {
        this.complaints = complaints;
        rules = new Arithmetics(complaints);
        types = new TypeReader(this);
        expressions = new ExpressionCheck(this);
        fifoOrder = new FifoOrder(complaints);
    }

    /** The result means nothing if there is an error among the {@code complaints}. */
    public static TranslationUnit check(UnitContext phrase, Complaints complaints) {
        UnitCheck unit = new UnitCheck(complaints);
        for (ExternalContext external : phrase.external()) {
            unit.attempt(external, () -> unit.external(external));
        }
        unit.pragmas.finish(complaints);
        for (Entity object : unit.objects) {
            if (object.isDefined && object.type instanceof CType.Array array && array.length() < 0) {
                object.type = new CType.Array(array.element(), 1);
            }
            if (object.isDefined && !object.name.isEmpty()) {
                complaints.attempt(() -> checkFits(object));
            }
        }
        return new TranslationUnit(unit.functions, unit.objects, unit.enumerators);
    }

    void attempt(ParserRuleContext phrase, Runnable work) {
        if (!complaints.attempt(work)) {
            spoil(phrase);
        }
    }

    private void spoil(ParseTree phrase) {
        if (phrase instanceof NameContext) {
            spoilt.add(phrase.getText());
        }
        for (int i = 0; i < phrase.getChildCount(); i++) {
            spoil(phrase.getChild(i));
        }
    }

    InputException undeclared(Token name) {
        String text = name.getText();
        Diagnostic error = CToken.origin(name).error(text + " has not been declared");
        if (!spoilt.add(text) && complaints.hasError()) {
            return new InputException(List.of());
        }
        return Unsupported.word(name)
                .orElseGet(() -> new InputException(Headers.refusal(text)
                        .map(cause -> CToken.origin(name).error(cause + ": there is no " + text))
                        .or(() -> Headers.advice(text).map(error::withHelp))
                        .orElseGet(() -> error.withHelp(
                                        "a name is declared before its first use; for a function, a prototype will do")
                                .suggesting(visible.names()))));
    }

    static InputException variadic(Origin origin) {
        return Complaints.error(origin, "variadic functions are not supported", "pass an array and its length");
    }

    private void external(ExternalContext phrase) {
        if (phrase.Pragma() != null) {
            pragmas.read(phrase.Pragma().getSymbol());
        } else if (phrase.staticAssert() != null) {
            staticAssert(phrase.staticAssert());
        } else if (phrase.specifiers() != null) {
            TypeReader.Specified specified = types.specifiers(phrase.specifiers(), phrase.declarator() == null);
            if (phrase.definition() != null) {
                define(specified, phrase.declarator(), phrase.definition());
            } else if (phrase.firstRest() != null) {
                declare(specified, phrase.declarator(), phrase.firstRest().initialiser());
                phrase.firstRest()
                        .initDeclarator()
                        .forEach(next -> declare(specified, next.declarator(), next.initialiser()));
            }
        }
    }

    void staticAssert(StaticAssertContext phrase) {
        if (expressions.constant(phrase.conditional()).value() == 0) {
            String text = phrase.Text().stream().map(TerminalNode::getText).collect(Collectors.joining(" "));
            throw Complaints.error(CToken.origin(phrase.conditional()), "this assertion fails: " + text);
        }
    }

    /** Gives a statement if what it declares is a local variable. */
    CStatement.@Nullable Declare declare(
            TypeReader.Specified specified, DeclaratorContext phrase, @Nullable InitialiserContext initialiser) {
        TypeReader.Declaration declared = types.declarator(phrase, specified.type());
        Set<String> words = specified.words();
        boolean isLocal = !visible.isFileScope();
        boolean isFunction = declared.type() instanceof CType.Callable;
        if (initialiser != null && (words.contains("typedef") || isFunction || (isLocal && words.contains("extern")))) {
            throw Complaints.error(declared.origin(), "this declaration cannot have an initialiser");
        }
        if (words.contains("typedef")) {
            visible.declare(declared.name(), new Visible.TypeName(declared.type()), declared.origin());
            return null;
        }
        Entity entity;
        if (isLocal && !isFunction && !words.contains("extern")) {
            entity = own(declared.name(), declared.type(), declared.origin(), words.contains("static"));
            entity.isRegister = words.contains("register");
            visible.declare(declared.name(), new Visible.Declared(entity), declared.origin());
        } else {
            entity = link(declared, words);
            entity.isDefined |= !isFunction && (initialiser != null || !words.contains("extern"));
        }
        List<CExpr.Part> parts = null;
        if (initialiser != null) {
            if (entity.contents != null) {
                throw Complaints.clash(declared.origin(), entity.name + " is defined twice", entity.origin);
            }
            Initialisers.Filled filled = new Initialisers(this).of(entity.type, initialiser, declared.origin());
            entity.type = filled.type();
            entity.origin = declared.origin();
            parts = filled.parts();
        }
        if (entity.home == Entity.Home.AUTOMATIC) {
            checkFits(entity);
            return new CStatement.Declare(entity, parts);
        }
        entity.contents = parts == null ? entity.contents : StaticValues.words(parts, entity.type.size());
        return null;
    }

    static void checkFits(Entity object) {
        if (!object.type.isComplete()) {
            throw Complaints.error(
                    object.origin, object.name + " is " + object.type.spelling() + ", whose size is unknown");
        }
        if (object.type.size() > DATA_WORDS) {
            throw TypeReader.tooLarge(object.type.size(), object.origin);
        }
    }

    /** An object that has no linkage. */
    private Entity own(String name, CType type, Origin origin, boolean isStatic) {
        Entity entity = new Entity(name, isStatic ? Entity.Home.STATIC : Entity.Home.AUTOMATIC, type, origin);
        entity.isDefined = true;
        entity.owner = function;
        entity.lastLine = visible.lastLine();
        (isStatic ? objects : locals).add(entity);
        return entity;
    }

    Entity unnamed(CType type, Origin origin, boolean isStatic) {
        return own("", type, origin, isStatic);
    }

    /** Strings with the same characters are one object. */
    Entity text(CType type, List<Entity.Datum> contents, Origin origin) {
        return texts.computeIfAbsent(List.of(type, contents), key -> {
            Entity entity = unnamed(type.qualified(Set.of("const")), origin, true);
            entity.contents = contents;
            return entity;
        });
    }

    CExpr overlayNumber(NameContext name) {
        Entity entity = new Entity(
                name.getText(), Entity.Home.EXTERNAL, new CType.Array(CType.Whole.INT, -1), CToken.origin(name));
        entity.isOverlay = true;
        return new CExpr.Named(entity.type, entity.origin, entity);
    }

    /** Declares a name that has linkage, which may have been declared before. */
    private Entity link(TypeReader.Declaration declared, Set<String> words) {
        String name = declared.name();
        boolean isStatic = words.contains("static");
        if (words.contains("auto") || words.contains("register") || (isStatic && !visible.isFileScope())) {
            throw Complaints.error(declared.origin(), name + " cannot have this storage class");
        }
        Entity entity = linked.get(name);
        if (entity == null) {
            entity = new Entity(
                    name, isStatic ? Entity.Home.STATIC : Entity.Home.EXTERNAL, declared.type(), declared.origin());
            entity.isOnlyInline = true;
            linked.put(name, entity);
            if (!entity.isFunction()) {
                objects.add(entity);
            }
        }
        CType type = Compatibility.composite(entity.type, declared.type());
        if (type == null) {
            throw Complaints.clash(
                    declared.origin(),
                    name + " is " + declared.type().spelling() + " here, and was " + entity.type.spelling(),
                    entity.origin);
        }
        if (isStatic != (entity.home == Entity.Home.STATIC)
                && (isStatic || !(words.contains("extern") || entity.isFunction()))) {
            throw Complaints.clash(declared.origin(), name + " is static in one declaration only", entity.origin);
        }
        entity.type = type;
        entity.isOnlyInline &= !visible.isFileScope() || (words.contains("inline") && !words.contains("extern"));
        entity.isInline |= words.contains("inline");
        entity.neverReturns |= words.contains("_Noreturn");
        visible.declare(name, new Visible.Declared(entity), declared.origin());
        return entity;
    }

    private void define(TypeReader.Specified specified, DeclaratorContext declarator, DefinitionContext phrase) {
        boolean isRoutine = pragmas.takeRoutine();
        TypeReader.Declaration declared = types.declarator(declarator, specified.type());
        ParametersContext list = Parsing.parametersOf(declarator);
        if (!(declared.type() instanceof CType.Callable type)
                || list == null
                || specified.words().contains("typedef")) {
            throw Complaints.error(declared.origin(), "only a function has a body", "is a ; or an = missing?");
        }
        if (type.isVariadic()) {
            throw variadic(CToken.origin(list.more));
        }
        if (!type.result().isVoid() && !type.result().isComplete()) {
            throw Complaints.error(declared.origin(), type.result().spelling() + " has not been defined");
        }
        Entity entity = link(declared, specified.words());
        if (entity.isDefined) {
            throw Complaints.clash(declared.origin(), entity.name + " is defined twice", entity.origin);
        }
        entity.isDefined = true;
        entity.origin = declared.origin();
        function = entity;
        locals = new ArrayList<>();
        try {
            visible.within(phrase, () -> {
                List<Entity> parameters = Parameters.of(this, list, phrase);
                List<CStatement> body = new StatementCheck(this, entity).body(phrase.block());
                functions.add(new TranslationUnit.Defined(
                        entity,
                        parameters,
                        locals,
                        body,
                        CToken.origin(phrase.stop),
                        Headers.holds(entity.origin.span().file()) ? "" : pragmas.overlay(),
                        isRoutine));
            });
        } finally {
            function = null;
            locals = new ArrayList<>();
        }
    }
}
