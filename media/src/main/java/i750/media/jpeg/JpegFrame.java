package i750.media.jpeg;

import i750.media.Orientation;
import java.util.List;

/**
 * A picture's size and components: one of grey, or three.
 *
 * @param isRgb whether the three are red, green and blue, and not Y, Cb and Cr
 */
public record JpegFrame(int width, int height, List<Sampling> components, boolean isRgb, Orientation orientation) {
    public static final int BLOCK = 8;

    /** The blocks that a component has across and down a minimum coded unit. */
    public record Sampling(int across, int down) {}

    /** Those of the finest components. */
    public Sampling finest() {
        return new Sampling(
                components.stream().mapToInt(Sampling::across).max().orElseThrow(),
                components.stream().mapToInt(Sampling::down).max().orElseThrow());
    }

    public int width(int component) {
        return covering(width * components.get(component).across(), finest().across());
    }

    public int height(int component) {
        return covering(height * components.get(component).down(), finest().down());
    }

    /** The units across a scan of several components. */
    public int columns() {
        return covering(width, BLOCK * finest().across());
    }

    public int rows() {
        return covering(height, BLOCK * finest().down());
    }

    /** What Y4M calls the subsampling, such as {@code 422}; empty if it is none of the usual ones. */
    public String subsampling() {
        if (components.size() == 1) {
            return "mono";
        }
        Sampling luma = components.get(0);
        Sampling chroma = components.get(1);
        if (!chroma.equals(components.get(2)) || luma.across % chroma.across != 0 || luma.down % chroma.down != 0) {
            return "";
        }
        return switch (luma.across / chroma.across + "x" + luma.down / chroma.down) {
            case "1x1" -> "444";
            case "2x1" -> "422";
            case "2x2" -> "420jpeg";
            case "1x2" -> "440";
            case "4x1" -> "411";
            default -> "";
        };
    }

    /** How many pieces of {@code size} it takes to cover {@code length}. */
    public static int covering(int length, int size) {
        return (length + size - 1) / size;
    }
}
