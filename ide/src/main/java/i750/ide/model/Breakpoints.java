package i750.ide.model;

import i750.debugger.session.Breakpoint;
import i750.debugger.session.DebugException;
import i750.debugger.session.Debugger;
import i750.debugger.session.Trigger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableMap;

/** The user's breakpoints and watchpoints. They outlive sessions, and each session is given them under their ids. */
public final class Breakpoints {
    public record Entry(int id, Breakpoint.Request request, boolean enabled) {}

    private final ObservableList<Entry> entries = FXCollections.observableArrayList();
    private final ObservableList<Entry> view = FXCollections.unmodifiableObservableList(entries);
    private final ObservableMap<Integer, String> refusals = FXCollections.observableHashMap();

    /** For each that edits have moved, its line in the text that the session was built from. */
    private final Map<Integer, Trigger> asBuilt = new HashMap<>();

    private int lastId;

    public ObservableList<Entry> all() {
        return view;
    }

    /** Why the present session cannot use a breakpoint, by id. */
    public ObservableMap<Integer, String> refusals() {
        return refusals;
    }

    public void add(Breakpoint.Request request) {
        entries.add(new Entry(++lastId, request, true));
    }

    /** Replaces the entry that has the same id. */
    public void put(Entry entry) {
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).id() == entry.id() && !entries.get(i).equals(entry)) {
                entries.set(i, entry);
            }
        }
    }

    public void remove(int id) {
        entries.removeIf(entry -> entry.id() == id);
    }

    public void clear() {
        entries.clear();
    }

    public Optional<Entry> find(Trigger trigger) {
        return entries.stream()
                .filter(entry -> entry.request().trigger().equals(trigger))
                .findFirst();
    }

    public void toggle(Trigger trigger) {
        find(trigger).ifPresentOrElse(entry -> remove(entry.id()), () -> add(new Breakpoint.Request(trigger)));
    }

    /** Moves the breakpoints of a file that has been edited; {@code move} gives each line's new number. */
    public void follow(String file, IntUnaryOperator move) {
        for (Entry entry : List.copyOf(entries)) {
            if (entry.request().trigger() instanceof Trigger.Line line
                    && line.file().equals(file)) {
                Trigger moved = new Trigger.Line(file, move.applyAsInt(line.line()));
                if (!moved.equals(line)) {
                    asBuilt.putIfAbsent(entry.id(), line);
                    put(at(entry, moved));
                }
            }
        }
        Set<Trigger> seen = new HashSet<>();
        for (Entry entry : List.copyOf(entries)) {
            if (entry.request().trigger() instanceof Trigger.Line line && !seen.add(line)) {
                remove(entry.id());
            }
        }
    }

    List<Entry> forSession() {
        return entries.stream()
                .map(entry -> at(
                        entry, asBuilt.getOrDefault(entry.id(), entry.request().trigger())))
                .toList();
    }

    void sessionEnded() {
        asBuilt.clear();
        refusals.clear();
    }

    private static Entry at(Entry entry, Trigger place) {
        Breakpoint.Request old = entry.request();
        return new Entry(
                entry.id(), new Breakpoint.Request(place, old.condition(), old.hitCount(), old.log()), entry.enabled());
    }

    /** Makes the session's breakpoints the enabled ones of {@code wanted}, on the simulation thread. */
    static Map<Integer, String> apply(List<Entry> wanted, Debugger debugger) {
        Map<Integer, String> refused = new HashMap<>();
        Set<Integer> kept = new HashSet<>();
        for (Entry entry : wanted) {
            try {
                if (entry.enabled()) {
                    kept.add(debugger.put(entry.id(), entry.request()).id());
                }
            } catch (DebugException e) {
                refused.put(entry.id(), e.getMessage());
            }
        }
        debugger.breakpoints().stream()
                .map(Breakpoint::id)
                .filter(id -> !kept.contains(id))
                .forEach(debugger::remove);
        return refused;
    }
}
