package i750.host.script;

import i750.common.text.InputException;
import i750.media.Picture;
import i750.media.Pictures;
import i750.media.Planes;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The commands that compare a picture in VRAM, or the display's, with a picture file. */
final class PictureChecks {
    static final String LAYOUT = "ADDR WIDTH HEIGHT grey|rgb|yuv|yvu9";
    static final String OPTIONS = " [within TOLERANCE] [psnr DECIBELS] [difference DIFFERENCE]";

    private static final int MARK = 0xFF0000;
    private static final int AMPLIFICATION = 16;

    static final List<ScriptCommand> ALL = List.of(
            new ScriptCommand(
                    "expect picture " + LAYOUT + " PATH [pitch PITCH]" + OPTIONS,
                    "Compares planes with a PNG or JPEG as `vram ADDR picture` would store it, and names the first sample"
                            + " that differs. The rows of a `grey` plane may lie PITCH bytes apart.",
                    call -> {
                        Samples actual = inVram(call);
                        compare(call, actual, "expected", inFile(call, actual));
                    }),
            new ScriptCommand(
                    "expect frame picture PATH" + OPTIONS,
                    "Likewise the display's last finished picture, in red, green and blue.",
                    call -> {
                        Samples actual = ofFrame(call);
                        compare(call, actual, "expected", inFile(call, actual));
                    }));

    /** A picture as planes of bytes. */
    @SuppressWarnings("ArrayRecordComponent") // They are compared sample by sample.
    record Samples(Planes planes, int width, int height, byte[] bytes) {
        String size() {
            return width + "x" + height;
        }
    }

    private PictureChecks() {}

    static Samples inVram(Call call) {
        int width = call.integer("WIDTH", 1, MemoryCommands.LONGEST_SIDE);
        int height = call.integer("HEIGHT", 1, MemoryCommands.LONGEST_SIDE);
        Planes planes = MemoryCommands.planes(call);
        if (!call.has("PITCH")) {
            return new Samples(planes, width, height, MemoryCommands.fetch(call, planes.size(width, height)));
        }
        if (planes != Planes.GREY) {
            throw call.word("PITCH").error("only a `grey` plane has a pitch; compare the planes one by one");
        }
        int pitch = call.integer("PITCH", width, 0xFFFF);
        byte[] rows = MemoryCommands.fetch(call, pitch * (height - 1) + width);
        return new Samples(
                planes, width, height, CellType.U8.array(width * height, i -> rows[i / width * pitch + i % width]));
    }

    static Samples ofFrame(Call call) {
        return split(Planes.RGB, DisplayCommands.frame(call));
    }

    private static Samples inFile(Call call, Samples like) {
        return split(like.planes(), Pictures.read(call.input("PATH")));
    }

    private static Samples split(Planes planes, Picture picture) {
        return new Samples(planes, picture.width(), picture.height(), planes.split(picture));
    }

    /** With {@code psnr} and no {@code within}, a single sample may be off by any amount. */
    static void compare(Call call, Samples actual, String source, Samples wanted) {
        if (!actual.size().equals(wanted.size())) {
            throw call.error("the picture is " + actual.size() + ", " + source + " " + wanted.size());
        }
        if (call.has("DIFFERENCE")) {
            call.savePicture("DIFFERENCE", () -> difference(actual, wanted, ArrayMismatch.tolerance(call)));
        }
        double decibels = decibels(actual.bytes(), wanted.bytes());
        String psnr = String.format(Locale.ROOT, "the PSNR is %.2f dB", Math.floor(decibels * 100) / 100);
        Optional<ArrayMismatch> mismatch = ArrayMismatch.of(call, CellType.U8, actual.bytes(), wanted.bytes());
        if (mismatch.isPresent() && (call.has("within") || !call.has("psnr"))) {
            int first = mismatch.get().first();
            fail(
                    call,
                    actual.planes().describe(first, actual.width(), actual.height()) + " is "
                            + (actual.bytes()[first] & 0xFF) + ", " + source + " " + (wanted.bytes()[first] & 0xFF)
                            + "; " + mismatch.get().summary("samples") + "; " + psnr);
        }
        if (call.has("psnr") && decibels < call.integer("DECIBELS", 0, 200)) {
            fail(call, psnr + ", expected at least " + call.integer("DECIBELS", 0, 200));
        }
    }

    private static void fail(Call call, String message) {
        throw new InputException(call.error(message)
                .diagnostics()
                .get(0)
                .withHelp(
                        call.has("DIFFERENCE")
                                ? call.word("DIFFERENCE").text() + " shows where"
                                : "add `difference FILE.png` to see where"));
    }

    private static double decibels(byte[] actual, byte[] wanted) {
        double squares = 0;
        for (int i = 0; i < actual.length; i++) {
            int difference = (actual[i] & 0xFF) - (wanted[i] & 0xFF);
            squares += difference * difference;
        }
        return 10 * Math.log10(255.0 * 255 * actual.length / squares);
    }

    /** Black where the samples of a pixel are equal, grey where they are within the tolerance, and red beyond it. */
    private static Picture difference(Samples actual, Samples wanted, int tolerance) {
        Picture picture = new Picture(actual.width(), actual.height());
        for (int pixel = 0; pixel < picture.pixels().length; pixel++) {
            int largest = 0;
            for (int at : actual.planes().samplesOf(pixel, actual.width(), actual.height())) {
                largest = Math.max(largest, Math.abs((actual.bytes()[at] & 0xFF) - (wanted.bytes()[at] & 0xFF)));
            }
            int level = Math.min(0xC0, AMPLIFICATION * largest);
            picture.pixels()[pixel] = largest > tolerance ? MARK : level * 0x010101;
        }
        return picture;
    }
}
