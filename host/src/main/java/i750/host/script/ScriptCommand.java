package i750.host.script;

import java.util.List;
import java.util.function.Consumer;

/** One form of one command. Reading, messages, editors and the manual all take it from here. */
public final class ScriptCommand {
    private final String syntax;
    private final String doc;
    private final Consumer<Call> action;
    private final CommandSyntax shape;

    /** {@code syntax} is as {@link CommandSyntax} describes, and {@code doc} is a sentence or two of Markdown. */
    ScriptCommand(String syntax, String doc, Consumer<Call> action) {
        this.syntax = syntax;
        this.doc = doc;
        this.action = action;
        this.shape = new CommandSyntax(syntax);
    }

    public String syntax() {
        return syntax;
    }

    public String doc() {
        return doc;
    }

    /** The words that can start it. */
    public List<String> names() {
        return shape.names();
    }

    CommandSyntax.Match match(List<Word> words) {
        return shape.match(words);
    }

    void run(Call call) {
        action.accept(call);
    }
}
