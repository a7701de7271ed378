package i750.assembler.expand;

import i750.assembler.object.Symbol;
import i750.assembler.object.Value;
import i750.isa.Operand;
import i750.isa.image.Origin;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What is known of one symbol so far. */
public final class Binding {
    public enum Kind {
        CODE("a label"),
        DATA("a data label"),
        CONSTANT("a constant"),
        REGISTER("a name for a register"),
        TABLE("a jump table"),
        OVERLAY("an overlay"),
        VARIABLE("a variable"),
        EXTERN("external");

        private final String description;

        Kind(String description) {
            this.description = description;
        }

        /** For example "a jump table". */
        public String description() {
            return description;
        }
    }

    /** Its name in the object file. */
    final String name;

    final Kind kind;
    final Origin origin;
    final Set<String> silenced;

    /** A constant's expression, or a table's entries. */
    List<Term> terms = List.of();

    /** A constant's value, once it has been worked out. */
    @Nullable
    Value value;

    /** The values that {@code .set} gave it, by {@link Scope#sets}. {@link #value} is the last. */
    @Nullable
    TreeMap<Integer, Value> settings;

    @Nullable
    Operand register;

    /** For a register's name that was defined as another name, the first of them. */
    @Nullable
    Binding original;

    Symbol.@Nullable Definition definition;

    /** The address of a data label whose block is pinned; otherwise -1. */
    int address = -1;

    /** A variable's number in its block. */
    int number;

    boolean global;
    boolean used;

    /** Its definition has a mistake, so its uses say nothing more. */
    boolean broken;

    Binding(String name, Kind kind, Origin origin, Set<String> silenced) {
        this.name = name;
        this.kind = kind;
        this.origin = origin;
        this.silenced = silenced;
    }

    void set(int count, Value now) {
        settings = settings == null ? new TreeMap<>() : settings;
        settings.put(count, now);
        value = now;
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public Origin origin() {
        return origin;
    }
}
