package i750.lsp.editor;

import java.util.Comparator;
import java.util.function.Function;
import java.util.List;
import java.util.Locale;
/** Matches what a user has typed against names, as editors do: its letters in order, in any case. */
final class Matching {
    private static final int NO_MATCH = 3;

    private Matching() {}

    /** Those that match: first the ones that start with it, then the ones that contain it, each in the order given. */
    static <T> List<T> best(List<T> all, Function<T, String> name, String typed) {
        return all.stream()
                .filter(one -> matches(name.apply(one), typed))
                .sorted(Comparator.comparingInt(one -> rank(name.apply(one), typed)))
                .toList();
    }

    static boolean matches(String name, String typed) {
        return rank(name, typed) < NO_MATCH;
    }

    private static int rank(String name, String typed) {
        if (typed.isEmpty()) {
            return 0;
        }
        String text = plain(name);
        String wanted = plain(typed);
        if (text.contains(wanted)) {
            return text.startsWith(wanted) || (!Character.isLetter(text.charAt(0)) && text.startsWith(wanted, 1)) ? 0 : 1;
        }
        for (int at = 0, found = -1; at < wanted.length(); at++) {
            found = text.indexOf(wanted.charAt(at), found + 1);
            if (found < 0) {
                return NO_MATCH;
            }
        }
        return 2;
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
