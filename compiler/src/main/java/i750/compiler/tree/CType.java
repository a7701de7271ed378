package i750.compiler.tree;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A type of C, with its qualifiers. Sizes are in words. */
public sealed interface CType {
    enum Nothing implements CType {
        VOID
    }

    /** The integer types, in order of rank. The last two are only the types of large constants. */
    enum Whole implements CType {
        BOOL("_Bool", 1, false),
        CHAR("char", 8, true),
        SIGNED_CHAR("signed char", 8, true),
        UNSIGNED_CHAR("unsigned char", 8, false),
        SHORT("short", 16, true),
        UNSIGNED_SHORT("unsigned short", 16, false),
        INT("int", 16, true),
        UNSIGNED("unsigned", 16, false),
        LONG("long", 32, true),
        UNSIGNED_LONG("unsigned long", 32, false),
        LONG_LONG("long long", 64, true),
        UNSIGNED_LONG_LONG("unsigned long long", 64, false);

        private final String spelling;
        private final int bits;
        private final boolean isSigned;

        Whole(String spelling, int bits, boolean isSigned) {
            this.spelling = spelling;
            this.bits = bits;
            this.isSigned = isSigned;
        }

        public int bits() {
            return bits;
        }

        public boolean isSigned() {
            return isSigned;
        }

        /** {@code value} converted to this type. */
        public long wrap(long value) {
            int spare = Long.SIZE - bits;
            return this == BOOL ? (value != 0 ? 1 : 0) : isSigned ? value << spare >> spare : value << spare >>> spare;
        }

        public Whole promoted() {
            return this == UNSIGNED_SHORT ? UNSIGNED : compareTo(INT) < 0 ? INT : this;
        }

        /** The type in which this and {@code other} are added. */
        public Whole common(Whole other) {
            return promoted().compareTo(other.promoted()) >= 0 ? promoted() : other.promoted();
        }
    }

    record Pointer(CType target) implements CType {}

    /** {@code length} is negative while it is unknown. */
    record Array(CType element, int length) implements CType {}

    /** Without a prototype, {@code parameters} is empty. */
    record Callable(CType result, List<CType> parameters, boolean hasPrototype, boolean isVariadic) implements CType {}

    /**
     * Never holds an array, whose elements carry the qualifiers, or another of these.
     *
     * @param enumerators the constants, if it is an enumeration. That is otherwise just its integer type.
     */
    record Qualified(CType type, Set<String> qualifiers, List<Enumerator> enumerators) implements CType {}

    /** A member of a structure. One with no name lends its own members. */
    record Member(String name, CType type, int offset) {}

    /** A {@code struct} or {@code union}. Each is a type of its own, and gets its members after its name. */
    final class Structure implements CType {
        public final String tag;
        public final boolean isUnion;
        private @Nullable List<Member> members;
        private int size;
        /** The qualifiers of its members, and of theirs. */
        private final Set<String> inner = new HashSet<>();

        public Structure(String tag, boolean isUnion) {
            this.tag = tag;
            this.isUnion = isUnion;
        }

        public void complete(List<Member> all, int words) {
            members = List.copyOf(all);
            size = words;
            Stream.of("const", "volatile")
                    .filter(word -> all.stream().anyMatch(member -> member.type.holds(word)))
                    .forEach(inner::add);
        }

        public List<Member> members() {
            return members == null ? List.of() : members;
        }

        /** The indexes that lead to a member, through any that have no name; empty if there is none. */
        public List<Integer> path(String name) {
            for (int index = 0; index < members().size(); index++) {
                Member member = members().get(index);
                List<Integer> rest = member.name.isEmpty() ? ((Structure) member.type.bare()).path(name) : List.of();
                if (member.name.equals(name) || !rest.isEmpty()) {
                    return Stream.concat(Stream.of(index), rest.stream()).toList();
                }
            }
            return List.of();
        }
    }

    /** This type without its qualifiers. */
    default CType bare() {
        return this instanceof Qualified qualified ? qualified.type : this;
    }

    default Set<String> qualifiers() {
        return this instanceof Array array
                ? array.element.qualifiers()
                : this instanceof Qualified qualified ? qualified.qualifiers : Set.of();
    }

    default CType qualified(Set<String> more) {
        if (more.isEmpty() || this instanceof Callable) {
            return this;
        }
        if (this instanceof Array array) {
            return new Array(array.element.qualified(more), array.length);
        }
        Set<String> all = new TreeSet<>(qualifiers());
        all.addAll(more);
        return new Qualified(bare(), all, enumerators());
    }

    default List<Enumerator> enumerators() {
        return this instanceof Qualified qualified ? qualified.enumerators : List.of();
    }

    default boolean isConst() {
        return qualifiers().contains("const");
    }

    /** Whether this type, or any element or member of it, has {@code qualifier}. */
    default boolean holds(String qualifier) {
        return qualifiers().contains(qualifier)
                || (this instanceof Array array && array.element.holds(qualifier))
                || (bare() instanceof Structure structure && structure.inner.contains(qualifier));
    }

    default boolean isVoid() {
        return bare() instanceof Nothing;
    }

    default boolean isInteger() {
        return bare() instanceof Whole;
    }

    default boolean isPointer() {
        return bare() instanceof Pointer;
    }

    default boolean isScalar() {
        return isInteger() || isPointer();
    }

    /** This integer type; a pointer counts as {@code unsigned}. */
    default Whole whole() {
        return bare() instanceof Whole whole ? whole : Whole.UNSIGNED;
    }

    /** What this pointer points at. */
    default CType pointee() {
        return ((Pointer) bare()).target;
    }

    /** Whether an object can have this type. */
    default boolean isComplete() {
        return isScalar()
                || (this instanceof Array array && array.length >= 0)
                || (bare() instanceof Structure structure && structure.members != null);
    }

    default int size() {
        if (this instanceof Array array) {
            return Math.max(array.length, 0) * array.element.size();
        }
        return bare() instanceof Structure structure ? structure.size : isScalar() ? (whole().bits + 15) / 16 : 0;
    }

    /** The type as C writes it. */
    default String spelling() {
        return declaring("");
    }

    /** A declaration of {@code name} with this type. */
    default String declaring(String name) {
        String qualifiers = String.join(" ", qualifiers());
        if (bare() instanceof Pointer pointer) {
            String inner = "*" + (qualifiers + " " + name).strip();
            boolean binds = pointer.target instanceof Array || pointer.target instanceof Callable;
            return pointer.target.declaring(binds ? "(" + inner + ")" : inner);
        }
        if (this instanceof Array array) {
            return array.element.declaring(name + "[" + (array.length < 0 ? "" : array.length) + "]");
        }
        if (this instanceof Callable callable) {
            String list = callable.parameters.stream().map(CType::spelling).collect(Collectors.joining(", "));
            return callable.result.declaring(
                    name + "(" + (list.isEmpty() && callable.hasPrototype ? "void" : list) + ")");
        }
        String base = bare() instanceof Structure structure
                ? (structure.isUnion ? "union " : "struct ") + (structure.tag.isEmpty() ? "{...}" : structure.tag)
                : isVoid() ? "void" : whole().spelling;
        return (qualifiers + " " + base + " " + name).strip();
    }
}
