package i750.compiler.check;

import i750.compiler.syntax.CLiterals;
import i750.compiler.tree.CExpr;
import i750.compiler.tree.CExpr.Constant;
import i750.compiler.tree.CType;
import i750.compiler.tree.CType.Whole;
import i750.compiler.tree.Entity;
import i750.isa.image.Origin;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Gives numbers, characters and strings their types. */
final class LiteralCheck {
    private final UnitCheck unit;

    LiteralCheck(UnitCheck unit) {
        this.unit = unit;
    }

    static CExpr number(CLiterals.Whole number, Origin origin) {
        if (number.longs() == 2) {
            throw Arithmetics.longLong(origin);
        }
        for (Whole type : EnumSet.range(number.longs() == 1 ? Whole.LONG : Whole.INT, Whole.LONG_LONG)) {
            boolean isAllowed = type.isSigned() ? !number.isUnsigned() : number.isUnsigned() || !number.isDecimal();
            if (isAllowed && number.value() >= 0 && type.wrap(number.value()) == number.value()) {
                return new Constant(type, origin, number.value());
            }
        }
        return new Constant(Whole.UNSIGNED_LONG_LONG, origin, number.value());
    }

    static CExpr letter(Token token, Origin origin) {
        Whole type = CLiterals.prefix(token).isEmpty() ? Whole.INT : unitType(CLiterals.prefix(token));
        return new Constant(type, origin, type.wrap(CLiterals.letter(token)));
    }

    CExpr text(List<TerminalNode> parts, Origin origin) {
        String prefix = parts.stream()
                .map(part -> CLiterals.prefix(part.getSymbol()))
                .filter(letters -> !letters.isEmpty())
                .findFirst()
                .orElse("");
        List<Long> units = new ArrayList<>();
        parts.forEach(part -> units.addAll(CLiterals.units(part.getSymbol(), CLiterals.unitBits(prefix))));
        return text(units, unitType(prefix), origin);
    }

    /** What {@code __func__} stands for. */
    CExpr nameOf(Entity function, Origin origin) {
        byte[] bytes = function.name.getBytes(StandardCharsets.UTF_8);
        CExpr.Named text = text(
                IntStream.range(0, bytes.length).mapToObj(i -> (long) bytes[i]).toList(), Whole.CHAR, origin);
        return new CExpr.Named(text.type().qualified(Set.of("const")), origin, text.entity());
    }

    private static Whole unitType(String prefix) {
        return switch (prefix) {
            case "L" -> Whole.INT;
            case "u" -> Whole.UNSIGNED;
            case "U" -> Whole.UNSIGNED_LONG;
            default -> Whole.CHAR;
        };
    }

    private CExpr.Named text(List<Long> units, Whole type, Origin origin) {
        TypeReader.checkSize((units.size() + 1L) * type.size(), origin);
        List<CExpr.Part> parts = new ArrayList<>();
        units.forEach(value ->
                parts.add(new CExpr.Part(parts.size() * type.size(), new Constant(type, origin, type.wrap(value)))));
        CType array = new CType.Array(type, units.size() + 1);
        Entity entity = unit.text(array, StaticValues.words(parts, array.size()), origin);
        return new CExpr.Named(array, origin, entity);
    }
}
