package i750.debugger.session;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code PLACE = EXPRESSION}, as a user types it into a console. */
public record Assignment(String place, String expression) {
    private static final Pattern FORM = Pattern.compile("([^=!<>]+)=([^=].*)");

    /** Empty if {@code text} is none, such as a comparison. */
    public static Optional<Assignment> parse(String text) {
        Matcher parts = FORM.matcher(text);
        return parts.matches() ? Optional.of(new Assignment(parts.group(1).strip(), parts.group(2))) : Optional.empty();
    }
}
