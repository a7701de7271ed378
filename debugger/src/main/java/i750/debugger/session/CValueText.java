package i750.debugger.session;

import i750.compiler.tree.CType;
import i750.compiler.tree.Enumerator;
import i750.isa.Format;
import i750.isa.Numbers;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Writes C values as an initialiser would. */
final class CValueText {
    /** About how long the text of an array or a structure may get where it has one row. */
    static final int BRIEF = 100;

    private final CMemory memory;
    private final IntFunction<Optional<String>> functions;
    private final boolean hex;
    private final int longest;

    /** {@code functions} names the function at a microcode address. */
    CValueText(CMemory memory, IntFunction<Optional<String>> functions, boolean hex, int longest) {
        this.memory = memory;
        this.functions = functions;
        this.hex = hex;
        this.longest = longest;
    }

    String of(CObject object) {
        CType type = object.type();
        if (type.isScalar()) {
            OptionalLong value = object.value();
            return value.isEmpty() ? CObject.GONE : scalar(type, value.getAsLong());
        }
        if (IntStream.range(0, type.size())
                .allMatch(word -> object.words().apply(word).isEmpty())) {
            return CObject.GONE;
        }
        Optional<String> string = string(object);
        if (string.isPresent()) {
            return string.get();
        }
        StringJoiner parts = new StringJoiner(", ", "{", "}");
        for (Map.Entry<String, CObject> part : object.parts().entrySet()) {
            if (parts.length() > longest) {
                return parts.add("...").toString();
            }
            parts.add((part.getKey().startsWith(".") ? part.getKey().substring(1) + " = " : "") + of(part.getValue()));
        }
        return parts.toString();
    }

    private String scalar(CType type, long value) {
        if (type.isPointer()) {
            CType target = type.pointee();
            Optional<String> more = value == 0
                    ? Optional.empty()
                    : target instanceof CType.Callable
                            ? functions.apply((int) value)
                            : string(memory.object(
                                    new CType.Array(target, (int) Math.min(longest, Format.RAM_WORDS - value)),
                                    (int) value));
            return (value == 0 ? "NULL" : Numbers.wide(value, 9))
                    + more.map(text -> " " + text).orElse("");
        }
        int bits = type.whole().bits();
        String number = hex && bits > 1 && bits < Long.SIZE
                ? Numbers.wide(value & (1L << bits) - 1, bits)
                : Long.toString(value);
        for (Enumerator constant : type.enumerators()) {
            if (constant.value() == value) {
                return constant.name() + " (" + number + ")";
            }
        }
        return type.bare() == CType.Whole.CHAR && isPrintable(value) ? number + " '" + (char) value + "'" : number;
    }

    /** The text in an array of {@code char}, if it is all printable up to a zero. */
    private static Optional<String> string(CObject array) {
        if (!(array.type() instanceof CType.Array type) || type.element().bare() != CType.Whole.CHAR) {
            return Optional.empty();
        }
        StringBuilder text = new StringBuilder();
        for (CObject element : array.parts().values()) {
            long c = element.value().orElse(-1);
            if (!isPrintable(c) && c != '\n') {
                return c == 0 && !text.isEmpty() ? Optional.of("\"" + text + "\"") : Optional.empty();
            }
            text.append(c == '\n' ? "\\n" : c == '"' || c == '\\' ? "\\" + (char) c : Character.toString((char) c));
        }
        return Optional.empty();
    }

    private static boolean isPrintable(long c) {
        return c >= ' ' && c <= '~';
    }
}
