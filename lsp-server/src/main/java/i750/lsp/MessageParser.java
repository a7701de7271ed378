package i750.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonIOException;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Message;

/**
 * LSP4J stops reading at wrong arguments, and so cannot answer a request whose number comes after them. This has such a
 * message read again with its arguments last.
 */
final class MessageParser extends MessageJsonHandler {
    private final MessageJsonHandler protocol;

    MessageParser(MessageJsonHandler protocol) {
        super(Map.of());
        this.protocol = protocol;
    }

    @Override
    public Message parseMessage(Reader body) {
        StringWriter text = new StringWriter();
        try {
            body.transferTo(text);
            return protocol.parseMessage(text.toString());
        } catch (IOException clientGone) {
            throw new JsonIOException(clientGone);
        } catch (MessageIssueException | JsonParseException wrong) {
            return protocol.parseMessage(withArgumentsLast(text.toString()));
        }
    }

    private static String withArgumentsLast(String text) {
        try {
            if (!(JsonParser.parseString(text) instanceof JsonObject message)) {
                return text;
            }
            for (String key : List.of("params", "arguments")) {
                JsonElement arguments = message.remove(key);
                if (arguments != null) {
                    message.add(key, arguments);
                }
            }
            return message.toString();
        } catch (JsonParseException notJson) {
            return text;
        }
    }
}
