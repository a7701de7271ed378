package i750.lsp.dap;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import i750.debugger.picture.PicturePreset;
import i750.debugger.session.DebugException;
import i750.debugger.session.Debugger;
import i750.debugger.session.PictureRequest;
import i750.debugger.session.ViewedPicture;
import i750.media.MemoryPicture;
import i750.media.Pictures;
import i750.media.PixelLayout;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Any part of memory as a picture, for {@code i750/pictures}. {@code docs/editors.md} describes the fields. */
final class MemoryPictures {
    /** A preset's title or, with a {@code layout}, the expressions of a picture of the user's own. */
    record Wanted(
            @Nullable String preset,
            @Nullable String layout,
            @Nullable String address,
            @Nullable String width,
            @Nullable String height,
            @Nullable String pitch,
            @Nullable String chroma,
            @Nullable String chromaPitch) {
        PictureRequest request() {
            if (layout == null) {
                return new PictureRequest.Preset(text(preset));
            }
            PixelLayout chosen = Arrays.stream(PixelLayout.values())
                    .filter(each -> each.name().equals(layout))
                    .findFirst()
                    .orElseThrow(() -> new DebugException("there is no layout named " + layout));
            return new PictureRequest.Custom(
                    chosen, text(address), text(width), text(height), text(pitch), text(chroma), text(chromaPitch));
        }

        private static String text(@Nullable String given) {
            return Objects.requireNonNullElse(given, "");
        }
    }

    private record LayoutChoice(String id, String title, int bits, boolean hasChroma) {}

    private final List<String> presets;
    private @Nullable ViewedPicture viewed;
    private @Nullable String problem;

    /** Reads the memory now. A shape that makes no sense is no failure of the request, which has other pictures. */
    MemoryPictures(Debugger debugger, Wanted wanted) {
        presets = debugger.memory().presets().stream().map(PicturePreset::title).toList();
        try {
            viewed = debugger.memory().picture(wanted.request());
        } catch (DebugException e) {
            problem = e.getMessage();
        }
    }

    /** This encodes the picture, and needs no simulation thread. */
    JsonObject json() {
        Gson gson = new Gson();
        JsonObject body = new JsonObject();
        body.add("presets", gson.toJsonTree(presets));
        body.add(
                "layouts",
                gson.toJsonTree(Arrays.stream(PixelLayout.values())
                        .map(layout ->
                                new LayoutChoice(layout.name(), layout.toString(), layout.bits(), layout.hasChroma()))
                        .toList()));
        body.addProperty("problem", problem);
        if (viewed != null) {
            MemoryPicture shape = viewed.shape();
            JsonObject numbers = gson.toJsonTree(shape).getAsJsonObject();
            numbers.remove("palette");
            body.add("shape", numbers);
            body.addProperty("title", viewed.title());
            body.addProperty("png", Base64.getEncoder().encodeToString(Pictures.png(viewed.picture())));
            body.add("pointers", gson.toJsonTree(viewed.pointers()));
        }
        return body;
    }
}
