package i750.compiler.check;

import i750.common.text.InputException;
import i750.compiler.syntax.CLimits;
import i750.compiler.syntax.CLiterals;
import i750.compiler.syntax.CParser;
import i750.compiler.syntax.CParser.BasicContext;
import i750.compiler.syntax.CParser.BoundsContext;
import i750.compiler.syntax.CParser.DeclaratorContext;
import i750.compiler.syntax.CParser.ModifierContext;
import i750.compiler.syntax.CParser.NameContext;
import i750.compiler.syntax.CParser.ParameterContext;
import i750.compiler.syntax.CParser.ParametersContext;
import i750.compiler.syntax.CParser.PointerContext;
import i750.compiler.syntax.CParser.QualifierContext;
import i750.compiler.syntax.CParser.SpecifiersContext;
import i750.compiler.syntax.CParser.SuffixContext;
import i750.compiler.syntax.CParser.TypeNameContext;
import i750.compiler.syntax.CToken;
import i750.compiler.syntax.Complaints;
import i750.compiler.tree.CExpr;
import i750.compiler.tree.CType;
import i750.compiler.tree.CType.Whole;
import i750.compiler.tree.Entity;
import i750.isa.image.Origin;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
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

/** Reads specifiers and declarators. */
final class TypeReader {
    private static final Map<String, CType> BASIC = Map.ofEntries(
            Map.entry("void", CType.Nothing.VOID),
            Map.entry("_Bool", Whole.BOOL),
            Map.entry("char", Whole.CHAR),
            Map.entry("char signed", Whole.SIGNED_CHAR),
            Map.entry("char unsigned", Whole.UNSIGNED_CHAR),
            Map.entry("short", Whole.SHORT),
            Map.entry("short signed", Whole.SHORT),
            Map.entry("short unsigned", Whole.UNSIGNED_SHORT),
            Map.entry("int", Whole.INT),
            Map.entry("signed", Whole.INT),
            Map.entry("unsigned", Whole.UNSIGNED),
            Map.entry("long", Whole.LONG),
            Map.entry("long signed", Whole.LONG),
            Map.entry("long unsigned", Whole.UNSIGNED_LONG));
    private static final List<String> STORAGE = List.of("typedef", "extern", "static", "auto", "register");

    /** A type, and the words beside it that are no part of it, such as {@code static}. */
    record Specified(CType type, Set<String> words) {}

    /** What a declarator declares. {@code name} is empty if it has none. */
    record Declaration(String name, CType type, Origin origin) {}

    private final UnitCheck unit;
    private final TagReader tags;

    TypeReader(UnitCheck unit) {
        this.unit = unit;
        tags = new TagReader(unit);
    }

    /** @param standsAlone no declarator follows */
    Specified specifiers(SpecifiersContext phrase, boolean standsAlone) {
        Set<String> words = new HashSet<>();
        Set<String> qualifiers = new HashSet<>();
        for (ModifierContext modifier : phrase.modifier()) {
            if (modifier.qualifier() != null) {
                qualifiers.add(modifier.getText());
            } else if (modifier.word != null) {
                if (STORAGE.contains(modifier.getText()) && !Collections.disjoint(words, STORAGE)) {
                    throw Complaints.error(CToken.origin(modifier), "a declaration has at most one storage class");
                }
                words.add(modifier.getText());
            } else if (modifier.conditional() != null
                    && unit.expressions.constant(modifier.conditional()).value() > 1) {
                throw Complaints.error(
                        CToken.origin(modifier), "no alignment is greater than 1", "every type is aligned to a word");
            }
        }
        return new Specified(base(phrase, standsAlone).qualified(qualifiers), words);
    }

    private CType base(SpecifiersContext phrase, boolean standsAlone) {
        if (phrase.TypedefName() != null) {
            if (unit.visible.find(phrase.TypedefName().getText()) instanceof Visible.TypeName name) {
                return name.type();
            }
            throw unit.undeclared(phrase.TypedefName().getSymbol());
        }
        BasicContext first = phrase.basic(0);
        if (phrase.basic().size() == 1 && first.word == null) {
            return first.structure() != null
                    ? tags.structure(first.structure(), standsAlone)
                    : tags.enumeration(first.enumeration());
        }
        List<String> words = new ArrayList<>();
        phrase.basic().forEach(basic -> words.add(basic.start.getText()));
        Origin origin = CToken.origin(phrase);
        if (!Collections.disjoint(words, List.of("float", "double", "_Complex", "_Imaginary"))) {
            throw CLiterals.floatingPoint(origin);
        }
        if (Collections.frequency(words, "long") == 2) {
            throw Arithmetics.longLong(origin);
        }
        String written = String.join(" ", words);
        if (words.size() > 1
                && Collections.disjoint(words, List.of("char", "void", "_Bool"))
                && words.remove("int")
                && words.contains("int")) {
            words.clear();
        }
        Collections.sort(words);
        CType type = BASIC.get(String.join(" ", words));
        if (type == null) {
            throw Complaints.error(
                    origin, written + " is not a type", first.word == null ? "is a ; missing after the }?" : null);
        }
        return type;
    }

    /** Specifiers where no storage class belongs. */
    CType plain(SpecifiersContext phrase, Set<String> allowed) {
        Specified specified = specifiers(phrase, false);
        for (String word : specified.words) {
            if (!allowed.contains(word)) {
                throw Complaints.error(CToken.origin(phrase), word + " has no meaning here");
            }
        }
        return specified.type;
    }

    CType typeName(TypeNameContext phrase) {
        Declaration declared =
                declarator(phrase.loose(), plain(phrase.specifiers(), Set.of()), CToken.origin(phrase), false);
        if (!declared.name.isEmpty()) {
            throw Complaints.error(declared.origin, "only a type belongs here, with no name");
        }
        return declared.type;
    }

    Declaration declarator(DeclaratorContext phrase, CType base) {
        return declarator(phrase, base, CToken.origin(phrase), false);
    }

    /** Every form of declarator is pointers, then a name or an inner declarator, then suffixes. */
    private Declaration declarator(@Nullable ParserRuleContext phrase, CType base, Origin whole, boolean isParameter) {
        if (phrase == null) {
            return new Declaration("", base, whole);
        }
        if (phrase.getChildCount() > CLimits.TYPE_DEPTH) {
            throw Complaints.error(whole, "this declarator has more than " + CLimits.TYPE_DEPTH + " parts");
        }
        CType type = base;
        Token name = null;
        ParserRuleContext inner = null;
        Deque<ParserRuleContext> suffixes = new ArrayDeque<>();
        for (ParseTree child : phrase.children) {
            if (child instanceof PointerContext pointer) {
                type = new CType.Pointer(type).qualified(qualifiers(pointer.qualifier()));
            } else if (child instanceof SuffixContext suffix) {
                suffixes.push(suffix.getChild(ParserRuleContext.class, 0));
            } else if (child instanceof BoundsContext bounds) {
                suffixes.push(bounds);
            } else if (child instanceof NameContext named) {
                name = named.start;
            } else if (child instanceof ParserRuleContext rest) {
                inner = rest;
            } else if (((TerminalNode) child).getSymbol().getType() == CParser.Name) {
                name = ((TerminalNode) child).getSymbol();
            }
        }
        while (!suffixes.isEmpty()) {
            ParserRuleContext suffix = suffixes.pop();
            // The first dimension of a parameter is dropped, so it may be anything.
            boolean isDropped = isParameter && suffixes.isEmpty() && inner == null;
            type = suffix instanceof BoundsContext bounds
                    ? array(bounds, type, isDropped)
                    : function((ParametersContext) suffix, type);
        }
        if (parts(type) > CLimits.TYPE_PARTS) {
            throw Complaints.error(
                    whole,
                    "this type has more than " + CLimits.TYPE_PARTS + " parts once its typedefs are written out");
        }
        return name != null
                ? new Declaration(name.getText(), type, CToken.origin(name))
                : declarator(inner, type, whole, isParameter);
    }

    private static int parts(CType type) {
        if (type instanceof CType.Callable function) {
            return 1
                    + parts(function.result())
                    + function.parameters().stream().mapToInt(TypeReader::parts).sum();
        }
        return 1
                + (type instanceof CType.Array array
                        ? parts(array.element())
                        : type.isPointer() ? parts(type.pointee()) : 0);
    }

    private static Set<String> qualifiers(List<QualifierContext> phrases) {
        return phrases.stream().map(QualifierContext::getText).collect(Collectors.toSet());
    }

    private CType array(BoundsContext phrase, CType element, boolean isDropped) {
        Origin origin = CToken.origin(phrase);
        if (!element.isComplete()) {
            throw Complaints.error(origin, "there is no array of " + element.spelling() + ", whose size is unknown");
        }
        CExpr length = phrase.assignment() == null ? null : unit.expressions.value(phrase.assignment());
        if (isDropped && (length == null || !hasEffect(length))) {
            return new CType.Pointer(element).qualified(qualifiers(phrase.qualifier()));
        }
        if (length == null && phrase.star == null) {
            return new CType.Array(element, -1);
        }
        if (!(length instanceof CExpr.Constant constant) || !length.type().isInteger()) {
            throw Complaints.error(
                    origin,
                    "variable-length arrays are not supported",
                    "give a constant size, with #define or enum; a const variable is not one");
        }
        if (constant.value() < 0) {
            throw Complaints.error(
                    origin,
                    "an array cannot have " + constant.value() + " elements",
                    "int has 16 bits: did the size overflow?");
        }
        checkSize(Math.min(constant.value(), Integer.MAX_VALUE) * Math.max(element.size(), 1), origin);
        return new CType.Array(element, (int) constant.value());
    }

    private static boolean hasEffect(CExpr expression) {
        return expression instanceof CExpr.Assigned
                || expression instanceof CExpr.Called
                || expression.operands().stream().anyMatch(TypeReader::hasEffect);
    }

    static void checkSize(long words, Origin origin) {
        if (words > CLimits.TYPE_WORDS) {
            throw tooLarge(words, origin);
        }
    }

    static InputException tooLarge(long words, Origin origin) {
        return Complaints.error(
                origin,
                "this takes " + words + " words, and data RAM has 512",
                "keep large arrays in VRAM, and reach them through the FIFOs of <i750.h>");
    }

    private CType function(ParametersContext phrase, CType result) {
        if (result instanceof CType.Array || result instanceof CType.Callable) {
            throw Complaints.error(
                    CToken.origin(phrase),
                    "a function cannot return " + result.spelling(),
                    "return a pointer or a struct");
        }
        List<Entity> parameters = new ArrayList<>();
        unit.visible.within(phrase, () -> parameters.addAll(parameters(phrase)));
        List<CType> types =
                parameters.stream().map(parameter -> parameter.type.bare()).toList();
        return new CType.Callable(result.bare(), types, !phrase.parameter().isEmpty(), phrase.more != null);
    }

    /** Declares the parameters of a prototype in the present scope. */
    List<Entity> parameters(ParametersContext phrase) {
        List<Entity> parameters = new ArrayList<>();
        for (ParameterContext parameter : phrase.parameter()) {
            CType base = plain(parameter.specifiers(), Set.of("register"));
            Declaration declared = declarator(parameter.loose(), base, CToken.origin(parameter), true);
            if (declared.type.isVoid()
                    && declared.name.isEmpty()
                    && phrase.parameter().size() == 1) {
                break;
            }
            parameters.add(parameter(declared));
        }
        return parameters;
    }

    Entity parameter(Declaration declared) {
        if (declared.type.isVoid()) {
            throw Complaints.error(declared.origin, "a parameter cannot be void");
        }
        CType type = declared.type instanceof CType.Array array
                ? new CType.Pointer(array.element())
                : declared.type instanceof CType.Callable ? new CType.Pointer(declared.type) : declared.type;
        Entity entity = new Entity(declared.name, Entity.Home.AUTOMATIC, type, declared.origin);
        if (!declared.name.isEmpty()) {
            unit.visible.declare(declared.name, new Visible.Declared(entity), declared.origin);
        }
        return entity;
    }
}
