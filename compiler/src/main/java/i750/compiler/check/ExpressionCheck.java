package i750.compiler.check;

import static java.util.Objects.requireNonNull;

import i750.common.text.InputException;
import i750.compiler.syntax.CLiterals;
import i750.compiler.syntax.COperator;
import i750.compiler.syntax.CParser;
import i750.compiler.syntax.CParser.AssignmentContext;
import i750.compiler.syntax.CParser.AssociationContext;
import i750.compiler.syntax.CParser.BracesContext;
import i750.compiler.syntax.CParser.CastContext;
import i750.compiler.syntax.CParser.ConditionalContext;
import i750.compiler.syntax.CParser.DesignatorContext;
import i750.compiler.syntax.CParser.ExpressionContext;
import i750.compiler.syntax.CParser.MeasuredContext;
import i750.compiler.syntax.CParser.NameContext;
import i750.compiler.syntax.CParser.PostfixContext;
import i750.compiler.syntax.CParser.PostfixedContext;
import i750.compiler.syntax.CParser.PrefixedContext;
import i750.compiler.syntax.CParser.PrimaryContext;
import i750.compiler.syntax.CParser.UnaryContext;
import i750.compiler.syntax.CToken;
import i750.compiler.syntax.CWarning;
import i750.compiler.syntax.Complaints;
import i750.compiler.syntax.OperatorChains;
import i750.compiler.tree.CExpr;
import i750.compiler.tree.CExpr.Constant;
import i750.compiler.tree.CType;
import i750.compiler.tree.CType.Whole;
import i750.compiler.tree.Entity;
import i750.isa.image.Origin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/** Reads expressions. */
final class ExpressionCheck {
    private final UnitCheck unit;
    private final Arithmetics rules;
    private final LiteralCheck literals;
    /** The sizes of integers wider than a byte. On a machine of bytes, eight times one is its width. */
    private final Set<CExpr> integerSizes = new HashSet<>();

    ExpressionCheck(UnitCheck unit) {
        this.unit = unit;
        rules = unit.rules;
        literals = new LiteralCheck(unit);
    }

    CExpr value(ExpressionContext phrase) {
        return Arithmetics.value(of(phrase));
    }

    CExpr value(AssignmentContext phrase) {
        return Arithmetics.value(of(phrase));
    }

    Constant constant(ConditionalContext phrase) {
        if (of(phrase) instanceof Constant constant && constant.type().isInteger()) {
            return constant;
        }
        throw Complaints.error(
                CToken.origin(phrase),
                "this has to be a constant integer",
                "name a constant with #define or enum; a const variable is not one");
    }

    private CExpr of(ExpressionContext phrase) {
        CExpr result = null;
        for (AssignmentContext part : phrase.assignment()) {
            if (result == null) {
                result = of(part);
            } else {
                CExpr second = value(part);
                result = new CExpr.Sequence(second.type(), CToken.origin(phrase), Arithmetics.value(result), second);
            }
        }
        return requireNonNull(result);
    }

    CExpr of(AssignmentContext phrase) {
        CExpr left = of(phrase.conditional());
        if (phrase.operator == null) {
            return left;
        }
        String operator = phrase.operator.getText();
        CExpr right = value(phrase.assignment());
        return operator.equals("=")
                ? assignment(left, right, false, CToken.origin(phrase))
                : update(left, operator.substring(0, operator.length() - 1), right, false, CToken.origin(phrase));
    }

    private CExpr update(CExpr target, String operator, CExpr operand, boolean isPostfix, Origin origin) {
        checkWritable(target);
        CExpr former = new CExpr.Former(target.type().bare(), target.origin());
        return assignment(target, rules.binary(COperator.spelt(operator), former, operand, origin), isPostfix, origin);
    }

    private CExpr assignment(CExpr target, CExpr value, boolean isPostfix, Origin origin) {
        checkWritable(target);
        return new CExpr.Assigned(
                target.type().bare(), origin, target, rules.assignable(value, target.type()), isPostfix);
    }

    private static void checkWritable(CExpr target) {
        if (target.type() instanceof CType.Array) {
            throw Complaints.error(target.origin(), "an array cannot be assigned", "use memcpy, of <string.h>");
        }
        if (!Arithmetics.isObject(target) || !target.type().isComplete()) {
            throw Complaints.error(target.origin(), "this is not something that can be changed");
        }
        if (target.type().holds("const")) {
            throw Complaints.error(target.origin(), "this is const, and cannot be changed");
        }
    }

    private CExpr of(ConditionalContext phrase) {
        CExpr test = OperatorChains.group(phrase.chain(), this::of, this::binary);
        if (phrase.expression() == null) {
            return test;
        }
        boolean isFalse = test instanceof Constant constant && constant.value() == 0;
        CExpr yes = unit.complaints.unlessDead(isFalse, () -> value(phrase.expression()));
        CExpr no = unit.complaints.unlessDead(test instanceof Constant && !isFalse, () -> of(phrase.conditional()));
        return rules.choice(Arithmetics.value(test), yes, Arithmetics.value(no), CToken.origin(phrase));
    }

    private CExpr binary(CExpr first, Token operator, CExpr second) {
        CExpr left = Arithmetics.value(first);
        CExpr right = Arithmetics.value(second);
        Origin origin = CToken.joined(CToken.joined(left.origin(), CToken.origin(operator)), right.origin());
        if (operator.getText().equals("*") && (countsBits(left, right) || countsBits(right, left))) {
            unit.complaints.add(CWarning.WORD_SIZE.at(
                    origin,
                    "this is half the number of bits: sizeof counts words of 16",
                    "multiply by 16, or use the limits of <stdint.h>"));
        }
        return switch (operator.getText()) {
            case "&&" -> rules.choice(left, rules.truth(right), new Constant(Whole.INT, origin, 0), origin);
            case "||" -> rules.choice(left, new Constant(Whole.INT, origin, 1), rules.truth(right), origin);
            default -> rules.binary(COperator.spelt(operator.getText()), left, right, origin);
        };
    }

    private boolean countsBits(CExpr size, CExpr factor) {
        return size instanceof Constant
                && integerSizes.contains(size)
                && factor instanceof Constant bits
                && bits.value() == 8;
    }

    private CExpr of(UnaryContext phrase) {
        Origin origin = CToken.origin(phrase);
        if (phrase instanceof PostfixedContext postfixed) {
            return postfixes(primary(postfixed.primary()), postfixed.postfix());
        }
        if (phrase instanceof PrefixedContext prefixed) {
            return prefixed(prefixed.operator.getText(), of(prefixed.unary()), origin);
        }
        if (phrase instanceof MeasuredContext measured) {
            CType type = measured.typeName() == null
                    ? of(measured.unary()).type()
                    : unit.types.typeName(measured.typeName());
            type = measured.braces() == null
                    ? type
                    : postfixes(literal(type, measured.braces()), measured.postfix())
                            .type();
            if (!type.isComplete()) {
                throw Complaints.error(origin, type.spelling() + " has no size");
            }
            boolean isSize = measured.operator.getText().equals("sizeof");
            CExpr size = new Constant(Whole.UNSIGNED, origin, isSize ? type.size() : 1);
            if (isSize && type.isInteger() && type.whole().bits() > 8) {
                integerSizes.add(size);
            }
            return size;
        }
        CastContext cast = (CastContext) phrase;
        CType type = unit.types.typeName(cast.typeName());
        if (cast.braces() != null) {
            return postfixes(literal(type, cast.braces()), cast.postfix());
        }
        CExpr operand = Arithmetics.value(of(cast.unary()));
        if (!type.isVoid()
                && !type.bare().equals(operand.type())
                && !(type.isScalar() && operand.type().isScalar())) {
            throw Complaints.error(origin, operand.type().spelling() + " cannot be cast to " + type.spelling());
        }
        Bounds.checkCast(operand, type, origin, unit.complaints);
        return Arithmetics.cast(operand, type, origin);
    }

    private CExpr literal(CType type, BracesContext braces) {
        Initialisers.Filled filled = new Initialisers(unit).of(type, braces, CToken.origin(braces));
        Entity entity = unit.unnamed(filled.type(), CToken.origin(braces), unit.visible.isFileScope());
        if (entity.home == Entity.Home.AUTOMATIC) {
            return new CExpr.Built(entity.type, entity.origin, entity, filled.parts());
        }
        entity.contents = StaticValues.words(filled.parts(), entity.type.size());
        return new CExpr.Named(entity.type, entity.origin, entity);
    }

    private CExpr prefixed(String operator, CExpr operand, Origin origin) {
        if (operator.equals("&")) {
            if (!Arithmetics.isObject(operand) || (operand instanceof CExpr.Named named && named.entity().isRegister)) {
                throw Complaints.error(origin, "this has no address");
            }
            return Arithmetics.address(operand, operand.type(), origin);
        }
        if (operator.length() == 2) {
            return update(operand, operator.substring(1), new Constant(Whole.INT, origin, 1), false, origin);
        }
        CExpr value = Arithmetics.value(operand);
        return switch (operator) {
            case "*" -> pointed(value, origin);
            case "+" -> Arithmetics.promoted(value);
            case "-" ->
                rules.binary(
                        COperator.SUBTRACT, new Constant(Whole.INT, origin, 0), Arithmetics.promoted(value), origin);
            case "~" -> rules.binary(COperator.XOR, value, new Constant(Whole.INT, origin, -1), origin);
            default ->
                rules.binary(COperator.EQUAL, Arithmetics.scalar(value), new Constant(Whole.INT, origin, 0), origin);
        };
    }

    private static CExpr pointed(CExpr pointer, Origin origin) {
        if (!pointer.type().isPointer()) {
            throw Complaints.error(
                    origin,
                    "this needs a pointer or an array, not " + pointer.type().spelling());
        }
        return new CExpr.Pointed(pointer.type().pointee(), origin, pointer);
    }

    private CExpr postfixes(CExpr first, List<PostfixContext> phrases) {
        CExpr result = first;
        for (PostfixContext phrase : phrases) {
            Origin origin = CToken.joined(result.origin(), CToken.origin(phrase.stop));
            String operator = phrase.start.getText();
            result = switch (operator) {
                case "[" ->
                    pointed(
                            rules.binary(COperator.ADD, Arithmetics.value(result), value(phrase.expression()), origin),
                            origin);
                case "(" -> call(Arithmetics.value(result), phrase.assignment(), origin);
                case "." -> member(result, phrase.name(), origin);
                case "->" -> member(pointed(Arithmetics.value(result), origin), phrase.name(), origin);
                default -> update(result, operator.substring(1), new Constant(Whole.INT, origin, 1), true, origin);
            };
        }
        return result;
    }

    private static CExpr member(CExpr owner, NameContext name, Origin origin) {
        CExpr result = owner;
        for (int index : path(owner.type(), name)) {
            CType.Member member =
                    ((CType.Structure) result.type().bare()).members().get(index);
            result = new CExpr.Selected(
                    member.type().qualified(result.type().qualifiers()), origin, result, member.offset());
        }
        return result;
    }

    static List<Integer> path(CType type, NameContext name) {
        List<Integer> path =
                type.bare() instanceof CType.Structure structure ? structure.path(name.getText()) : List.of();
        if (path.isEmpty()) {
            List<String> names = type.bare() instanceof CType.Structure structure
                    ? structure.members().stream()
                            .flatMap(member -> TagReader.names(member).stream())
                            .toList()
                    : List.of();
            throw new InputException(CToken.origin(name)
                    .error(type.spelling()
                            + (type.isComplete() ? " has no member " + name.getText() : " has not been defined"))
                    .withHelp(type.isPointer() ? "use -> with a pointer" : null)
                    .suggesting(names));
        }
        return path;
    }

    private CExpr call(CExpr callee, List<AssignmentContext> phrases, Origin origin) {
        if (!callee.type().isPointer() || !(callee.type().pointee() instanceof CType.Callable function)) {
            throw Complaints.error(callee.origin(), "this is " + callee.type().spelling() + ", not a function");
        }
        if (function.isVariadic()) {
            throw UnitCheck.variadic(origin);
        }
        int count = function.parameters().size();
        if (function.hasPrototype() && phrases.size() != count) {
            throw Complaints.error(
                    origin,
                    "this function takes " + count + (count == 1 ? " argument" : " arguments") + ", not "
                            + phrases.size(),
                    "it is " + function.spelling());
        }
        if (!function.result().isVoid() && !function.result().isComplete()) {
            throw Complaints.error(origin, function.result().spelling() + " has not been defined");
        }
        List<CExpr> arguments = new ArrayList<>();
        for (AssignmentContext phrase : phrases) {
            CExpr argument = value(phrase);
            CType type = function.hasPrototype()
                    ? function.parameters().get(arguments.size())
                    : argument.type().isInteger() ? argument.type().whole().promoted() : argument.type();
            if (type.whole().bits() > 32) {
                throw Arithmetics.longLong(argument.origin());
            }
            arguments.add(rules.assignable(argument, type));
        }
        return new CExpr.Called(function.result(), origin, callee, arguments);
    }

    private CExpr primary(PrimaryContext phrase) {
        Origin origin = CToken.origin(phrase);
        Token first = phrase.start;
        return switch (first.getType()) {
            case CParser.Name -> named(first, origin);
            case CParser.Number -> LiteralCheck.number(CLiterals.number(first), origin);
            case CParser.Letter -> LiteralCheck.letter(first, origin);
            case CParser.Text -> literals.text(phrase.Text(), origin);
            default ->
                switch (first.getText()) {
                    case "(" -> of(phrase.expression());
                    case "_Generic" -> generic(phrase);
                    case "__builtin_offsetof" -> offset(phrase, origin);
                    default ->
                        Arithmetics.cast(Arithmetics.value(unit.overlayNumber(phrase.name())), Whole.UNSIGNED, origin);
                };
        };
    }

    private CExpr named(Token name, Origin origin) {
        Visible.Meaning meaning = unit.visible.find(name.getText());
        if (meaning instanceof Visible.Declared declared) {
            return new CExpr.Named(declared.entity().type, origin, declared.entity());
        }
        if (meaning instanceof Visible.Enumerator enumerator) {
            return new Constant(
                    enumerator.value().type(), origin, enumerator.value().value());
        }
        if (name.getText().equals("__func__") && unit.function != null) {
            return literals.nameOf(unit.function, origin);
        }
        throw unit.undeclared(name);
    }

    private CExpr generic(PrimaryContext phrase) {
        CType type = value(phrase.assignment()).type();
        CExpr chosen = null;
        CExpr otherwise = null;
        for (AssociationContext association : phrase.association()) {
            CExpr result = of(association.assignment());
            if (association.typeName() == null) {
                otherwise = result;
            } else if (Compatibility.holds(unit.types.typeName(association.typeName()), type)) {
                if (chosen != null) {
                    throw Complaints.error(CToken.origin(association.typeName()), "this type has been listed already");
                }
                chosen = result;
            }
        }
        chosen = chosen == null ? otherwise : chosen;
        if (chosen == null) {
            throw Complaints.error(CToken.origin(phrase.start), "this _Generic has nothing for " + type.spelling());
        }
        return chosen;
    }

    private CExpr offset(PrimaryContext phrase, Origin origin) {
        CType type = unit.types.typeName(phrase.typeName());
        CExpr part = member(pointed(new Constant(new CType.Pointer(type), origin, 0), origin), phrase.name(), origin);
        for (DesignatorContext step : phrase.designator()) {
            part = step.name() != null
                    ? member(part, step.name(), origin)
                    : pointed(
                            rules.binary(
                                    COperator.ADD,
                                    Arithmetics.value(part),
                                    Arithmetics.value(of(step.conditional())),
                                    origin),
                            origin);
        }
        return Arithmetics.cast(Arithmetics.address(part, part.type(), origin), Whole.UNSIGNED, origin);
    }
}
