package i750.compiler.check;

import static java.util.Objects.requireNonNull;

import i750.compiler.syntax.CParser.BracesContext;
import i750.compiler.syntax.CParser.DesignatorContext;
import i750.compiler.syntax.CParser.InitialiserContext;
import i750.compiler.syntax.CParser.ItemContext;
import i750.compiler.syntax.CToken;
import i750.compiler.syntax.Complaints;
import i750.compiler.tree.CExpr;
import i750.compiler.tree.CType;
import i750.compiler.tree.Entity;
import i750.isa.image.Origin;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;

/** Reads one initialiser, with its designators and any braces that it leaves out. */
final class Initialisers {
    /** The parts in order, and the type, whose length the initialiser may have given. */
    record Filled(CType type, List<CExpr.Part> parts) {}

    /** An array, structure or scalar that is being filled, and which of its elements is next. */
    private static final class Level {
        final CType type;
        final int offset;
        int index;

        Level(CType type, int offset) {
            this.type = type;
            this.offset = offset;
        }

        boolean isFull() {
            return type instanceof CType.Array array
                    ? array.length() >= 0 && index >= array.length()
                    : index
                            >= (type.bare() instanceof CType.Structure structure
                                    ? structure.members().size()
                                    : 1);
        }

        Level element() {
            if (type.bare() instanceof CType.Structure structure) {
                CType.Member member = structure.members().get(index);
                return new Level(member.type(), offset + member.offset());
            }
            return type instanceof CType.Array array
                    ? new Level(
                            array.element(), offset + index * array.element().size())
                    : new Level(type, offset);
        }

        void advance() {
            index = type.bare() instanceof CType.Structure structure && structure.isUnion
                    ? structure.members().size()
                    : index + 1;
        }
    }

    private final UnitCheck unit;
    private final List<CExpr.Part> parts = new ArrayList<>();
    /** The end of the furthest part, so that most need no search for one that they replace. */
    private int reach;

    Initialisers(UnitCheck unit) {
        this.unit = unit;
    }

    /** @param phrase an initialiser, or the braces of a compound literal */
    Filled of(CType type, ParserRuleContext phrase, Origin origin) {
        if (!type.isComplete() && !(type instanceof CType.Array)) {
            throw Complaints.error(origin, "the size of " + type.spelling() + " is unknown");
        }
        BracesContext braces =
                phrase instanceof InitialiserContext initialiser ? initialiser.braces() : (BracesContext) phrase;
        int length;
        if (braces != null) {
            length = fill(new Level(type, 0), braces);
        } else {
            CExpr value = unit.expressions.of(((InitialiserContext) phrase).assignment());
            if (type instanceof CType.Array && !isTextFor(type, value)) {
                throw Complaints.error(value.origin(), "an array takes a list in braces");
            }
            length = put(new Level(type, 0), value);
        }
        return new Filled(
                type instanceof CType.Array array && array.length() < 0
                        ? new CType.Array(array.element(), length)
                        : type,
                parts);
    }

    /** Gives the number of elements that the list reaches. */
    private int fill(Level whole, BracesContext braces) {
        clear(whole.offset, whole.type.size());
        List<Level> path = new ArrayList<>(List.of(whole));
        int length = 0;
        for (ItemContext item : braces.item()) {
            Origin origin = CToken.origin(item);
            if (!item.designator().isEmpty()) {
                path.subList(1, path.size()).clear();
                designate(path, item.designator());
            }
            CExpr value = item.initialiser().braces() == null
                    ? unit.expressions.of(item.initialiser().assignment())
                    : null;
            if (value != null
                    && braces.item().size() == 1
                    && item.designator().isEmpty()
                    && isTextFor(whole.type, value)) {
                return put(whole, value);
            }
            Level target = next(path, origin);
            while (value != null && !takes(target.type, value)) {
                path.add(target);
                target = next(path, origin);
            }
            if (!target.type.isComplete()) {
                throw Complaints.error(origin, "a flexible array member cannot be initialised");
            }
            TypeReader.checkSize(Math.max(whole.index, (long) target.offset + target.type.size()), origin);
            if (value == null) {
                fill(target, item.initialiser().braces());
            } else {
                put(target, value);
            }
            length = Math.max(length, whole.index + 1);
            path.get(path.size() - 1).advance();
        }
        return length;
    }

    /** The next element, leaving any levels that are full. */
    private static Level next(List<Level> path, Origin origin) {
        while (path.get(path.size() - 1).isFull()) {
            Level full = path.remove(path.size() - 1);
            if (path.isEmpty() || full.index == 0) {
                throw Complaints.error(origin, "there are more values than " + full.type.spelling() + " holds");
            }
            path.get(path.size() - 1).advance();
        }
        Level level = path.get(path.size() - 1);
        if (path.size() > 1 && !level.type.isComplete()) {
            throw Complaints.error(origin, "a flexible array member cannot be initialised");
        }
        return level.element();
    }

    private void designate(List<Level> path, List<DesignatorContext> designators) {
        boolean isFirst = true;
        for (DesignatorContext designator : designators) {
            Level level = path.get(path.size() - 1);
            CType type = isFirst ? level.type : level.element().type;
            for (int index : designator.name() != null
                    ? ExpressionCheck.path(type, designator.name())
                    : List.of(index(designator, type))) {
                if (!isFirst) {
                    path.add(path.get(path.size() - 1).element());
                }
                path.get(path.size() - 1).index = index;
                isFirst = false;
            }
        }
    }

    private int index(DesignatorContext designator, CType type) {
        long index = unit.expressions.constant(designator.conditional()).value();
        if (!(type instanceof CType.Array array) || index < 0 || (array.length() >= 0 && index >= array.length())) {
            throw Complaints.error(CToken.origin(designator), type.spelling() + " has no element " + index);
        }
        TypeReader.checkSize(
                Math.min(index, Integer.MAX_VALUE) * Math.max(1, array.element().size()), CToken.origin(designator));
        return (int) index;
    }

    private static boolean takes(CType type, CExpr value) {
        return type.isScalar()
                || isTextFor(type, value)
                || (!(type instanceof CType.Array)
                        && type.bare().equals(value.type().bare()));
    }

    private static boolean isTextFor(CType type, CExpr value) {
        return type instanceof CType.Array array
                && array.element().isInteger()
                && value instanceof CExpr.Named named
                && named.entity().name.isEmpty()
                && named.type() instanceof CType.Array text
                && text.element().isInteger()
                && text.element().whole().bits() == array.element().whole().bits();
    }

    /** Gives the length of a string. */
    private int put(Level target, CExpr value) {
        clear(target.offset, target.type.size());
        if (!(target.type instanceof CType.Array array)) {
            add(target.offset, unit.rules.assignable(Arithmetics.value(value), target.type));
            return 1;
        }
        List<Entity.Datum> words = requireNonNull(((CExpr.Named) value).entity().contents);
        int size = array.element().size();
        int length = words.size() / size;
        if (array.length() >= 0 && length - 1 > array.length()) {
            throw Complaints.error(
                    value.origin(), "this has " + (length - 1) + " characters, and the array " + array.length());
        }
        for (int at = 0; at < words.size() - size; at += size) {
            long letter = words.get(at).value()
                    | (size == 2 ? (long) words.get(at + 1).value() << 16 : 0);
            add(
                    target.offset + at,
                    new CExpr.Constant(
                            array.element().bare(),
                            value.origin(),
                            array.element().whole().wrap(letter)));
        }
        return length;
    }

    private void add(int offset, CExpr value) {
        parts.add(new CExpr.Part(offset, value));
        reach = Math.max(reach, offset + value.type().size());
    }

    private void clear(int offset, int size) {
        if (offset < reach) {
            parts.removeIf(part -> part.offset() >= offset
                    && part.offset() + part.value().type().size() <= offset + size);
        }
    }
}
