package i750.ide.model;

import i750.debugger.session.Breakpoint;
import i750.debugger.session.DebugException;
import i750.debugger.session.Debugger;
import i750.debugger.session.Trigger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableMap;

/** The user's breakpoints and watchpoints. They outlive sessions, and each session is given them under their ids. */
public final class Breakpoints {
    public record Entry(int id, Breakpoint.Request request, boolean enabled) {}

    /**
     * A breakpoint as it is kept between starts.
     *
     * @param anchor for one on a line, the line's text; for one on an address, the program's file; otherwise empty
     */
    public record Kept(Breakpoint.Request request, boolean enabled, String anchor) {}

    private final ObservableList<Entry> entries = FXCollections.observableArrayList();
    private final ObservableList<Entry> view = FXCollections.unmodifiableObservableList(entries);
    private final ObservableMap<Integer, String> refusals = FXCollections.observableHashMap();

    /** For each that edits have moved, its line in the text that the session was built from. */
    private final Map<Integer, Trigger> asBuilt = new HashMap<>();

    /** For each on a line, that line's text as it was last seen. It finds the line again after an unseen edit. */
    private final Map<Integer, String> lineTexts = new HashMap<>();
    /** An address means something in one program only. These belong to programs other than the present one. */
    private final List<Kept> parked = new ArrayList<>();

    private String program = "";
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
        parked.clear();
        entries.clear();
    }

    public List<Kept> kept() {
        return Stream.concat(entries.stream().map(this::keep), parked.stream()).toList();
    }

    /** Replaces all of them. */
    public void restore(List<Kept> kept) {
        clear();
        program = "";
        kept.forEach(this::restore);
    }

    /** Sets aside the address breakpoints of the last program, and brings back those of this one. */
    public void useProgram(Path file) {
        if (!program.isEmpty() && !program.equals(file.toString())) {
            entries.stream()
                    .filter(entry -> isAddress(entry.request()))
                    .map(this::keep)
                    .forEach(parked::add);
            entries.removeIf(entry -> isAddress(entry.request()));
        }
        program = file.toString();
        List<Kept> waiting = List.copyOf(parked);
        parked.clear();
        waiting.forEach(this::restore);
    }

    /** Notes the text of each breakpoint's line in a file whose edits have all been {@link #follow}ed. */
    public void noteLines(String file, IntFunction<String> textOfLine) {
        for (Entry entry : entries) {
            if (entry.request().trigger() instanceof Trigger.Line line
                    && line.file().equals(file)) {
                lineTexts.put(entry.id(), Wording.oneLine(textOfLine.apply(line.line())));
            }
        }
    }

    /** Moves the breakpoints of a file that may have been edited unseen, each to the nearest line with its text. */
    public void findLines(String file, List<String> lines) {
        for (Entry entry : List.copyOf(entries)) {
            String text = lineTexts.getOrDefault(entry.id(), "");
            if (entry.request().trigger() instanceof Trigger.Line line
                    && line.file().equals(file)
                    && !text.isEmpty()) {
                IntStream.rangeClosed(1, lines.size())
                        .filter(at -> Wording.oneLine(lines.get(at - 1)).equals(text))
                        .boxed()
                        .min(Comparator.comparingInt(at -> Math.abs(at - line.line())))
                        .ifPresent(at -> put(at(entry, new Trigger.Line(file, at))));
            }
        }
    }

    /** Follows a file or folder that has been renamed or, with no new name, deleted. */
    public void refile(Path from, Optional<Path> to) {
        for (Entry entry : List.copyOf(entries)) {
            if (entry.request().trigger() instanceof Trigger.Line line
                    && Path.of(line.file()).startsWith(from)) {
                to.map(place -> place.resolve(from.relativize(Path.of(line.file())))
                                .toString())
                        .ifPresentOrElse(
                                file -> put(at(entry, new Trigger.Line(file, line.line()))), () -> remove(entry.id()));
            }
        }
    }

    /** The files that have a breakpoint on a line. */
    public Set<String> files() {
        return entries.stream()
                .flatMap(entry -> entry.request().trigger() instanceof Trigger.Line line
                        ? Stream.of(line.file())
                        : Stream.empty())
                .collect(Collectors.toSet());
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

    /** The session now has this file's text as the editor has it. */
    void sessionTook(String file) {
        asBuilt.values()
                .removeIf(trigger ->
                        trigger instanceof Trigger.Line line && line.file().equals(file));
    }

    void sessionEnded() {
        asBuilt.clear();
        refusals.clear();
    }

    private Kept keep(Entry entry) {
        return new Kept(
                entry.request(),
                entry.enabled(),
                isAddress(entry.request()) ? program : lineTexts.getOrDefault(entry.id(), ""));
    }

    private void restore(Kept kept) {
        if (isAddress(kept.request())
                && !kept.anchor().isEmpty()
                && !kept.anchor().equals(program)) {
            parked.add(kept);
        } else {
            lineTexts.put(++lastId, kept.anchor());
            entries.add(new Entry(lastId, kept.request(), kept.enabled()));
        }
    }

    private static boolean isAddress(Breakpoint.Request request) {
        return request.trigger() instanceof Trigger.Address;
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
