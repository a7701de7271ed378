package i750.host.script;

import i750.common.text.InputException;
import i750.media.Picture;
import i750.simulator.board.Board;
import i750.simulator.chip.Display;
import i750.simulator.chip.Monitor;
import i750.simulator.clock.Clock;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The commands that wait for, check, save and record the picture of whichever display is the output. */
final class DisplayCommands {
    static final List<ScriptCommand> ALL = List.of(
            new ScriptCommand(
                    new Board().displays().stream().map(Display::id).collect(Collectors.joining("|", "display ", "")),
                    "Chooses the output for the commands below. Without it they use the one display that is running.",
                    call -> call.board().displays().stream()
                            .filter(display -> call.has(display.id()))
                            .forEach(call.board().monitor::choose)),
            new ScriptCommand(
                    "run N fields|field",
                    "Runs until the display has finished N more fields. An interlaced frame is two.",
                    DisplayCommands::runFields),
            new ScriptCommand(
                    "save frame PATH",
                    "Writes the last finished picture as PNG: the active area, one pixel for each displayed pixel.",
                    call -> call.savePicture("PATH", () -> frame(call))),
            new ScriptCommand(
                    "record video PATH",
                    "From here on, writes each finished picture to a 4:4:4 Y4M file.",
                    VideoRecorder::start),
            new ScriptCommand(
                    "expect frame size WIDTH HEIGHT",
                    "Compares the size of the last finished picture.",
                    DisplayCommands::size),
            new ScriptCommand(
                    "expect frame pixel X Y VALUE",
                    "Compares one of its pixels with `0xRRGGBB`.",
                    DisplayCommands::pixel),
            new ScriptCommand(
                    "expect frame crc32 VALUE",
                    "Compares the CRC of its bytes: red, green and blue for each pixel, row by row.",
                    call -> ExpectCommands.compareCrc(
                            call, "the frame's CRC", frame(call).rgbBytes())),
            new ScriptCommand(
                    "expect frame rate VALUE",
                    "Compares the frames a second, rounded to a whole number.",
                    call -> ExpectCommands.compare(
                            call,
                            "the frame rate",
                            Math.round(output(call).frameRate().hertz()),
                            32)));

    private DisplayCommands() {}

    private static void runFields(Call call) {
        Board board = call.board();
        Monitor monitor = board.monitor;
        long end = call.noted(monitor.fields()) + call.number("N", 0, Integer.MAX_VALUE);
        String what = "let the display finish its fields"
                + (monitor.running() == 0 ? " (at the start, " + monitor.whyNoOutput() + ")" : "");
        call.waitFor(new Goal(what, () -> {
            if (monitor.fields() >= end) {
                return true;
            }
            // Microcode that is still running may yet start a display.
            int running = monitor.running();
            if (running > 1 || (running == 0 && (board.pb.halted || board.pb.isAtHalt()))) {
                throw noOutput(call);
            }
            return false;
        }));
    }

    static InputException noOutput(Call call) {
        return call.error(now(call) + call.board().monitor.whyNoOutput());
    }

    static InputException noFrame(Call call, Display display) {
        return call.error(now(call) + "the " + Monitor.name(display) + " has no picture: " + display.whyNoFrame());
    }

    private static String now(Call call) {
        return "at " + Clock.describe(call.board().clock.now) + ", ";
    }

    private static Display output(Call call) {
        return call.board().monitor.output().orElseThrow(() -> noOutput(call));
    }

    static Picture frame(Call call) {
        Display display = output(call);
        Picture picture = display.frame();
        if (picture == null) {
            throw noFrame(call, display);
        }
        return picture;
    }

    private static void size(Call call) {
        Picture picture = frame(call);
        String actual = picture.width() + "x" + picture.height();
        String wanted = call.integer("WIDTH", 1, 0xFFFF) + "x" + call.integer("HEIGHT", 1, 0xFFFF);
        if (!actual.equals(wanted)) {
            throw new InputException(
                    call.word("WIDTH").span().to(call.word("HEIGHT").span()),
                    "the frame is " + actual + ", expected " + wanted);
        }
    }

    private static void pixel(Call call) {
        Picture picture = frame(call);
        int x = call.integer("X", 0, picture.width() - 1);
        int y = call.integer("Y", 0, picture.height() - 1);
        long wanted = call.value(call.word("VALUE"), 24);
        if (picture.pixel(x, y) != wanted) {
            throw call.word("VALUE")
                    .error(String.format(
                            Locale.ROOT, "pixel %d, %d is 0x%06X, expected 0x%06X", x, y, picture.pixel(x, y), wanted));
        }
    }
}
