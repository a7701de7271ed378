package i750.compiler.tree;

import i750.compiler.syntax.COperator;
import i750.isa.image.Origin;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An expression whose operands have been converted to the types in which it works. */
public sealed interface CExpr {
    CType type();

    Origin origin();

    /** An integer, or a pointer made of one. The value is within the type's range. */
    record Constant(CType type, Origin origin, long value) implements CExpr {}

    record Named(CType type, Origin origin, Entity entity) implements CExpr {}

    /** {@code *pointer}. */
    record Pointed(CType type, Origin origin, CExpr pointer) implements CExpr {}

    record Selected(CType type, Origin origin, CExpr structure, int offset) implements CExpr {}

    /** A compound literal in a function. */
    record Built(CType type, Origin origin, Entity entity, List<Part> parts) implements CExpr {}

    record AddressOf(CType type, Origin origin, CExpr object) implements CExpr {}

    /** A cast, or the reading of an object. Either way it cannot be assigned to. */
    record Converted(CType type, Origin origin, CExpr operand) implements CExpr {}

    /** Both operands have one type, but for the count of a shift, which is an {@code int}. */
    record Operated(CType type, Origin origin, COperator operator, CExpr left, CExpr right) implements CExpr {}

    /** A pointer moved on by {@code words}. */
    record Moved(CType type, Origin origin, CExpr pointer, CExpr words) implements CExpr {}

    /** {@code ?:}, and also {@code &&} and {@code ||}. */
    record Chosen(CType type, Origin origin, CExpr test, CExpr yes, CExpr no) implements CExpr {}

    record Sequence(CType type, Origin origin, CExpr first, CExpr second) implements CExpr {}

    /** Any assignment or increment. A postfix one yields the value from before. */
    record Assigned(CType type, Origin origin, CExpr target, CExpr value, boolean isPostfix) implements CExpr {}

    /** In the value of a compound assignment: what its target held. */
    record Former(CType type, Origin origin) implements CExpr {}

    record Called(CType type, Origin origin, CExpr callee, List<CExpr> arguments) implements CExpr {
        /** The function, if the call names it. */
        public @Nullable Entity function() {
            return callee instanceof AddressOf address && address.object instanceof Named named ? named.entity : null;
        }
    }

    /** One scalar or structure of an initialiser. What no part covers is zero. */
    record Part(int offset, CExpr value) {}

    /** The operands, in the order of their evaluation where they have one. */
    default List<CExpr> operands() {
        if (this instanceof Operated operated) {
            return List.of(operated.left, operated.right);
        } else if (this instanceof Converted converted) {
            return List.of(converted.operand);
        } else if (this instanceof Pointed pointed) {
            return List.of(pointed.pointer);
        } else if (this instanceof Selected selected) {
            return List.of(selected.structure);
        } else if (this instanceof AddressOf address) {
            return List.of(address.object);
        } else if (this instanceof Moved moved) {
            return List.of(moved.pointer, moved.words);
        } else if (this instanceof Chosen chosen) {
            return List.of(chosen.test, chosen.yes, chosen.no);
        } else if (this instanceof Sequence sequence) {
            return List.of(sequence.first, sequence.second);
        } else if (this instanceof Assigned assigned) {
            return List.of(assigned.target, assigned.value);
        } else if (this instanceof Called called) {
            return Stream.concat(Stream.of(called.callee), called.arguments.stream())
                    .toList();
        }
        return this instanceof Built built
                ? built.parts.stream().map(Part::value).toList()
                : List.of();
    }
}
