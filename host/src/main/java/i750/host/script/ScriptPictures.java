package i750.host.script;

import i750.common.text.InputException;
import i750.media.MemoryPicture;
import i750.media.PixelLayout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The pictures in VRAM that a case's {@code save picture} commands name. */
public final class ScriptPictures {
    private static final int MOST = 8;
    private static final int LONGEST_SIDE = 2048;
    private static final Map<String, PixelLayout> LAYOUTS = Map.of(
            "grey",
            PixelLayout.GREY_8,
            "rgb",
            PixelLayout.RGB_PLANES,
            "yuv",
            PixelLayout.YUV_PLANES,
            "yvu9",
            PixelLayout.YVU9_PLANES);

    private ScriptPictures() {}

    /** By the name of their files: those still to be saved, in order, and then the others, latest first. */
    public static Map<String, MemoryPicture> of(Run run) {
        List<ScriptStatement> statements = run.statements();
        Map<String, MemoryPicture> pictures = new LinkedHashMap<>();
        IntStream.concat(
                        IntStream.range(run.place(), statements.size()),
                        IntStream.range(0, run.place()).map(back -> run.place() - 1 - back))
                .mapToObj(statements::get)
                .filter(statement -> statement.is("save") && statement.has("picture"))
                .limit(MOST)
                .forEach(statement -> picture(new Call(run, statement))
                        .ifPresent(picture ->
                                pictures.putIfAbsent(statement.word("PATH").text(), picture)));
        return pictures;
    }

    /** Empty if its numbers cannot be worked out yet, as before the program that names them is loaded. */
    private static Optional<MemoryPicture> picture(Call call) {
        try {
            int address = call.address("ADDR");
            int width = call.integer("WIDTH", 1, LONGEST_SIDE);
            int height = call.integer("HEIGHT", 1, LONGEST_SIDE);
            return LAYOUTS.entrySet().stream()
                    .filter(layout -> call.has(layout.getKey()))
                    .map(layout -> MemoryPicture.packed(layout.getValue(), address, width, height))
                    .findFirst();
        } catch (InputException unknown) {
            return Optional.empty();
        }
    }
}
