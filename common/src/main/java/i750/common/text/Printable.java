package i750.common.text;

/** Keeps a user's text from steering a terminal or breaking a line. */
public final class Printable {
    private Printable() {}

    /** {@code text} with a question mark for each control character. */
    public static String of(String text) {
        return keeping("", text);
    }

    /** Likewise, but the control characters in {@code kept} stay. */
    public static String keeping(String kept, String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (Character.isISOControl(chars[i]) && kept.indexOf(chars[i]) < 0) {
                chars[i] = '?';
            }
        }
        return new String(chars);
    }
}
