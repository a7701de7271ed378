package i750.toolchain.play;

import i750.common.file.OutputFile;
import i750.media.Picture;
import i750.media.Y4mWriter;
import i750.simulator.board.Board;
import i750.simulator.chip.Display;
import i750.simulator.kaga.SoundRecorder;
import org.jspecify.annotations.Nullable;

/** What the display and the DAC put out from now on, streamed to files that start at the same moment. */
public final class PlayRecorder implements AutoCloseable {
    private final @Nullable Y4mWriter video;
    private final @Nullable SoundRecorder sound;

    public PlayRecorder(Board board, @Nullable OutputFile videoFile, @Nullable OutputFile soundFile) {
        Y4mWriter writer = videoFile == null ? null : new Y4mWriter(videoFile);
        video = writer;
        sound = soundFile == null ? null : new SoundRecorder(board.clock, board.kaga, soundFile);
        if (writer != null) {
            board.db.onFrame(() -> {
                Picture picture = board.db.frame();
                Display.Rate rate = board.db.frameRate();
                if (picture != null) {
                    writer.write(picture.stretched(board.db.white()), rate.numerator(), rate.denominator());
                }
            });
        }
    }

    @Override
    public void close() {
        try (sound) {
            if (video != null) {
                video.close();
            }
        }
    }
}
