package i750.compiler.syntax;

import i750.common.jar.Resources;
import i750.common.text.Source;
import i750.isa.Numbers;
import i750.isa.registers.Chip;
import i750.isa.registers.Chips;
import i750.isa.registers.Register;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The built-in headers, and the companion source that gives {@code <i750.h>} its meaning on a PC. */
public final class Headers {
    public static final String CHIP = "i750.h";
    public static final String COMPANION = "i750.c";
    private static final String FOLDER = "<built-in>/";
    private static final List<String> NAMES = List.of(
            CHIP,
            "stdint.h",
            "stdbool.h",
            "stddef.h",
            "limits.h",
            "string.h",
            "iso646.h",
            "stdalign.h",
            "stdnoreturn.h");
    private static final Set<String> HOSTED = Set.of(("assert.h ctype.h errno.h inttypes.h locale.h setjmp.h signal.h"
                    + " stdatomic.h stdio.h stdlib.h threads.h time.h uchar.h wchar.h wctype.h")
            .split(" "));
    private static final Set<String> FLOATING = Set.of("complex.h", "fenv.h", "float.h", "math.h", "tgmath.h");
    private static final Pattern HOSTED_FUNCTION = Pattern.compile("(f|s|sn|v)?(printf|scanf)|f?(puts|gets|putc|getc)"
            + "|putchar|getchar|f(open|close|read|write)|(m|c|re)alloc|free|exit|abort|assert|l?abs|s?rand|qsort|ato[il]"
            + "|str(n?(cpy|cat|cmp)|len|r?chr|str)|mem(move|cmp|chr)|is(alpha|digit|space)|to(upper|lower)|time|clock");
    private static final Pattern FLOATING_FUNCTION =
            Pattern.compile("(sqrt|sin|cos|tan|pow|exp|log|floor|ceil|fabs)f?");

    private Headers() {}

    public static List<String> names() {
        return NAMES;
    }

    /** Whether the source named {@code file} is built in. */
    public static boolean holds(String file) {
        return file.startsWith(FOLDER);
    }

    public static boolean isChipHeader(String file) {
        return file.equals(FOLDER + CHIP);
    }

    public static Optional<Source> find(String name) {
        return NAMES.contains(name) ? Optional.of(new Source(FOLDER + name, text(name))) : Optional.empty();
    }

    /** The text of a header or of {@link #COMPANION}. */
    public static String text(String name) {
        String text = Resources.text(Headers.class, name);
        return name.equals(CHIP) ? text.replace("/* registers */\n", registers()) : text;
    }

    static Source predefined() {
        return new Source(FOLDER + "predefined.h", Resources.text(Headers.class, "predefined.h"));
    }

    /** What a standard header or function belongs to, if that is something that this compiler leaves out. */
    public static Optional<String> refusal(String name) {
        if (HOSTED.contains(name) || HOSTED_FUNCTION.matcher(name).matches()) {
            return Optional.of("the hosted library is not supported");
        }
        if (FLOATING.contains(name) || FLOATING_FUNCTION.matcher(name).matches()) {
            return Optional.of("floating point is not supported");
        }
        return name.equals("stdarg.h") ? Optional.of("variadic functions are not supported") : Optional.empty();
    }

    /** Advice to include the header that declares {@code name}, if one does. */
    public static Optional<String> advice(String name) {
        Pattern declaration = Pattern.compile(
                "(?m)^(#define |(typedef|static|unsigned|void) [\\w *]*?\\b)" + Pattern.quote(name) + "[ (;]");
        return NAMES.stream()
                .filter(header -> declaration.matcher(text(header)).find())
                .findFirst()
                .map(header -> "add #include <" + header + ">");
    }

    private static String registers() {
        StringBuilder out = new StringBuilder();
        for (Chip chip : Chips.ALL) {
            out.append("\n/* The ").append(chip.title()).append(". */\n");
            for (Register register : chip.registers()) {
                for (Map.Entry<String, Long> constant : register.constants().entrySet()) {
                    out.append("#define ").append(constant.getKey()).append(' ');
                    out.append(Numbers.hex(constant.getValue())).append('\n');
                }
            }
        }
        return out.toString();
    }
}
