package i750.debugger.session;

import i750.compiler.tree.CType;
import i750.simulator.board.Location;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/**
 * A C object or value.
 *
 * @param words where each of its words is; empty for one that is optimised out
 * @param address in data RAM, if it is there
 */
record CObject(CType type, IntFunction<Optional<Location>> words, OptionalInt address) {
    static final String GONE = "optimised out";

    /** Of something in data RAM. */
    static final String UNSETTLED = GONE + ": a store to it may be early or late here";

    /** The type of the debugger's own arithmetic. */
    static final CType NUMBER = CType.Whole.LONG_LONG;

    static CObject of(CType type, long value) {
        return new CObject(
                type, offset -> Optional.of(fixed((int) (value >> (16 * offset)) & 0xFFFF)), OptionalInt.empty());
    }

    /** A word that can only be read. */
    static Location fixed(int value) {
        return new Location("a constant", 16, () -> value, null, false);
    }

    CObject part(CType inner, int offset) {
        return new CObject(
                inner,
                word -> words.apply(offset + word),
                address.isPresent() ? OptionalInt.of(address.getAsInt() + offset) : address);
    }

    /** The value of an integer or a pointer, or the address of an array. */
    OptionalLong value() {
        if (!type.isScalar()) {
            return type instanceof CType.Array && address.isPresent()
                    ? OptionalLong.of(address.getAsInt())
                    : OptionalLong.empty();
        }
        long bits = 0;
        for (int offset = 0; offset < type.size(); offset++) {
            Optional<LongSupplier> word = words.apply(offset).map(Location::reader);
            if (word.isEmpty()) {
                return OptionalLong.empty();
            }
            bits |= word.get().getAsLong() << (16 * offset);
        }
        return OptionalLong.of(type.whole().wrap(bits));
    }

    /** What writes {@code value} to it, converted as C would. */
    Runnable writing(long value, String name) {
        List<Runnable> writes = new ArrayList<>();
        if (!type.isScalar()) {
            throw new DebugException(name + " is " + type.spelling() + ": set its members or elements one by one");
        }
        long converted = type.whole().wrap(value);
        for (int offset = 0; offset < type.size(); offset++) {
            long word = (converted >> (16 * offset)) & 0xFFFF;
            LongConsumer writer = words.apply(offset)
                    .map(Location::writer)
                    .orElseThrow(() ->
                            new DebugException(name + " is in no register or memory here; -O0 keeps it in memory"));
            writes.add(() -> writer.accept(word));
        }
        return () -> writes.forEach(Runnable::run);
    }

    /** Its elements or members, by what follows its name: {@code [2]} or {@code .x}. */
    Map<String, CObject> parts() {
        Map<String, CObject> parts = new LinkedHashMap<>();
        if (type instanceof CType.Array array) {
            for (int i = 0; i < array.length(); i++) {
                parts.put(
                        "[" + i + "]", part(array.element(), i * array.element().size()));
            }
        } else if (type.bare() instanceof CType.Structure structure) {
            for (CType.Member member : structure.members()) {
                CObject inner = part(member.type(), member.offset());
                parts.putAll(member.name().isEmpty() ? inner.parts() : Map.of("." + member.name(), inner));
            }
        }
        return parts;
    }
}
