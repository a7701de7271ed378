package i750.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import i750.testing.ClientWire;
import i750.testing.Jvm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** A client of a real {@code i750 lsp} process, which knows only the wire. */
final class LspClient implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 120;
    private static final Gson GSON = new Gson();

    final Process process;

    /** The latest diagnostics for each URI. */
    final Map<String, JsonArray> diagnostics = new HashMap<>();

    /** Everything else that the server has sent and nobody waited for. */
    final List<JsonObject> heard = new ArrayList<>();

    /** A benchmark turns it off. */
    boolean checksFields = true;

    private final ClientWire wire;
    private final BlockingQueue<JsonObject> incoming = new LinkedBlockingQueue<>();
    private final Map<String, String> asked = new HashMap<>();
    private final MessageJsonHandler protocol;
    private int requests;
    private int version;

    LspClient(Path cache, Jvm jvm) throws IOException {
        List<String> command = jvm.options("-Xmx256m", "-XX:+UseSerialGC").command("lsp");
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("XDG_CACHE_HOME", cache.toString());
        Map<String, JsonRpcMethod> methods = new HashMap<>(ServiceEndpoints.getSupportedMethods(LanguageServer.class));
        methods.putAll(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
        protocol = new MessageJsonHandler(methods);
        protocol.setMethodProvider(asked::get);
        process = builder.start();
        wire = new ClientWire(process.getInputStream(), process.getOutputStream());
        Thread reader = new Thread(() -> Stream.generate(wire::read)
                .takeWhile(Optional::isPresent)
                .forEach(text -> incoming.add(JsonParser.parseString(text.get()).getAsJsonObject())));
        reader.setDaemon(true);
        reader.start();
    }

    static JsonObject json(Object value) {
        return GSON.toJsonTree(value).getAsJsonObject();
    }

    static Map<String, Object> position(int line, int character) {
        return Map.of("line", line, "character", character);
    }

    static Map<String, Object> range(int line, int character, int endLine, int endCharacter) {
        return Map.of("start", position(line, character), "end", position(endLine, endCharacter));
    }

    /** The parameters of a request about a document, with more keys and values. */
    static Map<String, Object> about(String uri, Object... more) {
        Map<String, Object> parameters = new HashMap<>(Map.of("textDocument", Map.of("uri", uri)));
        for (int at = 0; at < more.length; at += 2) {
            parameters.put((String) more[at], more[at + 1]);
        }
        return parameters;
    }

    JsonObject initialize(Path root, String capabilities) {
        JsonElement result = result(
                "initialize",
                Map.of("rootUri", root.toUri().toString(), "capabilities", JsonParser.parseString(capabilities)));
        tell("initialized", Map.of());
        return result.getAsJsonObject().getAsJsonObject("capabilities");
    }

    /** Opens a document, and waits for its diagnostics. */
    JsonArray open(String uri, String language, String text) {
        tell(
                "textDocument/didOpen",
                Map.of("textDocument", Map.of("uri", uri, "languageId", language, "version", ++version, "text", text)));
        return checked(uri);
    }

    void change(String uri, List<Map<String, Object>> changes) {
        tell(
                "textDocument/didChange",
                Map.of("textDocument", Map.of("uri", uri, "version", ++version), "contentChanges", changes));
    }

    /** Waits for the diagnostics of the version last sent. */
    JsonArray checked(String uri) {
        JsonObject news = await(message -> isDiagnostics(message)
                && new JsonPrimitive(version)
                        .equals(message.getAsJsonObject("params").get("version")));
        assertThat(news.getAsJsonObject("params").get("uri").getAsString()).isEqualTo(uri);
        return news.getAsJsonObject("params").getAsJsonArray("diagnostics");
    }

    /** Waits until the server has sent all that the diagnostics last awaited came with. */
    void drain() {
        request("$/nothing", Map.of());
    }

    void tell(String method, Object parameters) {
        send(json(Map.of("jsonrpc", "2.0", "method", method, "params", parameters))
                .toString());
    }

    int ask(String method, Object parameters) {
        send(json(Map.of("jsonrpc", "2.0", "id", ++requests, "method", method, "params", parameters))
                .toString());
        asked.put(Integer.toString(requests), method);
        return requests;
    }

    JsonObject response(int id) {
        Predicate<JsonObject> answers =
                message -> !message.has("method") && new JsonPrimitive(id).equals(message.get("id"));
        return heard.stream().filter(answers).findFirst().orElseGet(() -> await(answers));
    }

    JsonObject request(String method, Object parameters) {
        return response(ask(method, parameters));
    }

    JsonElement result(String method, Object parameters) {
        JsonObject response = request(method, parameters);
        assertThat(response.get("error")).isNull();
        return response.get("result");
    }

    void send(String message) {
        wire.write(message);
    }

    JsonObject await(Predicate<JsonObject> wanted) {
        try {
            while (true) {
                JsonObject message = Objects.requireNonNull(
                        incoming.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), "the server is silent");
                requireFields(message);
                if (isDiagnostics(message)) {
                    JsonObject news = message.getAsJsonObject("params");
                    diagnostics.put(news.get("uri").getAsString(), news.getAsJsonArray("diagnostics"));
                }
                if (wanted.test(message)) {
                    return message;
                }
                if (!isDiagnostics(message)) {
                    heard.add(message);
                }
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** LSP4J's types say which fields the protocol requires. */
    private void requireFields(JsonObject message) {
        if (checksFields) {
            new ReflectiveMessageValidator().consume(protocol.parseMessage(message.toString()));
        }
    }

    static boolean isDiagnostics(JsonObject message) {
        return new JsonPrimitive("textDocument/publishDiagnostics").equals(message.get("method"));
    }

    int exitCode() throws InterruptedException {
        assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
                .as("the server ends")
                .isTrue();
        return process.exitValue();
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
