package i750.lsp.protocol;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Optional;

/** Capabilities or options, read leniently: what is missing or of another shape is not set. */
record ClientOptions(JsonElement json) {
    static final ClientOptions NONE = new ClientOptions(JsonNull.INSTANCE);

    /** The member at a path such as {@code textDocument.hover}. */
    ClientOptions at(String path) {
        JsonElement at = json;
        for (String key : path.split("\\.", -1)) {
            at = at instanceof JsonObject object && object.has(key) ? object.get(key) : JsonNull.INSTANCE;
        }
        return new ClientOptions(at);
    }

    boolean has(String path) {
        return !at(path).json.isJsonNull();
    }

    boolean is(String path, boolean value) {
        return at(path).json.equals(new JsonPrimitive(value));
    }

    List<ClientOptions> list(String path) {
        return at(path).json instanceof JsonArray array
                ? array.asList().stream().map(ClientOptions::new).toList()
                : List.of();
    }

    /** Whether a client's list of formats, which is in its order of preference, starts with Markdown. */
    boolean prefersMarkdown(String path) {
        return list(path).stream()
                .findFirst()
                .filter(first -> first.json.equals(new JsonPrimitive("markdown")))
                .isPresent();
    }

    Optional<String> text(String path) {
        return at(path).json instanceof JsonPrimitive text && text.isString()
                ? Optional.of(text.getAsString())
                : Optional.empty();
    }

    long number(String path, long otherwise) {
        return at(path).json instanceof JsonPrimitive number && number.isNumber()
                ? (long) number.getAsDouble()
                : otherwise;
    }
}
