package i750.ide.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a user's pattern in a text, and gives up on one that would take for ever. */
final class LimitedSearch {
    /** How many characters a search may look at: so many for each in the text, and so many in any case. */
    private static final long LOOKS_A_CHARACTER = 30;

    private static final long LOOKS_AT_LEAST = 20_000;

    private static final class TooSlow extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private static final class Rationed implements CharSequence {
        private final String text;
        private long left;

        Rationed(String text) {
            this.text = text;
            left = LOOKS_AT_LEAST + LOOKS_A_CHARACTER * text.length();
        }

        @Override
        public char charAt(int index) {
            if (--left < 0) {
                throw new TooSlow();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    /** A match, and what is to replace it. */
    record Match(int start, int end, String replacement) {}

    private LimitedSearch() {}

    /** The first {@code most} matches; none if the search is given up. */
    static List<Match> matches(Pattern pattern, String text, int most) {
        return find(pattern, text, most, "").orElse(List.of());
    }

    /** The same, each with {@code replacement}'s {@code $1} to {@code $9} filled in; empty if the search is given up. */
    static Optional<List<Match>> find(Pattern pattern, String text, int most, String replacement) {
        List<Match> matches = new ArrayList<>();
        try {
            Matcher matcher = pattern.matcher(new Rationed(text));
            while (matches.size() < most && matcher.find()) {
                matches.add(new Match(matcher.start(), matcher.end(), expand(replacement, matcher)));
            }
            return Optional.of(matches);
        } catch (TooSlow | StackOverflowError e) {
            return Optional.empty();
        }
    }

    private static String expand(String replacement, MatchResult match) {
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < replacement.length()) {
            char c = replacement.charAt(at++);
            int group = c == '$' && at < replacement.length() ? replacement.charAt(at) - '0' : 0;
            if (group >= 1 && group <= Math.min(9, match.groupCount())) {
                text.append(Objects.requireNonNullElse(match.group(group), ""));
                at++;
            } else {
                text.append(c);
            }
        }
        return text.toString();
    }
}
