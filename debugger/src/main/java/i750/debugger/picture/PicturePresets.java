package i750.debugger.picture;

import i750.host.script.Run;
import i750.host.script.ScriptPictures;
import i750.media.MemoryPicture;
import i750.media.PixelLayout;
import i750.simulator.board.Board;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The pictures that the script saves, that the chips display or capture, and that the FIFOs are passing through. */
public final class PicturePresets {
    /** The side of a square of 64 KB. */
    private static final int SIDE = 256;

    private PicturePresets() {}

    /** The likeliest to be wanted comes first. There is always one. {@code fifos} has each pointer by name. */
    public static List<PicturePreset> of(Run run, Map<String, Integer> fifos) {
        Board board = run.board();
        List<PicturePreset> known = new ArrayList<>();
        ScriptPictures.of(run).forEach((file, picture) -> known.add(new PicturePreset("Saved as " + file, picture)));
        ChipPictures.displayed(board.db, board.pb)
                .ifPresent(picture -> known.add(new PicturePreset("Displayed by the 82750DB", picture)));
        ChipPictures.displayed(board.g332)
                .ifPresent(picture -> known.add(new PicturePreset("Displayed by the G332", picture)));
        ChipPictures.captured(board.vscga).ifPresent(picture -> known.add(new PicturePreset("Captured", picture)));
        ChipPictures.frameBuffer(board.pcVideo)
                .ifPresent(picture -> known.add(new PicturePreset("PC Video's frame buffer", picture)));
        List<PicturePreset> all = new ArrayList<>(known);
        fifos.forEach((name, pointer) -> all.add(new PicturePreset(
                (name.startsWith("out") ? "Written through " : "Read through ") + name, around(pointer, known))));
        return all;
    }

    /** The colours that the board's output gives to indexes. */
    public static List<Integer> palette(Board board) {
        return board.g332.isRunning() && !board.monitor.output().equals(Optional.of(board.db))
                ? ChipPictures.palette(board.g332)
                : ChipPictures.palette(board.db);
    }

    /** The known picture that holds a pointer or has just been left by it. Otherwise the 64 KB around it, in grey. */
    private static MemoryPicture around(int pointer, List<PicturePreset> known) {
        int block = SIDE * SIDE;
        return known.stream()
                .map(PicturePreset::picture)
                .filter(picture -> picture.pixelAt(pointer)
                        .or(() -> picture.pixelAt(pointer - 1))
                        .isPresent())
                .findFirst()
                .orElseGet(() -> {
                    int width = known.isEmpty()
                            ? SIDE
                            : Math.max(1, Math.abs(known.get(0).picture().pitch()));
                    return MemoryPicture.packed(
                            PixelLayout.GREY_8,
                            pointer / block * block,
                            Math.min(width, 2048),
                            (block + width - 1) / width);
                });
    }
}
