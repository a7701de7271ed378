package i750.lsp;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** LSP4J's reader, with what it lacks: a limit on length, and an answer to a bad message, which it would only log. */
public final class MessageReader extends StreamMessageProducer {
    private static final int MOST_MEGABYTES = 32;
    private static final String NO_MESSAGE = "this is not a JSON message of the protocol";

    /** It would repeat, with a stack trace, what the client has been told. */
    private final Logger log = Logger.getLogger("org.eclipse.lsp4j");

    private final Consumer<String> refuse;

    /** {@code refuse} hears what is wrong with a message that is no request, and so has no reply of its own. */
    public MessageReader(InputStream in, RemoteEndpoint endpoint, Consumer<String> refuse) {
        super(new BufferedInputStream(in), new MessageParser(endpoint.getJsonHandler()), (message, issues) -> {
            if (message instanceof RequestMessage request) {
                String why = "the arguments of " + request.getMethod() + " are wrong: " + reason(issues.get(0));
                endpoint.handle(request, List.of(new MessageIssue(why, ResponseErrorCode.InvalidParams.getValue())));
            } else {
                refuse.accept(reason(issues.get(0)));
            }
        });
        this.refuse = refuse;
        log.setLevel(Level.OFF);
    }

    /** Returns after {@link #close}, or when the client goes. */
    @Override
    public void listen(MessageConsumer consumer) {
        try {
            super.listen((Message message) -> {
                if (message == null) {
                    refuse.accept(NO_MESSAGE);
                } else {
                    consumer.consume(message);
                }
            });
        } catch (JsonRpcException clientGone) {
            close();
        }
    }

    /** The body of a message that had no length runs into the next header. */
    @Override
    protected void parseHeader(String line, Headers headers) {
        super.parseHeader(line.substring(Math.max(0, line.lastIndexOf(CONTENT_LENGTH_HEADER))), headers);
    }

    @Override
    protected boolean handleMessage(InputStream input, Headers headers) {
        if (headers.contentLength <= MOST_MEGABYTES << 20) {
            return super.handleMessage(input, headers);
        }
        refuse.accept("a message has at most " + MOST_MEGABYTES + " MB");
        try {
            int left = headers.contentLength;
            while (left > 0 && input.read() >= 0) {
                left--;
            }
            return true;
        } catch (IOException clientGone) {
            return false;
        }
    }

    /** A length that is no number is reported again, as a missing one. */
    @Override
    protected void fireError(Throwable error) {
        if (!(error instanceof NumberFormatException)) {
            refuse.accept(
                    error instanceof IllegalStateException
                            ? "the message has no Content-Length header with a number"
                            : NO_MESSAGE);
        }
    }

    private static String reason(MessageIssue issue) {
        Throwable cause = issue.getCause();
        while (cause != null && cause.getCause() != null) {
            cause = cause.getCause();
        }
        return String.valueOf(cause == null ? issue.getText() : cause.getMessage())
                .replaceFirst("(?s)\n.*", "");
    }
}
