package i750.toolchain.play;

import static org.assertj.core.api.Assertions.assertThat;

import i750.media.Plane;
import i750.media.avi.Clip;
import i750.media.avi.ClipReader;
import i750.simulator.board.Board;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What the player made of a file: the planes of each frame that it decoded, and what it said of the others. */
record Played(Board board, List<List<Plane>> frames, List<String> faults, PlayStatistics statistics) {
    static Played of(Path file) {
        Clip clip = ClipReader.read(file);
        Board board = new Board();
        List<List<Plane>> frames = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        board.reports.listen(report -> faults.add(report.text()));
        Player[] player = new Player[1];
        player[0] = new Player(board, clip, Player.driveSpeedFor(clip), new Player.Listener() {
            @Override
            public void decoded(long number) {
                frames.add(player[0].planes());
            }

            @Override
            public void skipped(String message, boolean malformed) {
                faults.add(message);
            }
        });
        return new Played(board, frames, faults, player[0].play());
    }

    /** Every sample of every frame, as FFmpeg's raw video has them. */
    byte[] samples() {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        frames.stream().flatMap(List::stream).forEach(plane -> all.writeBytes(plane.samples()));
        return all.toByteArray();
    }

    /** Checks that there was no fault, and that the samples are as near to {@code wanted} as the manual says. */
    void assertNear(byte[] wanted) {
        byte[] samples = samples();
        assertThat(faults).isEmpty();
        assertThat(samples.length).isEqualTo(wanted.length);
        double squares = 0;
        int largest = 0;
        for (int i = 0; i < samples.length; i++) {
            int error = Math.abs((samples[i] & 0xFF) - (wanted[i] & 0xFF));
            largest = Math.max(largest, error);
            squares += error * error;
        }
        assertThat(largest).isLessThanOrEqualTo(3);
        assertThat(10 * Math.log10(255.0 * 255 * samples.length / squares)).isGreaterThanOrEqualTo(48);
    }
}
