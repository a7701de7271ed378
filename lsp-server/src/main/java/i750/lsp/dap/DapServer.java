package i750.lsp.dap;

import com.google.gson.JsonDeserializer;
import com.google.gson.JsonObject;
import i750.common.text.InputException;
import i750.debugger.session.DebugException;
import i750.lsp.MessageReader;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.debug.RestartArguments;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.debug.DebugLauncher;
import org.eclipse.lsp4j.jsonrpc.debug.messages.DebugNotificationMessage;
import org.eclipse.lsp4j.jsonrpc.debug.messages.DebugRequestMessage;
import org.eclipse.lsp4j.jsonrpc.debug.messages.DebugResponseMessage;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;

/** Serves one client. Every request gets a reply, however malformed it is. */
public final class DapServer {
    private final DebugTarget target = new DebugTarget(this::client);
    private final Launcher<IDebugProtocolClient> launcher;
    private final RemoteEndpoint endpoint;
    private final MessageReader reader;
    private int sequence;

    private DapServer(InputStream in, OutputStream out) {
        JsonDeserializer<RestartArguments> restart = (json, type, context) ->
                new Adapter.Restart(json.getAsJsonObject().get("arguments"));
        launcher = new DebugLauncher.Builder<IDebugProtocolClient>()
                .setLocalService(new Adapter(target))
                .setRemoteInterface(IDebugProtocolClient.class)
                .setInput(in)
                .setOutput(out)
                .configureGson(gson -> gson.registerTypeAdapter(RestartArguments.class, restart))
                .setExceptionHandler(
                        failure -> new ResponseError(ResponseErrorCode.RequestFailed, describe(failure), null))
                .wrapMessages(writer -> message -> send(message, writer))
                .create();
        endpoint = launcher.getRemoteEndpoint();
        reader = new MessageReader(in, endpoint, this::refuseNameless);
    }

    /** Returns when the client disconnects or goes. */
    public static void serve(InputStream in, OutputStream out) {
        DapServer server = new DapServer(in, out);
        try {
            server.reader.listen(server::receive);
        } finally {
            server.target.close();
        }
    }

    /** What the user is told of a failure. */
    static String describe(Throwable failure) {
        if (failure instanceof DebugException
                || failure instanceof InputException
                || failure instanceof ResponseErrorException) {
            return String.valueOf(failure.getMessage()).stripTrailing();
        }
        if (failure.getCause() != null) {
            return describe(failure.getCause());
        }
        return failure instanceof UnsupportedOperationException
                ? "this request is not supported"
                : "the request failed: " + failure;
    }

    private IDebugProtocolClient client() {
        return launcher.getRemoteProxy();
    }

    private void receive(Message message) {
        if (!(message instanceof RequestMessage request)) {
            return;
        }
        String command = String.valueOf(request.getMethod());
        JsonRpcMethod method = endpoint.getJsonHandler().getJsonRpcMethod(command);
        if (method == null || method.isNotification()) {
            refuse(request, "there is no request named " + command);
        } else if (!target.isInitialized() && !command.equals("initialize") && !command.equals("disconnect")) {
            refuse(request, "`initialize` must come first");
        } else {
            if (request.getParams() == null && method.getParameterTypes().length > 0) {
                request.setParams(
                        endpoint.getJsonHandler().getGson().fromJson(new JsonObject(), method.getParameterTypes()[0]));
            }
            if (!command.equals("initialize")) {
                new ReflectiveMessageValidator().consume(request);
            }
            endpoint.consume(request);
            target.replied();
            if (command.equals("disconnect")) {
                reader.close();
            }
        }
    }

    private void refuseNameless(String why) {
        RequestMessage nameless = new DebugRequestMessage();
        nameless.setId(0);
        refuse(nameless, why);
    }

    private void refuse(RequestMessage request, String why) {
        endpoint.handle(request, List.of(new MessageIssue(why)));
    }

    /** Messages are numbered here, so that the numbers rise in the order of writing. */
    private synchronized void send(Message message, MessageConsumer writer) {
        if (message instanceof DebugNotificationMessage event) {
            event.setId(++sequence);
        } else if (message instanceof DebugResponseMessage response) {
            response.setResponseId(++sequence);
            if (response.getMethod() == null) {
                response.setMethod("");
            }
            ResponseError error = response.getError();
            if (error != null) {
                error.setData(Map.of("error", Map.of("id", 1, "format", error.getMessage())));
            }
        }
        writer.consume(message);
    }
}
