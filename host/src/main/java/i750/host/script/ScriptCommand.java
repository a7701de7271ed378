package i750.host.script;

import java.util.List;
import java.util.function.Consumer;

/**
 * One form of one command. Reading, messages, editors and the manual all take it from here.
 *
 * @param syntax as {@link CommandSyntax} describes
 * @param doc a sentence or two of Markdown
 */
public record ScriptCommand(String syntax, String doc, Consumer<Call> action, CommandSyntax shape) {
    ScriptCommand(String syntax, String doc, Consumer<Call> action) {
        this(syntax, doc, action, new CommandSyntax(syntax));
    }

    /** The words that can start it. */
    public List<String> names() {
        return shape.names();
    }
}
