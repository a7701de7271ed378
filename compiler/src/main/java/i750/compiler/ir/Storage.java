package i750.compiler.ir;

import i750.common.text.Span;
import i750.compiler.tree.Entity;
import i750.isa.image.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Words of data RAM: a global, a local variable, or a temporary. A local one may turn out to need none. */
public final class Storage extends Addressable {
    /** A word of the first contents: {@code value}, added to the address of {@code base} if there is one. */
    public record Initial(@Nullable Addressable base, int value) {}

    public int size;
    /** It belongs to one call of one procedure. */
    public final boolean isLocal;
    /** The variable, if the programmer declared it. */
    public @Nullable Entity entity;
    /** For a local variable: where it is declared, and through which inlined calls. */
    public @Nullable SourcePoint point;

    /** For a temporary: the word whose value it holds. */
    public @Nullable VariableWord standsFor;

    public List<Initial> contents = List.of();
    public boolean isConstant;
    public boolean isVolatile;
    /** Its address goes where it cannot be followed, so a pointer of unknown origin may reach it. */
    public boolean escapes = true;
    /** It did at some stage, so a store that was dropped or moved then may have been to it. */
    public boolean hasEscaped;
    /** Nothing reads it, so its stores were dropped. */
    public boolean isUnread;
    /** What any of its words may hold. */
    public Interval values = Interval.ANY;

    public Storage(String name, Origin origin, int size, boolean isLocal) {
        super(name, origin);
        this.size = size;
        this.isLocal = isLocal;
        isDefined = isLocal;
    }

    /** A local that the programmer cannot see. */
    public static Storage temporary(int size, Span place) {
        return new Storage("", new Origin(place), size, true);
    }

    /** This local, for a body that is inlined at {@code call}. */
    public Storage copyAt(SourcePoint call) {
        Storage copy = new Storage(name, origin, size, true);
        copy.entity = entity;
        copy.point = point == null ? null : point.inlinedAt(call);
        copy.isVolatile = isVolatile;
        copy.hasEscaped = hasEscaped;
        copy.isUnread = isUnread;
        return copy;
    }

    /** Whether a store to one may change the other. Null stands for wherever a pointer of unknown origin leads. */
    public static boolean mayBeSame(@Nullable Storage one, @Nullable Storage other) {
        if (one != null && other != null) {
            return one == other;
        }
        Storage known = one == null ? other : one;
        return known == null || (known.escapes && !known.isConstant);
    }

    /** The word of a variable that word {@code offset} is, or holds for a while. */
    public @Nullable VariableWord word(int offset) {
        return entity == null || entity.name.isEmpty() ? standsFor : new VariableWord(this, offset);
    }
}
