package i750.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Matches what a user has typed against names, as editors do: its letters in order, in any case. */
final class Matching {
    /** From best to worst. */
    private enum Rank {
        EXACT_START,
        START,
        INSIDE,
        SCATTERED,
        NONE
    }

    private Matching() {}

    /** Those that match: first those that start with it, in its case and then in any, and then those that contain it. */
    static <T> List<T> best(List<T> all, Function<T, String> name, String typed) {
        return all.stream()
                .filter(one -> matches(name.apply(one), typed))
                .sorted(Comparator.comparing(one -> rank(name.apply(one), typed)))
                .toList();
    }

    static boolean matches(String name, String typed) {
        return rank(name, typed) != Rank.NONE;
    }

    private static Rank rank(String name, String typed) {
        if (name.startsWith(typed)) {
            return Rank.EXACT_START;
        }
        String text = plain(name);
        String wanted = plain(typed);
        if (text.contains(wanted)) {
            boolean afterSign = text.startsWith(wanted, 1) && !Character.isLetter(text.charAt(0));
            return text.startsWith(wanted) || afterSign ? Rank.START : Rank.INSIDE;
        }
        for (int at = 0, found = -1; at < wanted.length(); at++) {
            found = text.indexOf(wanted.charAt(at), found + 1);
            if (found < 0) {
                return Rank.NONE;
            }
        }
        return Rank.SCATTERED;
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
