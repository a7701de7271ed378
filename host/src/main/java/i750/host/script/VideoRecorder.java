package i750.host.script;

import i750.common.file.FileFormat;
import i750.common.file.OutputFile;
import i750.common.text.Diagnostic;
import i750.media.Picture;
import i750.media.Y4mWriter;
import i750.simulator.chip.Display;
import i750.simulator.chip.Monitor;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One {@code record video}. Its file is opened at the first picture, so a run that shows nothing replaces nothing. */
final class VideoRecorder {
    private static final String SUBJECT = "recording";

    private final Call call;
    private final OutputFile file;
    private @Nullable Y4mWriter writer;
    private double hertz;
    private boolean ended;

    private VideoRecorder(Call call) {
        this.call = call;
        this.file = call.output("PATH", FileFormat.Y4M).checked();
    }

    static void start(Call call) {
        if (!call.run().isReplaying()) {
            VideoRecorder recorder = new VideoRecorder(call);
            call.board().monitor.record(recorder::add);
            call.run().onClose(recorder::close);
        }
    }

    private void add(Display display) {
        Picture picture = call.run().isReplaying() || ended ? null : display.frame();
        if (picture == null) {
            return;
        }
        if (call.board().monitor.running() > 1) {
            throw DisplayCommands.noOutput(call);
        }
        Display.Rate rate = display.frameRate();
        Y4mWriter out = writer;
        if (out == null) {
            out = FileFaults.blaming(call.word("PATH").span(), () -> new Y4mWriter(file));
            writer = out;
            call.run().wrote(file.path());
            hertz = rate.hertz();
        }
        if (!out.fits(picture) || Math.abs(rate.hertz() / hertz - 1) > 0.01) {
            String message = String.format(
                    Locale.ROOT,
                    "the mode changed to %dx%d at %.2f Hz, but a Y4M file keeps its first size and rate",
                    picture.width(),
                    picture.height(),
                    rate.hertz());
            call.board().reports.device(Monitor.name(display), SUBJECT, message);
        }
        out.write(picture, rate.numerator(), rate.denominator());
    }

    private void close() {
        ended = true;
        if (writer != null) {
            writer.close();
        } else if (call.run().isFinished()) {
            Monitor monitor = call.board().monitor;
            String why = monitor.output()
                    .map(display ->
                            display.frame() == null ? display.whyNoFrame() : "none was finished after this line")
                    .orElseGet(monitor::whyNoOutput);
            call.run()
                    .environment()
                    .warnings()
                    .accept(Diagnostic.warning(null, call.word("PATH").span(), "no picture was recorded: " + why));
        }
    }
}
