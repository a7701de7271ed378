package i750.host.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code 1024x768@72}, {@code 720x575i@50} and X11 modelines. */
public final class Modes {
    private static final int MAX_COUNT = 65_535;
    private static final int MAX_RATE = 1000;
    private static final String DECIMAL = "\\d{1,9}(?:\\.\\d*)?";
    private static final Pattern SIZE =
            Pattern.compile("(\\d{1,9}) ?[x\u00D7] ?(\\d{1,9})([ip]?)(?: ?@ ?(" + DECIMAL + ") ?(?:hz)?([ip]?))?");
    private static final Pattern IGNORED_FLAG = Pattern.compile("[-+][hvc]sync|composite");
    private static final int NUMBERS = 9;

    private Modes() {}

    /** The mode that {@code text} describes, or nothing if it has neither form. */
    public static Optional<Mode> parse(String text) {
        String clean = text.toLowerCase(Locale.ROOT)
                .replaceAll("\"[^\"]*\"|\u201C[^\u201D]*\u201D", " name ")
                .replaceAll("#.*", "")
                .replaceAll("[\\s\u00A0\uFEFF]+", " ")
                .strip();
        Matcher size = SIZE.matcher(clean);
        if (!size.matches()) {
            return modeline(new ArrayList<>(List.of(clean.split(" ", -1))));
        }
        return Optional.of(size(
                Integer.parseInt(size.group(1)),
                Integer.parseInt(size.group(2)),
                size.group(4) == null ? 60 : Double.parseDouble(size.group(4)),
                "i".equals(size.group(3)) || "i".equals(size.group(5))));
    }

    private static Mode.Size size(int width, int height, double rate, boolean interlaced) {
        if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_COUNT) {
            throw new ImpossibleMode("the width and height must be from 1 to " + MAX_COUNT);
        }
        if (rate < 1 || rate > MAX_RATE) {
            throw new ImpossibleMode("the rate must be from 1 to " + MAX_RATE + " Hz");
        }
        return new Mode.Size(width, height, rate, interlaced);
    }

    private static Optional<Mode> modeline(List<String> words) {
        words.remove("modeline");
        if (!words.isEmpty() && (!words.get(0).matches(DECIMAL) || isNumbers(words, 1))) {
            words.remove(0);
        }
        if (!isNumbers(words, 0)) {
            return Optional.empty();
        }
        List<String> flags = words.subList(NUMBERS, words.size());
        for (String flag : flags) {
            if (!flag.equals("interlace") && !IGNORED_FLAG.matcher(flag).matches()) {
                throw new ImpossibleMode(
                        flag.equals("doublescan")
                                ? "DoubleScan is not supported: each line is scanned once"
                                : "`" + flag
                                        + "` is not a flag of a modeline; those are Interlace and the sync polarities");
            }
        }
        long hertz = Math.round(Double.parseDouble(words.get(0)) * 1e6);
        if (hertz == 0) {
            throw new ImpossibleMode("a modeline's clock must be above 0 MHz");
        }
        return Optional.of(new Mode.Modeline(
                hertz,
                axis("horizontal", words.subList(1, 5)),
                axis("vertical", words.subList(5, NUMBERS)),
                flags.contains("interlace")));
    }

    private static boolean isNumbers(List<String> words, int from) {
        return words.size() >= from + NUMBERS
                && words.get(from).matches(DECIMAL)
                && words.subList(from + 1, from + NUMBERS).stream().allMatch(word -> word.matches("\\d{1,9}"));
    }

    private static Mode.Axis axis(String name, List<String> words) {
        int[] at = words.stream().mapToInt(Integer::parseInt).toArray();
        if (at[0] < 1 || at[1] < at[0] || at[2] <= at[1] || at[3] < at[2] || at[3] > MAX_COUNT) {
            throw new ImpossibleMode(
                    "a modeline's " + name + " numbers (picture, sync start, sync end, total) must rise"
                            + " from 1 to at most " + MAX_COUNT + ", but are " + String.join(" ", words));
        }
        return new Mode.Axis(at[0], at[1] - at[0], at[2] - at[1], at[3] - at[2]);
    }
}
