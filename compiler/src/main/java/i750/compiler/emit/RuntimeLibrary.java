package i750.compiler.emit;

import static java.util.Objects.requireNonNull;

import i750.common.jar.Resources;
import i750.compiler.ir.Helper;
import i750.isa.Operand;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The helpers' source: the packed blocks of {@code runtime.uc}, each after a line that says how it is called. */
final class RuntimeLibrary {
    private static final Pattern HEAD = Pattern.compile("; (__\\w+): link (\\w+); overwrites ([\\w, ]+)\\.\n");
    private static final Map<Helper, String> TEXTS = new EnumMap<>(Helper.class);
    private static final Map<Helper, Convention> CONVENTIONS = new EnumMap<>(Helper.class);

    static {
        for (String text : Resources.text(RuntimeLibrary.class, "runtime.uc").split("\n\n", -1)) {
            Matcher head = HEAD.matcher(text);
            if (head.lookingAt()) {
                Helper helper = Helper.valueOf(head.group(1).substring(2).toUpperCase(Locale.ROOT));
                Set<Operand> overwrites = EnumSet.of(operand(head.group(2)));
                Arrays.stream(head.group(3).split(", ")).forEach(name -> overwrites.add(operand(name)));
                TEXTS.put(helper, text);
                CONVENTIONS.put(helper, new Convention(operand(head.group(2)), overwrites));
            }
        }
    }

    private RuntimeLibrary() {}

    private static Operand operand(String name) {
        return Operand.named(name).orElseThrow();
    }

    static Convention conventionOf(Helper helper) {
        return requireNonNull(CONVENTIONS.get(helper));
    }

    static String text(Helper helper) {
        return requireNonNull(TEXTS.get(helper));
    }

    /** The helper itself, and those that it calls. */
    static List<Helper> needs(Helper helper) {
        return Arrays.stream(Helper.values())
                .filter(other -> other == helper || text(helper).contains("call " + other.label() + ","))
                .toList();
    }
}
