package i750.lsp.dap;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import i750.debugger.session.Debugger;
import i750.debugger.session.DisplayState;
import i750.debugger.session.ExplainedStep;
import i750.debugger.session.LastWrite;
import i750.debugger.trace.Change;
import i750.debugger.trace.Execution;
import i750.debugger.trace.Transfer;
import i750.isa.Numbers;
import i750.media.Picture;
import i750.media.Pictures;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.jspecify.annotations.Nullable;

/** The bodies of our own requests, which show the board. {@code docs/editors.md} describes them. */
final class BoardViews {
    private BoardViews() {}

    /** Every picture at one moment, not yet encoded. */
    record Snapshots(
            List<DisplayState> displays,
            List<String> saved,
            @Nullable MemoryPictures memory) {
        JsonObject json() {
            JsonObject body = new JsonObject();
            body.add("displays", BoardViews.displays(displays));
            body.add("saved", new Gson().toJsonTree(saved));
            body.add("memory", memory == null ? null : memory.json());
            return body;
        }
    }

    /** The {@code exited} event carries the last state, as a client disconnects before it could ask. */
    static final class Exit extends ExitedEventArguments {
        final JsonObject buses;
        final JsonElement displays;
        final JsonElement saved;
        final JsonElement memory;

        Exit(Debugger debugger, Snapshots pictures) {
            JsonObject encoded = pictures.json();
            buses = buses(debugger);
            displays = encoded.get("displays");
            saved = encoded.get("saved");
            memory = encoded.get("memory");
        }
    }

    static JsonObject buses(Debugger debugger) {
        JsonObject body = new JsonObject();
        body.addProperty("cycle", debugger.status().now().cycle());
        debugger.lastStep().ifPresent(step -> body.add("last", step(step)));
        debugger.nextStep().ifPresent(step -> body.add("next", step(step)));
        return body;
    }

    private static JsonArray displays(List<DisplayState> screens) {
        JsonArray displays = new JsonArray();
        for (DisplayState screen : screens) {
            JsonObject display = new JsonObject();
            display.addProperty("id", screen.id());
            display.addProperty("title", screen.title());
            display.addProperty("output", screen.isOutput());
            display.addProperty("whyStopped", screen.whyStopped());
            display.addProperty("fields", screen.fields());
            Picture picture = screen.picture();
            if (picture != null) {
                display.addProperty("width", picture.width());
                display.addProperty("height", picture.height());
                display.addProperty("png", Base64.getEncoder().encodeToString(Pictures.png(picture)));
            }
            displays.add(display);
        }
        return displays;
    }

    static JsonObject writer(Optional<LastWrite> write, ClientPlaces places) {
        JsonObject body = new JsonObject();
        body.addProperty("text", write.map(LastWrite::text).orElse(LastWrite.NOBODY));
        write.ifPresent(found -> {
            body.addProperty("cycle", found.moment().cycle());
            Optional.ofNullable(found.frames().get(0).line()).ifPresent(line -> {
                body.add("source", new Gson().toJsonTree(places.source(line.file())));
                body.addProperty("line", places.toClient(line.line()));
            });
        });
        return body;
    }

    private static JsonObject step(ExplainedStep step) {
        JsonObject shown = new JsonObject();
        shown.addProperty("cycle", step.moment().cycle());
        shown.addProperty("text", step.text());
        Execution execution = step.effects().execution();
        if (execution != null) {
            shown.addProperty("address", execution.address());
            shown.addProperty("word", Numbers.digits(execution.word(), 48));
            shown.addProperty("a", execution.aText());
            shown.addProperty("b", execution.bText());
            shown.addProperty("alu", execution.aluText());
            shown.addProperty("branch", execution.branchText());
        }
        Gson gson = new Gson();
        shown.add(
                "changes",
                gson.toJsonTree(
                        step.effects().changes().stream().map(Change::text).toList()));
        shown.add(
                "transfers",
                gson.toJsonTree(
                        step.effects().transfers().stream().map(Transfer::text).toList()));
        return shown;
    }
}
