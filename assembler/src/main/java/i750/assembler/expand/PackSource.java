package i750.assembler.expand;

import i750.isa.Operand;
import i750.isa.image.Origin;
import i750.isa.image.PackedBlock;
import i750.packer.model.Block;
import i750.packer.model.Held;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What has been read of one packed block: where its lines are, and what its directives say. */
public final class PackSource {
    public final Origin origin;
    public final @Nullable String overlay;

    /** The number of its first line in {@link Layout#code}. */
    public final int first;

    /** The number after that of its last line. */
    public int end;

    public final Set<Operand> scratch = EnumSet.noneOf(Operand.class);

    /** What it need not keep even for code that cannot be seen. */
    public final Set<Held> dropped = EnumSet.noneOf(Held.class);

    public final List<Block.Apart> apart = new ArrayList<>();
    public final Set<Operand> volatiles = EnumSet.noneOf(Operand.class);
    public boolean small;

    /** Its variables by qualified name, in the order of their numbers. */
    final Map<String, Binding> variables = new LinkedHashMap<>();

    PackSource(Origin origin, @Nullable String overlay, int first) {
        this.origin = origin;
        this.overlay = overlay;
        this.first = first;
        end = first;
    }

    public boolean holds(int line) {
        return line >= first && line < end;
    }

    /** Each variable under the name that its {@code .var} wrote. */
    public List<PackedBlock.Variable> variables() {
        return variables.values().stream()
                .map(each -> new PackedBlock.Variable(each.name.replaceAll("^.*(?=@)|#\\d+$", ""), each.origin))
                .toList();
    }
}
