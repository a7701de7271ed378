package i750.host.script;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The argument {@code WxH}. */
record PictureSize(int width, int height) {
    static final String HOW = "a size is written as 256x240";

    private static final Pattern FORM = Pattern.compile("(\\d{1,5})[xX×](\\d{1,5})");

    /** Whether {@code word} is written as a size. */
    static boolean fits(Word word) {
        return FORM.matcher(word.text()).matches();
    }

    static PictureSize of(Call call) {
        Matcher size = FORM.matcher(call.word("WxH").text());
        if (!size.matches()) {
            throw call.word("WxH").error(HOW);
        }
        return new PictureSize(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
    }
}
