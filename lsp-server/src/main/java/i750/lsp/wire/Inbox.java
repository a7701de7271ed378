package i750.lsp.wire;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;

/** Takes a client's messages as JSON objects, and tells what is wrong with those that are not. */
public final class Inbox {
    private Inbox() {}

    /** Returns when the client goes, or when {@code wanted} is false before a message. */
    public static void listen(
            Frames frames, BooleanSupplier wanted, Consumer<JsonObject> receive, Consumer<String> refuse) {
        while (wanted.getAsBoolean()) {
            JsonObject message;
            try {
                Optional<String> text = frames.read();
                if (text.isEmpty()) {
                    return;
                }
                message = JsonParser.parseString(text.get()).getAsJsonObject();
            } catch (Frames.BadFrame e) {
                refuse.accept(String.valueOf(e.getMessage()));
                continue;
            } catch (JsonParseException | IllegalStateException e) {
                refuse.accept("the message is not a JSON object");
                continue;
            } catch (IOException clientGone) {
                return;
            }
            receive.accept(message);
        }
    }

    /** In one line, why LSP4J could not make a message's arguments into its types. */
    public static String reason(MessageIssueException failure) {
        var issue = failure.getIssues().get(0);
        Throwable cause = issue.getCause();
        while (cause != null && cause.getCause() != null) {
            cause = cause.getCause();
        }
        return String.valueOf(cause == null ? issue.getText() : cause.getMessage())
                .lines()
                .findFirst()
                .orElse("");
    }
}
