package i750.media;

import i750.common.text.InputException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * The first line of a Y4M file.
 *
 * @param chromaWidth 0 in a clip that has only Y
 * @param frameBytes the length of a frame after its FRAME line
 * @param frames how many frames are shown in {@code seconds}: the rate, not the length
 * @param fullRange whether samples run from 0 to 255, and not as in CCIR 601
 */
record Y4mHeader(
        int width,
        int height,
        int chromaWidth,
        int chromaHeight,
        int frameBytes,
        long frames,
        long seconds,
        boolean fullRange) {
    static final int SIDE_LIMIT = 8192;
    static final int AREA_LIMIT = 16 << 20;

    /** What FFmpeg takes the rate to be where a file does not know it. */
    private static final int DEFAULT_RATE = 25;

    static Y4mHeader parse(Path path, String line) {
        Map<Character, String> tags = new HashMap<>();
        boolean fullRange = false;
        for (String word : line.substring(line.indexOf(' ') + 1).split("\\s+", -1)) {
            if (!word.isEmpty()) {
                tags.put(word.charAt(0), word.substring(1));
                fullRange |= word.equals("XCOLORRANGE=FULL");
            }
        }
        long width = number(path, "width (W)", tags.getOrDefault('W', ""));
        long height = number(path, "height (H)", tags.getOrDefault('H', ""));
        if (width == 0 || height == 0) {
            throw Conversion.CLIP.refuse(path, "the Y4M header gives a size of " + width + "x" + height);
        }
        if (width > SIDE_LIMIT || height > SIDE_LIMIT || width * height > AREA_LIMIT) {
            throw Conversion.CLIP.smaller().refuse(path, Pictures.tooLarge(width, height, SIDE_LIMIT, AREA_LIMIT));
        }
        String[] rate = (tags.getOrDefault('F', "0:0") + ":1").split(":", -1);
        long frames = number(path, "frame rate (F)", rate[0]);
        long seconds = number(path, "frame rate (F)", rate[1]);
        boolean known = frames > 0 && seconds > 0;

        String layout = tags.getOrDefault('C', "420").toLowerCase(Locale.ROOT);
        long chromaWidth = switch (layout) {
            case "mono" -> 0;
            case "411" -> (width + 3) / 4;
            case "420", "420jpeg", "420mpeg2", "420paldv", "422" -> (width + 1) / 2;
            case "444", "444alpha" -> width;
            default -> throw unknownLayout(path, layout);
        };
        long chromaHeight = layout.startsWith("420") ? (height + 1) / 2 : height;
        long frameBytes = (layout.endsWith("alpha") ? 2 : 1) * width * height + 2 * chromaWidth * chromaHeight;
        return new Y4mHeader(
                (int) width,
                (int) height,
                (int) chromaWidth,
                (int) chromaHeight,
                (int) frameBytes,
                known ? frames : DEFAULT_RATE,
                known ? seconds : 1,
                fullRange);
    }

    private static InputException unknownLayout(Path path, String layout) {
        String name = layout.matches("\\w{1,16}") ? " (C" + layout + ")" : "";
        return Conversion.CLIP.refuse(
                path,
                layout.matches("(4\\d\\dp|mono)\\d+")
                        ? "the clip has more than 8 bits a sample" + name
                        : "the clip's colour layout" + name + " is not 4:2:0, 4:2:2, 4:1:1, 4:4:4 or mono");
    }

    private static long number(Path path, String what, String text) {
        if (!text.matches("[0-9]{1,18}")) {
            throw Conversion.CLIP.refuse(path, "the Y4M header has no valid " + what);
        }
        return Long.parseLong(text);
    }
}
