package i750.compiler.ir;

import static java.util.Objects.requireNonNull;

import i750.common.text.Span;
import i750.compiler.tree.CType;
import i750.compiler.tree.Entity;
import i750.isa.image.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One word of a variable that the programmer declared. */
public record VariableWord(Storage storage, int offset) {
    private static final int ANY = -1;

    private static final VariableWord ANYWHERE =
            new VariableWord(new Storage("", new Origin(Span.wholeFile("")), 0, false), ANY);

    /** Stands for a word of {@code storage} that only the run decides. Null is wherever a pointer of unknown origin leads. */
    public static VariableWord somewhereIn(@Nullable Storage storage) {
        return storage == null ? ANYWHERE : new VariableWord(storage, ANY);
    }

    /** Those that stand for this word among others. */
    public List<VariableWord> covers() {
        boolean isPointedAt = (storage.escapes || storage.hasEscaped) && !storage.isConstant;
        return isPointedAt ? List.of(somewhereIn(storage), ANYWHERE) : List.of(somewhereIn(storage));
    }

    /** Such as {@code count}, {@code sum.hi}, {@code point.x} or {@code taps.3}. */
    public String name() {
        Entity entity = requireNonNull(storage.entity);
        return entity.name + suffix(entity.type, offset);
    }

    private static String suffix(CType type, int offset) {
        if (type instanceof CType.Array array) {
            int size = Math.max(1, array.element().size());
            return "." + offset / size + suffix(array.element(), offset % size);
        }
        if (type.bare() instanceof CType.Structure structure) {
            for (CType.Member member : structure.members()) {
                if (offset >= member.offset()
                        && offset < member.offset() + member.type().size()) {
                    return (member.name().isEmpty() ? "" : "." + member.name())
                            + suffix(member.type(), offset - member.offset());
                }
            }
        }
        return type.size() == 1 ? "" : offset == 0 ? ".lo" : ".hi";
    }
}
