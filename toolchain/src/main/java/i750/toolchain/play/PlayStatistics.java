package i750.toolchain.play;

import i750.media.avi.Clip;
import i750.simulator.board.Board;
import i750.simulator.bus.Master;
import i750.simulator.clock.Clock;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What playing a clip cost the board. An Indeo 2 frame's cycles include the command-list interpreter's. */
public final class PlayStatistics {
    private final Board board;
    private final Clip clip;
    private final Map<Master, Long> busAtStart = new EnumMap<>(Master.class);
    private long start;
    private long frames;
    private long cycles;
    private long most;
    private long late;
    private long leftOut;

    PlayStatistics(Board board, Clip clip) {
        this.board = board;
        this.clip = clip;
    }

    void started() {
        start = board.clock.now;
        for (Master master : Master.values()) {
            busAtStart.put(master, board.vscga.busTime().cycles(master));
        }
    }

    void decoded(long taken) {
        frames++;
        cycles += taken;
        most = Math.max(most, taken);
    }

    void shown(boolean isLate) {
        late += isLate ? 1 : 0;
    }

    void leftOut() {
        leftOut++;
    }

    /** The frames that were not decoded, so as to catch up. */
    public long framesLeftOut() {
        return leftOut;
    }

    /** Whether the processor needs longer for a frame than it is shown. */
    public boolean isTooSlow() {
        return cyclesAFrame() * clip.video().framesPerSecond() > Clock.HERTZ;
    }

    /** The frames that missed their field. */
    public long lateFrames() {
        return late;
    }

    private double cyclesAFrame() {
        return (double) cycles / Math.max(1, frames);
    }

    public double cyclesASample() {
        return cyclesAFrame() / clip.video().samples();
    }

    public String text() {
        Clip.Video video = clip.video();
        double perSecond = video.spacing() == 1 ? video.perSecond() : video.perSecond() * frames / video.chunks();
        double seconds = cyclesAFrame() / Clock.HERTZ;
        String share = clip.isStill()
                ? String.format(Locale.ROOT, "%.3f seconds", seconds)
                : String.format(
                        Locale.ROOT,
                        "%.1f%% of its time at %.4g frames a second",
                        100 * seconds * perSecond,
                        perSecond);
        List<String> masters = new ArrayList<>();
        double total = 0;
        for (Master master : Master.values()) {
            long busy = board.vscga.busTime().cycles(master) - busAtStart.getOrDefault(master, 0L);
            double percent = 100.0 * busy / Math.max(1, board.clock.now - start);
            total += percent;
            if (busy > 0) {
                masters.add(String.format(Locale.ROOT, "%s %.1f%%", master.title(), percent));
            }
        }
        return String.format(
                Locale.ROOT,
                """
                frames decoded     %d of %dx%d, %d late
                PB cycles a frame  %.0f on average, %d at most: %s
                cycles a pixel     %.3f
                cycles a sample    %.3f, over %s
                bus load           %.1f%%: %s
                """,
                frames,
                video.width(),
                video.height(),
                late,
                cyclesAFrame(),
                most,
                share,
                cyclesAFrame() / (video.width() * video.height()),
                cyclesASample(),
                video.samples() == video.width() * video.height() ? "the one plane" : "the three planes",
                total,
                String.join(", ", masters));
    }
}
