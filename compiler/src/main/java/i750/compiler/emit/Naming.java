package i750.compiler.emit;

import i750.common.text.Span;
import i750.compiler.ir.Addressable;
import i750.compiler.ir.Procedure;
import i750.compiler.ir.Storage;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives each thing a symbol that nothing else has, and spells constants. */
final class Naming {
    private final UnaryOperator<String> quoting;
    private final Set<String> taken = new HashSet<>();
    private final Set<Addressable> named = new HashSet<>();
    /** What the lines name and the C sources do not define, each with the first place that does. */
    final Map<Addressable, Span> imports = new LinkedHashMap<>();
    /** Its end may be at 512, which no literal holds. */
    @Nullable
    Storage lastInMemory;

    Naming(UnaryOperator<String> quoting) {
        this.quoting = quoting;
    }

    /** Symbols hold only these characters. */
    static String plain(String name) {
        return name.chars()
                .mapToObj(c -> c < 128 && c != '\\' ? Character.toString(c) : "$" + Integer.toHexString(c))
                .collect(Collectors.joining());
    }

    void reserve(String name) {
        taken.add(name);
    }

    /** Keeps the name of what has external linkage, and makes any other unique. */
    void name(Addressable thing, String wanted) {
        if (named.add(thing)) {
            thing.name = thing.isExternal ? plain(wanted) : unique(plain(wanted), taken);
            taken.add(thing.name);
        }
    }

    /** A name that is no symbol's, and not among {@code others}. */
    String unique(String wanted, Set<String> others) {
        String name = wanted;
        for (int number = 2; taken.contains(name) || others.contains(name); number++) {
            name = wanted + "." + number;
        }
        return name;
    }

    String quoted(String name) {
        return quoting.apply(name);
    }

    String spell(Arg.Fixed constant, Span place) {
        Addressable symbol = constant.symbol();
        int number = constant.number();
        if (symbol == null) {
            return number < ArithmeticLines.LITERALS ? Integer.toString(number) : String.format("0x%04X", number);
        }
        if (!symbol.isDefined && !(symbol instanceof Procedure procedure && procedure.helper != null)) {
            imports.putIfAbsent(symbol, place);
        }
        String name = quoted(plain(symbol.name));
        if (number == 0) {
            return name;
        }
        int end = symbol instanceof Storage storage
                ? storage.size
                        + (storage.isDefined && storage != lastInMemory && !storage.isLocal && storage.size > 0 ? 1 : 0)
                : 0;
        return (number > 0 && number < end ? "(" : "lo(") + name + (number < 0 ? " - " : " + ") + Math.abs(number)
                + ")";
    }
}
