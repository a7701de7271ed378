package i750.host.timing;

/** A display mode as it is asked for. */
public sealed interface Mode {
    int width();

    /** The lines of a whole frame. */
    int height();

    boolean interlaced();

    /** Fields a second. */
    double rate();

    /** Only a size and a rate; the blanking is ours to choose. */
    record Size(int width, int height, double rate, boolean interlaced) implements Mode {
        /** The lines in a frame, blanked ones included, that monitors expect of this height. It is odd if interlaced. */
        int usualLines() {
            int lines = switch (height) {
                case 200, 224, 240 -> 262;
                case 256, 288 -> 312;
                case 350, 400 -> 449;
                case 479, 480, 481, 483, 485, 486 -> 525;
                case 575, 576 -> 625;
                default -> height + Math.max(16, height / 25) * (interlaced ? 2 : 1);
            };
            return interlaced ? lines | 1 : lines;
        }

        double frameRate() {
            return interlaced ? rate / 2 : rate;
        }
    }

    /** An X11 modeline. Vertical values count the lines of a whole frame. */
    record Modeline(long hertz, Axis across, Axis down, boolean interlaced) implements Mode {
        @Override
        public int width() {
            return across.shown();
        }

        @Override
        public int height() {
            return down.shown();
        }

        @Override
        public double rate() {
            return (double) hertz / across.total() / down.total() * (interlaced ? 2 : 1);
        }
    }

    /** The picture, and then the three parts of the blanking in the order in which they come. */
    record Axis(int shown, int front, int sync, int back) {
        int total() {
            return shown + front + sync + back;
        }
    }
}
