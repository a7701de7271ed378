package i750.compiler.syntax;

import i750.common.text.Source;
import i750.compiler.syntax.CParser.DeclaratorContext;
import i750.compiler.syntax.CParser.DefinitionContext;
import i750.compiler.syntax.CParser.EnumeratorContext;
import i750.compiler.syntax.CParser.ExternalContext;
import i750.compiler.syntax.CParser.InitDeclaratorContext;
import i750.compiler.syntax.CParser.LooseCoreContext;
import i750.compiler.syntax.CParser.NameContext;
import i750.compiler.syntax.CParser.NestedContext;
import i750.compiler.syntax.CParser.ParameterContext;
import i750.compiler.syntax.CParser.ParametersContext;
import i750.compiler.syntax.CParser.SpecifiersContext;
import i750.compiler.syntax.CParser.StatementContext;
import i750.compiler.syntax.CParser.UnitContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.jspecify.annotations.Nullable;

/** The generated parser, with a record of which names are types. */
public final class Parsing extends CParser {
    /** For each open scope, whether each of its names is a typedef. */
    private final Deque<Map<String, Boolean>> scopes = new ArrayDeque<>();

    private int depth;

    Parsing(List<CToken> tokens) {
        super(new CommonTokenStream(new ListTokenSource(tokens)));
        scopes.push(new HashMap<>());
        setTokenStream(new CommonTokenStream(new ListTokenSource(tokens)) {
            @Override
            public Token LT(int ahead) {
                CToken token = (CToken) super.LT(ahead);
                if (ahead > 0 && (token.getType() == Name || token.getType() == TypedefName)) {
                    token.setType(isType(token.getText()) ? TypedefName : Name);
                }
                return token;
            }
        });
        getInterpreter().setPredictionMode(PredictionMode.SLL);
        removeErrorListeners();
        setErrorHandler(new Misparse(() -> scopes.stream()
                .flatMap(scope -> scope.keySet().stream())
                .filter(this::isType)
                .sorted()
                .toList()));
    }

    /**
     * Preprocesses and parses one source.
     *
     * @throws InputException at its first mistake
     */
    public static UnitContext parse(
            Source source, Map<String, Long> defines, HeaderSearch search, Complaints complaints) {
        List<CToken> tokens = new Preprocessing(source, defines, search, complaints).tokens();
        tokens.forEach(Misparse::checkToken);
        return new Parsing(tokens).unit();
    }

    /** The name that a declarator declares. */
    public static Token nameOf(DeclaratorContext declarator) {
        return declarator.name() != null ? declarator.name().start : nameOf(declarator.declarator());
    }

    /** The parameter list next to a declarator's name, if the name is a function's. */
    public static @Nullable ParametersContext parametersOf(DeclaratorContext declarator) {
        ParametersContext inner = declarator.name() == null ? parametersOf(declarator.declarator()) : null;
        return inner != null || declarator.suffix().isEmpty()
                ? inner
                : declarator.suffix(0).parameters();
    }

    private boolean isType(String name) {
        for (Map<String, Boolean> scope : scopes) {
            Boolean isType = scope.get(name);
            if (isType != null) {
                return isType;
            }
        }
        return false;
    }

    @Override
    public void enterRule(ParserRuleContext phrase, int state, int rule) {
        super.enterRule(phrase, state, rule);
        if (++depth > CLimits.RULE_DEPTH) {
            throw Complaints.error(
                    CToken.origin(phrase.start),
                    "this is nested too deeply",
                    "the limit is 300 parentheses or 600 blocks");
        }
        if (opensScope(phrase)) {
            scopes.push(new HashMap<>());
        }
        if (phrase instanceof DefinitionContext) {
            ParametersContext parameters = parametersOf(((ExternalContext) phrase.parent).declarator());
            if (parameters != null) {
                parameters.parameter().forEach(this::declareParameter);
            }
        }
    }

    @Override
    public void exitRule() {
        ParserRuleContext phrase = getContext();
        super.exitRule();
        depth--;
        if (opensScope(phrase)) {
            scopes.pop();
        }
        if (((Misparse) getErrorHandler()).hasFailed() || depth >= CLimits.RULE_DEPTH) {
            depth = Integer.MAX_VALUE;
        } else if (phrase instanceof EnumeratorContext enumerator) {
            scopes.element().put(enumerator.name().getText(), false);
        } else if (phrase instanceof ParameterContext parameter) {
            declareParameter(parameter);
        } else if (phrase instanceof DeclaratorContext declarator) {
            ParserRuleContext owner = phrase.getParent();
            if (owner instanceof ExternalContext || owner instanceof InitDeclaratorContext) {
                while (owner.getRuleContext(SpecifiersContext.class, 0) == null) {
                    owner = owner.getParent();
                }
                boolean isType = owner.getRuleContext(SpecifiersContext.class, 0).modifier().stream()
                        .anyMatch(modifier -> modifier.start.getText().equals("typedef"));
                scopes.element().put(nameOf(declarator).getText(), isType);
            }
        }
    }

    private static boolean opensScope(ParserRuleContext phrase) {
        return phrase instanceof StatementContext
                || phrase instanceof ParametersContext
                || phrase instanceof DefinitionContext;
    }

    private void declareParameter(ParameterContext parameter) {
        ParserRuleContext part = parameter.loose();
        while (part != null) {
            if (part.getRuleContext(NameContext.class, 0) != null) {
                scopes.element().put(part.start.getText(), false);
            }
            ParserRuleContext core = part.getRuleContext(LooseCoreContext.class, 0);
            part = core != null ? core : part.getRuleContext(NestedContext.class, 0);
        }
    }
}
