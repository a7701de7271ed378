package i750.compiler.check;

import i750.compiler.syntax.CToken;
import i750.compiler.syntax.Complaints;
import i750.compiler.tree.CExpr;
import i750.compiler.tree.CType;
import i750.compiler.tree.Entity;
import i750.isa.image.Origin;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** The names and tags that are in scope. */
final class Visible {
    /** What an ordinary name stands for. */
    sealed interface Meaning {}

    record Declared(Entity entity) implements Meaning {}

    record TypeName(CType type) implements Meaning {}

    record Enumerator(CExpr.Constant value) implements Meaning {}

    /** A tag, with the keyword that it goes with. */
    record Tagged(String keyword, CType type, Origin origin) {}

    private record Entry(Meaning meaning, Origin origin) {}

    private record Level(Map<String, Entry> names, Map<String, Tagged> tags, int lastLine) {}

    private final Deque<Level> levels = new ArrayDeque<>();

    Visible() {
        levels.push(new Level(new LinkedHashMap<>(), new HashMap<>(), 0));
    }

    /** Does {@code work} in a new scope, which ends with {@code phrase}. */
    void within(ParserRuleContext phrase, Runnable work) {
        levels.push(new Level(
                new LinkedHashMap<>(),
                new HashMap<>(),
                CToken.written(CToken.origin(phrase.stop)).line()));
        try {
            work.run();
        } finally {
            levels.pop();
        }
    }

    boolean isFileScope() {
        return levels.size() == 1;
    }

    int lastLine() {
        return levels.element().lastLine;
    }

    @Nullable
    Meaning find(String name) {
        for (Level level : levels) {
            Entry entry = level.names.get(name);
            if (entry != null) {
                return entry.meaning;
            }
        }
        return null;
    }

    /** Declares a name. This scope may have it already, if it meant the same. */
    void declare(String name, Meaning meaning, Origin origin) {
        Entry earlier = levels.element().names.put(name, new Entry(meaning, origin));
        if (earlier != null && !earlier.meaning.equals(meaning)) {
            throw Complaints.clash(origin, name + " is declared twice", earlier.origin);
        }
    }

    @Nullable
    Tagged tag(String name, boolean inThisScope) {
        for (Level level : levels) {
            Tagged tagged = level.tags.get(name);
            if (tagged != null || inThisScope) {
                return tagged;
            }
        }
        return null;
    }

    void declareTag(String name, Tagged tagged) {
        levels.element().tags.put(name, tagged);
    }

    List<String> names() {
        return levels.stream().flatMap(level -> level.names.keySet().stream()).toList();
    }
}
