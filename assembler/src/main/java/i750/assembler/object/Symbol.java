package i750.assembler.object;

import i750.isa.image.Origin;
import java.util.List;
import java.util.Set;

/**
 * A name that one object defines.
 *
 * @param name unique in the object: a local label is {@code outer@name}, with {@code #N} after it in a macro's Nth
 *     expansion, and an indexed one {@code name[3]}
 * @param used whether anything in this object names it, even in an expression that was folded away
 * @param silenced the names of the warnings that are turned off for its line
 */
public record Symbol(
        String name, Definition definition, boolean global, boolean used, Set<String> silenced, Origin origin) {

    public sealed interface Definition {}

    /** A label of this object's word number {@code index}. */
    public record Code(int index) implements Definition {}

    /** A label {@code offset} words into this object's data block number {@code block}. */
    public record Data(int block, int offset) implements Definition {}

    /** An {@code .equ}. */
    public record Equate(Value value) implements Definition {}

    /** A {@code .table}: its entries stand at rising addresses. */
    public record Table(List<Target.Label> entries) implements Definition {
        public Table {
            entries = List.copyOf(entries);
        }
    }

    /** An overlay's name. Its value is the overlay's number. Several objects may define the same one. */
    public record Overlay() implements Definition {}

    /** A name as its source wrote it, without the label or expansion that a local one belongs to. */
    public static String asWritten(String name) {
        int hash = name.indexOf('#');
        return name.substring(Math.max(0, name.indexOf('@')), hash < 0 ? name.length() : hash);
    }

    public Symbol {
        silenced = Set.copyOf(silenced);
    }
}
