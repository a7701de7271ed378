package i750.lsp.protocol;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import i750.lsp.wire.Frames;
import i750.lsp.wire.Inbox;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.jspecify.annotations.Nullable;

/**
 * JSON-RPC with one client. One thread reads ahead, so that a cancellation can overtake the request that it names;
 * another does all the work, in the order of arrival.
 */
final class Connection {
    /** However busy the client keeps the server, its own work waits no longer than this. */
    private static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private static final int READ_AHEAD = 1024;

    /**
     * What the messages are for. The first two take a method and its parameters.
     *
     * @param settle does what can wait until no message does
     */
    record Service(
            BiFunction<String, JsonElement, @Nullable Object> request,
            BiConsumer<String, JsonElement> notification,
            Runnable settle) {}

    private final Frames frames;
    private final Gson gson = new MessageJsonHandler(Map.of()).getGson();
    private final BlockingQueue<Runnable> work = new LinkedBlockingQueue<>(READ_AHEAD);

    /** The requests not yet answered, and whether each is still wanted. */
    private final Map<JsonElement, Boolean> pending = new ConcurrentHashMap<>();

    private volatile boolean open = true;
    private int sent;

    Connection(InputStream in, OutputStream out) {
        frames = new Frames(in, out);
    }

    static ResponseErrorException error(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }

    /** Returns after {@link #close}, or when the client goes. */
    void serve(Service service) {
        Thread reader = new Thread(() -> read(service), "lsp-reader");
        reader.setDaemon(true);
        reader.start();
        try {
            while (open) {
                Runnable next = work.take();
                long began = System.nanoTime();
                while (next != null) {
                    next.run();
                    next = open && System.nanoTime() - began < PATIENCE_NANOS ? work.poll() : null;
                }
                if (open) {
                    guarded("checking", service.settle());
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Any thread may call this. */
    void close() {
        open = false;
        work.offer(() -> {});
    }

    private void read(Service service) {
        try {
            Inbox.listen(
                    frames,
                    () -> open,
                    message -> receive(message, service),
                    reason -> later(() -> fail(JsonNull.INSTANCE, ResponseErrorCode.ParseError, reason)));
        } finally {
            later(() -> {
                // What a client sent before it closed its end still gets its answers.
                guarded("checking", service.settle());
                close();
            });
        }
    }

    private void later(Runnable task) {
        try {
            work.put(task);
        } catch (InterruptedException e) {
            close();
        }
    }

    private void receive(JsonObject message, Service service) {
        JsonElement id =
                message.get("id") instanceof JsonPrimitive given && !given.isBoolean() ? given : JsonNull.INSTANCE;
        JsonElement parameters =
                message.get("params") == null || message.get("params").isJsonNull()
                        ? new JsonObject()
                        : message.get("params");
        if (!(message.get("method") instanceof JsonPrimitive name && name.isString())
                || (message.has("id") && id.isJsonNull())) {
            if (!message.has("result") && !message.has("error")) {
                later(() -> fail(
                        id,
                        ResponseErrorCode.InvalidRequest,
                        "a request needs a `method`, and an `id` that is a number or a string"));
            }
            return;
        }
        String method = message.get("method").getAsString();
        if (!id.isJsonNull()) {
            pending.put(id, true);
            later(() -> answer(id, () -> service.request().apply(method, parameters)));
        } else if (!method.equals("$/cancelRequest")) {
            later(() -> guarded(method, () -> service.notification().accept(method, parameters)));
        } else if (parameters instanceof JsonObject cancelled && cancelled.get("id") instanceof JsonPrimitive which) {
            pending.replace(which, false);
        }
    }

    private void answer(JsonElement id, Supplier<@Nullable Object> request) {
        try {
            Object result = pending.getOrDefault(id, true) ? request.get() : null;
            if (pending.getOrDefault(id, true)) {
                send("\"id\":" + id + ",\"result\":" + gson.toJson(result));
            } else {
                fail(id, ResponseErrorCode.RequestCancelled, "the request was cancelled");
            }
        } catch (ResponseErrorException e) {
            fail(id, e.getResponseError());
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            fail(id, ResponseErrorCode.InternalError, "the request failed: " + e);
        } finally {
            pending.remove(id);
        }
    }

    /** A notification has no answer, so its failure goes to the client's log. */
    private void guarded(String what, Runnable task) {
        try {
            task.run();
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            String why = e instanceof ResponseErrorException ? e.getMessage() : what + " failed: " + e;
            tell("window/logMessage", new MessageParams(MessageType.Error, why));
        }
    }

    /** Makes {@code parameters} into LSP4J's type, with every required field. */
    <P> P parse(String method, JsonElement parameters, Class<P> type) {
        String reason;
        try {
            P parsed = gson.fromJson(parameters, type);
            NotificationMessage message = new NotificationMessage();
            message.setMethod(method);
            message.setParams(parsed);
            new ReflectiveMessageValidator().consume(message);
            return parsed;
        } catch (MessageIssueException e) {
            reason = Inbox.reason(e);
        } catch (RuntimeException | StackOverflowError e) {
            reason = "they do not have the shape of " + type.getSimpleName();
        }
        throw error(ResponseErrorCode.InvalidParams, "the parameters of " + method + " are wrong: " + reason);
    }

    void tell(String method, Object parameters) {
        send("\"method\":\"" + method + "\",\"params\":" + gson.toJson(parameters));
    }

    /** Sends a request whose answer does not matter. */
    void ask(String method, @Nullable Object parameters) {
        send("\"id\":" + ++sent + ",\"method\":\"" + method + "\""
                + (parameters == null ? "" : ",\"params\":" + gson.toJson(parameters)));
    }

    private void fail(JsonElement id, ResponseErrorCode code, String message) {
        fail(id, new ResponseError(code, message, null));
    }

    private void fail(JsonElement id, ResponseError error) {
        send("\"id\":" + id + ",\"error\":" + gson.toJson(error));
    }

    private void send(String members) {
        try {
            frames.write("{\"jsonrpc\":\"2.0\"," + members + "}");
        } catch (IOException clientGone) {
            close();
        }
    }
}
