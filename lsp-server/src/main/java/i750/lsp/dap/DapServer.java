package i750.lsp.dap;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import i750.common.text.InputException;
import i750.debugger.session.DebugException;
import i750.lsp.wire.Frames;
import i750.lsp.wire.Inbox;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.debug.DebugRemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.debug.json.DebugMessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.jspecify.annotations.Nullable;

/** Serves one client. Every request gets a reply, however malformed it is. */
public final class DapServer {
    /** LSP4J logs a stack trace for each bad message, which the client has already been told of. */
    private final Logger log = Logger.getLogger("org.eclipse.lsp4j");

    private final Frames frames;
    private final Map<String, JsonRpcMethod> requests = ServiceEndpoints.getSupportedMethods(Adapter.class);
    private final DebugMessageJsonHandler json;
    private final RemoteEndpoint endpoint;
    private final Target target;
    private int sequence;
    private volatile boolean clientGone;

    private DapServer(InputStream in, OutputStream out) {
        log.setLevel(Level.OFF);
        frames = new Frames(in, out);
        Map<String, JsonRpcMethod> methods = new HashMap<>(requests);
        methods.putAll(ServiceEndpoints.getSupportedMethods(IDebugProtocolClient.class));
        json = new DebugMessageJsonHandler(methods);
        target = new Target(this::client);
        endpoint =
                new DebugRemoteEndpoint(this::send, ServiceEndpoints.toEndpoint(new Adapter(target)), DapServer::error);
        json.setMethodProvider(endpoint);
    }

    /** Returns when the client disconnects or goes. */
    public static void serve(InputStream in, OutputStream out) {
        new DapServer(in, out).listen();
    }

    private IDebugProtocolClient client() {
        return ServiceEndpoints.toServiceObject(endpoint, IDebugProtocolClient.class);
    }

    private void listen() {
        try {
            Inbox.listen(
                    frames,
                    () -> !clientGone && !target.isDisconnected(),
                    this::receive,
                    why -> refuse(new JsonObject(), why));
        } finally {
            target.close();
        }
    }

    private void receive(JsonObject request) {
        String type = text(request, "type");
        String command = text(request, "command");
        JsonRpcMethod method = requests.get(command);
        if (type.equals("response") || type.equals("event")) {
            return;
        }
        if (!type.equals("request") || command.isEmpty() || !isNumber(request.get("seq"))) {
            refuse(request, "a request needs `seq`, `command`, and `type` set to \"request\"");
        } else if (method == null) {
            refuse(request, "there is no request named " + command);
        } else if (!target.isInitialized() && !command.equals("initialize") && !command.equals("disconnect")) {
            refuse(request, "`initialize` must come first");
        } else {
            dispatch(request, command, method.getParameterTypes().length > 0);
        }
    }

    private void dispatch(JsonObject request, String command, boolean takesArguments) {
        JsonObject plain = new JsonObject();
        List.of("seq", "type", "command").forEach(key -> plain.add(key, request.get(key)));
        if (takesArguments) {
            JsonElement arguments = request.get("arguments");
            boolean absent = arguments == null || arguments.isJsonNull();
            if (!absent && !arguments.isJsonObject()) {
                refuse(request, "`arguments` must be an object");
                return;
            }
            plain.add("arguments", absent ? new JsonObject() : arguments);
            if (command.equals("restart")) {
                // LSP4J's type for these arguments drops those of our own.
                target.restartWith(plain.getAsJsonObject("arguments").remove("arguments"));
            }
        }
        Message message;
        try {
            message = json.parseMessage(plain.toString());
            if (!command.equals("initialize")) {
                new ReflectiveMessageValidator().consume(message);
            }
        } catch (MessageIssueException e) {
            refuse(request, "the arguments of " + command + " are wrong: " + Inbox.reason(e));
            return;
        } catch (RuntimeException | StackOverflowError e) {
            refuse(request, "the arguments of " + command + " are wrong");
            return;
        }
        endpoint.consume(message);
        target.replied();
    }

    /** Empty if the member is missing or is no string. */
    private static String text(JsonObject request, String member) {
        return request.get(member) instanceof JsonPrimitive text && text.isString() ? text.getAsString() : "";
    }

    private static boolean isNumber(@Nullable JsonElement value) {
        return value instanceof JsonPrimitive number && number.isNumber();
    }

    private static ResponseError error(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null && !(cause instanceof InputException)) {
            cause = cause.getCause();
        }
        return new ResponseError(ResponseErrorCode.RequestFailed, describe(cause), null);
    }

    /** What the user is told of a failure. */
    static String describe(Throwable failure) {
        if (failure instanceof DebugException || failure instanceof InputException) {
            return String.valueOf(failure.getMessage()).stripTrailing();
        }
        return failure instanceof UnsupportedOperationException
                ? "this request is not supported"
                : "the request failed: " + failure;
    }

    private void refuse(JsonObject request, String message) {
        JsonObject response = new JsonObject();
        response.addProperty("type", "response");
        response.add("request_seq", isNumber(request.get("seq")) ? request.get("seq") : new JsonPrimitive(0));
        response.addProperty("command", text(request, "command"));
        response.addProperty("success", false);
        response.addProperty("message", message);
        send(response);
    }

    private void send(Message message) {
        send(json.getGson().toJsonTree(message).getAsJsonObject());
    }

    /** Messages are numbered here, so that the numbers rise in the order of writing. */
    private synchronized void send(JsonObject message) {
        message.addProperty("seq", ++sequence);
        if (new JsonPrimitive(false).equals(message.get("success"))) {
            JsonObject error = new JsonObject();
            error.addProperty("id", 1);
            error.add("format", message.get("message"));
            JsonObject body = new JsonObject();
            body.add("error", error);
            message.add("body", body);
        }
        try {
            frames.write(message.toString());
        } catch (IOException e) {
            clientGone = true;
        }
    }
}
