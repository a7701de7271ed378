package i750.toolchain.build;

import i750.assembler.object.ObjectFile;
import i750.common.text.Diagnostic;
import i750.common.text.Span;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The {@code sources} of a project file, each with its place there, for the messages that lead back to that list. */
public record SourceList(List<Entry> entries) {
    static final SourceList NONE = new SourceList(List.of());

    /** {@code place} is the name as it is written, without its quotes. */
    public record Entry(Path path, Span place) {}

    public SourceList {
        entries = List.copyOf(entries);
    }

    /** If {@code files} are this list, moves a fault of the one at {@code index} as a whole to where it is named. */
    Diagnostic blame(Diagnostic fault, List<Path> files, int index, Sources sources) {
        List<Path> listed =
                entries.stream().map(entry -> Sources.key(entry.path())).toList();
        if (fault.span().line() > 0
                || !listed.equals(files.stream().map(Sources::key).toList())) {
            return fault;
        }
        Entry entry = entries.get(index);
        Diagnostic moved = fault.askedForAt(entry.place());
        return sources.exists(entry.path()) ? moved : moved.suggesting(unlistedBeside(entry, listed));
    }

    /** The sources and objects in the folder of {@code entry} that are not listed, as the list would name them. */
    private static List<String> unlistedBeside(Entry entry, List<Path> listed) {
        Path folder = Sources.key(entry.path()).resolveSibling("");
        String written = entry.place().text();
        String lead = written.substring(0, written.replace('\\', '/').lastIndexOf('/') + 1);
        return Arrays.stream(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .filter(name -> name.matches("(?i).*\\.(uc|o)"))
                .filter(name -> !listed.contains(folder.resolve(name)))
                .sorted()
                .map(name -> lead + name)
                .toList();
    }

    /** The linker's {@code faults}. If a link of only part of this list misses a name, a note offers the whole. */
    List<Diagnostic> offeringWhole(List<Diagnostic> faults, List<Path> files, List<ObjectFile> objects) {
        Set<Path> linked = linked(files, objects);
        List<Entry> absent = entries.stream()
                .filter(entry -> !linked.contains(Sources.key(entry.path())))
                .toList();
        if (absent.isEmpty() || absent.size() == entries.size()) {
            return faults;
        }
        Span place = absent.get(0).place();
        List<Diagnostic> noted = new ArrayList<>(faults);
        for (int at = noted.size() - 1; at >= 0; at--) {
            if (noted.get(at).code() == Diagnostic.Code.UNDEFINED_GLOBAL) {
                String note = "this source was not linked; build the whole project with `i750 asm "
                        + Quoting.forShell(place.file()) + "`, or `load` the project file in a script";
                noted.set(at, noted.get(at).withNote(place, note));
                break;
            }
        }
        return noted;
    }

    /** The files of a link, and the sources that its objects were made of. */
    private static Set<Path> linked(List<Path> files, List<ObjectFile> objects) {
        Set<Path> linked = new HashSet<>();
        files.forEach(file -> linked.add(Sources.key(file)));
        for (ObjectFile object : objects) {
            try {
                linked.add(Sources.key(Path.of(object.name())));
            } catch (InvalidPathException notAPathHere) {
                // Then the project cannot list it either.
            }
        }
        return linked;
    }
}
